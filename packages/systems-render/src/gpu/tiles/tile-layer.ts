import { type Entity, type World } from '@craton/ecs-core';
import { type CellRange, type Edges, type Projection, type TileCells, tileCells, TileMap } from '@craton/tilemap';
import { CHUNK_SIZE, type ChunkIndex } from '@craton/tilemap/internal';
import type { Device } from '../device.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { CellStates } from './cell-states.ts';
import { type CellSource, CellTexture } from './cell-texture.ts';
import type { MapTiles } from './map-tiles.ts';

// Classes, since V8 boxes each number that is stored in a literal whose shape other code uses for other things.
export class Range implements CellRange {
  minColumn = 0;
  minRow = 0;
  maxColumn = -1;
  maxRow = -1;
}

export class Box implements Edges {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
}

export function isEmpty(range: CellRange): boolean {
  return !(range.maxColumn >= range.minColumn && range.maxRow >= range.minRow);
}

function intersect(range: CellRange, minColumn: number, minRow: number, maxColumn: number, maxRow: number): CellRange {
  range.minColumn = Math.max(range.minColumn, minColumn);
  range.minRow = Math.max(range.minRow, minRow);
  range.maxColumn = Math.min(range.maxColumn, maxColumn);
  range.maxRow = Math.min(range.maxRow, maxRow);
  return range;
}

/** What is kept of one tile layer from frame to frame, and what this frame has found out about it. */
export class TileLayerCache implements CellSource {
  readonly texture: CellTexture;
  readonly states = new CellStates();
  readonly extent = new Range();
  /** The rectangle in view, from the anchor of cell (0, 0), and widened by what can reach into it. */
  readonly inView = new Box();
  readonly range = new Range();
  layer: DrawnLayer;
  projection: Projection;
  cells: TileCells;
  tiles: MapTiles;
  time = 0;
  /** The world position of the anchor of cell (0, 0). */
  originX = 0;
  originY = 0;

  constructor(world: World, device: Device, layer: DrawnLayer, tiles: MapTiles) {
    this.texture = new CellTexture(device);
    this.layer = layer;
    this.projection = layer.projection as Projection;
    this.cells = tileCells(world, layer.entity);
    this.tiles = tiles;
  }

  refresh(world: World, layer: DrawnLayer, tiles: MapTiles): void {
    const { entity } = layer;
    this.layer = layer;
    this.projection = layer.projection as Projection;
    this.cells = tileCells(world, entity);
    this.tiles = tiles;
    this.time = world.columns(TileMap).time[layer.map as Entity];
    this.originX = layer.offsetX + this.projection.grid.originX;
    this.originY = layer.offsetY + this.projection.grid.originY;
    this.states.refresh(world, entity);

    const { extent } = this;
    extent.maxColumn = (extent.minColumn = 0) - 1;
    extent.maxRow = (extent.minRow = 0) - 1;
    this.#include(this.cells.chunks);
    if (this.states.chunks) this.#include(this.states.chunks);
  }

  /** The layer's cells that can show in its current copy; with `onlyUsed`, those within `extent`. */
  visibleRange(onlyUsed: boolean): CellRange {
    const { layer, projection, inView, extent } = this;
    const { reach } = this.tiles.fitOf(projection);
    const { infinite, columns, rows, wrapX, wrapY } = projection.grid;
    inView.left = layer.copyLeft - this.originX - reach.right;
    inView.top = layer.copyTop - this.originY - reach.bottom;
    inView.right = layer.copyLeft + layer.right - layer.left - this.originX - reach.left;
    inView.bottom = layer.copyTop + layer.bottom - layer.top - this.originY - reach.top;
    const range = projection.rangeOf(inView, this.range);
    if (!infinite || (wrapX && columns > 0)) intersect(range, 0, range.minRow, columns - 1, range.maxRow);
    if (!infinite || (wrapY && rows > 0)) intersect(range, range.minColumn, 0, range.maxColumn, rows - 1);
    return onlyUsed ? intersect(range, extent.minColumn, extent.minRow, extent.maxColumn, extent.maxRow) : range;
  }

  #include({ count, extent: chunks }: ChunkIndex): void {
    if (count === 0) return;
    const { extent } = this;
    const isFirst = isEmpty(extent);
    const minColumn = chunks.minX * CHUNK_SIZE;
    const minRow = chunks.minY * CHUNK_SIZE;
    const maxColumn = (chunks.maxX + 1) * CHUNK_SIZE - 1;
    const maxRow = (chunks.maxY + 1) * CHUNK_SIZE - 1;
    extent.minColumn = isFirst ? minColumn : Math.min(extent.minColumn, minColumn);
    extent.minRow = isFirst ? minRow : Math.min(extent.minRow, minRow);
    extent.maxColumn = isFirst ? maxColumn : Math.max(extent.maxColumn, maxColumn);
    extent.maxRow = isFirst ? maxRow : Math.max(extent.maxRow, maxRow);
  }
}
