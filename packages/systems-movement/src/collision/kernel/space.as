// All that bodies move against, and the gathering of the pieces near the probe.
import {
  Bodies,
  centerOf,
  CIRCLE,
  halfSizeOf,
  hasBit,
  lastPositionOf,
  moveOf,
  OBJECT,
  obstaclesIn,
  pairOf,
  positionOf,
  referentOf,
  SLOP,
} from './bodies';
import { addObstacle, buildGrid, EntityList, ObstacleGrid, searchGrid } from './obstacle-grid';
import { castRayAtPiece, measurePiece, Probe, sweepPiece } from './probe';
import { candidateAt, digestOf, Piece, pieceAt, Shape } from './shapes';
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
  Lattice,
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
  isFinite,
  isZero,
  lesser,
  minus,
  negated,
  packBoxOutwards,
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
/** A box meets at most this many copies of a wrapping layer on each axis. */
const MOST_COPIES: f64 = 64;
/** Obstacles that overhang the edge of a wrapping map by up to this many pixels are met on both sides of it. */
const WRAP_MARGIN: f64 = 128;

@unmanaged
export class Space {
  /** The box whose pieces are all in the list of candidates; empty if there is none. */
  gatheredLeast: v128;
  gatheredMost: v128;
  /** How much more than it is asked for a gathering takes in, so that the next tests of one move need none. */
  padding: v128;
  /** The copy of `onlyBody` to test. */
  onlyShift: v128;
  /** The shortest side of any layer's cells. */
  cellSize: f64;
  /** How far a typical dynamic body and its move reached from their centre in the last tick. No result depends on it. */
  typicalReach: f64;
  bodies: Bodies;
  probe: Probe;
  capacity: u32;
  /** The addresses of the layers that have anything solid, in ascending id. */
  layers: Column<u32>;
  layerCount: u32;
  solids: ObstacleGrid;
  triggers: ObstacleGrid;
  /** The `Lattice`s of the maps that wrap. `latticeOfLayer` has, by layer entity, the address of its own, or 0. */
  lattices: Column<u32>;
  latticeCount: u32;
  latticeOfLayer: Column<u32>;
  found: EntityList;
  /** The first is for gathering, and the second for callers that gather while they go through it. */
  nearSolids: Nearby;
  nearby: Nearby;
  candidates: usize;
  candidateCount: u32;
  operation: u32;
  /** The sum of the hashes of the pieces that were tested with `DIGEST`. */
  digest: u32;
  plainBox: Piece;
  oneWayBox: Piece;
  /** Unless both are 0, the one layer or body to test. */
  onlyLayer: usize;
  onlyBody: u32;
  /** Puts that one where it was before this tick's move. */
  isBeforeMove: bool;
  /** While a body is carried and pushed, each solid that moved is absent until it has had its turn. */
  hidesMovers: bool;
  hasMovingBodies: bool;
  hasMovingLayers: bool;
  shownMovers: EntityList;
}

export function layerAt(space: Space, index: u32): TileLayer {
  return changetype<TileLayer>(space.layers[index]);
}

export function meetsLayer(probe: Probe, layer: TileLayer): bool {
  return (layer.group & probe.mask) !== 0 && (layer.mask & probe.group) !== 0;
}

export function meetsBody(space: Space, e: u32): bool {
  return (space.bodies.group[e] & space.probe.mask) !== 0 && (space.bodies.mask[e] & space.probe.group) !== 0;
}

/** Call when the solids that the probe can meet have changed. */
export function forgetCandidates(space: Space): void {
  space.gatheredLeast = both(Infinity);
}

/** Narrows all tests to one layer or one copy of a body. With 0 for both, they are of all solids again. */
export function testOnly(space: Space, layer: usize, body: u32, shift: v128): void {
  space.onlyLayer = layer;
  space.onlyBody = body;
  space.onlyShift = shift;
  forgetCandidates(space);
}

export function testAll(space: Space): void {
  testOnly(space, 0, 0, both(0));
}

export function isShown(space: Space, mover: u32): bool {
  const shown = space.shownMovers;
  for (let index: u32 = 0; index < shown.count; index++) if (shown.entities[index] === mover) return true;
  return false;
}

/** Files the obstacles, each by the box around its whole move. Returns 0, or the room that the grids' entries need. */
export function fileObstacles(space: Space): u32 {
  const bodies = space.bodies;
  space.solids.count = 0;
  space.triggers.count = 0;
  space.hasMovingBodies = false;
  for (let word: u32 = 0; word < bodies.words; word++) {
    if (bodies.present[word] === 0) continue;
    for (let bits = obstaclesIn(bodies, word); bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const position = positionOf(bodies, e);
      const last = bodies.placed[e] ? lastPositionOf(bodies, e) : position;
      const center = centerOf(bodies, e);
      const half = halfSizeOf(bodies, e);
      const least = minus(plus(f64x2.min(position, last), center), half);
      const most = plus(plus(f64x2.max(position, last), center), half);
      if (!allTrue(f64x2.le(least, most))) continue;
      addObstacle(bodies.trigger[e] ? space.triggers : space.solids, e, packBoxOutwards(least, most));
      if (!bodies.trigger[e] && !isZero(minus(position, last))) space.hasMovingBodies = true;
    }
  }
  const reach = max(4, space.typicalReach);
  return max(buildGrid(space.solids, reach), buildGrid(space.triggers, reach));
}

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

/** Where the copies of a wrapping map's obstacles are near a box: the first on each axis, and how many follow. */
function copiesNear(lattice: Lattice, least: v128, most: v128): v128 {
  const center = cellsAt(lattice, scaled(plus(least, most), 0.5));
  const across = cellsAcross(lattice, plus(scaled(minus(most, least), 0.5), both(WRAP_MARGIN)));
  const first = copyAt(lattice, minus(center, across));
  const more = lesser(minus(copyAt(lattice, plus(center, across)), first), both(MOST_COPIES - 1));
  return isFinite(plus(first, more)) ? integersOf(first, more) : i32x4.splat(0);
}

/**
 * Obstacles on the layers of a wrapping map repeat with it. To meet them all near a box, look at each copy in turn,
 * from 0 on, for as long as this returns true. Copy 0 is the obstacles themselves. The copy is left in `out`. @noinline
 */
export function findCopy(space: Space, least: v128, most: v128, copy: u32, out: Copy): bool {
  out.shift = both(0);
  out.lattice = 0;
  if (copy === 0) return true;
  let left = copy - 1;
  for (let index: u32 = 0; index < space.latticeCount; index++) {
    const lattice = changetype<Lattice>(space.lattices[index]);
    const copies = copiesNear(lattice, least, most);
    const across = <u32>i32x4.extract_lane(copies, 2) + 1;
    const count = across * (i32x4.extract_lane(copies, 3) + 1);
    if (left >= count) {
      left -= count;
      continue;
    }
    const column = i32x4.extract_lane(copies, 0) + <i32>(left % across);
    const row = i32x4.extract_lane(copies, 1) + <i32>(left / across);
    out.shift = shiftBy(lattice, times(vec(<f64>column, <f64>row), lattice.period));
    out.lattice = changetype<usize>(lattice);
    return true;
  }
  return false;
}

@unmanaged
export class Copy {
  shift: v128;
  /** 0 for the obstacles themselves. */
  lattice: usize;
}

/** Whether a body that was found near a copy is part of it. */
export function isInCopy(space: Space, e: u32, lattice: usize, shift: v128): bool {
  if (lattice === 0) return true;
  if (isZero(shift) || !hasBit(space.bodies.isOnLayer, e)) return false;
  return space.latticeOfLayer[referentOf(space.bodies, space.bodies.layer[e], space.capacity)] === lattice;
}

/** The obstacles of a grid near a box, copies included, each with the shift of its copy. */
@unmanaged
export class Nearby {
  entities: Column<u32>;
  shifts: usize;
  count: u32;
  room: u32;
  copy: Copy;
}

export function shiftAt(nearby: Nearby, index: u32): v128 {
  return v128.load(nearby.shifts + (index << 4));
}

/** Adds those of `space.found` that are part of the copy and that the probe can meet. */
export function addFound(space: Space, nearby: Nearby): void {
  const found = space.found;
  for (let index: u32 = 0; index < found.count && nearby.count < nearby.room; index++) {
    const e = found.entities[index];
    if (!meetsBody(space, e) || !isInCopy(space, e, nearby.copy.lattice, nearby.copy.shift)) continue;
    nearby.entities[nearby.count] = e;
    v128.store(nearby.shifts + (nearby.count++ << 4), nearby.copy.shift);
  }
}

/** @noinline */
export function findNearby(space: Space, grid: ObstacleGrid, least: v128, most: v128, nearby: Nearby): void {
  nearby.count = 0;
  for (let copy: u32 = 0; grid.count > 0 && findCopy(space, least, most, copy, nearby.copy); copy++) {
    searchGrid(grid, minus(least, nearby.copy.shift), minus(most, nearby.copy.shift), space.found);
    addFound(space, nearby);
  }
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

/** Makes the probe stand for a body, where it is now. One with an object's shape moves as the box around that. @noinline */
export function loadProbe(space: Space, e: u32): v128 {
  const bodies = space.bodies;
  const probe = space.probe;
  const center = centerOf(bodies, e);
  probe.position = plus(positionOf(bodies, e), center);
  probe.half = halfSizeOf(bodies, e);
  probe.isCircle = bodies.shape[e] === CIRCLE;
  probe.group = bodies.group[e];
  probe.mask = bodies.mask[e];
  space.padding = both(0);
  testAll(space);
  return center;
}
