import { defineCache, type EntityBuffer, type World } from '@craton/ecs-core';

/** A chunk of gids is one page of its buffer, so an edit copies, hashes and uploads that chunk alone. */
export const CHUNK_SHIFT = 5;
export const CHUNK_SIZE = 1 << CHUNK_SHIFT;
export const CHUNK_CELLS = CHUNK_SIZE * CHUNK_SIZE;

const NEAR = 1 << 14;
const FAR = 0x400_0000;

/** A small integer near the origin, where nearly all chunks are, so that a look-up allocates nothing. */
function keyOf(chunkX: number, chunkY: number): number {
  const isNear = chunkX >= -NEAR && chunkX < NEAR && chunkY >= -NEAR && chunkY < NEAR;
  return isNear ? ((chunkY + NEAR) << 15) | (chunkX + NEAR) : -1 - ((chunkY + FAR / 2) * (FAR + 1) + chunkX + FAR / 2);
}

/** A cell's place within its chunk. */
export function indexInChunk(column: number, row: number): number {
  return ((row & (CHUNK_SIZE - 1)) << CHUNK_SHIFT) | (column & (CHUNK_SIZE - 1));
}

/** Finds chunks in a buffer that lists their coordinates. A chunk's place in that list is its slot. */
export class ChunkIndex {
  /** In chunks, around all of them. */
  readonly extent = { minX: 0, minY: 0, maxX: -1, maxY: -1 };
  readonly #coordinates: EntityBuffer<Int32Array>;
  readonly #slots = new Map<number, number>();
  #version = -1;

  constructor(coordinates: EntityBuffer<Int32Array>) {
    this.#coordinates = coordinates;
  }

  get count(): number {
    return this.#coordinates.view.length / 2;
  }

  /** Changes whenever the list of chunks may have. */
  get version(): number {
    return this.#coordinates.version;
  }

  chunkX(slot: number): number {
    return this.#coordinates.view[2 * slot];
  }

  chunkY(slot: number): number {
    return this.#coordinates.view[2 * slot + 1];
  }

  /** -1 where there is no chunk. */
  slotOf(chunkX: number, chunkY: number): number {
    return this.#slots.get(keyOf(chunkX, chunkY)) ?? -1;
  }

  /** Where a cell is in the buffers that go with this index, or -1. */
  indexOf(column: number, row: number): number {
    const slot = this.slotOf(column >> CHUNK_SHIFT, row >> CHUNK_SHIFT);
    return slot < 0 ? -1 : slot * CHUNK_CELLS + indexInChunk(column, row);
  }

  /** Takes x, y pairs of chunks that it does not have. */
  append(coordinates: readonly number[]): void {
    const first = this.count;
    this.#coordinates.resize(2 * first + coordinates.length);
    this.#coordinates.edit(2 * first).set(coordinates, 2 * first);
    this.#indexFrom(first);
  }

  refresh(): this {
    if (this.#version === this.#coordinates.version) return this;
    this.#slots.clear();
    Object.assign(this.extent, { minX: 0, minY: 0, maxX: -1, maxY: -1 });
    this.#indexFrom(0);
    return this;
  }

  #indexFrom(first: number): void {
    const { extent } = this;
    for (let slot = first; slot < this.count; slot++) {
      const x = this.chunkX(slot);
      const y = this.chunkY(slot);
      this.#slots.set(keyOf(x, y), slot);
      extent.minX = slot === 0 ? x : Math.min(extent.minX, x);
      extent.minY = slot === 0 ? y : Math.min(extent.minY, y);
      extent.maxX = slot === 0 ? x : Math.max(extent.maxX, x);
      extent.maxY = slot === 0 ? y : Math.max(extent.maxY, y);
    }
    this.#version = this.#coordinates.version;
  }
}

const indexes = defineCache(() => new WeakMap<EntityBuffer<Int32Array>, ChunkIndex>());

export function chunkIndex(world: World, coordinates: EntityBuffer<Int32Array>): ChunkIndex {
  const known = world.cache(indexes);
  let index = known.get(coordinates);
  if (!index) known.set(coordinates, (index = new ChunkIndex(coordinates)));
  return index.refresh();
}
