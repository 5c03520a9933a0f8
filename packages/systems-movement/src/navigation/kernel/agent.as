// The navigating bodies, and the one that is being steered.
import { Space } from '../../collision/kernel/space';
import { Fields, FieldView } from './field';
import { Terrain } from './graph';

/** `Navigator.status`. */
export const NEW: u8 = 0;
export const SEARCHING: u8 = 1;
export const DIRECT: u8 = 2;
export const ROUTED: u8 = 3;
export const ARRIVED: u8 = 4;
export const BLOCKED: u8 = 5;

/** What steering tells run-navigation.ts of a body. */
export const HAS_ARRIVED: u32 = 0;
export const IS_BLOCKED: u32 = 1;
export const HAS_LOST_TARGET: u32 = 2;
export const NEEDS_FIELD: u32 = 3;
export const HAS_NEW_GOAL: u32 = 4;

/** The columns of `Navigator`. */
@unmanaged
export class Navigators {
  present: Column<u32>;
  hasPosition: Column<u32>;
  target: Column<f64>;
  goalX: Column<f32>;
  goalY: Column<f32>;
  speed: Column<f32>;
  stopDistance: Column<f32>;
  status: Column<u8>;
  waypointX: Column<f32>;
  waypointY: Column<f32>;
  checkedX: Column<f32>;
  checkedY: Column<f32>;
  isYielding: Column<u8>;
  field: Column<f64>;
  joinedAtWave: Column<u32>;
  reachedByWave: Column<u32>;
}

@unmanaged
export class Steering {
  /** Of the body that is being steered: its centre and half its size, and where its centre would be at the goal. */
  center: v128;
  half: v128;
  goal: v128;
  /** The centre of its target's body, and half that body's size, which is 0 if there is none. */
  targetCenter: v128;
  targetHalf: v128;
  dt: f64;
  entity: u32;
  target: u32;
  tick: u32;
  space: Space;
  terrain: Terrain;
  navigators: Navigators;
  fields: Fields;
  /** By entity: the address of its `FieldView`, if it is a field. */
  views: Column<u32>;
  /** Each notice is an entity times 8, plus what is told of it. */
  notices: Column<u32>;
  noticeCount: u32;
  /** Room for the column and the row of each cell that a body looks ahead to. */
  ahead: Column<i32>;
  isAnyAccelerating: u32;
}

export function notify(steering: Steering, notice: u32): void {
  steering.notices[steering.noticeCount++] = (steering.entity << 3) | notice;
}

export function viewAt(steering: Steering, field: u32): FieldView {
  return changetype<FieldView>(steering.views[field]);
}
