// The obstacles near a box, with their copies on wrapping maps.
import { hasBit, referentOf } from './bodies';
import { ObstacleGrid, searchGrid } from './obstacle-grid';
import { meetsBody, Space } from './space';
import { cellsAcross, cellsAt, copyAt, Lattice, shiftBy } from './tiles';
import { both, integersOf, isFinite, isZero, lesser, minus, plus, scaled, times, vec } from './vector';

/** A box meets at most this many copies of a wrapping layer on each axis. */
export const MOST_COPIES: f64 = 64;
/** Obstacles that overhang the edge of a wrapping map by up to this many pixels are met on both sides of it. */
const WRAP_MARGIN: f64 = 128;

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
