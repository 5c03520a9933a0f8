// Depenetration: the way out for a body that is inside solids, which never leads through another one.
import { SLOP } from './bodies';
import { cast, contactPoint, measure } from './cast';
import { NO_ONE_WAY, reachAlong } from './probe';
import { Space } from './space';
import { allTrue, both, dot, lesser, minus, negated, perpendicular, plus, scaled, vec, xOf, yOf } from './vector';

const MOST_PUSHES = 4;
/** Each direction is searched in about this many steps. */
const STEPS: f64 = 8;
/** Half the size of the box that stands for a body's centre. A point would slip through joints and thin walls. */
const CORE: f64 = 8 * SLOP;
/** How much further than half its size a body may go if it was put with its centre in a solid. */
const BURIED_REACH: f64 = 32;

/** Whether the probe can go from one point to another, through no solid but those that it starts inside. @noinline */
function isWayClear(space: Space, from: v128, to: v128): bool {
  const probe = space.probe;
  probe.position = from;
  probe.move = minus(to, from);
  cast(space);
  return probe.hit === 0 || (probe.time - 1) * dot(probe.move, probe.normal) <= SLOP;
}

/** Whether the probe's centre can go between two points and cross no solid. @noinline */
export function canCoreReach(space: Space, from: v128, to: v128): bool {
  const probe = space.probe;
  const half = probe.half;
  const isCircle = probe.isCircle;
  probe.half = lesser(half, both(CORE));
  probe.isCircle = false;
  const isClear = isWayClear(space, from, to);
  probe.half = half;
  probe.isCircle = isCircle;
  return isClear;
}

/** A body may not enter a new solid on its way out, and its centre may not cross one that it only overlapped. */
function canReach(space: Space, from: v128, to: v128): bool {
  return isWayClear(space, from, to) && canCoreReach(space, from, to);
}

/**
 * How far along a direction the first free place is; `Infinity` if that is not within the limit or cannot be
 * reached.
 */
function distanceToRoom(space: Space, start: v128, direction: v128, limit: f64): f64 {
  const probe = space.probe;
  let distance: f64 = 0;
  for (let step: f64 = 0; ; step++) {
    probe.position = plus(start, scaled(direction, distance));
    if (measure(space, NO_ONE_WAY) <= SLOP) break;
    if (distance === limit || step > 2 * STEPS) return Infinity;
    const outwards = dot(direction, probe.out);
    distance = min(limit, distance + (outwards > 0.3 ? probe.depth / outwards : limit / STEPS));
  }
  // A step may have gone further than it had to.
  probe.move = minus(start, probe.position);
  cast(space);
  if (probe.hit !== 0) distance = dot(minus(contactPoint(probe), start), direction);
  return canReach(space, start, plus(start, scaled(direction, distance))) ? distance : Infinity;
}

/** Up, left, right, down, and then the diagonals. */
function compassDirection(index: i32): v128 {
  if (index === 0 || index === 3) return vec(0, index === 0 ? -1 : 1);
  if (index < 3) return vec(index === 1 ? -1 : 1, 0);
  return scaled(vec(index & 1 ? 1 : -1, index & 2 ? 1 : -1), Math.SQRT1_2);
}

function isCenterInSolid(space: Space): bool {
  const half = space.probe.half;
  space.probe.half = both(0);
  const depth = measure(space, NO_ONE_WAY);
  space.probe.half = half;
  return depth >= 0;
}

/** Tries the compass, and the ways along two of the surfaces. Leaves the probe in the nearest free place. */
function searchForRoom(space: Space, start: v128, first: v128, second: v128, isPinned: bool, pressure: v128): bool {
  const probe = space.probe;
  probe.position = start;
  const extra = !isPinned && isCenterInSolid(space) ? BURIED_REACH : 0;
  let nearest: f64 = Infinity;
  let best = start;
  for (let index = 0; index < 12; index++) {
    const tangent = perpendicular(index & 2 ? second : first);
    const direction = index < 8 ? compassDirection(index) : index & 1 ? negated(tangent) : tangent;
    if (dot(direction, pressure) < -1e-3) continue;
    // A pinned body goes no further than half its size on either axis.
    const limits = f64x2.div(probe.half, f64x2.abs(direction));
    const limit = isPinned ? min(xOf(limits), yOf(limits)) : reachAlong(probe, direction) + extra;
    const distance = distanceToRoom(space, start, direction, limit);
    if (!(distance < nearest)) continue;
    nearest = distance;
    best = plus(start, scaled(direction, distance));
  }
  probe.position = best;
  return nearest < Infinity;
}

/**
 * Moves the probe out of the solids that it is in, and returns whether it could; if not, it stays. A body that a solid
 * has pinned goes no further than half its size, and never against the pressure. So it slips off an edge, but does not
 * come out on the far side. @noinline
 */
export function escape(space: Space, isPinned: bool, pressure: v128): bool {
  const probe = space.probe;
  const start = probe.position;
  const move = probe.move;
  let first = vec(0, -1);
  let second = first;
  let isFree = false;
  for (let pushes = 0; pushes <= MOST_PUSHES && !isFree; pushes++) {
    isFree = measure(space, NO_ONE_WAY) <= SLOP;
    if (isFree) break;
    if (pushes === 0) first = probe.out;
    if (pushes === 1) second = probe.out;
    probe.position = plus(probe.position, scaled(probe.out, probe.depth));
  }
  const end = probe.position;
  const isNear = !isPinned || allTrue(f64x2.le(f64x2.abs(minus(end, start)), probe.half));
  isFree = isFree && isNear && dot(minus(end, start), pressure) >= -SLOP && canReach(space, start, end);
  probe.position = end;
  if (!isFree) isFree = searchForRoom(space, start, first, second, isPinned, pressure);
  probe.move = move;
  return isFree;
}
