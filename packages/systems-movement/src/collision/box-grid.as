// Sorts boxes into a grid that wraps round, and finds the pairs that touch. box-grid.ts owns the arrays.

/** A box that would cover more cells than this is tried against everything instead. */
const MOST_CELLS: f64 = 256;

function cellAt(x: i32, y: i32, shift: i32): u32 {
  return ((y & ((1 << shift) - 1)) << shift) | (x & ((1 << shift) - 1));
}

/** Fills `cells`, and `starts` with where each cell's entries end. `huge` gets its length, then the boxes that do not fit. */
export function countEntries(
  boxes: usize,
  count: u32,
  perPixel: f64,
  shift: i32,
  cells: usize,
  starts: usize,
  huge: usize,
): void {
  const cellCount: u32 = 1 << (2 * shift);
  memory.fill(starts, 0, (cellCount + 1) << 2);
  let hugeCount: u32 = 0;
  for (let box: u32 = 0; box < count; box++) {
    const first = f64x2.floor(f64x2.mul(v128.load(boxes + (box << 5)), f64x2.splat(perPixel)));
    const span = f64x2.sub(f64x2.floor(f64x2.mul(v128.load(boxes + (box << 5), 16), f64x2.splat(perPixel))), first);
    const fits =
      i64x2.all_true(
        v128.and(
          f64x2.lt(span, f64x2.splat(<f64>((<i32>1) << shift))),
          f64x2.lt(f64x2.abs(first), f64x2.splat(268435456.0)),
        ),
      ) && f64x2.extract_lane(span, 0) * f64x2.extract_lane(span, 1) <= MOST_CELLS;
    if (!fits) {
      v128.store(cells + (box << 4), i32x4(0, 0, -1, -1));
      store<u32>(huge + (++hugeCount << 2), box);
      continue;
    }
    // Adding 1.5 × 2^52 leaves a whole number in the low bits.
    const bias = f64x2.splat(6755399441055744);
    const range = v128.shuffle<i32>(f64x2.add(first, bias), f64x2.add(f64x2.add(first, span), bias), 0, 2, 4, 6);
    v128.store(cells + (box << 4), range);
    for (let y = i32x4.extract_lane(range, 1); y <= i32x4.extract_lane(range, 3); y++) {
      for (let x = i32x4.extract_lane(range, 0); x <= i32x4.extract_lane(range, 2); x++) {
        const at = starts + (cellAt(x, y, shift) << 2);
        store<u32>(at, load<u32>(at) + 1);
      }
    }
  }
  store<u32>(huge, hugeCount);
  let sum: u32 = 0;
  for (let at = starts; at <= starts + (cellCount << 2); at += 4) store<u32>(at, (sum += load<u32>(at)));
}

/** Lists each cell's boxes in ascending order, and turns `starts` into where they start. */
export function fillEntries(count: i32, shift: i32, cells: usize, starts: usize, entries: usize): void {
  for (let box = count - 1; box >= 0; box--) {
    const range = cells + (box << 4);
    for (let y = load<i32>(range, 4); y <= load<i32>(range, 12); y++) {
      for (let x = load<i32>(range); x <= load<i32>(range, 8); x++) {
        const at = starts + (cellAt(x, y, shift) << 2);
        const entry = load<u32>(at) - 1;
        store<u32>(at, entry);
        store<u32>(entries + (entry << 2), box);
      }
    }
  }
}

/** Writes the touching pairs of the cells from `resume[0]` on, for as long as a cell's might fit, and returns how many. */
export function findPairs(
  boxes: usize,
  shift: i32,
  cells: usize,
  starts: usize,
  entries: usize,
  pairs: usize,
  room: u32,
  resume: usize,
): u32 {
  let count: u32 = 0;
  let cell = load<u32>(resume);
  for (; cell < (<u32>1) << (2 * shift); cell++) {
    const start = load<u32>(starts + (cell << 2));
    const end = load<u32>(starts + (cell << 2), 4);
    const before = count;
    for (let first = start; first + 1 < end; first++) {
      const a = load<u32>(entries + (first << 2));
      for (let second = first + 1; second < end; second++) {
        const b = load<u32>(entries + (second << 2));
        const reachesB = f64x2.le(v128.load(boxes + (a << 5)), v128.load(boxes + (b << 5), 16));
        const reachesA = f64x2.le(v128.load(boxes + (b << 5)), v128.load(boxes + (a << 5), 16));
        if (!i64x2.all_true(v128.and(reachesA, reachesB))) continue;
        // Only the cell that holds the corner of their overlap reports them.
        const corner = i32x4.max_s(v128.load(cells + (a << 4)), v128.load(cells + (b << 4)));
        if (cellAt(i32x4.extract_lane(corner, 0), i32x4.extract_lane(corner, 1), shift) !== cell) continue;
        if (count === room) {
          store<u32>(resume, cell);
          return before;
        }
        store<u32>(pairs + (count << 3), a);
        store<u32>(pairs + (count++ << 3), b, 4);
      }
    }
  }
  store<u32>(resume, cell);
  return count;
}
