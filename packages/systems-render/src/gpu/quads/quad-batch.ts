import type { Entity, World } from '@craton/ecs-core';
import type { Placement } from '@craton/tilemap';
import type { Device } from '../device.ts';
import type { FrameTable } from '../images/frame-table.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { UNIT } from '../shaders/program.ts';
import { quadProgram } from '../shaders/quads.ts';
import { TableTexture, wholeRows, WORDS_PER_ROW } from '../table-texture.ts';
import type { Viewport } from '../viewport.ts';
import { asFloats, quadKernel, reallocate } from './kernel.ts';

const QUAD_WORDS = 8;
const KEY_WORDS = 4;
/** A count for each 11-bit digit, and two vectors. */
const SORT_SCRATCH_WORDS = 2048 + 8;
const TOP_BIT = 1 << 31;

/** What orders a quad within its layer. One is reused, so that adding allocates nothing. */
export class QuadOrder {
  entity: Entity = 0;
  z = 0;
  /** Where it stands, for a layer that sorts by y. */
  x = 0;
  y = 0;
  /** For a layer that does not. */
  sequence = 0;
}

/** One view's sprites, objects and loose tiles: sorted together, uploaded at once, and drawn a layer at a time. */
export class QuadBatch {
  count = 0;
  quads: Uint32Array;
  keys: Uint32Array;
  readonly #world: World;
  readonly #device: Device;
  readonly #frames: FrameTable;
  readonly #texture: TableTexture;
  readonly #scratch: Uint32Array;
  #floats: Float32Array;
  #keyFloats: Float32Array;
  #sorted: Uint32Array;
  #pairs: Uint32Array;
  /** After `finish`, where each rank's two runs end: the quads with z below 0, and the rest. */
  #ends: Uint32Array;

  constructor(world: World, device: Device, frames: FrameTable) {
    const allocate = (words: number): Uint32Array => world.memory.allocate(Uint32Array, words);
    this.#world = world;
    this.#device = device;
    this.#frames = frames;
    this.#texture = new TableTexture(device);
    this.quads = allocate(WORDS_PER_ROW);
    this.#sorted = allocate(WORDS_PER_ROW);
    this.keys = allocate(WORDS_PER_ROW / 2);
    this.#pairs = allocate(WORDS_PER_ROW / 2);
    this.#scratch = allocate(SORT_SCRATCH_WORDS);
    this.#ends = allocate(2);
    this.#floats = asFloats(this.quads);
    this.#keyFloats = asFloats(this.keys);
  }

  /** Makes room for this many more quads. */
  reserve(more: number): void {
    const needed = (this.count + more) * QUAD_WORDS;
    if (needed <= this.quads.length) return;
    const words = wholeRows(needed);
    this.#sorted = reallocate(this.#world, this.#sorted, words);
    this.#pairs = reallocate(this.#world, this.#pairs, words / 2);
    this.#keyFloats = asFloats((this.keys = reallocate(this.#world, this.keys, words / 2)));
    this.#floats = asFloats((this.quads = reallocate(this.#world, this.quads, words)));
  }

  /** Adds a quad, if it is in view. `color` is 0xAARRGGBB. */
  add(layer: DrawnLayer, placement: Placement, frame: number, color: number, order: QuadOrder): void {
    if (!layer.shows(placement)) return;
    this.reserve(1);
    const { quads, keys } = this;
    const floats = this.#floats;
    const at = this.count * QUAD_WORDS;
    floats[at] = placement.x;
    floats[at + 1] = placement.y;
    floats[at + 2] = placement.ux;
    floats[at + 3] = placement.uy;
    floats[at + 4] = placement.vx;
    floats[at + 5] = placement.vy;
    quads[at + 6] = frame;
    quads[at + 7] = color;

    const key = this.count++ * KEY_WORDS;
    keys[key] = order.entity;
    keys[key + 1] = layer.sortsByY ? Math.round((order.y + layer.slope * order.x) * 64) ^ TOP_BIT : order.sequence;
    // A float's bits, changed so that they sort as unsigned numbers do.
    this.#keyFloats[key + 2] = order.z + 0;
    keys[key + 2] ^= (keys[key + 2] >> 31) | TOP_BIT;
    keys[key + 3] = layer.rank;
  }

  finish(ranks: number): void {
    const world = this.#world;
    const { quads, count } = this;
    if (this.#ends.length < 2 * ranks) this.#ends = reallocate(world, this.#ends, 4 * ranks);
    const ends = this.#ends.fill(0);
    if (count === 0) return;
    const address = world
      .kernel(quadKernel)
      .sort(
        quads.byteOffset,
        this.keys.byteOffset,
        count,
        this.#sorted.byteOffset,
        this.#pairs.byteOffset,
        this.#scratch.byteOffset,
        ends.byteOffset,
      );
    for (let run = 1; run < 2 * ranks; run++) ends[run] += ends[run - 1];
    this.#texture.upload(address === quads.byteOffset ? quads : this.#sorted, 0, count * 2);
    this.#device.stats.quads += count;
  }

  hasAny({ rank }: DrawnLayer): boolean {
    return this.#ends[2 * rank + 1] > (rank === 0 ? 0 : this.#ends[2 * rank - 1]);
  }

  /** Draws a layer's quads with z below 0, or the rest, in the copy of the layer that is current. */
  draw(layer: DrawnLayer, viewport: Viewport, isBehind: boolean): void {
    const run = 2 * layer.rank + (isBehind ? 0 : 1);
    const first = run === 0 ? 0 : this.#ends[run - 1];
    if (this.#ends[run] === first) return;
    const { numbers } = this.#device;
    const { CAMERA, RANGE } = quadProgram.slots;
    numbers[CAMERA] = layer.copyLeft;
    numbers[CAMERA + 1] = layer.copyTop;
    // What a 32-bit camera position loses is made up in device pixels.
    numbers[CAMERA + 2] = viewport.left + (numbers[CAMERA] - layer.copyLeft) * viewport.scale;
    numbers[CAMERA + 3] = viewport.top + (numbers[CAMERA + 1] - layer.copyTop) * viewport.scale;
    numbers[RANGE] = first;
    layer.applyTint(this.#device);
    this.#frames.bind();
    this.#texture.bind(UNIT.data);
    this.#device.draw(quadProgram, this.#ends[run] - first);
  }

  release(): void {
    this.#texture.release();
  }
}
