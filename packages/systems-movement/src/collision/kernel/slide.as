// Move and slide: one dynamic body's move through the solids, walking, sliding and bouncing off what it meets.
import { accelerationOf, centerOf, hasBit, isWalker, pairOf, SLOP, storePair, velocityOf } from './bodies';
import { cast, contactPoint } from './cast';
import { addContact } from './contacts';
import { escape } from './escape';
import { loadProbe } from './space';
import {
  groundLevelOf,
  isLevel,
  LEVEL_SLACK,
  noteDisplaced,
  packPair,
  recordOf,
  steepestGradeOf,
  Step,
  touch,
} from './step';
import { both, dot, isZero, minus, plus, scaled, taxicab, vec, xOf, yOf } from './vector';

/** After this many slides, a move goes on only while it gets somewhere. */
const FREE_SLIDES = 5;
const MOST_SLIDES = 64;
/** A slide is turned this far off its surface, so that rounding does not meet the same surface again. */
const LIFT: f64 = 1e-9;
/** A bounce ends when gravity would take this many ticks or fewer to undo it. */
const RESTING_TICKS: f64 = 1.5;

export function beginMove(step: Step, e: u32): void {
  step.center = loadProbe(step.space, e);
  step.entity = e;
  step.isWalker = isWalker(step.bodies, e);
  step.space.probe.groundLevel = step.isWalker ? groundLevelOf(step, e) - LEVEL_SLACK : NaN;
  step.isPinned = hasBit(step.bodies.isCrushed, e);
  step.pressure = step.isPinned ? pairOf(step.bodies.pressureX, step.bodies.pressureY, e) : both(0);
  step.crusher = 0;
}

/** Sets a body's position so that its centre is at a point. */
export function storeCenter(step: Step, e: u32, center: v128): void {
  const bodies = step.bodies;
  storePair(bodies.x, bodies.y, e, minus(center, centerOf(bodies, e)));
  noteDisplaced(step, e);
}

/** Reports the probe's hit. Returns whether it is ground. */
export function reportHit(step: Step): bool {
  const probe = step.space.probe;
  const record = recordOf(step, step.entity);
  const normal = packPair(probe.normal);
  if (normal !== record.lastNormal) record.otherNormal = record.lastNormal;
  record.lastNormal = normal;
  addContact(step.contacts, step.entity, probe.hit, probe.normal);
  return touch(step, step.entity, probe.hit, probe.normal);
}

/** `speed` is towards a surface, and `pull` what acceleration adds to that in one tick. */
export function isResting(speed: f64, bounce: f64, pull: f64): bool {
  return pull > 0 && speed * bounce <= RESTING_TICKS * pull;
}

/**
 * Turns the rest of the move, and for the body's own move its velocity, away from a wall or a bouncy floor. @noinline
 */
function deflect(step: Step, isOwnMove: bool): void {
  const bodies = step.bodies;
  const probe = step.space.probe;
  const e = step.entity;
  const normal = probe.normal;
  const velocity = isOwnMove ? velocityOf(bodies, e) : both(0);
  const speed = -dot(velocity, normal);
  const pull = -dot(accelerationOf(bodies, e), normal) * step.dt;
  let bounce: f64 = isOwnMove ? bodies.bounce[e] : 0;
  if (speed > 0 && isResting(speed, bounce, pull)) bounce = 0;
  if (bounce > 0) step.hasBounced = true;
  // Mirroring the rest of a move lifts a body for free. In a low bounce that outweighs the loss, and it never ends.
  const isLow = speed > 0 && bounce < 1 && speed * (1 - bounce * bounce) < 2 * pull;
  const lift = xOf(normal) * yOf(normal) === 0 ? 0 : LIFT;
  const wasFalling = yOf(probe.move) >= 0;
  probe.move = minus(probe.move, scaled(normal, dot(probe.move, normal) * (isLow ? 1 : 1 + bounce) - lift));

  // Walking into a slope that is too steep does not climb it.
  const isClimbing = step.isWalker && yOf(normal) < 0 && wasFalling && yOf(probe.move) < 0;
  if (isClimbing) probe.move = both(0);
  if (!(speed > 0)) return;
  const deflected = isClimbing ? vec(0, yOf(velocity)) : plus(velocity, scaled(normal, speed * (1 + bounce)));
  storePair(bodies.velocityX, bodies.velocityY, e, deflected);
}

/** A walker keeps its speed across, whatever the slope. */
export function alongGround(across: f64, normal: v128): v128 {
  return vec(across, xOf(normal) === 0 ? 0 : (-across * xOf(normal)) / yOf(normal) - LIFT);
}

/** Goes as far as the hit, and turns what is left of the move. @noinline */
function meetHit(step: Step, isOwnMove: bool): void {
  const bodies = step.bodies;
  const probe = step.space.probe;
  probe.position = contactPoint(probe);
  probe.move = scaled(probe.move, 1 - (probe.time > 0 ? probe.time : 0));
  if (!reportHit(step) || !step.isWalker) return deflect(step, isOwnMove);
  probe.move = alongGround(xOf(probe.move), probe.normal);
  const e = step.entity;
  if (isOwnMove && hasBit(bodies.hasVelocity, e) && bodies.velocityY[e] > 0) bodies.velocityY[e] = 0;
}

/**
 * Makes the probe's move as far as it can, and returns whether anything was in the way. The last leg is left in
 * `probe.move`. If the body is inside a solid with no way out, it stays, and `step.crusher` is set. @noinline
 */
export function slide(step: Step, isOwnMove: bool): bool {
  const space = step.space;
  const probe = space.probe;
  const wanted = probe.move;
  let wasBlocked = false;
  step.hasBounced = false;
  for (let slides = 0; slides < MOST_SLIDES; slides++) {
    cast(space);
    if (probe.isEmbedded && slides === 0) {
      wasBlocked = true;
      if (escape(space, step.isPinned, step.pressure)) continue;
      step.crusher = probe.deepest;
      break;
    }
    const isStalled = probe.time * taxicab(probe.move) <= SLOP;
    if (slides > 1 && !isStalled && !step.isWalker && !step.hasBounced && dot(probe.move, wanted) < 0) {
      // Sliding on would take it back out of the corner that it was pushed into.
      if (isOwnMove && hasBit(step.bodies.hasVelocity, step.entity))
        storePair(step.bodies.velocityX, step.bodies.velocityY, step.entity, both(0));
      break;
    }
    if (probe.hit === 0) {
      probe.position = plus(probe.position, probe.move);
      break;
    }
    wasBlocked = true;
    meetHit(step, isOwnMove);
    if (isZero(probe.move) || (slides + 1 >= FREE_SLIDES && isStalled)) break;
  }
  return wasBlocked;
}

/** How far ground that a body could climb falls away over a move. */
export function snapDistance(step: Step, e: u32, across: f64): f64 {
  return abs(across) * steepestGradeOf(step, e) + 2 * SLOP;
}

/** Keeps a walker on ground that is within a distance below it. Returns whether there was any. */
export function snapToGround(step: Step, distance: f64): bool {
  const probe = step.space.probe;
  probe.move = vec(0, distance);
  cast(step.space);
  if (probe.hit === 0 || !isLevel(step, step.entity, probe.normal)) return false;
  meetHit(step, true);
  return true;
}
