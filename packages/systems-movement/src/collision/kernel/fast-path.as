// The pass over every dynamic body. It settles the usual cases: a body that is near no solid, and a walker on a floor
// or a slope of tiles. They get exactly the result that the full sweep would give them.
import {
  Bodies,
  centerOf,
  clearContactFlags,
  halfSizeOf,
  hasGravity,
  lastPositionOf,
  obstaclesIn,
  pairOf,
  positionOf,
  rowsWith,
  setBit,
  SLOP,
} from './bodies';
import { addMember, fitBox, MARGIN } from './broad-phase';
import { carryOf } from './carry';
import { isClearOfSolids, mayTouch, noteSensing } from './clearance';
import { canTakeShortCut, walkOnFloor, walkOnSlope } from './ground-walk';
import { layerAt, Space } from './space';
import { hasSameShape, packPair, recordOf, Step } from './step';
import { TileLayer } from './tiles';
import { both, greater, isFinite, isZero, minus, plus, scaled } from './vector';

/** The address of the layer that a body stands on, or 0. */
function layerUnder(space: Space, e: u32): usize {
  const bodies = space.bodies;
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (layer.ref !== bodies.ground[e]) continue;
    const isMet = (layer.group & bodies.mask[e]) !== 0 && (layer.mask & bodies.group[e]) !== 0;
    return isMet && isZero(layer.move) ? changetype<usize>(layer) : 0;
  }
  return 0;
}

/** Whether all of a word's 32 entities are boxes with no inset and no offset. */
function arePlainBoxes(bodies: Bodies, word: u32): bool {
  let any = i32x4.splat(0);
  for (let e = word << 5; e < (word + 1) << 5; e += 4) {
    any = v128.or(any, v128.or(bodies.insetLeft.four(e), bodies.insetTop.four(e)));
    any = v128.or(any, v128.or(bodies.insetRight.four(e), bodies.insetBottom.four(e)));
    any = v128.or(any, v128.or(bodies.offsetX.four(e), bodies.offsetY.four(e)));
  }
  return !v128.any_true(any) && (bodies.present[word] & ~rowsWith(bodies.shape, word, 0)) === 0;
}

/** A slope takes a body off the line of its move, so it ends as after a sweep. @noinline */
function finishSlopeWalk(step: Step, member: u32, e: u32): void {
  recordOf(step, e).carries = packPair(carryOf(step, e, 0));
  fitBox(step.broadPhase, step.bodies, member, e, both(0));
  if (step.space.triggers.count > 0) noteSensing(step, member, e);
}

/** Enters every dynamic body in the broad phase, and lists those that need the full sweep or may sense something. */
export function moveSimpleBodies(step: Step): void {
  const bodies = step.bodies;
  const space = step.space;
  const broadPhase = step.broadPhase;
  const hasMovers = space.hasMovingBodies || space.hasMovingLayers;
  broadPhase.count = 0;
  broadPhase.groups = 0;
  broadPhase.masks = 0;
  step.sweptCount = 0;
  for (let word: u32 = 0; word < bodies.words; word++) {
    step.hasRecord[word] = 0;
    step.sensing[word] = 0;
    if (bodies.present[word] === 0) continue;
    let bits = bodies.present[word] & ~obstaclesIn(bodies, word);
    const arePlain = bits !== 0 && arePlainBoxes(bodies, word);
    for (; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const offset = arePlain ? both(0) : centerOf(bodies, e);
      const half = arePlain
        ? scaled(greater(pairOf(bodies.width, bodies.height, e), both(0)), 0.5)
        : halfSizeOf(bodies, e);
      const last = lastPositionOf(bodies, e);
      const move = minus(positionOf(bodies, e), last);
      const center = plus(plus(last, offset), scaled(move, 0.5));
      const reach = plus(plus(half, scaled(f64x2.abs(move), 0.5)), both(2 * SLOP));
      const isTrigger = bodies.trigger[e] !== 0;
      if (!isFinite(plus(center, reach))) {
        if (!isTrigger) clearContactFlags(bodies, e);
        continue;
      }
      const member = addMember(broadPhase, bodies, e, center, plus(reach, both(MARGIN)));
      if (mayTouch(space, space.triggers, center, reach)) setBit(step.sensing, e);

      const isOnGround = !isTrigger && bodies.onGround[e] !== 0;
      const floor = isOnGround ? layerUnder(space, e) : 0;
      const isWalking = floor !== 0 && hasGravity(bodies, e);
      const isClear = isClearOfSolids(space, e, center, reach, isWalking ? floor : 0);
      if (isTrigger) {
        if (!isClear) setBit(step.sensing, e);
        continue;
      }
      if (isClear && hasSameShape(step, e, offset, half)) {
        if (isWalking && canTakeShortCut(step, e, half)) {
          const layer = changetype<TileLayer>(floor);
          if (walkOnFloor(step, layer, e, offset, half, last, move)) continue;
          if (walkOnSlope(step, layer, e, offset, half, plus(last, offset), move)) {
            finishSlopeWalk(step, member, e);
            continue;
          }
        } else if (!isOnGround || !(hasMovers || hasGravity(bodies, e))) {
          clearContactFlags(bodies, e);
          continue;
        }
      }
      step.swept[2 * step.sweptCount] = e;
      step.swept[2 * step.sweptCount++ + 1] = member;
      setBit(step.waiting, e);
    }
  }
}
