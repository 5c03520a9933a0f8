import type { Entity, EntityBuffer, World } from '@craton/ecs-core';
import { CellState } from '@craton/tilemap';
import { cellDataBuffer, cellDataChunks, CHUNK_CELLS, type ChunkIndex } from '@craton/tilemap/internal';
import { ANIMATED, STILL } from './map-tiles.ts';

const FIELDS = ['visible', 'z', 'fog', 'animation', 'frame'];
const [ON, OFF] = [0, 1];

/** One layer's per-cell state, as drawing reads it. */
export class CellStates {
  /** Undefined for a layer none of whose cells has any. */
  chunks: ChunkIndex | undefined;
  /** Changes when any of it does. */
  version = 0;
  readonly #buffers: EntityBuffer[] = [];

  refresh(world: World, layer: Entity): void {
    this.chunks = world.has(layer, CellState) ? cellDataChunks(world, layer, CellState) : undefined;
    this.version = 0;
    for (let field = 0; this.chunks && field < FIELDS.length; field++) {
      this.#buffers[field] = cellDataBuffer(world, layer, CellState, FIELDS[field]);
      this.version = Math.max(this.version, this.#buffers[field].version);
    }
  }

  /** Changes when a cell's z does. */
  get zVersion(): number {
    return this.chunks ? this.#buffers[1].version : 0;
  }

  versionOfChunk(slot: number): number {
    let version = 0;
    for (let field = 0; field < FIELDS.length; field++)
      version = Math.max(version, this.#buffers[field].versionAt(slot * CHUNK_CELLS));
    return version;
  }

  /** -1 for a cell that has the defaults, which every method below takes. */
  indexOf(column: number, row: number): number {
    return this.chunks?.indexOf(column, row) ?? -1;
  }

  isVisible(index: number): boolean {
    return index < 0 || this.#buffers[0].view[index] !== 0;
  }

  z(index: number): number {
    return index < 0 ? 0 : this.#buffers[1].view[index];
  }

  hasFog(index: number): boolean {
    return index >= 0 && this.#buffers[2].view[index] !== 0;
  }

  /** `ANIMATED`, `STILL`, or the frame that it is paused on. */
  frame(index: number): number {
    const animation = index < 0 ? ON : this.#buffers[3].view[index];
    return animation === ON ? ANIMATED : animation === OFF ? STILL : this.#buffers[4].view[index];
  }
}
