/** A level is plain data, from which each engine builds the same scene. Units are pixels and seconds. */

export const TILE = 16;

/** The tiles, by their place in the tileset. The slopes rise and fall to the right, at 45°. */
export const EMPTY = -1;
export const WALL = 0;
export const RISING = 1;
export const FALLING = 2;

export type Projection = 'orthogonal' | 'isometric';

/** The cells of both projections have the same area, so a level has the same density in each. */
export const CELL_SIZES = {
  orthogonal: { tileWidth: TILE, tileHeight: TILE },
  isometric: { tileWidth: 2 * TILE, tileHeight: TILE },
} as const;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Its position is its centre. */
export interface Box extends Point, Size {}

export interface Level {
  readonly projection: Projection;
  readonly rows: number[][];
  readonly bodySize: Size;
  /** Solid objects that never move. */
  readonly solids: readonly Box[];
}

export function centerOfCell(projection: Projection, column: number, row: number): Point {
  if (projection === 'orthogonal') return { x: (column + 0.5) * TILE, y: (row + 0.5) * TILE };
  return { x: (column - row) * TILE, y: ((column + row + 1) * TILE) / 2 };
}

/** A fractional column and row. */
function toGrid(projection: Projection, x: number, y: number): Point {
  if (projection === 'orthogonal') return { x: x / TILE, y: y / TILE };
  const across = x / TILE / 2;
  return { x: y / TILE + across, y: y / TILE - across };
}

/** Whether a point is inside a tile. Nothing outside the map is. */
export function isInTile(level: Level, x: number, y: number): boolean {
  const grid = toGrid(level.projection, x, y);
  const tile = level.rows[Math.floor(grid.y)]?.[Math.floor(grid.x)];
  if (tile === RISING) return grid.y % 1 > 1 - (grid.x % 1);
  if (tile === FALLING) return grid.y % 1 > grid.x % 1;
  return tile === WALL;
}
