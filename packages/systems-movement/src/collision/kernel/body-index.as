// How an indexed query finds the bodies near a box.
import { Bodies, centerOf, halfSizeOf, hasBit, positionOf } from './bodies';
import { EntityList, insertSorted } from './obstacle-grid';
import {
  areWithin,
  both,
  integersOf,
  isFinite,
  lowerBounds,
  minus,
  packBoxOutwards,
  plus,
  scaled,
  upperBounds,
  xOf,
  yOf,
} from './vector';

const LEVELS: u32 = 12;
const SMALLEST_CELL: f64 = 32;

/**
 * A loose grid at each of several scales. A body is in the one cell of its centre, at the finest scale that it fits.
 */
@unmanaged
export class BodyIndex {
  /**
   * By entity: its `lowerBounds`, its neighbours in its bucket, and its level plus 1, or 0 if it is not in the
   * index.
   */
  bounds: usize;
  next: Column<u32>;
  previous: Column<u32>;
  bucketOfBody: Column<u32>;
  levelOfBody: Column<u8>;
  /** The first entity of each bucket. */
  heads: Column<u32>;
  bucketMask: u32;
  count: u32;
  levelCounts: Column<u32>;
}

/**
 * Each level's cells are four times as wide as the last one's. The last level is one cell, for whatever fits no
 * other.
 */
function cellsPerPixelAt(level: u32): f64 {
  return level === LEVELS - 1 ? 0 : 1 / (SMALLEST_CELL * <f64>(1 << (2 * level)));
}

function bucketAt(index: BodyIndex, level: u32, column: i32, row: i32): u32 {
  return (row * 1031 + column + level * 7919) & index.bucketMask;
}

function unlink(index: BodyIndex, e: u32): void {
  if (index.levelOfBody[e] === 0) return;
  index.levelCounts[index.levelOfBody[e] - 1]--;
  index.levelOfBody[e] = 0;
  index.count--;
  index.previous[index.next[e]] = index.previous[e];
  if (index.previous[e] === 0) index.heads[index.bucketOfBody[e]] = index.next[e];
  else index.next[index.previous[e]] = index.next[e];
}

/** Files a body where it is now, or takes it out if it is gone. */
export function refile(index: BodyIndex, bodies: Bodies, e: u32): void {
  if (!hasBit(bodies.present, e)) return unlink(index, e);
  const center = plus(positionOf(bodies, e), centerOf(bodies, e));
  const half = halfSizeOf(bodies, e);
  v128.store(index.bounds + (e << 4), lowerBounds(packBoxOutwards(minus(center, half), plus(center, half))));
  // Cells are numbered in 32 bits, so what is very far away goes in a coarse level too.
  const size = max(2 * max(xOf(half), yOf(half)), 1e-9 * (abs(xOf(center)) + abs(yOf(center))));
  let level: u32 = 0;
  while (level < LEVELS - 1 && !(size * cellsPerPixelAt(level) <= 1)) level++;
  const cell = isFinite(center) ? f64x2.floor(scaled(center, cellsPerPixelAt(level))) : both(0);
  const cells = integersOf(cell, cell);
  const bucket = bucketAt(index, level, i32x4.extract_lane(cells, 0), i32x4.extract_lane(cells, 1));
  if (index.levelOfBody[e] === level + 1 && index.bucketOfBody[e] === bucket) return;
  unlink(index, e);
  index.levelCounts[level]++;
  index.levelOfBody[e] = <u8>(level + 1);
  index.bucketOfBody[e] = bucket;
  index.count++;
  index.next[e] = index.heads[bucket];
  index.previous[e] = 0;
  index.previous[index.heads[bucket]] = e;
  index.heads[bucket] = e;
}

function listAllTouching(index: BodyIndex, bodies: Bodies, upper: v128, found: EntityList): void {
  found.count = 0;
  for (let word: u32 = 0; word < bodies.words; word++) {
    for (let bits = bodies.present[word]; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      if (areWithin(v128.load(index.bounds + (e << 4)), upper)) found.entities[found.count++] = e;
    }
  }
}

/** Lists the bodies whose boxes touched a box when they were last filed. @noinline */
export function searchIndex(index: BodyIndex, bodies: Bodies, least: v128, most: v128, found: EntityList): void {
  const upper = upperBounds(packBoxOutwards(least, most));
  found.count = 0;
  for (let level: u32 = 0; level < LEVELS; level++) {
    if (index.levelCounts[level] === 0) continue;
    const first = f64x2.floor(minus(scaled(least, cellsPerPixelAt(level)), both(0.501)));
    const last = f64x2.floor(plus(scaled(most, cellsPerPixelAt(level)), both(0.501)));
    const span = plus(minus(last, first), both(1));
    // Past this many cells, looking at every body is quicker.
    const isWide = !(xOf(span) * yOf(span) <= <f64>(index.count >> 2) + 16);
    if (isWide || !(abs(xOf(first)) + abs(yOf(first)) < 2e9)) return listAllTouching(index, bodies, upper, found);
    const cells = integersOf(first, last);
    for (let row = i32x4.extract_lane(cells, 1); row <= i32x4.extract_lane(cells, 3); row++) {
      for (let column = i32x4.extract_lane(cells, 0); column <= i32x4.extract_lane(cells, 2); column++) {
        for (let e = index.heads[bucketAt(index, level, column, row)]; e !== 0; e = index.next[e])
          if (areWithin(v128.load(index.bounds + (e << 4)), upper)) insertSorted(found, e);
      }
    }
  }
}
