// Rays and areas, against the layers and against every body where it is now.
import { centerOf, CIRCLE, halfSizeOf, isObstacle, positionOf, SLOP } from './bodies';
import { BodyIndex, searchIndex } from './body-index';
import { scanBodies } from './body-scan';
import { countFacesNear, measure, measureAt, rayCoverRule, replaceGhostFace, testLayerAlongMove } from './cast';
import { EntityList, insertSorted } from './obstacle-grid';
import { ALL_ONE_WAY, clearHit, FROM_ABOVE, Probe, RAY_TOLERANCE, skipHitPiece } from './probe';
import { cornerAt, cornersOf } from './shapes';
import { CAST_RAY, leastAround, mostAround, testArea } from './gather';
import { findCopy, isInCopy, shiftAt } from './nearby';
import { layerAt, Space, testAll, testOnly } from './space';
import { TileLayer } from './tiles';
import { allTrue, both, dot, greater, minus, perpendicular, plus, scaled, taxicab, xOf, yOf } from './vector';

/** An indexed ray looks for bodies this many pixels at a time. */
const STRETCH: f64 = 128;
/** How far from a point a query looks to tell whether it is on a joint, in pixels. */
const NUDGE: f64 = 1e-6;

@unmanaged
export class Query {
  /** A ray's start and its way to the end, or an area's centre and half its size. */
  position: v128;
  extent: v128;
  /** Of a ray's hit. */
  normal: v128;
  time: f64;
  hit: u32;
  column: i32;
  row: i32;
  isLayerHit: u32;
  space: Space;
  /** The address of the `BodyIndex`, or 0 to scan. */
  index: usize;
  /** What an area overlaps. */
  overlaps: EntityList;
}

/** Lists the bodies near a box that pass the filter, with the copies of obstacles on wrapping maps. @noinline */
function findBodies(query: Query, least: v128, most: v128, ignore: u32, findsTriggers: bool): void {
  const space = query.space;
  const bodies = space.bodies;
  const nearby = space.nearby;
  const found = space.found;
  nearby.count = 0;
  for (let copy: u32 = 0; findCopy(space, least, most, copy, nearby.copy); copy++) {
    const shift = nearby.copy.shift;
    if (copy > 0 && taxicab(shift) === 0) continue;
    if (query.index === 0) scanBodies(bodies, minus(least, shift), minus(most, shift), found);
    else searchIndex(changetype<BodyIndex>(query.index), bodies, minus(least, shift), minus(most, shift), found);
    for (let index: u32 = 0; index < found.count && nearby.count < nearby.room; index++) {
      const e = found.entities[index];
      if ((bodies.group[e] & space.probe.mask) === 0 || e === ignore || (bodies.trigger[e] && !findsTriggers)) continue;
      if (copy > 0 && !(isObstacle(bodies, e) && isInCopy(space, e, nearby.copy.lattice, shift))) continue;
      nearby.entities[nearby.count] = e;
      v128.store(nearby.shifts + (nearby.count++ << 4), shift);
    }
  }
}

function centerOfCopy(space: Space, e: u32, shift: v128): v128 {
  return plus(plus(positionOf(space.bodies, e), shift), centerOf(space.bodies, e));
}

/** Whether a hit is nearer than the best so far. Of two at one distance, a layer wins, and then the lower id. */
function isNearer(query: Query, time: f64, e: u32): bool {
  return time < query.time || (time === query.time && !query.isLayerHit && e < query.hit);
}

/** Whether the piece that was hit reaches to one side of the ray. */
function reachesAside(probe: Probe, aside: v128): bool {
  const corners = cornersOf(probe.hitPiece);
  const from = minus(probe.position, probe.hitPiece.origin);
  for (let index: u32 = 0; index < probe.hitPiece.piece.cornerCount; index++)
    if (dot(minus(cornerAt(corners, index).point, from), aside) > NUDGE) return true;
  return false;
}

/**
 * Whether the ray was in the solid just before its hit. Along a face, only the sides that the new piece lies on
 * count.
 */
function wasInside(space: Space): bool {
  const probe = space.probe;
  const rule = rayCoverRule(space);
  const direction = scaled(probe.move, 1 / taxicab(probe.move));
  const before = minus(plus(probe.position, scaled(probe.move, probe.time)), scaled(direction, 100 * NUDGE));
  const depth = measureAt(space, before, rule);
  if (abs(depth) > RAY_TOLERANCE) return depth > 0;
  for (let side: f64 = -1; side <= 1; side += 2) {
    const aside = scaled(perpendicular(direction), side);
    if (reachesAside(probe, aside) && !(measureAt(space, plus(before, scaled(aside, NUDGE)), rule) > 0)) return false;
  }
  return true;
}

/**
 * Finds where the ray enters the one layer or body that is being tested from outside. Returns whether that is the
 * nearest hit.
 */
function findOuterHit(query: Query): bool {
  const space = query.space;
  const probe = space.probe;
  probe.after = -1;
  while (true) {
    clearHit(probe);
    if (space.onlyLayer === 0) testArea(space, CAST_RAY, leastAround(probe, 0, 1), mostAround(probe, 0, 1));
    else testLayerAlongMove(space, changetype<TileLayer>(space.onlyLayer), CAST_RAY, max(0, probe.after));
    if (probe.hit === 0 || !isNearer(query, probe.time, probe.hit)) return false;
    const point = plus(probe.position, scaled(probe.move, probe.time));
    if (wasInside(space)) probe.after = probe.time;
    else if (countFacesNear(probe, point, NUDGE) < 2 || replaceGhostFace(space, point, true) || !skipHitPiece(probe))
      return true;
  }
}

/** @noinline */
function castAtOne(query: Query): void {
  const space = query.space;
  const probe = space.probe;
  const isNearest = findOuterHit(query);
  probe.skippedCount = 0;
  if (!isNearest) return;
  query.hit = probe.hit;
  query.time = probe.time;
  query.normal = probe.normal;
  query.column = probe.hitPiece.column;
  query.row = probe.hitPiece.row;
  query.isLayerHit = <u32>(space.onlyLayer !== 0);
}

function castAtCircle(query: Query, e: u32, shift: v128): void {
  const bodies = query.space.bodies;
  const from = minus(minus(query.position, plus(positionOf(bodies, e), shift)), centerOf(bodies, e));
  const radius = xOf(halfSizeOf(bodies, e));
  const squared = dot(query.extent, query.extent);
  const towards = -dot(from, query.extent);
  const time = (towards - sqrt(towards * towards - squared * (dot(from, from) - radius * radius))) / squared;
  if (!(time >= 0 && time <= 1 && radius > 0 && isNearer(query, time, e))) return;
  const normal = f64x2.div(plus(from, scaled(query.extent, time)), both(radius));
  if (bodies.oneWay[e] && isObstacle(bodies, e) && yOf(normal) > FROM_ABOVE) return;
  query.hit = e;
  query.time = time;
  query.normal = normal;
  query.isLayerHit = 0;
}

function beginQuery(query: Query, mask: u32): void {
  const space = query.space;
  space.probe.position = query.position;
  space.probe.mask = mask;
  space.padding = both(0);
  testAll(space);
}

/** Returns the entity that a ray hits first, or 0. */
export function castRay(query: Query, mask: u32, ignore: u32, findsTriggers: bool): u32 {
  const space = query.space;
  const probe = space.probe;
  beginQuery(query, mask);
  probe.move = query.extent;
  probe.half = both(0);
  probe.isCircle = false;
  query.hit = 0;
  query.time = Infinity;
  query.isLayerHit = 0;
  if (taxicab(query.extent) === 0) return 0;
  for (let index: u32 = 0; index < space.layerCount; index++) {
    if ((layerAt(space, index).group & mask) === 0) continue;
    testOnly(space, space.layers[index], 0, both(0));
    castAtOne(query);
  }

  const end = min(1, query.time);
  const wanted = ceil((end * taxicab(query.extent)) / STRETCH);
  const isWorthStretching = query.index !== 0 && wanted * 64 < <f64>changetype<BodyIndex>(query.index).count;
  const stretches = isWorthStretching ? max(1, wanted) : 1;
  for (let stretch: f64 = 0; stretch < stretches && (end * stretch) / stretches <= query.time; stretch++) {
    const from = (end * stretch) / stretches;
    const to = (end * (stretch + 1)) / stretches;
    findBodies(query, leastAround(probe, from, to), mostAround(probe, from, to), ignore, findsTriggers);
    for (let index: u32 = 0; index < space.nearby.count; index++) {
      const e = space.nearby.entities[index];
      testOnly(space, 0, e, shiftAt(space.nearby, index));
      if (space.bodies.shape[e] === CIRCLE) castAtCircle(query, e, space.onlyShift);
      else castAtOne(query);
    }
  }
  return query.hit;
}

/** Whether the area overlaps the one layer or body that is being tested. @noinline */
function overlapsOne(space: Space): bool {
  const probe = space.probe;
  const depth = measure(space, ALL_ONE_WAY);
  if (depth !== 0) return depth > 0;
  // A point on the joint of two tiles is in the wall, so for a point touching counts. A line must have both sides in.
  const flatAxes = f64x2.eq(probe.half, both(0));
  if (allTrue(flatAxes) || !v128.any_true(flatAxes)) return allTrue(flatAxes);
  const nudge = v128.and(both(NUDGE), flatAxes);
  if (measureAt(space, plus(probe.position, nudge), ALL_ONE_WAY) <= 0) return false;
  return measureAt(space, minus(probe.position, nudge), ALL_ONE_WAY) > 0;
}

function overlapsCircle(space: Space, e: u32, shift: v128): bool {
  const probe = space.probe;
  const corner = probe.isCircle ? both(0) : probe.half;
  const gaps = greater(minus(f64x2.abs(minus(probe.position, centerOfCopy(space, e, shift))), corner), both(0));
  const depth = xOf(halfSizeOf(space.bodies, e)) + (probe.isCircle ? xOf(probe.half) : 0) - sqrt(dot(gaps, gaps));
  return depth > 0 || (depth === 0 && xOf(probe.half) + yOf(probe.half) === 0);
}

/** Lists the layers and bodies that overlap an area, and returns how many. */
export function queryArea(query: Query, isCircle: bool, mask: u32, ignore: u32, findsTriggers: bool): u32 {
  const space = query.space;
  const overlaps = query.overlaps;
  beginQuery(query, mask);
  space.probe.half = query.extent;
  space.probe.isCircle = isCircle;
  overlaps.count = 0;
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    testOnly(space, changetype<usize>(layer), 0, both(0));
    if ((layer.group & mask) !== 0 && overlapsOne(space)) insertSorted(overlaps, layer.entity);
  }
  const reach = plus(query.extent, both(2 * SLOP));
  findBodies(query, minus(query.position, reach), plus(query.position, reach), ignore, findsTriggers);
  for (let index: u32 = 0; index < space.nearby.count; index++) {
    const e = space.nearby.entities[index];
    testOnly(space, 0, e, shiftAt(space.nearby, index));
    if (space.bodies.shape[e] === CIRCLE ? overlapsCircle(space, e, space.onlyShift) : overlapsOne(space))
      insertSorted(overlaps, e);
  }
  return overlaps.count;
}
