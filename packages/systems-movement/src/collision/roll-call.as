// The passes over all bodies that have little to do for each, 32 bodies at a time.

/** In the order that roll-call.ts writes them. */
@unmanaged
class Columns {
  bodies: usize;
  x: usize;
  y: usize;
  lastX: usize;
  lastY: usize;
  placed: usize;
  onGround: usize;
  kind: usize;
  trigger: usize;
}

/** A bit for each of a word's 32 entities whose byte is not 0. */
function flagsOf(column: usize, word: u32): u32 {
  const low = i8x16.bitmask(i8x16.ne(v128.load(column + (word << 5)), i8x16.splat(0)));
  return low | (i8x16.bitmask(i8x16.ne(v128.load(column + (word << 5), 16), i8x16.splat(0))) << 16);
}

function keepPosition(columns: Columns, e: u32): void {
  store<u32>(columns.lastX + (e << 2), load<u32>(columns.x + (e << 2)));
  store<u32>(columns.lastY + (e << 2), load<u32>(columns.y + (e << 2)));
}

export function placeNew(columns: Columns, words: u32): void {
  for (let word: u32 = 0; word < words; word++) {
    let bits = load<u32>(columns.bodies + (word << 2)) & ~flagsOf(columns.placed, word);
    for (; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      keepPosition(columns, e);
      store<u8>(columns.placed + e, 1);
      store<u8>(columns.onGround + e, 0);
    }
  }
}

export function listSolidsAndTriggers(columns: Columns, words: u32, list: usize): u32 {
  let count: u32 = 0;
  for (let word: u32 = 0; word < words; word++) {
    let bits = load<u32>(columns.bodies + (word << 2)) & (flagsOf(columns.kind, word) | flagsOf(columns.trigger, word));
    for (; bits !== 0; bits &= bits - 1) store<u32>(list + (count++ << 2), (word << 5) | ctz(bits));
  }
  return count;
}

export function endMoves(columns: Columns, words: u32): void {
  for (let word: u32 = 0; word < words; word++) {
    let bits = load<u32>(columns.bodies + (word << 2));
    if (bits !== u32.MAX_VALUE) {
      for (; bits !== 0; bits &= bits - 1) keepPosition(columns, (word << 5) | ctz(bits));
      continue;
    }
    for (let at = word << 7; at < (word + 1) << 7; at += 16) {
      v128.store(columns.lastX + at, v128.load(columns.x + at));
      v128.store(columns.lastY + at, v128.load(columns.y + at));
    }
  }
}
