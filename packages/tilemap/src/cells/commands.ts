import { check, CratonError, type Entity, type World } from '@craton/ecs-core';
import { cellRange, checkCell, projectionOf } from '../grid/commands.ts';
import type { Cell, CellRange } from '../grid/projection.ts';
import { TileLayer } from '../layer/components.ts';
import { MAP_LIMITS } from '../tiled/faults.ts';
import { clipCellData } from './cell-data.ts';
import { checkReadable, checkWritable, REACH } from './check-cell.ts';
import { CHUNK_SHIFT, CHUNK_SIZE } from './chunks.ts';
import { tileCells } from './tile-cells.ts';

/** Flip bits combined with `|` give a negative number, so signed gids are taken too. */
function toGid(where: string, gid: number): number {
  check.integer(where, 'gid', gid, -0x8000_0000, 0xffff_ffff);
  return gid >>> 0;
}

/** A cell's gid, flip bits included; 0 if it is empty or outside the layer. It does not wrap: see `wrapCell`. */
export function getCell(world: World, layer: Entity, cell: Cell): number {
  return checkReadable(world, 'getCell', layer, cell) ? tileCells(world, layer).get(cell.column, cell.row) : 0;
}

/** A gid of 0 empties the cell. */
export function setCell(world: World, layer: Entity, cell: Cell, gid: number): void {
  checkWritable(world, 'setCell', layer, cell);
  tileCells(world, layer).set(cell.column, cell.row, toGid('setCell', gid));
}

/** Sets every cell of an area, cut to the layer; by default, of `cellRange`. */
export function fillCells(
  world: World,
  layer: Entity,
  gid: number,
  area?: Cell & { readonly columns: number; readonly rows: number },
): void {
  world.expect('fillCells', layer, TileLayer);
  const value = toGid('fillCells', gid);
  const { infinite } = projectionOf(world, layer).grid;
  const range =
    infinite && area
      ? { minColumn: -REACH, minRow: -REACH, maxColumn: REACH - 1, maxRow: REACH - 1 }
      : cellRange(world, layer);
  if (area) {
    checkCell('fillCells', area, true);
    check.integer('fillCells', 'area.columns', area.columns, 0);
    check.integer('fillCells', 'area.rows', area.rows, 0);
    range.minColumn = Math.max(range.minColumn, area.column);
    range.minRow = Math.max(range.minRow, area.row);
    range.maxColumn = Math.min(range.maxColumn, area.column + area.columns - 1);
    range.maxRow = Math.min(range.maxRow, area.row + area.rows - 1);
  }
  const count = Math.max(0, range.maxColumn - range.minColumn + 1) * Math.max(0, range.maxRow - range.minRow + 1);
  if (value !== 0 && count > MAP_LIMITS.cells) {
    throw new CratonError('limit-exceeded', `fillCells: ${count} cells are over the limit of ${MAP_LIMITS.cells}.`);
  }
  if (count > 0) tileCells(world, layer).fill(range, value);
}

/** The cells that have a tile, row by row. */
export function* cellsOf(world: World, layer: Entity): Generator<Cell & { readonly gid: number }> {
  world.expect('cellsOf', layer, TileLayer);
  const { chunks } = tileCells(world, layer);
  const columnsByRow = new Map<number, number[]>();
  for (let slot = 0; slot < chunks.count; slot++) {
    if (!columnsByRow.get(chunks.chunkY(slot))?.push(chunks.chunkX(slot)))
      columnsByRow.set(chunks.chunkY(slot), [chunks.chunkX(slot)]);
  }
  for (const [chunkY, chunkXs] of [...columnsByRow].sort(([a], [b]) => a - b)) {
    chunkXs.sort((a, b) => a - b);
    for (let row = chunkY << CHUNK_SHIFT; row < (chunkY + 1) * CHUNK_SIZE; row++) {
      const cells = tileCells(world, layer);
      for (const chunkX of chunkXs) {
        for (let column = chunkX << CHUNK_SHIFT; column < (chunkX + 1) * CHUNK_SIZE; column++) {
          const gid = cells.get(column, row);
          if (gid !== 0) yield { column, row, gid };
        }
      }
    }
  }
}

/** Empties the cells, and resets their data, outside a finite layer's columns and rows. */
export function clipCells(world: World, layer: Entity): void {
  const { infinite, columns, rows } = projectionOf(world, layer).grid;
  if (infinite) return;
  const everywhere = { minColumn: -REACH, minRow: -REACH, maxColumn: REACH - 1, maxRow: REACH - 1 };
  const outside: Partial<CellRange>[] = [{ maxColumn: -1 }, { maxRow: -1 }, { minColumn: columns }, { minRow: rows }];
  for (const side of outside) tileCells(world, layer).fill({ ...everywhere, ...side }, 0);
  clipCellData(world, layer);
}
