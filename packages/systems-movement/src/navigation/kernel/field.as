// A flow field: for each cell that a search has reached, the direction of the next cell on the way to the goal.
import { Bodies, centerOf, halfSizeOf, hasBit, positionOf, referentOf } from '../../collision/kernel/bodies';
import { Space } from '../../collision/kernel/space';
import { both, plus } from '../../collision/kernel/vector';
import { Graph } from './graph';
import { findPage, indexInPage, PAGE_CELLS, PAGE_SHIFT } from './page-table';

/**
 * A cell's word has, from the lowest bit: its direction plus 1, whether it is settled, its wave's stamp, and its
 * cost.
 */
export const DIRECTION_MASK: u32 = 15;
/** In place of a direction, for a cell from which the goal is at hand. */
export const AT_GOAL: u32 = 9;
export const SETTLED: u32 = 16;
export const STAMP_SHIFT = 5;
export const STAMP_MASK: u32 = 127 << STAMP_SHIFT;
export const COST_SHIFT = 12;

/** The columns of `FlowField`. */
@unmanaged
export class Fields {
  target: Column<f64>;
  goalX: Column<f32>;
  goalY: Column<f32>;
  width: Column<f32>;
  height: Column<f32>;
  offsetX: Column<f32>;
  offsetY: Column<f32>;
  isCircle: Column<u8>;
  group: Column<u32>;
  mask: Column<u32>;
  cellSize: Column<f32>;
  wave: Column<u32>;
  isStale: Column<u8>;
  seedColumn: Column<i32>;
  seedRow: Column<i32>;
  aimLeft: Column<i32>;
  aimTop: Column<i32>;
  aimRight: Column<i32>;
  aimBottom: Column<i32>;
  boundsLeft: Column<i32>;
  boundsTop: Column<i32>;
  boundsRight: Column<i32>;
  boundsBottom: Column<i32>;
  staysOnMaps: Column<u8>;
  settled: Column<u32>;
  rank: Column<u32>;
  queued: Column<u32>;
  entryCount: Column<u32>;
  freeEntry: Column<u32>;
  pageCount: Column<u32>;
}

/** One field for one tick: where its buffers are, and what its members have said. */
@unmanaged
export class FieldView {
  /** The cells round the members that need a route: left, top, right and bottom. */
  aim: v128;
  entity: u32;
  graph: Graph;
  table: usize;
  tableMask: u32;
  cells: Column<u32>;
  pageRoom: u32;
  queue: Column<i32>;
  entryRoom: u32;
  /** How many members it has, how many of those need a route, and how many of those this wave has yet to reach. */
  members: u32;
  seeking: u32;
  unreached: u32;
  isAnyOffMaps: u32;
}

/** Stamps go round, from 1 to 127. */
export function stampOf(wave: u32): u32 {
  return ((wave % 127) + 1) << STAMP_SHIFT;
}

/** The slot of a cell's page, or 0 if no wave has been there. */
export function slotAt(view: FieldView, column: i32, row: i32): u32 {
  return view.tableMask === 0 ? 0 : findPage(view.table, view.tableMask, column >> PAGE_SHIFT, row >> PAGE_SHIFT).slot;
}

export function wordInSlot(view: FieldView, slot: u32, column: i32, row: i32): u32 {
  return slot === 0 ? 0 : view.cells[(slot - 1) * PAGE_CELLS + indexInPage(column, row)];
}

/** A cell's word, or 0 if no wave has been there. */
export function wordAt(view: FieldView, column: i32, row: i32): u32 {
  return wordInSlot(view, slotAt(view, column, row), column, row);
}

export function isSettledIn(word: u32, wave: u32): bool {
  return (word & (STAMP_MASK | SETTLED)) === (stampOf(wave) | SETTLED);
}

export function targetOf(space: Space, ref: f64): u32 {
  return ref === 0 ? 0 : referentOf(space.bodies, ref, space.capacity);
}

/**
 * Where a body's centre heads: to that of a target's body, or else so that its position is the target's or the
 * point.
 */
export function goalOf(bodies: Bodies, target: u32, point: v128, offset: v128): v128 {
  if (hasBit(bodies.present, target)) return plus(positionOf(bodies, target), centerOf(bodies, target));
  return plus(target === 0 ? point : positionOf(bodies, target), offset);
}

export function halfSizeOfTarget(bodies: Bodies, target: u32): v128 {
  return hasBit(bodies.present, target) ? halfSizeOf(bodies, target) : both(0);
}
