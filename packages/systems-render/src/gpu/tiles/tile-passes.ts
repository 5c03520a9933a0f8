import { hypot } from '@craton/ecs-core';
import type { CellRange, Projection } from '@craton/tilemap';
import { turnsBySixths } from '@craton/tilemap/internal';
import type { Device } from '../device.ts';
import { PASS, tileLookupProgram, tileProgram, WALK } from '../shaders/tiles.ts';
import type { Viewport } from '../viewport.ts';
import { Range, isEmpty, type TileLayerCache } from './tile-layer.ts';

const { slots } = tileProgram;
/** Below this many device pixels a cell, looking tiles up for each pixel is cheaper than a quad for each cell. */
const LOOKUP_BELOW = 12;
/** Browsers refuse a draw of much more than 30 million vertices. */
const MOST_CELLS_A_DRAW = 1 << 21;
/** Below this many device pixels a cell, grid lines would cover everything. */
const SMALLEST_GRID_CELL = 3;
const FIRST_CELL: CellRange = { minColumn: 0, minRow: 0, maxColumn: 0, maxRow: 0 };

/** Draws a tile layer's tiles, fog and grid lines, each from its cell texture with no work for each cell. */
export class TilePasses {
  readonly #device: Device;
  readonly #viewport: Viewport;
  readonly #band = new Range();

  constructor(device: Device, viewport: Viewport) {
    this.#device = device;
    this.#viewport = viewport;
  }

  drawTiles(cache: TileLayerCache): void {
    const { projection } = cache;
    const { numbers } = this.#device;
    numbers[slots.PASS] = PASS.tiles;
    numbers[slots.PASS + 1] = turnsBySixths(projection) ? 1 : 0;
    numbers[slots.PASS + 2] = projection.tileBase.x;
    numbers[slots.PASS + 3] = projection.tileBase.y;
    cache.layer.applyTint(this.#device);
    const looksUp =
      cache.tiles.fitOf(projection).isExact && projection.grid.tileWidth * this.#viewport.scale < LOOKUP_BELOW;
    this.#drawBands(cache, cache.visibleRange(true), looksUp);
  }

  /** A cell's shape is a parallelogram, or a hexagon that three of them make. */
  drawFog(cache: TileLayerCache): void {
    const { outline } = cache.projection;
    const { numbers } = this.#device;
    const range = cache.visibleRange(true);
    for (let corner = 0; corner < (outline.length === 6 ? 6 : 1); corner += 2) {
      const from = outline[corner];
      const next = outline[corner + 1];
      const before = outline[(corner + outline.length - 1) % outline.length];
      numbers[slots.PASS] = PASS.fog;
      this.#setShape(from.x, from.y, next.x - from.x, next.y - from.y, before.x - from.x, before.y - from.y);
      this.#drawBands(cache, range, false);
    }
  }

  /** Each cell draws the edges that face up or left, and the others only where the layer ends: so each is drawn once. */
  drawGrid(cache: TileLayerCache): void {
    const { projection } = cache;
    const { outline, center, grid, stagger, staggerParity } = projection;
    const { numbers } = this.#device;
    const { scale } = this.#viewport;
    if (Math.min(grid.tileWidth, grid.tileHeight) * scale < SMALLEST_GRID_CELL) return;
    const range = cache.visibleRange(false);
    for (let corner = 0; corner < outline.length; corner++) {
      const from = outline[corner];
      const to = outline[(corner + 1) % outline.length];
      const length = hypot(to.x - from.x, to.y - from.y) * scale;
      const inwardX = (from.y - to.y) / length;
      const inwardY = (to.x - from.x) / length;
      const facesUp = inwardY > 0 || (inwardY === 0 && inwardX > 0);
      if (!facesUp && grid.infinite) continue;
      numbers[slots.PASS] = facesUp ? PASS.line : PASS.borderLine;
      for (let staggered = 0; staggered < 2 && !facesUp; staggered++) {
        // The neighbour is the cell's mirror image through the middle of the edge.
        const index = stagger.x + stagger.y === 0 ? 0 : staggered ? staggerParity : 1 - staggerParity;
        const x = projection.anchorX(index, index) + from.x + to.x - 2 * center.x;
        const y = projection.anchorY(index, index) + from.y + to.y - 2 * center.y;
        numbers[slots.ACROSS + 2 * staggered] = Math.round(projection.columnAt(x, y)) - index;
        numbers[slots.ACROSS + 2 * staggered + 1] = Math.round(projection.rowAt(x, y)) - index;
      }
      this.#setShape(from.x, from.y, to.x - from.x, to.y - from.y, inwardX, inwardY);
      this.#drawBands(cache, range, false);
    }
  }

  #setShape(x: number, y: number, ux: number, uy: number, vx: number, vy: number): void {
    const { numbers } = this.#device;
    numbers[slots.PASS + 2] = x;
    numbers[slots.PASS + 3] = y;
    numbers[slots.SHAPE] = ux;
    numbers[slots.SHAPE + 1] = uy;
    numbers[slots.SHAPE + 2] = vx;
    numbers[slots.SHAPE + 3] = vy;
  }

  /** One draw, unless the range is more than a texture or a draw can hold. */
  #drawBands(cache: TileLayerCache, range: CellRange, looksUp: boolean): void {
    if (isEmpty(range)) return;
    const band = this.#band;
    const { renderOrder } = cache.projection.grid;
    const across = Math.min(range.maxColumn - range.minColumn + 1, cache.texture.largestRange);
    const down = Math.min(cache.texture.largestRange, looksUp ? Infinity : Math.ceil(MOST_CELLS_A_DRAW / across));
    const rowBands = Math.ceil((range.maxRow - range.minRow + 1) / down);
    const columnBands = Math.ceil((range.maxColumn - range.minColumn + 1) / across);
    for (let y = 0; y < rowBands; y++) {
      for (let x = 0; x < columnBands; x++) {
        band.minRow = range.minRow + down * (renderOrder.endsWith('up') ? rowBands - 1 - y : y);
        band.minColumn = range.minColumn + across * (renderOrder.startsWith('left') ? columnBands - 1 - x : x);
        band.maxRow = Math.min(range.maxRow, band.minRow + down - 1);
        band.maxColumn = Math.min(range.maxColumn, band.minColumn + across - 1);
        this.#drawBand(cache, band, looksUp);
      }
    }
  }

  #drawBand(cache: TileLayerCache, band: CellRange, looksUp: boolean): void {
    const { numbers } = this.#device;
    const { left, top, scale } = this.#viewport;
    const { layer, projection, texture } = cache;
    const { columnStep, rowStep, grid } = projection;
    const { minColumn, minRow } = band;
    const columns = band.maxColumn - minColumn + 1;
    const rows = band.maxRow - minRow + 1;
    // Lines read no cells, but every sampler must have a texture of its kind.
    texture.bind(cache, numbers[slots.PASS] > PASS.fog ? FIRST_CELL : band);
    cache.tiles.bind();

    const x = left + (cache.originX + minColumn * columnStep.x + minRow * rowStep.x - layer.copyLeft) * scale;
    const y = top + (cache.originY + minColumn * columnStep.y + minRow * rowStep.y - layer.copyTop) * scale;
    numbers[slots.ORIGIN] = x;
    numbers[slots.ORIGIN + 1] = y;
    numbers[slots.ORIGIN + 2] = grid.tileWidth;
    numbers[slots.ORIGIN + 3] = grid.tileHeight;
    numbers[slots.RANGE] = columns;
    numbers[slots.RANGE + 1] = rows;
    numbers[slots.RANGE + 2] = texture.startX;
    numbers[slots.RANGE + 3] = texture.startY;
    if (looksUp) {
      const { AREA } = tileLookupProgram.slots;
      numbers[AREA] = Math.round(x);
      numbers[AREA + 1] = Math.round(y);
      numbers[AREA + 2] = Math.round(x + columns * grid.tileWidth * scale);
      numbers[AREA + 3] = Math.round(y + rows * grid.tileHeight * scale);
      this.#device.draw(tileLookupProgram, 1);
      return;
    }
    this.#setLattice(projection, band);
    const count = this.#setWalk(cache, band);
    if (count > 0) this.#device.draw(tileProgram, count);
  }

  #setLattice(
    { columnStep, rowStep, stagger, staggerParity, nudges, grid }: Projection,
    { minColumn, minRow }: CellRange,
  ): void {
    const { numbers } = this.#device;
    numbers[slots.STEPS] = columnStep.x;
    numbers[slots.STEPS + 1] = columnStep.y;
    numbers[slots.STEPS + 2] = rowStep.x;
    numbers[slots.STEPS + 3] = rowStep.y;
    numbers[slots.STAGGER] = stagger.x;
    numbers[slots.STAGGER + 1] = stagger.y;
    numbers[slots.STAGGER + 2] = (staggerParity - minRow) & 1;
    numbers[slots.STAGGER + 3] = (staggerParity - minColumn) & 1;
    for (let parity = 0; parity < 2; parity++) {
      const nudge = nudges[(minColumn + minRow + parity) & 1];
      numbers[slots.NUDGE + 2 * parity] = nudge.x;
      numbers[slots.NUDGE + 2 * parity + 1] = nudge.y;
    }
    numbers[slots.LIMITS] = grid.wrapX ? -Infinity : -minColumn;
    numbers[slots.LIMITS + 1] = grid.wrapY ? -Infinity : -minRow;
    numbers[slots.LIMITS + 2] = grid.wrapX ? Infinity : grid.columns - minColumn;
    numbers[slots.LIMITS + 3] = grid.wrapY ? Infinity : grid.rows - minRow;
  }

  /** Returns how many cells the walk visits. */
  #setWalk({ projection, inView }: TileLayerCache, { minColumn, minRow, maxColumn, maxRow }: CellRange): number {
    const { numbers } = this.#device;
    const { projection: name, renderOrder, tileWidth, tileHeight } = projection.grid;
    const columns = maxColumn - minColumn + 1;
    const rows = maxRow - minRow + 1;
    if (name === 'isometric') {
      // Screen rows and columns are the sums and differences of cell coordinates, so the view is a rectangle of those.
      const firstDifference = Math.max(1 - rows, Math.floor((2 * inView.left) / tileWidth) - minColumn + minRow);
      const lastDifference = Math.min(columns - 1, Math.ceil((2 * inView.right) / tileWidth) - minColumn + minRow);
      const firstSum = Math.max(0, Math.floor((2 * inView.top) / tileHeight) - minColumn - minRow);
      const lastSum = Math.min(columns + rows - 2, Math.ceil((2 * inView.bottom) / tileHeight) - minColumn - minRow);
      const perLine = Math.max(0, ((lastDifference - firstDifference) >> 1) + 1);
      numbers[slots.WALK] = WALK.diagonals;
      numbers[slots.WALK + 1] = perLine;
      numbers[slots.WALK + 2] = firstDifference;
      numbers[slots.WALK + 3] = firstSum;
      return perLine * (lastSum - firstSum + 1);
    }
    const hasOrder = name === 'orthogonal' || name === 'oblique';
    const isStaggeredByColumn = projection.stagger.y !== 0;
    numbers[slots.WALK] = isStaggeredByColumn ? WALK.highColumnsFirst : WALK.rows;
    numbers[slots.WALK + 1] = columns;
    numbers[slots.WALK + 2] = isStaggeredByColumn
      ? (1 - projection.staggerParity - minColumn) & 1
      : hasOrder && renderOrder.startsWith('left')
        ? 1
        : 0;
    numbers[slots.WALK + 3] = hasOrder && renderOrder.endsWith('up') ? 1 : 0;
    return columns * rows;
  }
}
