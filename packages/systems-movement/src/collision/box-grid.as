// Sorts boxes into a grid that wraps round, and finds the pairs that touch. box-grid.ts owns the arrays.

/** A box that would cover more cells than this is tried against everything instead. */
const MOST_CELLS: f64 = 256;

/**
 * A sketch is four bytes: a box's right and bottom, which wrap, and its width and height, which stop at 255, all in
 * these parts of a cell. Boxes that touch have sketches that touch, and few others in one cell do.
 */
const PARTS_SHIFT = 6;

function cellAt(x: i32, y: i32, shift: i32): u32 {
  return ((y & ((1 << shift) - 1)) << shift) | (x & ((1 << shift) - 1));
}

/** Whole numbers below 2^31, as four integers: adding 1.5 × 2^52 leaves them in the low bits. */
function integersOf(low: v128, high: v128): v128 {
  const bias = f64x2.splat(6755399441055744);
  return v128.shuffle<i32>(f64x2.add(low, bias), f64x2.add(high, bias), 0, 2, 4, 6);
}

function sketchOf(least: v128, most: v128): u32 {
  const parts = f64x2.splat(<f64>(1 << PARTS_SHIFT));
  const end = f64x2.floor(f64x2.mul(most, parts));
  const size = f64x2.pmin(f64x2.sub(end, f64x2.floor(f64x2.mul(least, parts))), f64x2.splat(255));
  const words = integersOf(end, size);
  return i32x4.extract_lane(i8x16.shuffle(words, words, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0), 0);
}

function addTo(starts: usize, cell: u32, amount: i32): u32 {
  const sum = load<u32>(starts + (cell << 2)) + amount;
  store<u32>(starts + (cell << 2), sum);
  return sum;
}

/**
 * Fills `cells` and `sketches`, and `starts` with where each cell's entries end. `huge` gets its length, then the boxes
 * that do not fit.
 */
export function countEntries(
  boxes: usize,
  count: u32,
  perPixel: f64,
  shift: i32,
  cells: usize,
  sketches: usize,
  starts: usize,
  huge: usize,
): void {
  const cellCount: u32 = 1 << (2 * shift);
  memory.fill(starts, 0, cellCount << 2);
  let hugeCount: u32 = 0;
  for (let box: u32 = 0; box < count; box++) {
    const least = f64x2.mul(v128.load(boxes + (box << 5)), f64x2.splat(perPixel));
    const most = f64x2.mul(v128.load(boxes + (box << 5), 16), f64x2.splat(perPixel));
    const first = f64x2.floor(least);
    const span = f64x2.sub(f64x2.floor(most), first);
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
    const range = integersOf(first, f64x2.add(first, span));
    v128.store(cells + (box << 4), range);
    store<u32>(sketches + (box << 2), sketchOf(least, most));
    const left = i32x4.extract_lane(range, 0);
    const top = i32x4.extract_lane(range, 1);
    const across = i32x4.extract_lane(range, 2) - left;
    const down = i32x4.extract_lane(range, 3) - top;
    // Whether a small box reaches a second column or row cannot be predicted, so it is not branched on.
    if (<u32>(across | down) <= 1) {
      addTo(starts, cellAt(left, top, shift), 1);
      addTo(starts, cellAt(left + 1, top, shift), across);
      addTo(starts, cellAt(left, top + 1, shift), down);
      addTo(starts, cellAt(left + 1, top + 1, shift), across & down);
      continue;
    }
    for (let y = top; y <= top + down; y++)
      for (let x = left; x <= left + across; x++) addTo(starts, cellAt(x, y, shift), 1);
  }
  store<u32>(huge, hugeCount);

  const zero = i32x4.splat(0);
  let before = zero;
  for (let at = starts; at < starts + (cellCount << 2); at += 16) {
    let sums = v128.load(at);
    sums = i32x4.add(sums, v128.shuffle<i32>(zero, sums, 3, 4, 5, 6));
    sums = i32x4.add(sums, v128.shuffle<i32>(zero, sums, 2, 3, 4, 5));
    v128.store(at, i32x4.add(sums, before));
    before = i32x4.add(before, v128.shuffle<i32>(sums, sums, 3, 3, 3, 3));
  }
  v128.store32_lane(starts + (cellCount << 2), before, 0);
}

/** With `isIn` 0, it writes to the spare entry instead. */
function enter(starts: usize, entries: usize, spare: u32, cell: u32, box: i32, isIn: i32): void {
  const entry = select<u32>(addTo(starts, cell, -isIn), spare, isIn);
  store<u64>(entries + (entry << 3), ((<u64>cell) << 32) | (<u64>box));
}

/** Lists each cell's boxes in ascending order, each with the cell, and turns `starts` into where they start. */
export function fillEntries(count: i32, shift: i32, cells: usize, starts: usize, entries: usize): void {
  const spare = load<u32>(starts + (4 << (2 * shift)));
  for (let box = count - 1; box >= 0; box--) {
    const left = load<i32>(cells + (box << 4));
    const top = load<i32>(cells + (box << 4), 4);
    const across = load<i32>(cells + (box << 4), 8) - left;
    const down = load<i32>(cells + (box << 4), 12) - top;
    if (<u32>(across | down) <= 1) {
      enter(starts, entries, spare, cellAt(left, top, shift), box, 1);
      enter(starts, entries, spare, cellAt(left + 1, top, shift), box, across);
      enter(starts, entries, spare, cellAt(left, top + 1, shift), box, down);
      enter(starts, entries, spare, cellAt(left + 1, top + 1, shift), box, across & down);
      continue;
    }
    for (let y = top; y <= top + down; y++)
      for (let x = left; x <= left + across; x++) enter(starts, entries, spare, cellAt(x, y, shift), box, 1);
  }
}

/** Copies each entry's sketch from its box, so that those of one cell lie together. */
export function sketchEntries(count: u32, entries: usize, sketches: usize, out: usize): void {
  for (let entry: u32 = 0; entry < count; entry++)
    store<u32>(out + (entry << 2), load<u32>(sketches + (load<u32>(entries + (entry << 3)) << 2)));
}

/** A bit for each of four sketches that touches the one whose corner and size fill the low half of each lane. */
function touching(others: v128, corner: v128, size: v128): i32 {
  const within = i8x16.le_u(i8x16.sub(others, corner), i8x16.add_sat_u(i32x4.shr_u(others, 16), size));
  return i32x4.bitmask(v128.and(i32x4.shl(within, 16), i32x4.shl(within, 24)));
}

/** Whether two boxes touch, and the cell holds the corner of their overlap: only that cell reports them. */
function meetIn(cell: u32, a: u32, b: u32, boxes: usize, cells: usize, shift: i32): u32 {
  const reachesB = f64x2.le(v128.load(boxes + (a << 5)), v128.load(boxes + (b << 5), 16));
  const reachesA = f64x2.le(v128.load(boxes + (b << 5)), v128.load(boxes + (a << 5), 16));
  const corner = i32x4.max_s(v128.load(cells + (a << 4)), v128.load(cells + (b << 4)));
  const isOwner = cellAt(i32x4.extract_lane(corner, 0), i32x4.extract_lane(corner, 1), shift) === cell;
  return (<u32>i64x2.all_true(v128.and(reachesA, reachesB))) & (<u32>isOwner);
}

/**
 * Writes the touching pairs of the entries from `resume[0]` on, for as long as an entry's might fit, and returns how many.
 * It reads up to eight sketches past the last.
 */
export function findPairs(
  boxes: usize,
  shift: i32,
  cells: usize,
  starts: usize,
  entries: usize,
  sketches: usize,
  pairs: usize,
  room: u32,
  resume: usize,
): u32 {
  const total = load<u32>(starts + (4 << (2 * shift)));
  let count: u32 = 0;
  let first = load<u32>(resume);
  for (; first < total; first++) {
    const cell = load<u32>(entries + (first << 3), 4);
    const end = load<u32>(starts + (cell << 2), 4);
    if (count + end - first > room) break;
    const own = v128.load32_splat(sketches + (first << 2));
    const size = i32x4.shr_u(own, 16);
    const corner = i8x16.sub(own, size);
    let next = first + 1;
    do {
      const low = touching(v128.load(sketches + (next << 2)), corner, size);
      const high = touching(v128.load(sketches + (next << 2), 16), corner, size);
      for (let bits = (low | (high << 4)) & ((1 << min<i32>(8, end - next)) - 1); bits !== 0; bits &= bits - 1) {
        const a = load<u32>(entries + (first << 3));
        const b = load<u32>(entries + ((next + ctz(bits)) << 3));
        store<u32>(pairs + (count << 3), a);
        store<u32>(pairs + (count << 3), b, 4);
        count += meetIn(cell, a, b, boxes, cells, shift);
      }
      next += 8;
    } while (next < end);
  }
  store<u32>(resume, first);
  return count;
}
