import type { Entity, Point, World } from '@craton/ecs-core';
import { editedPages, fieldIndex } from '@craton/ecs-core/internal';
import { type Projection, type TileCells, tileCells, type TileIndex } from '@craton/tilemap';
import { CHUNK_SIZE } from '@craton/tilemap/internal';
import { SLOP } from './components.ts';
import kernels, { layouts } from './kernel/main.as';
import { cellsTo, Lattice, periodOf } from './lattice.ts';
import { type Bounds, boundsOf } from './shape-memory.ts';
import type { LayerRule } from './solid-rules.ts';
import { overhangsCell, reachInCells, TileShapes } from './tile-shapes.ts';

const MOVE = fieldIndex(layouts.TileLayer, 'move');
const MARGIN = fieldIndex(layouts.TileLayer, 'margin');
const ENDLESS = 1e30;
/** A layer has bits for its cells unless the box round its chunks is over this many, and mostly empty. */
const ALWAYS_DENSE_CHUNKS = 16_384;
const LEAST_DENSITY = 1 / 16;

/** One tile layer as the kernel sees it. It is made anew when its grid, its rule or a parent changes. */
export class TileCollider extends Lattice {
  readonly rule: LayerRule;
  readonly cellSize: number;
  /** Replaced when a tile's shape or its being solid changes. */
  shapes: TileShapes;
  /** How far any solid reaches from its cell's anchor, in pixels. */
  reach: Bounds = boundsOf([]);
  cells: TileCells;
  readonly #world: World;
  /** A box that rests on a solid is clear of its cell only where cells are upright. */
  readonly #slack: number;
  #tiles: TileIndex;
  #chunksVersion = -1;
  #gidsVersion = -1;

  constructor(world: World, entity: Entity, projection: Projection, tiles: TileIndex, rule: LayerRule) {
    super(world, entity, projection, layouts.TileLayer, ['pages']);
    const { struct } = this;
    const { stagger, staggerParity, grid, columnStep, rowStep } = projection;
    const period = periodOf(projection);
    this.rule = rule;
    this.cellSize = Math.min(grid.tileWidth, grid.tileHeight);
    this.#world = world;
    this.#slack = columnStep.y === 0 && rowStep.x === 0 ? 0 : 3 * SLOP;
    this.#tiles = tiles;
    this.cells = tileCells(world, entity);
    struct.set('entity', entity);
    struct.set('group', rule.group);
    struct.set('mask', rule.mask);
    struct.set('cellSize', this.cellSize);
    struct.set('staggerParity', staggerParity);
    struct.set('wraps', Number(period.x + period.y > 0));
    struct.setVector('stagger', stagger.x, stagger.y);
    this.setMove(0, 0);
    this.shapes = new TileShapes(world, projection, tiles, rule);
    this.#takeShapes();
  }

  get canCollide(): boolean {
    return this.reach.right >= this.reach.left && this.cellSize > 0;
  }

  /** Call when any layer or tileset has changed. */
  review(tiles: TileIndex): void {
    const world = this.#world;
    const cells = tileCells(world, this.entity);
    this.struct.set('ref', world.ref(this.entity));
    if (cells !== this.cells) this.#chunksVersion = -1;
    this.cells = cells;
    if (tiles === this.#tiles) return;
    const shapes = new TileShapes(world, this.projection, tiles, this.rule);
    this.#tiles = tiles;
    if (shapes.equals(this.shapes)) return shapes.free();
    this.shapes.free();
    this.shapes = shapes;
    this.#takeShapes();
  }

  /** Follows edits to the cells, at the cost of the chunks that they touched. */
  refresh(): void {
    this.refreshOrigin();
    if (this.cells.gids.version === this.#gidsVersion && this.cells.chunks.version === this.#chunksVersion) return;
    // A layer can get new buffers with no change that a tracker sees. Freeing the old ones changed their versions.
    this.cells = tileCells(this.#world, this.entity);
    const { chunks, gids } = this.cells;
    this.struct.set('gids', gids.view);
    if (chunks.version !== this.#chunksVersion) this.#layOutChunks();
    else for (const slot of editedPages(gids, this.#gidsVersion)) this.#resetChunk(slot);
    this.#gidsVersion = gids.version;
    this.#chunksVersion = chunks.version;
  }

  /** How far it has moved in this tick. */
  setMove(x: number, y: number): void {
    const { doubles } = this.struct;
    doubles[MOVE] = x;
    doubles[MOVE + 1] = y;
    doubles[MARGIN] = Math.abs(x) + this.#slack;
    doubles[MARGIN + 1] = Math.abs(y) + this.#slack;
  }

  free(): void {
    this.shapes.free();
    this.struct.free();
  }

  #takeShapes(): void {
    const { struct, projection, shapes } = this;
    const corners = [...shapes.shapes.values()].flatMap(({ variants }) =>
      variants.flat().flatMap(({ points }) => points),
    );
    this.reach = boundsOf(corners);
    this.#setReach('reachLeast', 'reachMost', corners);
    this.#setReach('cellLeast', 'cellMost', projection.outline);
    struct.set('hasOverhangs', Number(overhangsCell(projection, corners)));
    struct.set('pages', shapes.pages);
    struct.set('pageCount', shapes.pages.length);
    this.#chunksVersion = -1;
  }

  #setReach(least: string, most: string, points: readonly Point[]): void {
    const { struct, projection } = this;
    const { left, top, right, bottom } = reachInCells(projection, points);
    const stagger = cellsTo(projection, projection.stagger);
    struct.setVector(least, left, top);
    struct.setVector(most, right + stagger.x, bottom + stagger.y);
  }

  #layOutChunks(): void {
    const { struct } = this;
    const { count, extent } = this.cells.chunks;
    const places = 1 << (33 - Math.clz32(count));
    struct.reserve('chunks', places * layouts.Chunk.size).fill(0);
    struct.set('chunkMask', places - 1);
    this.#measureBounds();

    // The ring round the chunks is wider on the right, since the kernel reads the strip after each one.
    const strips = extent.maxX - extent.minX + 4;
    const stripRows = (extent.maxY - extent.minY + 3) * CHUNK_SIZE;
    const isDense = (strips * stripRows) / CHUNK_SIZE <= Math.max(ALWAYS_DENSE_CHUNKS, count / LEAST_DENSITY);
    for (const name of ['solidBits', 'overhangBits', 'floorBits'])
      struct.set(name, isDense ? struct.reserve(name, 4 * strips * stripRows).fill(0) : 0);
    struct.set('firstChunkX', extent.minX - 1);
    struct.set('firstChunkY', extent.minY - 1);
    struct.set('stripRows', stripRows);
    for (let slot = 0; slot < count; slot++) this.#resetChunk(slot);
  }

  #measureBounds(): void {
    const { struct, projection, reach } = this;
    const { extent } = this.cells.chunks;
    const period = periodOf(projection);
    const range = {
      minColumn: extent.minX * CHUNK_SIZE,
      minRow: extent.minY * CHUNK_SIZE,
      maxColumn: (extent.maxX + 1) * CHUNK_SIZE,
      maxRow: (extent.maxY + 1) * CHUNK_SIZE,
    };
    // On an axis that wraps, only the cells within the period are drawn.
    struct.setVector(
      'firstCell',
      period.x ? Math.max(0, range.minColumn) : range.minColumn,
      period.y ? Math.max(0, range.minRow) : range.minRow,
    );
    struct.setVector(
      'lastCell',
      Math.min(period.x || Infinity, range.maxColumn) - 1,
      Math.min(period.y || Infinity, range.maxRow) - 1,
    );

    const edges = projection.edgesOf(range, { left: 0, top: 0, right: 0, bottom: 0 });
    const { columnStep, rowStep } = projection;
    const endlessX = period.x * columnStep.x !== 0 || period.y * rowStep.x !== 0 ? ENDLESS : 0;
    const endlessY = period.x * columnStep.y !== 0 || period.y * rowStep.y !== 0 ? ENDLESS : 0;
    struct.setVector(
      'boundsLeast',
      edges.left + Math.min(0, reach.left) - endlessX,
      edges.top + Math.min(0, reach.top) - endlessY,
    );
    struct.setVector(
      'boundsMost',
      edges.right + Math.max(0, reach.right) + endlessX,
      edges.bottom + Math.max(0, reach.bottom) + endlessY,
    );
  }

  #resetChunk(slot: number): void {
    const { chunks } = this.cells;
    this.#world.kernelFunction(kernels.resetChunk)(this.struct.address, chunks.chunkX(slot), chunks.chunkY(slot), slot);
  }
}
