// The broad phase against obstacles: their boxes, sorted by counting into a grid that is built anew in each tick.
//
// Cells share the buckets of one table, so its size follows the number of obstacles and not how far apart they are.
// Each box is entered in every cell within `reach` of it. So a small box need look only in the cell of its centre.
import {
  allTrue,
  areWithin,
  both,
  integersOf,
  leastOf,
  lowerBounds,
  minus,
  mostOf,
  packBox,
  plus,
  scaled,
  upperBounds,
  xOf,
  yOf,
} from './vector';

/** A box that would cover more cells than this is tried against everything instead. */
const MOST_CELLS: f64 = 512;
/** A bucket's entries are tried this many at a time, without looking at where they end. */
const BATCH: u32 = 4;

@unmanaged
export class ObstacleGrid {
  reach: f64;
  cellsPerPixel: f64;
  count: u32;
  /** In ascending id, with the packed box of each. */
  entities: Column<u32>;
  boxes: usize;
  /** Where each bucket's entries start. After the last bucket comes that of the huge boxes, and then the end. */
  starts: Column<u32>;
  bucketMask: u32;
  rowStride: u32;
  /** Each entry's `lowerBounds`, and its entity. */
  entryBounds: usize;
  entryEntities: Column<u32>;
  entryRoom: u32;
}

/** Entities in ascending id, each once. */
@unmanaged
export class EntityList {
  entities: Column<u32>;
  count: u32;
}

export function insertSorted(list: EntityList, e: u32): void {
  const entities = list.entities;
  let at = list.count;
  while (at > 0 && entities[at - 1] > e) at--;
  if (at > 0 && entities[at - 1] === e) return;
  for (let later = list.count++; later > at; later--) entities[later] = entities[later - 1];
  entities[at] = e;
}

export function addObstacle(grid: ObstacleGrid, e: u32, box: v128): void {
  grid.entities[grid.count] = e;
  v128.store(grid.boxes + (grid.count++ << 4), box);
}

function bucketAt(grid: ObstacleGrid, column: i32, row: i32): u32 {
  return (row * grid.rowStride + column) & grid.bucketMask;
}

/** The first and last column and row of a box. The last are below the first if there are too many. */
function cellsOf(grid: ObstacleGrid, least: v128, most: v128, mostCells: f64): v128 {
  const first = f64x2.floor(scaled(least, grid.cellsPerPixel));
  const last = f64x2.floor(scaled(most, grid.cellsPerPixel));
  const span = plus(minus(last, first), both(1));
  const isNearOrigin = allTrue(f64x2.lt(f64x2.abs(first), both(1e9)));
  return xOf(span) * yOf(span) <= mostCells && isNearOrigin ? integersOf(first, last) : i32x4(0, 0, -1, -1);
}

/** Counts an obstacle in its buckets, or else writes its entries before those that were written so far. @noinline */
function enter(grid: ObstacleGrid, index: u32, isCounting: bool): void {
  const box = v128.load(grid.boxes + (index << 4));
  const cells = cellsOf(grid, minus(leastOf(box), both(grid.reach)), plus(mostOf(box), both(grid.reach)), MOST_CELLS);
  const isHuge = i32x4.extract_lane(cells, 2) < i32x4.extract_lane(cells, 0);
  const lastColumn = isHuge ? 0 : i32x4.extract_lane(cells, 2);
  const lastRow = isHuge ? 0 : i32x4.extract_lane(cells, 3);
  for (let row = i32x4.extract_lane(cells, 1); row <= lastRow; row++) {
    for (let column = i32x4.extract_lane(cells, 0); column <= lastColumn; column++) {
      const bucket = isHuge ? grid.bucketMask + 1 : bucketAt(grid, column, row);
      const entry = grid.starts[bucket] + (isCounting ? 1 : -1);
      grid.starts[bucket] = entry;
      if (isCounting) continue;
      v128.store(grid.entryBounds + (entry << 4), lowerBounds(box));
      grid.entryEntities[entry] = grid.entities[index];
    }
  }
}

/** Replaces counts by their running totals. `length` is a multiple of 4. */
export function accumulate(counts: Column<u32>, length: u32): void {
  const zero = i32x4.splat(0);
  let before = zero;
  for (let at: u32 = 0; at < length; at += 4) {
    let sums = counts.four(at);
    sums = i32x4.add(sums, v128.shuffle<i32>(zero, sums, 3, 4, 5, 6));
    sums = i32x4.add(sums, v128.shuffle<i32>(zero, sums, 2, 3, 4, 5));
    v128.store(counts.address + (at << 2), i32x4.add(sums, before));
    before = i32x4.add(before, v128.shuffle<i32>(sums, sums, 3, 3, 3, 3));
  }
}

/**
 * `starts` needs room for eight buckets for each obstacle, and 68 more. Returns 0, or the room that entries need. @noinline
 */
export function buildGrid(grid: ObstacleGrid, reach: f64): u32 {
  if (grid.count === 0) return 0;
  // The mean of the reciprocals, so that a few huge boxes count for little.
  let reciprocals: f64 = 0;
  let sampled: f64 = 0;
  for (let index: u32 = 0; index < grid.count; index += (grid.count + 31) >> 5, sampled++) {
    const box = v128.load(grid.boxes + (index << 4));
    const size = minus(mostOf(box), leastOf(box));
    reciprocals += 1 / min(1e6, max(xOf(size), yOf(size)) + 2 * reach);
  }
  const bucketShift = max<u32>(6, 34 - clz(grid.count));
  const buckets: u32 = 1 << bucketShift;
  grid.reach = reach;
  grid.cellsPerPixel = reciprocals / sampled / 1.25;
  grid.bucketMask = buckets - 1;
  grid.rowStride = (1 << (bucketShift >> 1)) + 5;

  memory.fill(grid.starts.address, 0, (buckets + 4) << 2);
  for (let index: u32 = 0; index < grid.count; index++) enter(grid, index, true);
  accumulate(grid.starts, buckets + 4);
  const total = grid.starts[buckets + 1];
  if (total + BATCH > grid.entryRoom) return total + BATCH;
  for (let index: u32 = 0; index < grid.count; index++) enter(grid, index, false);
  for (let spare: u32 = 0; spare < BATCH; spare++)
    v128.store(grid.entryBounds + ((total + spare) << 4), f32x4.splat(NaN));
  return 0;
}

function bucketTouches(grid: ObstacleGrid, bucket: u32, upper: v128): bool {
  let at = grid.entryBounds + (grid.starts[bucket] << 4);
  const end = grid.entryBounds + (grid.starts[bucket + 1] << 4);
  do {
    const firstTwo = (<i32>areWithin(v128.load(at), upper)) | (<i32>areWithin(v128.load(at, 16), upper));
    if (firstTwo | (<i32>areWithin(v128.load(at, 32), upper)) | (<i32>areWithin(v128.load(at, 48), upper))) return true;
    at += BATCH << 4;
  } while (at < end);
  return false;
}

/** False only if no obstacle touches the box. */
export function mayTouchObstacle(grid: ObstacleGrid, center: v128, half: v128): bool {
  if (grid.count === 0) return false;
  if (v128.any_true(f64x2.gt(half, both(grid.reach)))) return true;
  const upper = upperBounds(packBox(minus(center, half), plus(center, half)));
  const cell = f64x2.floor(scaled(center, grid.cellsPerPixel));
  const cells = integersOf(cell, cell);
  if (bucketTouches(grid, bucketAt(grid, i32x4.extract_lane(cells, 0), i32x4.extract_lane(cells, 1)), upper))
    return true;
  const huge = grid.bucketMask + 1;
  return grid.starts[huge] !== grid.starts[huge + 1] && bucketTouches(grid, huge, upper);
}

function searchBucket(grid: ObstacleGrid, bucket: u32, upper: v128, found: EntityList): void {
  for (let entry = grid.starts[bucket]; entry < grid.starts[bucket + 1]; entry++)
    if (areWithin(v128.load(grid.entryBounds + (entry << 4)), upper)) insertSorted(found, grid.entryEntities[entry]);
}

/** Lists the obstacles that touch a box. @noinline */
export function searchGrid(grid: ObstacleGrid, least: v128, most: v128, found: EntityList): void {
  found.count = 0;
  if (grid.count === 0) return;
  const upper = upperBounds(packBox(least, most));
  const center = scaled(plus(least, most), 0.5);
  const from = f64x2.pmin(center, plus(least, both(grid.reach)));
  const to = f64x2.pmax(center, minus(most, both(grid.reach)));
  const cells = cellsOf(grid, from, to, <f64>((grid.count >> 2) + 4));
  if (i32x4.extract_lane(cells, 2) < i32x4.extract_lane(cells, 0)) {
    for (let index: u32 = 0; index < grid.count; index++) {
      if (areWithin(lowerBounds(v128.load(grid.boxes + (index << 4))), upper))
        found.entities[found.count++] = grid.entities[index];
    }
    return;
  }
  for (let row = i32x4.extract_lane(cells, 1); row <= i32x4.extract_lane(cells, 3); row++) {
    for (let column = i32x4.extract_lane(cells, 0); column <= i32x4.extract_lane(cells, 2); column++)
      searchBucket(grid, bucketAt(grid, column, row), upper, found);
  }
  searchBucket(grid, grid.bucketMask + 1, upper, found);
}
