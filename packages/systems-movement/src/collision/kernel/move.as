// The full sweep of each dynamic body that fast-path.as could not settle.
import {
  clearBit,
  clearContactFlags,
  hasBit,
  lastPositionOf,
  moveOf,
  referentOf,
  setBit,
  SLOP,
  storePair,
} from './bodies';
import { fitBox } from './broad-phase';
import { carryOf, followSolids, isRiding } from './carry';
import { measure } from './cast';
import { noteSensing } from './clearance';
import { hasRoomForBody } from './contacts';
import { NO_ONE_WAY } from './probe';
import { followNewShape } from './reshape';
import { beginMove, slide, snapDistance, snapToGround, storeCenter } from './slide';
import { beginRecord, DONE, hasSameShape, markCrushed, packPair, recordOf, Step, unpackPair } from './step';
import { both, isFinite, isZero, lesser, minus, plus, vec, xOf, yOf } from './vector';

/** A body with no way out stays where it is, on what it stood on, and loses its speed. @noinline */
function crush(step: Step, ground: u32, groundRef: f64): void {
  const bodies = step.bodies;
  const e = step.entity;
  const isInside = measure(step.space, NO_ONE_WAY) > SLOP;
  markCrushed(step, e, isInside && !step.isPinned ? step.space.probe.deepest : step.crusher, step.pressure);
  if (hasBit(bodies.hasVelocity, e)) storePair(bodies.velocityX, bodies.velocityY, e, both(0));
  if (ground === 0 || bodies.onGround[e]) return;
  bodies.onGround[e] = 1;
  bodies.ground[e] = groundRef;
}

/** Makes the body's own move. Returns whether anything was in the way. */
function makeOwnMove(step: Step, move: v128, wasOnGround: bool): bool {
  const space = step.space;
  const probe = space.probe;
  const keepsToGround = wasOnGround && step.isWalker && yOf(move) >= 0 && xOf(move) !== 0;
  const snap = keepsToGround ? snapDistance(step, step.entity, xOf(move)) : 0;
  space.padding = lesser(vec(SLOP, snap + SLOP), both(8));
  probe.move = move;
  const wasBlocked = slide(step, true);
  if (!keepsToGround || step.crusher !== 0) return wasBlocked;
  // Even a move that touched ground may have gone on past its edge, or on upwards past the top of its slope.
  const rise = -yOf(probe.move);
  for (let tries = 0; tries < (rise > 0 ? 2 : 1); tries++)
    if (snapToGround(step, tries === 0 ? snap : snap + rise)) return true;
  return wasBlocked;
}

/** Sweeps a body from where its last move ended to where it has been put since. */
function sweepBody(step: Step, e: u32): void {
  const bodies = step.bodies;
  const space = step.space;
  const wasOnGround = bodies.onGround[e] !== 0;
  const groundRef = bodies.ground[e];
  const ground = wasOnGround ? referentOf(bodies, groundRef, space.capacity) : 0;
  const record = beginRecord(step, e);
  let move = moveOf(bodies, e);
  clearContactFlags(bodies, e);
  if (!isFinite(move)) return;

  beginMove(step, e);
  space.probe.position = plus(lastPositionOf(bodies, e), step.center);
  const placed = space.probe.position;
  if (!hasSameShape(step, e, step.center, space.probe.half)) move = followNewShape(step, move);
  const wasLifted = !isZero(minus(space.probe.position, placed));
  const startY = yOf(space.probe.position);
  const mayBeCarried = space.hasMovingBodies || space.hasMovingLayers || isRiding(step, e, ground);
  const wasMoved = mayBeCarried && followSolids(step, ground);
  const carriedDown = yOf(space.probe.position) - startY;
  const wasBlocked = step.crusher === 0 && makeOwnMove(step, move, wasOnGround);
  if (step.crusher !== 0) crush(step, ground, groundRef);
  if (wasMoved || wasBlocked || wasLifted || step.crusher !== 0) storeCenter(step, e, space.probe.position);
  record.carries = packPair(carryOf(step, e, carriedDown));
}

/** The dynamic body that this one stands on, if that has yet to be swept; or 0. */
function waitingSupportOf(step: Step, e: u32): u32 {
  const bodies = step.bodies;
  const ground = bodies.onGround[e] ? referentOf(bodies, bodies.ground[e], step.space.capacity) : 0;
  return hasBit(step.waiting, ground) && isRiding(step, e, ground) ? ground : 0;
}

/** Sweeps the listed bodies from one on, each after the one that it stands on. Returns `DONE`, or where to go on. */
export function sweepBodies(step: Step, first: u32): i32 {
  for (let index = first; index < step.sweptCount; index++) {
    const e = step.swept[2 * index];
    let height: u32 = 0;
    for (let rider = hasBit(step.waiting, e) ? e : 0; rider !== 0; rider = waitingSupportOf(step, rider)) {
      clearBit(step.waiting, rider);
      step.riders[height++] = rider;
    }
    for (; height > 0; height--) {
      if (hasRoomForBody(step.contacts, step.space)) {
        sweepBody(step, step.riders[height - 1]);
        continue;
      }
      while (height > 0) setBit(step.waiting, step.riders[--height]);
      return index;
    }
    const member = step.swept[2 * index + 1];
    fitBox(step.broadPhase, step.bodies, member, e, unpackPair(recordOf(step, e).carried));
    noteSensing(step, member, e);
  }
  return DONE;
}
