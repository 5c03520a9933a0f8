// Bulk work on columns. JavaScript copies shared memory word by word, which is several times slower.

export function copy(to: usize, from: usize, bytes: usize): void {
  memory.copy(to, from, bytes);
}

function absorb(lane: v128, value: v128): v128 {
  const sum = i32x4.add(lane, i32x4.mul(value, i32x4.splat(0x85ebca77)));
  return i32x4.mul(v128.or(i32x4.shl(sum, 13), i32x4.shr_u(sum, 19)), i32x4.splat(0x9e3779b1));
}

/** All ones in each element, of `1 << shift` bytes, whose bit is set. */
function elementMask(bits: u32, shift: u32): v128 {
  if (shift === 2) return i32x4.ne(v128.and(i32x4.splat(bits), i32x4(1, 2, 4, 8)), i32x4.splat(0));
  if (shift === 3) return i32x4.ne(v128.and(i32x4.splat(bits), i32x4(1, 1, 2, 2)), i32x4.splat(0));
  if (shift === 1) {
    return i16x8.ne(v128.and(i16x8.splat(<i16>bits), i16x8(1, 2, 4, 8, 16, 32, 64, 128)), i16x8.splat(0));
  }
  const spread = i8x16.swizzle(i32x4.splat(bits), i8x16(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1));
  const bitOfByte = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  return i8x16.ne(v128.and(spread, bitOfByte), i8x16.splat(0));
}

/** Every NaN becomes all ones, since engines differ in which NaN they make. */
function oneNaN(value: v128, shift: u32): v128 {
  return v128.or(value, shift === 2 ? f32x4.ne(value, value) : f64x2.ne(value, value));
}

function wordsAt(at: usize, isFloat: bool): v128 {
  return isFloat ? oneNaN(v128.load(at), 2) : v128.load(at);
}

/**
 * Digests `words * 32` elements into the 64 bytes at `out`, leaving out those whose bit at `members` is clear.
 * With `members` 0, all count.
 */
export function digest(out: usize, column: usize, members: usize, words: u32, shift: u32, isFloat: bool): void {
  let a = i32x4(1, 2, 3, 4);
  let b = i32x4(5, 6, 7, 8);
  let c = i32x4(9, 10, 11, 12);
  let d = i32x4(13, 14, 15, 16);
  const perVector: u32 = 16 >> shift;
  for (let word: u32 = 0; word < words; word++) {
    const bits: u32 = members === 0 ? 0xffffffff : load<u32>(members + (word << 2));
    if (bits === 0) continue;
    let at = column + (word << (shift + 5));
    // The usual case, unrolled. It gives what the loop below would.
    if (bits === 0xffffffff && shift === 2) {
      a = absorb(absorb(a, wordsAt(at, isFloat)), wordsAt(at + 64, isFloat));
      b = absorb(absorb(b, wordsAt(at + 16, isFloat)), wordsAt(at + 80, isFloat));
      c = absorb(absorb(c, wordsAt(at + 32, isFloat)), wordsAt(at + 96, isFloat));
      d = absorb(absorb(d, wordsAt(at + 48, isFloat)), wordsAt(at + 112, isFloat));
      continue;
    }
    for (let element: u32 = 0; element < 32; element += perVector << 1, at += 32) {
      let first = v128.load(at);
      let second = v128.load(at, 16);
      if (isFloat) {
        first = oneNaN(first, shift);
        second = oneNaN(second, shift);
      }
      if (bits !== 0xffffffff) {
        first = v128.and(first, elementMask(bits >> element, shift));
        second = v128.and(second, elementMask(bits >> (element + perVector), shift));
      }
      first = absorb(a, first);
      second = absorb(b, second);
      a = c;
      b = d;
      c = first;
      d = second;
    }
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}
