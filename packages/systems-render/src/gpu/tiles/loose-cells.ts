import { hypot, type Point } from '@craton/ecs-core';
import { type Cell, type CellRange, compareCells, type Projection, type Tile } from '@craton/tilemap';
import { CHUNK_CELLS, CHUNK_SHIFT, CHUNK_SIZE, Placement, placeShapes } from '@craton/tilemap/internal';
import { type FrameTable, SOLID } from '../images/frame-table.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { type QuadBatch, QuadOrder } from '../quads/quad-batch.ts';
import { TILED_TINT } from '../shaders/quads.ts';
import type { TileLayerCache } from './tile-layer.ts';

const OPAQUE_WHITE = -1;
const COLLISION_COLOR = 0xff00ff40 | 0;

interface Raised {
  readonly version: number;
  readonly projection: Projection;
  readonly cells: readonly Cell[];
}

/** Adds to the quads the cells that must sort among sprites: those with a z, or all of a layer that sorts by y. */
export class LooseCells {
  readonly #batch: QuadBatch;
  readonly #frames: FrameTable;
  readonly #raised = new WeakMap<TileLayerCache, Raised>();
  readonly #placement = new Placement();
  readonly #order = new QuadOrder();

  constructor(batch: QuadBatch, frames: FrameTable) {
    this.#batch = batch;
    this.#frames = frames;
  }

  add(cache: TileLayerCache): void {
    if (cache.layer.sortsByY) {
      const { minColumn, minRow, maxColumn, maxRow } = this.#rangeOf(cache);
      for (let row = minRow; row <= maxRow; row++)
        for (let column = minColumn; column <= maxColumn; column++) this.#addCell(cache, column, row);
    } else if (cache.states.chunks) {
      const cells = this.#raisedCells(cache);
      for (let index = 0; index < cells.length; index++) this.#addCell(cache, cells[index].column, cells[index].row);
    }
  }

  /** The outlines of the tiles' collision shapes, `thickness` world pixels wide, in front of all else on the layer. */
  addCollisionShapes(cache: TileLayerCache, thickness: number): void {
    const { minColumn, minRow, maxColumn, maxRow } = this.#rangeOf(cache);
    for (let row = minRow; row <= maxRow; row++) {
      for (let column = minColumn; column <= maxColumn; column++) {
        const gid = cache.cells.get(column, row);
        const tile = cache.tiles.index.find(gid);
        if (!tile?.shapes.length) continue;
        for (const { points, source } of placeShapes(tile, this.#place(cache, column, row, tile, tile, gid))) {
          const edges = source.shape === 'polyline' ? points.length - 1 : points.length;
          for (let edge = 0; edge < edges; edge++)
            this.#addLine(cache.layer, points[edge], points[(edge + 1) % points.length], thickness);
        }
      }
    }
  }

  /** Every copy of a layer that wraps draws the same quads, so it needs them all. */
  #rangeOf(cache: TileLayerCache): CellRange {
    return cache.layer.wraps ? cache.extent : cache.visibleRange(true);
  }

  #place(
    { projection, originX, originY }: TileLayerCache,
    column: number,
    row: number,
    placed: Tile,
    shown: Tile,
    gid: number,
  ): Placement {
    return this.#placement
      .inCell(projection, placed, shown, gid)
      .moveToCell(projection, column, row)
      .moveBy(originX, originY);
  }

  #addCell(cache: TileLayerCache, column: number, row: number): void {
    const { cells, states, tiles, projection } = cache;
    const gid = cells.get(column, row) | 0;
    const tile = gid === 0 ? undefined : tiles.index.find(gid);
    const state = states.indexOf(column, row);
    if (!tile || !states.isVisible(state)) return;
    const shown = tiles.shownBy(tile, states.frame(state), cache.time);
    const image = tiles.entryOf(shown);
    if (!image) return;

    // A tile stands on its cell's bottom edge; in a diamond or a hexagon, which have none, on its centre.
    const standsOnEdge = projection.grid.projection === 'orthogonal' || projection.grid.projection === 'oblique';
    const order = this.#order;
    order.z = states.z(state);
    order.x = cache.originX + projection.anchorX(column, row) + projection.center.x;
    order.y =
      cache.originY + projection.anchorY(column, row) + (standsOnEdge ? projection.tileBase.y : projection.center.y);
    const frame = this.#frames.frameFor(shown, image, shown.x, shown.y, shown.width, shown.height);
    this.#batch.add(
      cache.layer,
      this.#place(cache, column, row, tile, shown, gid),
      frame | TILED_TINT,
      OPAQUE_WHITE,
      order,
    );
  }

  #addLine(layer: DrawnLayer, from: Point, to: Point, thickness: number): void {
    const line = this.#placement;
    const length = hypot(to.x - from.x, to.y - from.y);
    line.ux = length === 0 ? thickness : to.x - from.x;
    line.uy = to.y - from.y;
    line.vx = (-line.uy * thickness) / (length || thickness);
    line.vy = (line.ux * thickness) / (length || thickness);
    line.x = from.x - line.vx / 2;
    line.y = from.y - line.vy / 2;
    this.#order.z = Infinity;
    this.#batch.add(layer, line, SOLID, COLLISION_COLOR, this.#order);
  }

  #raisedCells(cache: TileLayerCache): readonly Cell[] {
    const known = this.#raised.get(cache);
    return known?.version === cache.states.zVersion && known.projection === cache.projection
      ? known.cells
      : this.#findRaised(cache);
  }

  #findRaised(cache: TileLayerCache): readonly Cell[] {
    const { states, projection } = cache;
    const cells: Cell[] = [];
    for (let slot = 0; states.chunks && slot < states.chunks.count; slot++) {
      for (let cell = 0; cell < CHUNK_CELLS; cell++) {
        if (states.z(slot * CHUNK_CELLS + cell) === 0) continue;
        cells.push({
          column: states.chunks.chunkX(slot) * CHUNK_SIZE + (cell % CHUNK_SIZE),
          row: states.chunks.chunkY(slot) * CHUNK_SIZE + (cell >> CHUNK_SHIFT),
        });
      }
    }
    this.#raised.set(cache, {
      version: states.zVersion,
      projection,
      cells: cells.sort((a, b) => compareCells(projection, a, b)),
    });
    return cells;
  }
}
