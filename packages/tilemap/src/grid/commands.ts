import { check, type Entity, type Point, type Rect, type World } from '@craton/ecs-core';
import { tileCells } from '../cells/tile-cells.ts';
import { derivedFrom } from '../derived.ts';
import { TileLayer } from '../layer/components.ts';
import { layerOffsetX, layerOffsetY, layersOf } from '../layer/tree.ts';
import { Grid } from './components.ts';
import { type Cell, type CellRange, type Direction, DIRECTIONS, Projection } from './projection.ts';

/** The geometry of a tile layer's or a map's grid, for code that works on many cells. */
export const projectionOf = derivedFrom(Grid, (world, layer) => new Projection(world.get(layer, Grid)));

/** The world position of the anchor of cell (0, 0). */
export function gridOriginX(world: World, layer: Entity): number {
  return layerOffsetX(world, layer) + world.columns(Grid).originX[layer];
}

export function gridOriginY(world: World, layer: Entity): number {
  return layerOffsetY(world, layer) + world.columns(Grid).originY[layer];
}

export function checkCell(where: string, cell: Cell, whole: boolean): void {
  if (typeof cell !== 'object' || cell === null) check.fail(where, 'cell', 'an object {column, row}', cell);
  (whole ? check.integer : check.number)(where, 'cell.column', cell.column);
  (whole ? check.integer : check.number)(where, 'cell.row', cell.row);
}

function gridFor(world: World, where: string, layer: Entity): Projection {
  world.expect(where, layer, Grid);
  return projectionOf(world, layer);
}

function anchorOf(
  world: World,
  where: string,
  layer: Entity,
  cell: Cell,
  from: (grid: Projection) => readonly Point[],
): Point[] {
  const projection = gridFor(world, where, layer);
  checkCell(where, cell, false);
  const x = gridOriginX(world, layer) + projection.anchorX(cell.column, cell.row);
  const y = gridOriginY(world, layer) + projection.anchorY(cell.column, cell.row);
  return from(projection).map((offset) => ({ x: x + offset.x, y: y + offset.y }));
}

/** A cell's anchor: the top-left of its box, or on the two isometric grids its top corner. It may be fractional. */
export function gridToWorld(world: World, layer: Entity, cell: Cell): Point {
  return anchorOf(world, 'gridToWorld', layer, cell, () => [{ x: 0, y: 0 }])[0];
}

export function cellCenter(world: World, layer: Entity, cell: Cell): Point {
  return anchorOf(world, 'cellCenter', layer, cell, ({ center }) => [center])[0];
}

/** A cell's corners in the world, clockwise. */
export function cellOutline(world: World, layer: Entity, cell: Cell): Point[] {
  return anchorOf(world, 'cellOutline', layer, cell, ({ outline }) => outline);
}

/** The inverse of `gridToWorld`, with fractions. To find the cell under a point, use `cellAt`. */
export function worldToGrid(world: World, layer: Entity, point: Point): Cell {
  const projection = gridFor(world, 'worldToGrid', layer);
  check.point('worldToGrid', 'point', point);
  const [x, y] = [point.x - gridOriginX(world, layer), point.y - gridOriginY(world, layer)];
  return { column: projection.columnAt(x, y), row: projection.rowAt(x, y) };
}

/** The cell whose shape holds the point, whether or not the layer reaches that far. */
export function cellAt(world: World, layer: Entity, point: Point): Cell {
  const projection = gridFor(world, 'cellAt', layer);
  check.point('cellAt', 'point', point);
  return projection.cellAt(point.x - gridOriginX(world, layer), point.y - gridOriginY(world, layer));
}

export function isWithin({ grid }: Projection, column: number, row: number): boolean {
  return grid.infinite || (column >= 0 && row >= 0 && column < grid.columns && row < grid.rows);
}

export function containsCell(world: World, layer: Entity, cell: Cell): boolean {
  checkCell('containsCell', cell, false);
  return isWithin(gridFor(world, 'containsCell', layer), cell.column, cell.row);
}

export function wrapIndex(index: number, count: number): number {
  return count === 0 ? index : index - count * Math.floor(index / count);
}

/** Brings a cell, which may be fractional, within the layer's columns and rows on each axis that wraps. */
export function wrapCell(world: World, layer: Entity, cell: Cell): Cell {
  const { wrapX, wrapY, columns, rows } = gridFor(world, 'wrapCell', layer).grid;
  checkCell('wrapCell', cell, false);
  return { column: wrapIndex(cell.column, wrapX ? columns : 0), row: wrapIndex(cell.row, wrapY ? rows : 0) };
}

/** The cells around one, clockwise from north, wrapped where the layer wraps and left out where it ends. */
export function neighbors(
  world: World,
  layer: Entity,
  cell: Cell,
  options: { readonly corners?: boolean } = {},
): (Cell & { direction: Direction })[] {
  const projection = gridFor(world, 'neighbors', layer);
  checkCell('neighbors', cell, true);
  check.options('neighbors', options, ['corners']);
  return projection
    .stepsFrom(cell.column, cell.row)
    .filter(({ sharesEdge }) => sharesEdge || options.corners)
    .map(({ column, row, direction }) => ({
      ...wrapCell(world, layer, { column: cell.column + column, row: cell.row + row }),
      direction,
    }))
    .filter(({ column, row }) => isWithin(projection, column, row));
}

/** The next cell in a direction as seen on the screen; undefined past an edge, or where a hexagon has none. */
export function neighbor(world: World, layer: Entity, cell: Cell, direction: Direction): Cell | undefined {
  check.oneOf('neighbor', 'direction', direction, DIRECTIONS);
  const found = neighbors(world, layer, cell, { corners: true }).find((other) => other.direction === direction);
  return found && { column: found.column, row: found.row };
}

/** All of a finite grid's cells, or the smallest range around an infinite one's tiles. */
export function cellRange(world: World, layer: Entity): CellRange {
  const { infinite, columns, rows } = gridFor(world, 'cellRange', layer).grid;
  if (!infinite) return { minColumn: 0, minRow: 0, maxColumn: columns - 1, maxRow: rows - 1 };
  const ranges = [layer, ...layersOf(world, layer)]
    .filter((other) => world.has(other, TileLayer))
    .map((other) => tileCells(world, other).usedRange())
    .filter((range) => range.maxColumn >= range.minColumn);
  if (ranges.length === 0) return { minColumn: 0, minRow: 0, maxColumn: -1, maxRow: -1 };
  return {
    minColumn: Math.min(...ranges.map((range) => range.minColumn)),
    minRow: Math.min(...ranges.map((range) => range.minRow)),
    maxColumn: Math.max(...ranges.map((range) => range.maxColumn)),
    maxRow: Math.max(...ranges.map((range) => range.maxRow)),
  };
}

/** The box, in the world, around the shapes of the cells in `cellRange`. Tiles may overhang it. */
export function gridBounds(world: World, layer: Entity): Rect {
  const projection = gridFor(world, 'gridBounds', layer);
  const range = cellRange(world, layer);
  const edges = { left: 0, top: 0, right: 0, bottom: 0 };
  if (range.maxColumn >= range.minColumn && range.maxRow >= range.minRow) projection.edgesOf(range, edges);
  const { left, top, right, bottom } = edges;
  return {
    x: gridOriginX(world, layer) + left,
    y: gridOriginY(world, layer) + top,
    width: right - left,
    height: bottom - top,
  };
}
