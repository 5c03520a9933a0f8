// Bitsets over entity ids: bit `e & 31` of word `e >>> 5`.

export function hasBit(bits: Uint32Array, index: number): boolean {
  return (bits[index >>> 5] & (1 << index)) !== 0;
}

export function setBit(bits: Uint32Array, index: number): void {
  bits[index >>> 5] |= 1 << index;
}

export function clearBit(bits: Uint32Array, index: number): void {
  bits[index >>> 5] &= ~(1 << index);
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** How many of the first `limit` words remain once trailing zeros are dropped. */
export function usedWords(bits: Uint32Array, limit: number): number {
  while (limit > 0 && bits[limit - 1] === 0) limit--;
  return limit;
}

/** Visits the set bits of the first `words` words, in ascending order. */
export function forEachBit(bits: Uint32Array, words: number, visit: (index: number) => void): void {
  for (let at = 0; at < words; at++) {
    for (let word = bits[at] | 0; word !== 0; word &= word - 1) visit(at * 32 + lowestBit(word));
  }
}
