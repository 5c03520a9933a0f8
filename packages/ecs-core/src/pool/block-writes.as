// The writes of spawning and despawning, for the entities of one block whose bits are set. recipe.ts makes the tables.

/** Gives each column its value. An entry has the column's address, the log of its element's size, and 8 bytes of it. */
export function stamp(entries: usize, end: usize, block: u32, bits: u32): void {
  for (let at = entries; at < end; at += 16) {
    const shift = load<u32>(at, 4);
    const rows = load<usize>(at) + (block << (shift + 5));
    const value = load<u64>(at, 8);
    if (bits === 0xffffffff) {
      for (let row = rows; row < rows + (32 << shift); row += 32) {
        v128.store(row, i64x2.splat(value));
        v128.store(row, i64x2.splat(value), 16);
      }
      continue;
    }
    for (let left = bits; left !== 0; left &= left - 1) {
      const row = rows + (ctz(left) << shift);
      if (shift === 2) store<u32>(row, <u32>value);
      else if (shift === 0) store<u8>(row, <u8>value);
      else if (shift === 3) store<u64>(row, value);
      else store<u16>(row, <u16>value);
    }
  }
}

/** Sets the bits, or clears them, in each bitset whose address is listed. */
export function mark(bitsets: usize, end: usize, block: u32, bits: u32, isSet: bool): void {
  for (let at = bitsets; at < end; at += 4) {
    const word = load<usize>(at) + (block << 2);
    store<u32>(word, isSet ? load<u32>(word) | bits : load<u32>(word) & ~bits);
  }
}

/** Writes `first` for the lowest entity, and `step` more for each after it. Returns how many there are. */
export function number(column: Column<u32>, block: u32, bits: u32, first: u32, step: u32): u32 {
  for (let left = bits; left !== 0; left &= left - 1, first += step) column[(block << 5) | ctz(left)] = first;
  return popcnt(bits);
}
