// The entry points of navigation's kernel. ../run-navigation.ts says what each is for, and in what order they run.
import { Bodies, centerOf, halfSizeOf, hasBit, positionOf, SOLID } from '../../collision/kernel/bodies';
import { Space } from '../../collision/kernel/space';
import { leastOf, minus, mostOf, packBoxOutwards, plus, xOf, yOf } from '../../collision/kernel/vector';
import { Steering } from './agent';
import { FieldView } from './field';
import * as graphs from './graph';
import * as pages from './page-table';
import * as routes from './route';
import * as searches from './search';
import * as steer from './steer';

/**
 * Lists the packed boxes that some changed bodies filled as solids when last seen, and that they fill now. `boxes` has
 * the former by entity, and `wasSolid` a byte for each. Returns how many boxes it wrote to `out`.
 */
export function listChangedSolids(
  space: Space,
  changed: Column<u32>,
  count: u32,
  boxes: usize,
  wasSolid: Column<u8>,
  out: usize,
): u32 {
  const bodies = space.bodies;
  let listed: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const e = changed[index];
    if (wasSolid[e]) v128.store(out + (listed++ << 4), v128.load(boxes + (e << 4)));
    wasSolid[e] = <u8>(hasBit(bodies.present, e) && bodies.type[e] === SOLID && !bodies.trigger[e]);
    if (!wasSolid[e]) continue;
    const center = plus(positionOf(bodies, e), centerOf(bodies, e));
    const box = packBoxOutwards(minus(center, halfSizeOf(bodies, e)), plus(center, halfSizeOf(bodies, e)));
    v128.store(boxes + (e << 4), box);
    v128.store(out + (listed++ << 4), box);
  }
  return listed;
}

export function forgetBoxes(graph: graphs.Graph, boxes: usize, count: u32): void {
  for (let index: u32 = 0; index < count; index++) {
    const box = v128.load(boxes + (index << 4));
    graphs.forget(graph, leastOf(box), mostOf(box));
  }
}

export function rehash(from: usize, fromMask: u32, to: usize, toMask: u32): void {
  pages.rehash(from, fromMask, to, toMask);
}

export function countMembers(steering: Steering): void {
  steer.countMembers(steering);
}

export function steerBodies(steering: Steering, first: u32, dt: f64): u32 {
  steering.dt = dt;
  return steer.steerBodies(steering, first);
}

/** A body's width, height, offset across or offset down, from 0 to 3, as a field knows it. */
export function measureBody(bodies: Bodies, e: u32, which: u32): f64 {
  const pair = which < 2 ? steer.fieldSizeOf(bodies, e) : steer.offsetOf(bodies, e);
  return which & 1 ? yOf(pair) : xOf(pair);
}

export function checkSolids(view: FieldView): bool {
  return searches.checkSolids(view);
}

/** 0 if the field needs no new wave, and else how many cells from its goal the wave's first ones may be. */
export function reachOfNextWave(search: searches.Search, view: FieldView): i32 {
  return searches.needsWave(search, view) ? searches.seedReach(search, view) : 0;
}

export function beginWave(search: searches.Search, view: FieldView): void {
  searches.beginWave(search, view);
}

export function spread(search: searches.Search, view: FieldView): bool {
  return searches.spread(search, view);
}

export function listCellsAhead(view: FieldView, column: i32, row: i32, out: Column<i32>, most: u32): u32 {
  return routes.listCellsAhead(view, column, row, out, most);
}
