// All that bodies move against, and which of it the probe is tested against.
import { Bodies, centerOf, CIRCLE, halfSizeOf, lastPositionOf, obstaclesIn, positionOf } from './bodies';
import { Nearby } from './nearby';
import { addObstacle, buildGrid, EntityList, ObstacleGrid } from './obstacle-grid';
import { Probe } from './probe';
import { Piece } from './shapes';
import { TileLayer } from './tiles';
import { allTrue, both, isZero, minus, packBoxOutwards, plus } from './vector';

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
  /**
   * How far a typical dynamic body and its move reached from their centre in the last tick. No result depends on it.
   */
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

/**
 * Makes the probe stand for a body, where it is now. One with an object's shape moves as the box around that. @noinline
 */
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
