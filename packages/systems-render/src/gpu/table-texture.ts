import type { Device, GpuTexture } from './device.ts';
import { TABLE_WIDTH } from './shaders/program.ts';

export const WORDS_PER_ROW = TABLE_WIDTH * 4;

/** The length of an array of whole rows that holds this many words, with room to grow. */
export function wholeRows(words: number): number {
  return Math.ceil((words * 1.5 + 1) / WORDS_PER_ROW) * WORDS_PER_ROW;
}

/** A list of four-word texels that shaders index. */
export class TableTexture {
  readonly #device: Device;
  #texture: GpuTexture | undefined;

  constructor(device: Device) {
    this.#device = device;
  }

  /** Sends texels `first` to `end` of an array of whole rows, or all up to `end` if the texture had to grow. */
  upload(words: Uint32Array, first: number, end: number): void {
    const device = this.#device;
    const rows = words.length / WORDS_PER_ROW;
    let from = first;
    if (this.#texture?.height !== rows) {
      device.destroyTexture(this.#texture);
      this.#texture = device.createTexture('rgba32uint', TABLE_WIDTH, rows);
      from = 0;
    }
    if (from >= end) return;
    const firstRow = Math.floor(from / TABLE_WIDTH);
    const endRow = Math.ceil(end / TABLE_WIDTH);
    if (endRow - firstRow === 1)
      device.upload(this.#texture, from % TABLE_WIDTH, firstRow, end - from, 1, words, from * 4);
    else device.upload(this.#texture, 0, firstRow, TABLE_WIDTH, endRow - firstRow, words, firstRow * WORDS_PER_ROW);
  }

  bind(unit: number): void {
    if (this.#texture) this.#device.bind(this.#texture, unit);
  }

  release(): void {
    this.#texture = this.#device.destroyTexture(this.#texture);
  }
}

/** A table that is kept on both sides, and sends only the part that changed. */
export class MirroredTable {
  words = new Uint32Array(WORDS_PER_ROW);
  floats = new Float32Array(this.words.buffer);
  /** In texels. */
  length = 0;
  readonly #texture: TableTexture;
  #firstChanged = 0;
  #endChanged = 0;

  constructor(device: Device) {
    this.#texture = new TableTexture(device);
  }

  /** Declares a write to some texels, which may lie past the end, and returns the index of their first word. */
  edit(first: number, count: number): number {
    this.length = Math.max(this.length, first + count);
    this.#firstChanged = this.#endChanged === 0 ? first : Math.min(this.#firstChanged, first);
    this.#endChanged = Math.max(this.#endChanged, first + count);
    if (this.length * 4 > this.words.length) {
      const grown = new Uint32Array(wholeRows(this.length * 4));
      grown.set(this.words);
      this.words = grown;
      this.floats = new Float32Array(grown.buffer);
      this.edit(0, this.length);
    }
    return first * 4;
  }

  bind(unit: number): void {
    this.#texture.upload(this.words, this.#firstChanged, this.#endChanged);
    this.#firstChanged = this.#endChanged = 0;
    this.#texture.bind(unit);
  }

  /** Frees the GPU's copy; the next `bind` makes a new one. */
  release(): void {
    this.#texture.release();
    this.edit(0, this.length);
  }
}
