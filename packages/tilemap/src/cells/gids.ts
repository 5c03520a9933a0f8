/** The bits of a gid above the tile's number, as in Tiled's files. */
export const FLIP_HORIZONTAL = 0x8000_0000;
export const FLIP_VERTICAL = 0x4000_0000;
/** Swaps x and y, before the other flips. On a hexagonal grid it turns the tile by 60 degrees instead. */
export const FLIP_DIAGONAL = 0x2000_0000;
/** On a hexagonal grid, turns the tile by 120 degrees. */
export const ROTATE_120 = 0x1000_0000;
/** `gid & TILE_MASK` is the gid without its flips. */
export const TILE_MASK = 0x0fff_ffff;
