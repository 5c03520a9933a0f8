import { defineCache, type Entity, type EntityBuffer, type World } from '@craton/ecs-core';
import type { CellRange } from '../grid/projection.ts';
import { TileLayer } from '../layer/components.ts';
import type { CellBlock, LayerCells } from '../tiled/decode-cells.ts';
import { CHUNK_CELLS, CHUNK_SHIFT, CHUNK_SIZE, ChunkIndex, indexInChunk } from './chunks.ts';

/** The part of a block that lies in one chunk; `right` and `bottom` are past its end. */
interface Patch {
  readonly block: CellBlock;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

function hasTiles({ block, left, top, right, bottom }: Patch): boolean {
  for (let row = top; row < bottom; row++) {
    const start = (row - block.y) * block.width - block.x;
    for (let column = left; column < right; column++) if (block.indexes[start + column] !== 0) return true;
  }
  return false;
}

function patchesOf({ blocks }: LayerCells): Patch[] {
  const patches: Patch[] = [];
  const nextChunk = (at: number): number => (at | (CHUNK_SIZE - 1)) + 1;
  for (const block of blocks) {
    const [endX, endY] = [block.x + block.width, block.y + block.height];
    for (let top = block.y; top < endY && block.width > 0; top = nextChunk(top)) {
      for (let left = block.x; left < endX; left = nextChunk(left)) {
        const patch = {
          block,
          left,
          top,
          right: Math.min(endX, nextChunk(left)),
          bottom: Math.min(endY, nextChunk(top)),
        };
        if (hasTiles(patch)) patches.push(patch);
      }
    }
  }
  return patches;
}

function chunksOf(patches: readonly Patch[]): number[] {
  const chunks = patches.map(({ left, top }) => [left >> CHUNK_SHIFT, top >> CHUNK_SHIFT]);
  return [...new Map(chunks.map((chunk) => [chunk.join(), chunk])).values()].flat();
}

/** The bytes that a layer with these cells takes in a world. */
export function bytesFor(cells: LayerCells): number {
  return (chunksOf(patchesOf(cells)).length / 2) * (CHUNK_CELLS + 2) * 4;
}

/** A tile layer's gids with no checks in the way, for code that reads many. It is good until the next restore. */
export class TileCells {
  /** @internal */
  readonly chunks: ChunkIndex;
  /** @internal */
  readonly gids: EntityBuffer<Uint32Array>;
  #used: { readonly version: number; readonly range: CellRange } | undefined;

  /** @internal */
  constructor(coordinates: EntityBuffer<Int32Array>, gids: EntityBuffer<Uint32Array>) {
    this.chunks = new ChunkIndex(coordinates);
    this.gids = gids;
  }

  get(column: number, row: number): number {
    const index = this.chunks.indexOf(column, row);
    return index < 0 ? 0 : this.gids.view[index];
  }

  /** Visits each cell that has a tile, a chunk at a time. */
  forEach(visit: (column: number, row: number, gid: number) => void): void {
    for (let slot = 0; slot < this.chunks.count; slot++) this.#visitChunk(slot, visit);
  }

  /** The smallest range around the tiles. */
  usedRange(): CellRange {
    if (this.#used?.version !== this.gids.version) this.#used = { version: this.gids.version, range: this.#measure() };
    return { ...this.#used.range };
  }

  /** Looks only into the chunks that could widen the range, the outermost first. */
  #measure(): CellRange {
    const { chunks } = this;
    const { minX, minY, maxX, maxY } = chunks.extent;
    const range = { minColumn: Infinity, minRow: Infinity, maxColumn: -Infinity, maxRow: -Infinity };
    const widen = (column: number, row: number): void => {
      range.minColumn = Math.min(range.minColumn, column);
      range.maxColumn = Math.max(range.maxColumn, column);
      range.minRow = Math.min(range.minRow, row);
      range.maxRow = Math.max(range.maxRow, row);
    };
    for (const wantsOuter of [true, false]) {
      for (let slot = 0; slot < chunks.count; slot++) {
        const x = chunks.chunkX(slot);
        const y = chunks.chunkY(slot);
        const isOuter = x === minX || x === maxX || y === minY || y === maxY;
        const isWithinColumns = x << CHUNK_SHIFT >= range.minColumn && (x + 1) << CHUNK_SHIFT <= range.maxColumn + 1;
        const isWithinRows = y << CHUNK_SHIFT >= range.minRow && (y + 1) << CHUNK_SHIFT <= range.maxRow + 1;
        if (isOuter === wantsOuter && !(isWithinColumns && isWithinRows)) this.#visitChunk(slot, widen);
      }
    }
    return range.minColumn === Infinity ? { minColumn: 0, minRow: 0, maxColumn: -1, maxRow: -1 } : range;
  }

  #visitChunk(slot: number, visit: (column: number, row: number, gid: number) => void): void {
    const left = this.chunks.chunkX(slot) << CHUNK_SHIFT;
    const top = this.chunks.chunkY(slot) << CHUNK_SHIFT;
    for (let cell = 0; cell < CHUNK_CELLS; cell++) {
      const gid = this.gids.view[slot * CHUNK_CELLS + cell];
      if (gid !== 0) visit(left + (cell & (CHUNK_SIZE - 1)), top + (cell >> CHUNK_SHIFT), gid);
    }
  }

  /** @internal */
  fill({ minColumn, minRow, maxColumn, maxRow }: CellRange, gid: number): void {
    const { chunks, gids } = this;
    const missing: number[] = [];
    const slots: number[] = [];
    if (
      gid === 0 &&
      (maxColumn - minColumn + CHUNK_SIZE) * (maxRow - minRow + CHUNK_SIZE) > chunks.count * CHUNK_CELLS
    ) {
      for (let slot = 0; slot < chunks.count; slot++) slots.push(slot);
    } else {
      for (let y = minRow >> CHUNK_SHIFT; y <= maxRow >> CHUNK_SHIFT; y++) {
        for (let x = minColumn >> CHUNK_SHIFT; x <= maxColumn >> CHUNK_SHIFT; x++) {
          const slot = chunks.slotOf(x, y);
          if (slot >= 0) slots.push(slot);
          else if (gid !== 0) slots.push(chunks.count + missing.push(x, y) / 2 - 1);
        }
      }
    }
    if (missing.length > 0) this.#addChunks(missing);

    for (const slot of slots) {
      const [left, top] = [chunks.chunkX(slot) << CHUNK_SHIFT, chunks.chunkY(slot) << CHUNK_SHIFT];
      const [from, to] = [Math.max(0, minColumn - left), Math.min(CHUNK_SIZE, maxColumn + 1 - left)];
      const [firstRow, endRow] = [Math.max(0, minRow - top), Math.min(CHUNK_SIZE, maxRow + 1 - top)];
      if (from >= to || firstRow >= endRow) continue;
      const view = gids.edit(slot * CHUNK_CELLS, (slot + 1) * CHUNK_CELLS);
      for (let row = firstRow; row < endRow; row++) {
        const start = slot * CHUNK_CELLS + row * CHUNK_SIZE;
        view.fill(gid, start + from, start + to);
      }
    }
  }

  /** @internal */
  set(column: number, row: number, gid: number): void {
    if (this.get(column, row) === gid) return;
    if (this.chunks.indexOf(column, row) < 0) this.#addChunks([column >> CHUNK_SHIFT, row >> CHUNK_SHIFT]);
    const index = this.chunks.indexOf(column, row);
    this.gids.edit(index, index + 1)[index] = gid;
  }

  /** @internal Fills an empty layer. */
  load(cells: LayerCells): void {
    const { palette } = cells;
    const patches = patchesOf(cells);
    this.#addChunks(chunksOf(patches));
    const view = this.gids.edit();
    for (const { block, left, top, right, bottom } of patches) {
      const { indexes } = block;
      const chunkStart = this.chunks.slotOf(left >> CHUNK_SHIFT, top >> CHUNK_SHIFT) * CHUNK_CELLS;
      for (let row = top; row < bottom; row++) {
        const from = (row - block.y) * block.width + left - block.x;
        const to = chunkStart + indexInChunk(left, row);
        for (let step = 0; step < right - left; step++) view[to + step] = palette[indexes[from + step]];
      }
    }
  }

  #addChunks(coordinates: readonly number[]): void {
    this.gids.resize((this.chunks.count + coordinates.length / 2) * CHUNK_CELLS);
    this.chunks.append(coordinates);
  }
}

const kept = defineCache(() => new WeakMap<EntityBuffer, TileCells>());

export function tileCells(world: World, layer: Entity): TileCells {
  const gids = world.buffer(layer, TileLayer, 'gids');
  let cells = world.cache(kept).get(gids);
  if (!cells) world.cache(kept).set(gids, (cells = new TileCells(world.buffer(layer, TileLayer, 'chunks'), gids)));
  cells.chunks.refresh();
  return cells;
}
