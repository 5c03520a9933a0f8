// The gathering of the pieces near the probe, and the running of one test over them.
import { centerOf, CIRCLE, halfSizeOf, lastPositionOf, moveOf, OBJECT, pairOf, positionOf, SLOP } from './bodies';
import { findNearby, MOST_COPIES, shiftAt } from './nearby';
import { castRayAtPiece, measurePiece, Probe, sweepPiece } from './probe';
import { candidateAt, digestOf, Piece, pieceAt, Shape } from './shapes';
import { forgetCandidates, isShown, layerAt, meetsLayer, Space } from './space';
import {
  anchorOf,
  cellsAcross,
  cellsAt,
  CHUNK_SHIFT,
  chunkAt,
  copyAt,
  fillBits,
  firstCellNear,
  gidsOf,
  lastCellNear,
  shapeOfGid,
  shiftBy,
  TileLayer,
} from './tiles';
import {
  allTrue,
  both,
  boxesTouch,
  greater,
  integersOf,
  isZero,
  lesser,
  minus,
  negated,
  plus,
  scaled,
  times,
  vec,
  xOf,
  yOf,
} from './vector';

/** What is done with each candidate. */
export const SWEEP: u32 = 0;
export const MEASURE: u32 = 1;
export const CAST_RAY: u32 = 2;
export const DIGEST: u32 = 3;

/** space.ts makes room for this many. A longer list is tested in parts. */
const MOST_CANDIDATES: u32 = 128;
/** @noinline */
export function testCandidates(space: Space, operation: u32): void {
  const probe = space.probe;
  const list = space.candidates;
  const count = space.candidateCount;
  if (operation === SWEEP) for (let index: u32 = 0; index < count; index++) sweepPiece(probe, candidateAt(list, index));
  else if (operation === MEASURE)
    for (let index: u32 = 0; index < count; index++) measurePiece(probe, candidateAt(list, index));
  else if (operation === CAST_RAY)
    for (let index: u32 = 0; index < count; index++) castRayAtPiece(probe, candidateAt(list, index));
  else for (let index: u32 = 0; index < count; index++) space.digest += digestOf(candidateAt(list, index));
}

function addCandidate(space: Space, piece: Piece, origin: v128, least: v128, most: v128, owner: v128): void {
  if (space.candidateCount === MOST_CANDIDATES) {
    testCandidates(space, space.operation);
    space.candidateCount = 0;
    forgetCandidates(space);
  }
  const candidate = candidateAt(space.candidates, space.candidateCount++);
  candidate.origin = origin;
  candidate.least = least;
  candidate.most = most;
  candidate.piece = piece;
  candidate.entity = i32x4.extract_lane(owner, 0);
  candidate.column = i32x4.extract_lane(owner, 1);
  candidate.row = i32x4.extract_lane(owner, 2);
}

/** `owner` has the entity, and for a tile its column and row. */
function addShape(space: Space, shape: Shape, origin: v128, least: v128, most: v128, owner: v128): void {
  const from = minus(least, origin);
  const to = minus(most, origin);
  for (let index: u32 = 0; index < shape.pieceCount; index++) {
    const piece = pieceAt(shape, index);
    if (boxesTouch(from, to, piece.least, piece.most))
      addCandidate(space, piece, origin, piece.least, piece.most, owner);
  }
}

/** Gathers from a range of the layer's own cells, which lie at `origin`. */
function gatherCells(
  space: Space,
  layer: TileLayer,
  origin: v128,
  first: v128,
  last: v128,
  least: v128,
  most: v128,
): void {
  const from = greater(first, layer.firstCell);
  const to = lesser(last, layer.lastCell);
  if (!allTrue(f64x2.le(from, to))) return;
  const range = integersOf(from, to);
  const firstColumn = i32x4.extract_lane(range, 0);
  const firstRow = i32x4.extract_lane(range, 1);
  const lastColumn = i32x4.extract_lane(range, 2);
  const lastRow = i32x4.extract_lane(range, 3);
  for (let chunkY = firstRow >> CHUNK_SHIFT; chunkY <= lastRow >> CHUNK_SHIFT; chunkY++) {
    for (let chunkX = firstColumn >> CHUNK_SHIFT; chunkX <= lastColumn >> CHUNK_SHIFT; chunkX++) {
      const chunk = chunkAt(layer, chunkX, chunkY);
      if (chunk.slot === 0) continue;
      if (!chunk.hasBits) fillBits(layer, chunk);
      const gids = gidsOf(layer, chunk);
      const left = max(firstColumn, chunkX << CHUNK_SHIFT);
      const right = min(lastColumn, (chunkX << CHUNK_SHIFT) + 31);
      const bottom = min(lastRow, (chunkY << CHUNK_SHIFT) + 31);
      for (let row = max(firstRow, chunkY << CHUNK_SHIFT); row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          const gid = gids[((row & 31) << CHUNK_SHIFT) | (column & 31)];
          const shape = gid === 0 ? 0 : shapeOfGid(layer, gid);
          if (shape === 0) continue;
          const anchor = plus(origin, anchorOf(layer, column, row));
          addShape(space, changetype<Shape>(shape), anchor, least, most, i32x4(layer.entity, column, row, 0));
        }
      }
    }
  }
}

/** @noinline */
export function gatherLayer(space: Space, layer: TileLayer, least: v128, most: v128): void {
  const back = space.isBeforeMove ? layer.move : both(0);
  const center = cellsAt(layer, plus(scaled(plus(least, most), 0.5), back));
  const across = cellsAcross(layer, scaled(minus(most, least), 0.5));
  const first = firstCellNear(layer, center, across);
  const last = lastCellNear(layer, center, across);
  const firstCopy = layer.wraps ? copyAt(layer, first) : both(0);
  const copies = layer.wraps ? lesser(minus(copyAt(layer, last), firstCopy), both(MOST_COPIES - 1)) : both(0);
  for (let down: f64 = 0; down <= yOf(copies); down++) {
    for (let along: f64 = 0; along <= xOf(copies); along++) {
      const cells = times(plus(firstCopy, vec(along, down)), layer.period);
      const origin = plus(minus(layer.origin, back), shiftBy(layer, cells));
      gatherCells(space, layer, origin, minus(first, cells), minus(last, cells), least, most);
    }
  }
}

/** Gathers a body as a solid. A circle is then a polygon. @noinline */
export function gatherBody(space: Space, e: u32, shift: v128, least: v128, most: v128): void {
  const bodies = space.bodies;
  const kind = bodies.shape[e];
  const position = plus(space.isBeforeMove ? lastPositionOf(bodies, e) : positionOf(bodies, e), shift);
  const origin = plus(position, kind === OBJECT ? pairOf(bodies.offsetX, bodies.offsetY, e) : centerOf(bodies, e));
  const owner = i32x4(e, 0, 0, 0);
  if (kind === OBJECT || kind === CIRCLE) {
    const shape = kind === OBJECT ? bodies.objectShape[e] : bodies.circleShape[e];
    if (shape !== 0) addShape(space, changetype<Shape>(shape), origin, least, most, owner);
    return;
  }
  const half = halfSizeOf(bodies, e);
  if (!boxesTouch(minus(least, origin), minus(most, origin), negated(half), half)) return;
  addCandidate(space, bodies.oneWay[e] ? space.oneWayBox : space.plainBox, origin, negated(half), half, owner);
}

export function isLayerTested(space: Space, layer: TileLayer): bool {
  if (space.onlyLayer !== 0 || space.onlyBody !== 0) return space.onlyLayer === changetype<usize>(layer);
  if (!meetsLayer(space.probe, layer)) return false;
  return !space.hidesMovers || isZero(layer.move) || isShown(space, layer.entity);
}

export function gatherBodies(space: Space, least: v128, most: v128): void {
  if (space.onlyBody !== 0) gatherBody(space, space.onlyBody, space.onlyShift, least, most);
  if (space.onlyBody !== 0 || space.onlyLayer !== 0 || space.solids.count === 0) return;
  const nearby = space.nearSolids;
  findNearby(space, space.solids, least, most, nearby);
  for (let index: u32 = 0; index < nearby.count; index++) {
    const e = nearby.entities[index];
    const isHidden = space.hidesMovers && !isZero(moveOf(space.bodies, e)) && !isShown(space, e);
    if (!isHidden) gatherBody(space, e, shiftAt(nearby, index), least, most);
  }
}

/** Starts a list of candidates that is not kept. */
export function beginGathering(space: Space, operation: u32): void {
  space.candidateCount = 0;
  space.operation = operation;
  forgetCandidates(space);
}

/** @noinline */
function gather(space: Space, operation: u32, least: v128, most: v128): void {
  beginGathering(space, operation);
  space.gatheredLeast = least;
  space.gatheredMost = most;
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (isLayerTested(space, layer)) gatherLayer(space, layer, least, most);
  }
  gatherBodies(space, least, most);
}

/** Tests the probe against each piece in a box: layers by ascending id, and then bodies. */
export function testArea(space: Space, operation: u32, least: v128, most: v128): void {
  const isGathered = allTrue(v128.and(f64x2.ge(least, space.gatheredLeast), f64x2.le(most, space.gatheredMost)));
  if (!isGathered) gather(space, operation, minus(least, space.padding), plus(most, space.padding));
  testCandidates(space, operation);
}

/** The box around the probe between two fractions of its move. */
export function leastAround(probe: Probe, from: f64, to: f64): v128 {
  const back = lesser(scaled(probe.move, from), scaled(probe.move, to));
  return minus(minus(plus(probe.position, back), probe.half), both(2 * SLOP));
}

export function mostAround(probe: Probe, from: f64, to: f64): v128 {
  const forth = greater(scaled(probe.move, from), scaled(probe.move, to));
  return plus(plus(plus(probe.position, forth), probe.half), both(2 * SLOP));
}
