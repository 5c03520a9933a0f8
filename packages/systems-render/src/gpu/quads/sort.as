// Sorts quads into the order that they are drawn in. quad-batch.ts gives the layout of quads, keys and runs.

const DIGIT_BITS: u32 = 11;
const DIGITS: u32 = 1 << DIGIT_BITS;

/** One stable counting pass over pairs of a key and an index. Returns false, moving nothing, if all digits are equal. */
function sortByDigit(from: usize, to: usize, count: u32, shift: u32, counts: usize): bool {
  memory.fill(counts, 0, DIGITS << 2);
  for (let index: u32 = 0; index < count; index++) {
    const at = counts + (((load<u32>(from + (index << 3)) >> shift) & (DIGITS - 1)) << 2);
    store<u32>(at, load<u32>(at) + 1);
  }
  let start: u32 = 0;
  for (let at = counts; at < counts + (DIGITS << 2); at += 4) {
    const size = load<u32>(at);
    if (size === count) return false;
    store<u32>(at, to + (start << 3));
    start += size;
  }
  for (let index: u32 = 0; index < count; index++) {
    const pair = load<u64>(from + (index << 3));
    const at = counts + ((((<u32>pair) >> shift) & (DIGITS - 1)) << 2);
    const place = load<u32>(at);
    store<u64>(place, pair);
    store<u32>(at, place + 8);
  }
  return true;
}

/** A radix sort, field by field. Returns which of the two lists of pairs holds the order. */
function sortIndexes(keys: usize, count: u32, pairs: usize, spare: usize, counts: usize): usize {
  let least = v128.load(keys);
  let most = least;
  for (let index: u32 = 0; index < count; index++) {
    least = i32x4.min_u(least, v128.load(keys + (index << 4)));
    most = i32x4.max_u(most, v128.load(keys + (index << 4)));
    store<u32>(pairs + (index << 3), index, 4);
  }
  const bounds = counts + (DIGITS << 2);
  v128.store(bounds, least);
  v128.store(bounds, most, 16);

  for (let field: u32 = 0; field < 16; field += 4) {
    const base = load<u32>(bounds + field);
    const span = load<u32>(bounds + field, 16) - base;
    if (span === 0) continue;
    let before: u32 = 0;
    let descents: u32 = 0;
    for (let at = pairs; at < pairs + (count << 3); at += 8) {
      const key = load<u32>(keys + (load<u32>(at, 4) << 4) + field) - base;
      store<u32>(at, key);
      descents |= <u32>(key < before);
      before = key;
    }
    for (let shift: u32 = 0; descents !== 0 && shift < 32 - clz(span); shift += DIGIT_BITS) {
      if (!sortByDigit(pairs, spare, count, shift, counts)) continue;
      const sorted = spare;
      spare = pairs;
      pairs = sorted;
    }
  }
  return pairs;
}

/** A quad of this material is a run of its own. */
const ALONE: u32 = 255;

function groupOf(key: usize): u32 {
  return (load<u32>(key, 12) << 9) | ((load<u32>(key, 8) >> 31) << 8) | load<u8>(key);
}

function beginRun(runs: usize, run: u32, first: u32, key: usize): void {
  store<u32>(runs + run * 12, first);
  store<u32>(runs + run * 12, groupOf(key), 4);
  store<u32>(runs + run * 12, load<u32>(key) >> 8, 8);
}

/** If the quads are in order already, lists their runs and returns how many; else returns 0. */
export function findRuns(keys: usize, count: u32, runs: usize): u32 {
  let runCount: u32 = 0;
  let group: u32 = ALONE;
  let highBefore: u64 = 0;
  let lowBefore: u64 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const key = keys + (index << 4);
    const high = load<u64>(key, 8);
    const low = load<u64>(key);
    if (high < highBefore || (high === highBefore && low < lowBefore)) return 0;
    if (high !== highBefore || <u8>low !== <u8>lowBefore || <u8>group === ALONE) {
      if (groupOf(key) !== group || <u8>group === ALONE) beginRun(runs, runCount++, index, key);
      group = groupOf(key);
    }
    highBefore = high;
    lowBefore = low;
  }
  return runCount;
}

/** Copies the quads to `sorted` in order, lists their runs, and returns how many. */
export function sort(
  quads: usize,
  keys: usize,
  count: u32,
  runs: usize,
  sorted: usize,
  pairs: usize,
  counts: usize,
): u32 {
  const order = sortIndexes(keys, count, pairs, pairs + (count << 3), counts);
  let runCount: u32 = 0;
  let group: u32 = ALONE;
  for (let index: u32 = 0; index < count; index++) {
    const from = load<u32>(order + (index << 3), 4);
    const key = keys + (from << 4);
    v128.store(sorted + (index << 5), v128.load(quads + (from << 5)));
    v128.store(sorted + (index << 5), v128.load(quads + (from << 5), 16), 16);
    if (groupOf(key) !== group || <u8>group === ALONE) beginRun(runs, runCount++, index, key);
    group = groupOf(key);
  }
  return runCount;
}
