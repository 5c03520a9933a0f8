// Shape casts: the first solid that the probe's move meets, with ghost collisions taken out.
import { SLOP } from './bodies';
import {
  ALL_ONE_WAY,
  clearHit,
  EMBEDDED,
  FROM_ABOVE,
  gapToEdge,
  NO_ONE_WAY,
  ONE_WAY_FROM_ABOVE,
  Probe,
  skipHitPiece,
} from './probe';
import { cornerAt } from './shapes';
import {
  beginGathering,
  gatherBodies,
  gatherLayer,
  isLayerTested,
  leastAround,
  MEASURE,
  mostAround,
  SWEEP,
  testArea,
  testCandidates,
} from './gather';
import { layerAt, Space } from './space';
import { TileLayer } from './tiles';
import {
  both,
  cross,
  dot,
  greater,
  lesser,
  minus,
  negated,
  perpendicular,
  plus,
  scaled,
  taxicab,
  vec,
  xOf,
  yOf,
} from './vector';

/** A long move is tried this many cells at a time, so that its cost grows with its length and not its area. */
const CELLS_PER_STRETCH: f64 = 8;
/** A wrapping layer has no end, so a move is followed for this many stretches at most. */
const MOST_STRETCHES: f64 = 65536;

/** Measures the probe against the solids where it stands. See `Probe.depth`. @noinline */
export function measure(space: Space, oneWayRule: u8): f64 {
  const probe = space.probe;
  const reach = plus(probe.half, both(2 * SLOP));
  probe.depth = -Infinity;
  probe.oneWayRule = oneWayRule;
  testArea(space, MEASURE, minus(probe.position, reach), plus(probe.position, reach));
  return probe.depth;
}

export function measureAt(space: Space, point: v128, oneWayRule: u8): f64 {
  const position = space.probe.position;
  space.probe.position = point;
  const depth = measure(space, oneWayRule);
  space.probe.position = position;
  return depth;
}

/** Tests the part of the probe's move that is over a layer, from a fraction on, until it hits. @noinline */
export function testLayerAlongMove(space: Space, layer: TileLayer, operation: u32, start: f64): void {
  const probe = space.probe;
  const stretch = (CELLS_PER_STRETCH * layer.cellSize) / taxicab(probe.move);
  let first: f64 = 0;
  let last: f64 = 1;
  if (stretch < 1) {
    const origin = space.isBeforeMove ? minus(layer.origin, layer.move) : layer.origin;
    const least = minus(minus(plus(layer.boundsLeast, origin), probe.half), both(1));
    const most = plus(plus(plus(layer.boundsMost, origin), probe.half), both(1));
    const toLeast = f64x2.div(minus(least, probe.position), probe.move);
    const toMost = f64x2.div(minus(most, probe.position), probe.move);
    const enter = lesser(toLeast, toMost);
    const exit = greater(toLeast, toMost);
    first = max(start, max(xOf(enter), yOf(enter)));
    last = min(1, min(xOf(exit), yOf(exit)));
  }
  const step = min(stretch, 2);
  const stretches = min(MOST_STRETCHES, (last - first) / step);
  for (let index: f64 = 0; index <= stretches && (index === 0 || first + index * step <= probe.rank); index++) {
    const from = first + index * step;
    const to = min(1, first + (index + 1) * step);
    beginGathering(space, operation);
    gatherLayer(space, layer, leastAround(probe, from, to), mostAround(probe, from, to));
    testCandidates(space, operation);
  }
}

/** @noinline */
function sweepFar(space: Space): void {
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (isLayerTested(space, layer)) testLayerAlongMove(space, layer, SWEEP, 0);
  }
  beginGathering(space, SWEEP);
  gatherBodies(space, leastAround(space.probe, 0, 1), mostAround(space.probe, 0, 1));
  testCandidates(space, SWEEP);
}

/** Finds the first piece that the probe's move meets, whether or not that face of it is exposed. */
export function sweep(space: Space): void {
  const probe = space.probe;
  clearHit(probe);
  if (!(taxicab(probe.move) <= CELLS_PER_STRETCH * space.cellSize)) return sweepFar(space);
  const reach = plus(probe.half, both(2 * SLOP));
  const end = plus(probe.position, probe.move);
  testArea(space, SWEEP, minus(lesser(probe.position, end), reach), plus(greater(probe.position, end), reach));
}

/** Where a move is when it hits. What had sunk in by rounding is lifted straight out. */
export function pointAtHit(start: v128, move: v128, time: f64, normal: v128): v128 {
  const sunk = (time < 0 ? time : 0) * dot(move, normal);
  return plus(start, plus(scaled(move, time > 0 ? time : 0), scaled(normal, sunk)));
}

export function contactPoint(probe: Probe): v128 {
  return pointAtHit(probe.position, probe.move, probe.time, probe.normal);
}

/** How many faces of the piece that was hit are within a tolerance of the probe at a point. */
export function countFacesNear(probe: Probe, point: v128, tolerance: f64): i32 {
  const candidate = probe.hitPiece;
  const at = minus(point, candidate.origin);
  const before = f64x2.ge(minus(minus(candidate.least, at), probe.half), both(-tolerance));
  const beyond = f64x2.ge(minus(minus(at, candidate.most), probe.half), both(-tolerance));
  let count = popcnt(i64x2.bitmask(before) | (i64x2.bitmask(beyond) << 2));
  for (let index: u32 = 0; index < candidate.piece.slantedCount; index++) {
    const edge = cornerAt(candidate.piece.slanted, index);
    count += <i32>(gapToEdge(minus(at, edge.point), probe.half, edge.normal) >= -tolerance);
  }
  return count;
}

/**
 * Returns the gap from a point to the nearest other face of the piece that was hit. Its normal is left in
 * `probe.test`.
 */
function findOtherFace(probe: Probe, point: v128): f64 {
  const candidate = probe.hitPiece;
  const at = minus(point, candidate.origin);
  const count = candidate.piece.slantedCount;
  let widest: f64 = -Infinity;
  for (let face: u32 = 0; face < count + 4; face++) {
    const isSlanted = face < count;
    const sign: f64 = (face - count) & 1 ? 1 : -1;
    const edge = cornerAt(candidate.piece.slanted, face);
    const normal = isSlanted ? edge.normal : face - count < 2 ? vec(0, sign) : vec(sign, 0);
    const onFace = isSlanted ? edge.point : sign > 0 ? candidate.most : candidate.least;
    const gap = gapToEdge(minus(at, onFace), probe.half, normal);
    if (gap <= widest || abs(cross(normal, probe.normal)) < 1e-6) continue;
    widest = gap;
    probe.test.normal = normal;
  }
  return widest;
}

/** Each one-way tile is a floor of its own, to a ray as to a body. The pieces of one object are one floor. */
export function rayCoverRule(space: Space): u8 {
  return space.probe.hitPiece.piece.oneWay && space.onlyBody !== 0 ? ALL_ONE_WAY : NO_ONE_WAY;
}

/** Whether another solid covers a face just past the corner that it shares with another face. */
function isFaceCovered(space: Space, corner: v128, face: v128, other: v128, isRay: bool): bool {
  const tangent = perpendicular(face);
  const along = dot(tangent, other) < 0 ? tangent : negated(tangent);
  // A point on the joint of two solids is deep in neither, so a ray looks a little way off the face.
  const step = isRay ? plus(scaled(along, 1e-3), scaled(face, 1e-6)) : scaled(along, 2 * EMBEDDED);
  return (
    measureAt(space, plus(corner, step), isRay ? rayCoverRule(space) : ONE_WAY_FROM_ABOVE) > (isRay ? 0 : SLOP / 2)
  );
}

/** A walker goes along any ground, and climbs no steep slope, so between two such faces a ghost changes nothing. */
function areAlikeToWalker(probe: Probe, other: v128): bool {
  const up = -yOf(probe.normal);
  const otherUp = -yOf(other);
  if (up >= probe.groundLevel) return otherUp >= probe.groundLevel;
  return up === 0 && otherUp > 0 && otherUp < probe.groundLevel && xOf(other) * xOf(probe.normal) > 0;
}

/**
 * A ghost collision is a hit at a piece's corner, on a face that a neighbouring solid covers. The corner's other face is
 * then the true surface, and becomes the hit. Returns false if the move does not go into that face. @noinline
 */
export function replaceGhostFace(space: Space, point: v128, isRay: bool): bool {
  const probe = space.probe;
  const gap = findOtherFace(probe, point);
  const other = probe.test.normal;
  const tolerance = isRay ? 1e-7 : EMBEDDED;
  if (!isRay && areAlikeToWalker(probe, other)) return true;
  if (gap < -tolerance || !isFaceCovered(space, point, probe.normal, other, isRay)) return true;
  // In a concave corner the cover is a surface of its own. If the true face leads into it, the body is wedged anyway.
  const slid = minus(probe.move, scaled(other, dot(probe.move, other)));
  const isWedged = dot(probe.out, other) < 0.99 && dot(slid, probe.normal) >= 0 && dot(probe.move, other) < 0;
  if (!isRay && isWedged && !(-yOf(other) >= probe.groundLevel)) return true;
  if (isFaceCovered(space, minus(point, scaled(other, gap)), other, probe.normal, isRay)) return !isRay;
  const closing = -dot(probe.move, other);
  if (!(closing > 0) || (probe.hitPiece.piece.oneWay && yOf(other) > FROM_ABOVE)) return false;
  const time = (gap - dot(minus(point, probe.position), other)) / closing;
  if (!isRay) probe.time = min(1, time);
  probe.normal = other;
  return true;
}

/** Finds the first solid that blocks the probe's move. @noinline */
export function cast(space: Space): void {
  const probe = space.probe;
  while (true) {
    sweep(space);
    // A circle's depth is its true distance, so it always meets an outer face first.
    if (probe.hit === 0 || probe.isCircle) break;
    const point = contactPoint(probe);
    if (countFacesNear(probe, point, EMBEDDED) < 2 || replaceGhostFace(space, point, false)) break;
    if (!skipHitPiece(probe)) break;
  }
  probe.skippedCount = 0;
}
