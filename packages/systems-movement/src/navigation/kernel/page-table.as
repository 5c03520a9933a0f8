// Cells are kept in square pages, which a hash table finds, so a search takes memory only where it has been.

export const PAGE_SHIFT = 4;
export const PAGE_SIDE = 1 << PAGE_SHIFT;
export const PAGE_CELLS = PAGE_SIDE * PAGE_SIDE;

@unmanaged
export class PageEntry {
  x: i32;
  y: i32;
  /** The page's place among the others, plus 1; 0 in an empty entry. */
  slot: u32;
  /** A hash of the solids that bear on the page. */
  digest: u32;
}

export function entryAt(table: usize, place: u32): PageEntry {
  return changetype<PageEntry>(table + place * offsetof<PageEntry>());
}

/** The entry of a page, or else the empty one where it would go. The table has `mask + 1` entries. */
export function findPage(table: usize, mask: u32, x: i32, y: i32): PageEntry {
  let place = (x * 0x9e3779b1 + y * 0x85ebca77) >>> 10;
  while (true) {
    const entry = entryAt(table, place++ & mask);
    if (entry.slot === 0 || (entry.x === x && entry.y === y)) return entry;
  }
}

/** Enters the pages of one table in a larger, empty one. */
export function rehash(from: usize, fromMask: u32, to: usize, toMask: u32): void {
  for (let place: u32 = 0; place <= fromMask; place++) {
    const entry = entryAt(from, place);
    if (entry.slot === 0) continue;
    v128.store(changetype<usize>(findPage(to, toMask, entry.x, entry.y)), v128.load(changetype<usize>(entry)));
  }
}

export function indexInPage(column: i32, row: i32): u32 {
  return ((row & (PAGE_SIDE - 1)) << PAGE_SHIFT) | (column & (PAGE_SIDE - 1));
}

/** The eight directions go clockwise from east, so the even ones are straight and `direction ^ 4` is the way back. */
export function columnStep(direction: u32): i32 {
  return ((0x901a >> (2 * direction)) & 3) - 1;
}

export function rowStep(direction: u32): i32 {
  return ((0x01a9 >> (2 * direction)) & 3) - 1;
}
