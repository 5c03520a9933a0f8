// Tiled draws an isometric layer in screen rows, stepping by half a tile rounded down to whole pixels. With an odd tile
// size that puts tiles up to a pixel and a half off their cells, in a way that depends on where the walk begins.
import type { Point } from '@craton/ecs-core';
import type { GridValues } from '../grid/projection.ts';
import type { LayerCells } from '../tiled/decode-cells.ts';
import type { TileIndex } from '../tileset/tile-index.ts';

type Nudge = Pick<GridValues, 'nudgeEvenX' | 'nudgeOddX' | 'nudgeY'>;

export const NO_NUDGE: Nudge = { nudgeEvenX: 0, nudgeOddX: 0, nudgeY: 0 };
/** Tiled keeps a layer's bounds in whole chunks of this many cells. */
const TILED_CHUNK = 16;

/** The top-left corner of the area that Tiled draws: the layer's bounds, widened by what can reach into them. */
function drawnCorner(grid: GridValues, { palette, blocks }: LayerCells, tiles: TileIndex): Point | undefined {
  const { tileWidth, tileHeight, originX } = grid;
  let [left, top, bottom] = [Infinity, Infinity, -Infinity];
  for (const { x, y, width, indexes } of blocks) {
    indexes.forEach((index, cell) => {
      if (index === 0) return;
      const row = (y + Math.floor(cell / width)) & -TILED_CHUNK;
      left = Math.min(left, (x + (cell % width)) & -TILED_CHUNK);
      top = Math.min(top, row);
      bottom = Math.max(bottom, row + TILED_CHUNK);
    });
  }
  const used = [...new Set(Array.from(palette, (gid) => tiles.find(gid)?.tileset))].filter((set) => set !== undefined);
  if (used.length === 0) return undefined;
  const longest = Math.max(...used.map((tileset) => Math.max(tileset.tileWidth, tileset.tileHeight)));
  const [pastRight, pastBottom] = (['x', 'y'] as const).map((axis) =>
    Math.max(0, ...used.map(({ offset }) => offset[axis])),
  );
  return {
    x: Math.trunc(((left - bottom) * tileWidth) / 2) + originX - (pastRight + longest - tileWidth),
    y: Math.trunc(((left + top) * tileHeight) / 2) - pastBottom,
  };
}

/** How far from their exact places Tiled's picture of a whole layer has its tiles. `grid` is the map's. */
export function isometricNudge(grid: GridValues, cells: LayerCells, tiles: TileIndex): Nudge {
  const { projection, tileWidth: width, tileHeight: height, originX } = grid;
  const corner = projection === 'isometric' && (width | height) & 1 ? drawnCorner(grid, cells, tiles) : undefined;
  if (!corner) return NO_NUDGE;
  const [across, down] = [(corner.x - originX) / width, corner.y / height];
  const [column, row] = [Math.floor(down + across), Math.floor(down - across)];
  const anchorX = ((column - row) * width) / 2 + originX;
  const half = width >> 1;
  const isLeft = corner.x < anchorX;
  const isUpper = ((column + row) * height) / 2 + height - corner.y > height >> 1;
  // The walk begins in the corner's cell, and every other screen row begins half a tile towards the corner's side.
  const side = isLeft ? -1 : 1;
  const own = Math.trunc(anchorX - half) - (anchorX - width / 2);
  const other = Math.trunc(anchorX - half + side * half) - (anchorX + ((side - 1) * width) / 2);
  const [nudgeEvenX, nudgeOddX] = (column + row) & 1 ? [other, own] : [own, other];
  return { nudgeEvenX, nudgeOddX, nudgeY: isUpper ? height / 2 - (height >> 1) : 0 };
}
