// What one tick of collision works with. pipeline.ts makes the room, and gives the order of the stages.
import { Bodies, hasBit, refOf, setBit } from './bodies';
import { BroadPhase } from './broad-phase';
import { ContactList } from './contacts';
import { Space } from './space';
import { packBox, xOf, yOf } from './vector';

/** A stage that ran out of room for contacts returns where to go on from. One that is done returns this. */
export const DONE: i32 = -1;
/** So that a slope of exactly `maxSlope` is ground, however its normal was rounded. */
export const LEVEL_SLACK: f64 = 1e-9;

@unmanaged
export class Step {
  /** From the position of the body that is being moved to its centre. */
  center: v128;
  /** The direction in which a solid pins it; 0 if that is not known. */
  pressure: v128;
  dt: f64;
  /** The last `maxSlope` that was asked about, and its cosine: the least that ground's normal points up. */
  maxSlope: f64;
  groundLevel: f64;
  /** How far such ground rises for each pixel across, up to about 10. */
  steepestGrade: f64;
  space: Space;
  bodies: Bodies;
  contacts: ContactList;
  broadPhase: BroadPhase;
  /** The dynamic bodies that need the full sweep, each followed by its index in the broad phase. */
  swept: Column<u32>;
  sweptCount: u32;
  /** The bodies that may have met a trigger, or are one. */
  sensing: Column<u32>;
  /** Bitsets: bodies that wait for their sweep, that have had it, and that were spawned or teleported for this tick. */
  waiting: Column<u32>;
  hasRecord: Column<u32>;
  justPlaced: Column<u32>;
  /** By entity: its `SweepRecord`. */
  records: usize;
  /** Room for a stack of riders. */
  riders: Column<u32>;
  /** By entity: four floats for its offset and half its size in the last tick; and the range of those that changed. */
  lastShapes: usize;
  firstNewShape: u32;
  endNewShape: u32;
  /** A bit for each body that is crushed in this tick. By entity: what crushes it, or else what last moved it. */
  crushed: Column<u32>;
  crushers: Column<u32>;
  /** By entity: two floats for the direction in which it is crushed. */
  pressures: Column<u64>;
  crushedCount: u32;
  /** A bit for each grid mover whose position was changed. */
  displaced: Column<u32>;
  displacedCount: u32;
  /** The body that is being moved. */
  entity: u32;
  isWalker: bool;
  hasBounced: bool;
  /** Set when a moving solid could not push it all the way. */
  isPinned: bool;
  /** What it cannot get out of, or 0. */
  crusher: u32;
}

/** What the sweep of a body found, for the solver. Each is two floats. */
@unmanaged
export class SweepRecord {
  /** How far solids moved it before its own move began. */
  carried: u64;
  /** How far it moves what stands on it. */
  carries: u64;
  /** The normals of the last two surfaces that it met; 0 for none. */
  lastNormal: u64;
  otherNormal: u64;
}

export function recordOf(step: Step, e: u32): SweepRecord {
  return changetype<SweepRecord>(step.records + e * offsetof<SweepRecord>());
}

export function beginRecord(step: Step, e: u32): SweepRecord {
  const record = recordOf(step, e);
  record.carried = 0;
  record.carries = 0;
  record.lastNormal = 0;
  record.otherNormal = 0;
  setBit(step.hasRecord, e);
  return record;
}

export function packPair(vector: v128): u64 {
  return i64x2.extract_lane(f32x4.demote_f64x2_zero(vector), 0);
}

export function unpackPair(floats: u64): v128 {
  return f64x2.promote_low_f32x4(i64x2.splat(floats));
}

/** The core's `cos`, operation for operation. @noinline */
function cosine(angle: f64): f64 {
  const quarters = floor(angle / (Math.PI / 2) + 0.5);
  const rest =
    angle - quarters * 1.5707963267341256 - quarters * 6.077100506303966e-11 - quarters * 2.0222662487959506e-21;
  const quadrant = <i32>quarters + 1;
  let sum: f64 = 1;
  for (let k: f64 = quadrant & 1 ? 17 : 18; k >= 1; k -= 2) sum = 1 - (rest * rest * sum) / (k * (k + 1));
  const value = quadrant & 1 ? sum : rest * sum;
  return quadrant & 2 ? -value : value;
}

/** @noinline */
function takeMaxSlope(step: Step, maxSlope: f64): void {
  const level = cosine(maxSlope);
  step.maxSlope = maxSlope;
  step.groundLevel = level;
  step.steepestGrade = sqrt(1 - level * level) / (level > 0.1 ? level : 0.1);
}

export function groundLevelOf(step: Step, e: u32): f64 {
  const maxSlope = <f64>step.bodies.maxSlope[e];
  if (maxSlope !== step.maxSlope) takeMaxSlope(step, maxSlope);
  return step.groundLevel;
}

export function steepestGradeOf(step: Step, e: u32): f64 {
  groundLevelOf(step, e);
  return step.steepestGrade;
}

/** Whether a surface is a floor or a ceiling to a body, and not a wall. */
export function isLevel(step: Step, e: u32, normal: v128): bool {
  return abs(yOf(normal)) >= groundLevelOf(step, e) - LEVEL_SLACK;
}

/** Sets a body's flags for touching a surface. Returns whether that is ground. */
export function touch(step: Step, e: u32, other: u32, normal: v128): bool {
  const bodies = step.bodies;
  if (!isLevel(step, e, normal)) {
    const wall = xOf(normal) > 0 ? bodies.onLeftWall : bodies.onRightWall;
    wall[e] = 1;
    return false;
  }
  if (yOf(normal) > 0) {
    bodies.onCeiling[e] = 1;
    return false;
  }
  bodies.onGround[e] = 1;
  bodies.ground[e] = refOf(bodies, other);
  return yOf(normal) < 0;
}

export function markCrushed(step: Step, e: u32, by: u32, pressure: v128): void {
  if (hasBit(step.crushed, e)) return;
  step.pressures[e] = packPair(pressure);
  setBit(step.crushed, e);
  step.crushers[e] = by;
  step.crushedCount++;
}

/** Call after changing a body's position. */
export function noteDisplaced(step: Step, e: u32): void {
  if (!hasBit(step.bodies.isOnGrid, e)) return;
  setBit(step.displaced, e);
  step.displacedCount++;
}

export function hasSameShape(step: Step, e: u32, offset: v128, half: v128): bool {
  return i32x4.bitmask(f32x4.eq(v128.load(step.lastShapes + (e << 4)), packBox(offset, half))) === 15;
}
