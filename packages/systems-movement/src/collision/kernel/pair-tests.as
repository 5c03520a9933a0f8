// The narrow phase between two dynamic bodies. Together they are a point and a box with rounded corners: the point is
// one centre seen from the other, `reach` is both half sizes, and `radius` is that of whichever are circles.
import { Bodies, centerOf, CIRCLE, halfSizeOf, positionOf } from './bodies';
import { allTrue, both, dot, minus, plus, scaled, vec, xOf, yOf } from './vector';

/** How two bodies meet. The distance is negative if they overlap, and the normal leads from the second to the first. */
@unmanaged
export class Manifold {
  normal: v128;
  distance: f64;
  /** For bodies that met on the way: the fraction of their moves after which they did. */
  time: f64;
}

export function radiusOf(bodies: Bodies, e: u32, half: v128): f64 {
  return bodies.shape[e] === CIRCLE ? xOf(half) : 0;
}

export function signsOf(offset: v128): v128 {
  return v128.bitselect(both(1), both(-1), f64x2.gt(offset, both(0)));
}

/** The gaps on each axis between the square parts of the two shapes. */
export function gapsOf(offset: v128, reach: v128, radius: f64): v128 {
  return plus(minus(f64x2.abs(offset), reach), both(radius));
}

export function distanceOf(gaps: v128, radius: f64): f64 {
  const isCorner = allTrue(f64x2.gt(gaps, both(0)));
  return (isCorner ? sqrt(dot(gaps, gaps)) : max(xOf(gaps), yOf(gaps))) - radius;
}

/** Finds the shortest way apart. */
export function findSeparation(offset: v128, reach: v128, radius: f64, out: Manifold): void {
  const gaps = gapsOf(offset, reach, radius);
  const isCorner = allTrue(f64x2.gt(gaps, both(0)));
  const axis = xOf(gaps) > yOf(gaps) ? vec(1, 0) : vec(0, 1);
  out.distance = distanceOf(gaps, radius);
  out.normal = f64x2.mul(signsOf(offset), isCorner ? f64x2.div(gaps, both(sqrt(dot(gaps, gaps)))) : axis);
}

/** @noinline */
export function gapBetweenBodies(bodies: Bodies, a: u32, b: u32): f64 {
  const halfA = halfSizeOf(bodies, a);
  const halfB = halfSizeOf(bodies, b);
  const radius = radiusOf(bodies, a, halfA) + radiusOf(bodies, b, halfB);
  const offset = minus(
    plus(positionOf(bodies, a), centerOf(bodies, a)),
    plus(positionOf(bodies, b), centerOf(bodies, b)),
  );
  return distanceOf(gapsOf(offset, plus(halfA, halfB), radius), radius);
}

/** Whether a move could take two bodies past each other's middle, so that where they end says too little. */
export function isFast(move: v128, reach: v128): bool {
  return !allTrue(f64x2.lt(scaled(f64x2.abs(move), 2), reach));
}

function signOf(value: f64): f64 {
  return value > 0 ? 1 : value < 0 ? -1 : value;
}

/** When a move along one axis comes within `reach`. */
function entryTime(from: f64, move: f64, reach: f64, slop: f64): f64 {
  if (move === 0) return abs(from) < reach - slop ? -Infinity : Infinity;
  return (-signOf(move) * reach - from) / move;
}

function exitTime(from: f64, move: f64, reach: f64): f64 {
  return move === 0 ? Infinity : (signOf(move) * reach - from) / move;
}

/** `from` is the start, seen from the circle's centre. It may be `tolerance` inside. */
function sweepAtCircle(from: v128, move: v128, radius: f64, tolerance: f64, out: Manifold): bool {
  const speedSquared = dot(move, move);
  const nearest = -dot(from, move) / speedSquared;
  const miss = plus(from, scaled(move, nearest));
  const time = nearest - sqrt((radius * radius - dot(miss, miss)) / speedSquared);
  const isFromOutside = time >= 0 || (nearest > 0 && sqrt(dot(from, from)) >= radius - tolerance && tolerance > 0);
  if (!(isFromOutside && time <= 1)) return false;
  out.time = time;
  out.normal = f64x2.div(plus(from, scaled(move, time)), both(radius));
  return true;
}

function sweepAtRoundedBox(from: v128, move: v128, reach: v128, radius: f64, slop: f64, out: Manifold): bool {
  const enterX = entryTime(xOf(from), xOf(move), xOf(reach), slop);
  const enterY = entryTime(yOf(from), yOf(move), yOf(reach), slop);
  const exit = min(exitTime(xOf(from), xOf(move), xOf(reach)), exitTime(yOf(from), yOf(move), yOf(reach)));
  const time = max(enterX, enterY);
  if (!(time < 1 && time < exit)) return false;
  const entry = plus(from, scaled(move, max(0, time)));
  if (radius > 0 && allTrue(f64x2.gt(gapsOf(entry, reach, radius), both(0)))) {
    const corner = f64x2.mul(signsOf(entry), minus(reach, both(radius)));
    return sweepAtCircle(minus(from, corner), move, radius, slop, out);
  }
  if (!(time * abs(enterX > enterY ? xOf(move) : yOf(move)) >= -slop)) return false;
  out.time = time;
  out.normal = enterX > enterY ? vec(-signOf(xOf(move)), 0) : vec(0, -signOf(yOf(move)));
  return true;
}

/**
 * Whether two bodies that were apart met on the way. If so, the normal is that of where they met, and the distance is
 * minus how far they then went on along it. `circleSlop` is `slop` for two circles. @noinline
 */
export function findImpact(
  from: v128,
  move: v128,
  reach: v128,
  radius: f64,
  slop: f64,
  circleSlop: f64,
  out: Manifold,
): bool {
  const areCircles = radius > 0 && allTrue(f64x2.eq(reach, both(radius)));
  const hasMet = areCircles
    ? sweepAtCircle(from, move, radius, circleSlop, out)
    : sweepAtRoundedBox(from, move, reach, radius, slop, out);
  if (hasMet) out.distance = (1 - out.time) * dot(move, out.normal);
  return hasMet;
}
