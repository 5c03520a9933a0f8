import type { World } from '@craton/ecs-core';
import { CHUNK_SIZE } from '@craton/tilemap/internal';

/** Chunks are found in a small table by their low bits. */
export const TABLE_SIDE = 32;
const PLACES = TABLE_SIDE * TABLE_SIDE;
const FRAME_NUMBERS = 10;

export const placeOf = (x: number, y: number): number => (y & (TABLE_SIDE - 1)) * TABLE_SIDE + (x & (TABLE_SIDE - 1));

/** Which cells of a layer's recently visited chunks have a solid, for the kernel that passes over bodies in the open. */
export class TileMask {
  /**
   * Pairs of x and y: the least and the greatest corner of the layer; how far past a cell's anchor its solids may end,
   * and start; and cells for each pixel, which is NaN if they are not square.
   */
  readonly frame: Float64Array;
  readonly #block: Uint8Array;
  /** Each place's chunk, as `~x` and `2y + 1`, so that zeros mean none; then each place's rows of bits. */
  readonly #words: Int32Array;
  readonly #world: World;
  #version = -1;

  constructor(world: World) {
    const wordCount = PLACES * (2 + CHUNK_SIZE);
    const block = (this.#block = world.memory.allocate(Uint8Array, 8 * FRAME_NUMBERS + 4 * wordCount));
    this.#world = world;
    this.frame = new Float64Array(block.buffer, block.byteOffset, FRAME_NUMBERS);
    this.#words = new Int32Array(block.buffer, block.byteOffset + 8 * FRAME_NUMBERS, wordCount);
  }

  /** Forgets every chunk if the cells may have changed. */
  check(version: number): void {
    if (version !== this.#version) this.#words.fill(0, 0, 2 * PLACES);
    this.#version = version;
  }

  /** With no rows, the chunk is empty. */
  note(x: number, y: number, rows: Int32Array | undefined): void {
    const words = this.#words;
    const place = placeOf(x, y);
    if (words[2 * place] === ~x && words[2 * place + 1] === 2 * y + 1) return;
    words[2 * place] = ~x;
    words[2 * place + 1] = 2 * y + 1;
    const start = 2 * PLACES + place * CHUNK_SIZE;
    if (rows) words.set(rows, start);
    else words.fill(0, start, start + CHUNK_SIZE);
  }

  free(): void {
    this.#world.memory.free(this.#block);
  }
}
