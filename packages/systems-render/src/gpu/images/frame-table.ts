import type { Device } from '../device.ts';
import { UNIT } from '../shaders/program.ts';
import { MirroredTable } from '../table-texture.ts';
import { type Atlas, type AtlasEntry, writeFrame } from './atlas.ts';

/** Frame 0 is plain white. */
export const SOLID = 0;
/** Frames of images that are gone are dropped by starting again, once the table has doubled. */
const SMALLEST_RESTART = 16_384;

/** The rectangles of the atlas that quads show. A frame's index holds until `generation` changes. */
export class FrameTable {
  generation = 0;
  readonly #atlas: Atlas;
  readonly #table: MirroredTable;
  #byOwner = new WeakMap<object, number>();
  #atlasGeneration = -1;
  #restartAt = SMALLEST_RESTART;

  constructor(device: Device, atlas: Atlas) {
    this.#atlas = atlas;
    this.#table = new MirroredTable(device);
  }

  /** Call after the atlas is flushed. */
  refresh(): void {
    const table = this.#table;
    if (this.#atlasGeneration === this.#atlas.generation && table.length < this.#restartAt) return;
    if (table.length >= this.#restartAt) this.#restartAt = 0;
    this.#atlasGeneration = this.#atlas.generation;
    this.#byOwner = new WeakMap();
    table.length = SOLID + 1;
    this.generation++;
  }

  add(image: AtlasEntry, x: number, y: number, width: number, height: number): number {
    const table = this.#table;
    const index = table.length;
    const at = table.edit(index, 1);
    writeFrame(table.words, at, image, x, y, width, height);
    return index;
  }

  /** The same index each time for the same owner, such as a tile. */
  frameFor(owner: object, image: AtlasEntry, x: number, y: number, width: number, height: number): number {
    let index = this.#byOwner.get(owner);
    if (index === undefined) this.#byOwner.set(owner, (index = this.add(image, x, y, width, height)));
    return index;
  }

  bind(): void {
    this.#restartAt ||= Math.max(SMALLEST_RESTART, 2 * this.#table.length);
    this.#table.bind(UNIT.table);
  }

  release(): void {
    this.#table.release();
  }
}
