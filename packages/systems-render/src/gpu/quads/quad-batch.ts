import type { Entity, World } from '@craton/ecs-core';
import type { Placement } from '@craton/tilemap/internal';
import { SPRITE_BLENDS } from '../../sprite/components.ts';
import type { Device } from '../device.ts';
import type { FrameTable } from '../images/frame-table.ts';
import type { DrawnLayer } from '../layer-list.ts';
import { UNIT } from '../shaders/program.ts';
import { quadProgram } from '../shaders/quads.ts';
import { TableTexture, wholeRows, WORDS_PER_ROW } from '../table-texture.ts';
import type { Viewport } from '../viewport.ts';
import { asFloats, reallocate } from './scratch.ts';
import kernels from './sort.as';

/** Its corner, its top edge and its left edge as floats, then its frame and its colour. */
const QUAD_WORDS = 8;
/** Entity and material (a byte: the blend mode), order, z and the layer's rank. The last sorts first. */
const KEY_WORDS = 4;
/** Quads that are one draw: the first's index; rank, whether z is 0 or more, and material; the first's entity. */
const RUN_WORDS = 3;
/** A count for each 11-bit digit, and two vectors. */
const SORT_SCRATCH_WORDS = 2048 + 8;
const TOP_BIT = 1 << 31;
/** The material of a quad that is a run of its own, which the batch hands back to be drawn. */
export const ALONE = 255;

export interface LonePainter {
  /** `quad` is its index among the sorted quads. */
  drawAlone(entity: Entity, layer: DrawnLayer, quad: number): void;
}

/** What orders a quad within its layer. One is reused, so that adding allocates nothing. */
export class QuadOrder {
  entity: Entity = 0;
  z = 0;
  /** Where it stands, for a layer that sorts by y. */
  x = 0;
  y = 0;
  /** For a layer that does not. */
  sequence = 0;
  /** An index in `SPRITE_BLENDS`, or `ALONE`. */
  material = 0;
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
  #isSorted = false;
  #sortedFloats: Float32Array;
  #pairs: Uint32Array;
  #runs: Uint32Array;
  /** After `finish`, two for each rank: the first run of its quads with z below 0, and of the rest. */
  #firstRuns = new Uint32Array(0);

  constructor(world: World, device: Device, frames: FrameTable) {
    const allocate = (words: number): Uint32Array => world.memory.allocate(Uint32Array, words);
    this.#world = world;
    this.#device = device;
    this.#frames = frames;
    this.#texture = new TableTexture(device);
    this.quads = allocate(WORDS_PER_ROW);
    this.#sortedFloats = asFloats((this.#sorted = allocate(WORDS_PER_ROW)));
    this.keys = allocate(WORDS_PER_ROW / 2);
    this.#pairs = allocate(WORDS_PER_ROW / 2);
    this.#scratch = allocate(SORT_SCRATCH_WORDS);
    this.#runs = allocate(WORDS_PER_ROW / 2);
    this.#floats = asFloats(this.quads);
    this.#keyFloats = asFloats(this.keys);
  }

  /** Makes room for this many more quads. */
  reserve(more: number): void {
    const needed = (this.count + more) * QUAD_WORDS;
    if (needed <= this.quads.length) return;
    const words = wholeRows(needed);
    this.#sortedFloats = asFloats((this.#sorted = reallocate(this.#world, this.#sorted, words)));
    this.#pairs = reallocate(this.#world, this.#pairs, words / 2);
    this.#runs = reallocate(this.#world, this.#runs, words / 2);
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
    keys[key] = (order.entity << 8) | order.material;
    keys[key + 1] = layer.sortsByY ? Math.round((order.y + layer.slope * order.x) * 64) ^ TOP_BIT : order.sequence;
    // A float's bits, changed so that they sort as unsigned numbers do.
    this.#keyFloats[key + 2] = order.z + 0;
    keys[key + 2] ^= (keys[key + 2] >> 31) | TOP_BIT;
    keys[key + 3] = layer.rank;
  }

  /** Sorts and uploads. */
  finish(ranks: number): void {
    const { quads, keys, count } = this;
    const runs = this.#runs;
    let runCount = 0;
    if (count > 0) {
      const findRuns = this.#world.kernelFunction(kernels.findRuns);
      const sort = this.#world.kernelFunction(kernels.sort);
      runCount = findRuns(keys.byteOffset, count, runs.byteOffset);
      this.#isSorted = runCount === 0;
      const ordered = this.#isSorted ? this.#sorted : quads;
      runCount ||= sort(
        quads.byteOffset,
        keys.byteOffset,
        count,
        runs.byteOffset,
        ordered.byteOffset,
        this.#pairs.byteOffset,
        this.#scratch.byteOffset,
      );
      this.#texture.upload(ordered, 0, count * 2);
    }
    runs[runCount * RUN_WORDS] = count;
    this.#device.stats.quads += count;

    if (this.#firstRuns.length <= 2 * ranks) this.#firstRuns = new Uint32Array(4 * ranks);
    for (let half = 0, run = 0; half <= 2 * ranks; half++) {
      while (run < runCount && runs[run * RUN_WORDS + 1] >>> 8 < half) run++;
      this.#firstRuns[half] = run;
    }
  }

  hasAny({ rank }: DrawnLayer): boolean {
    return this.#firstRuns[2 * rank + 2] > this.#firstRuns[2 * rank];
  }

  /** Draws a layer's quads with z below 0, or the rest, in the copy of the layer that is current. */
  draw(layer: DrawnLayer, viewport: Viewport, isBehind: boolean, painter: LonePainter): void {
    const half = 2 * layer.rank + (isBehind ? 0 : 1);
    const runs = this.#runs;
    for (let run = this.#firstRuns[half]; run < this.#firstRuns[half + 1]; run++) {
      const at = run * RUN_WORDS;
      const material = runs[at + 1] & 255;
      if (material === ALONE) painter.drawAlone(runs[at + 2], layer, runs[at]);
      else this.drawRun(layer, viewport, runs[at], runs[at + RUN_WORDS] - runs[at], material);
    }
    this.#device.setBlend(layer.drawnBlend);
  }

  /** Fills `out` with the place of a sorted quad, and returns its frame word. */
  read(quad: number, out: Placement): number {
    const floats = this.#isSorted ? this.#sortedFloats : this.#floats;
    const at = quad * QUAD_WORDS;
    out.x = floats[at];
    out.y = floats[at + 1];
    out.ux = floats[at + 2];
    out.uy = floats[at + 3];
    out.vx = floats[at + 4];
    out.vy = floats[at + 5];
    return (this.#isSorted ? this.#sorted : this.quads)[at + 6];
  }

  /** Makes the quads from `first` on, of entities in a bitset, runs of their own. */
  setApart(first: number, entities: Uint32Array): void {
    const { keys } = this;
    for (let at = first * KEY_WORDS; at < this.count * KEY_WORDS; at += KEY_WORDS) {
      if ((entities[keys[at] >>> 13] >>> (keys[at] >>> 8)) & 1) keys[at] |= ALONE;
    }
  }

  drawRun(layer: DrawnLayer, viewport: Viewport, first: number, count: number, blend: number): void {
    this.#device.setBlend(blend === 0 ? layer.drawnBlend : SPRITE_BLENDS[blend]);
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
    this.#device.draw(quadProgram, count);
  }

  release(): void {
    this.#texture.release();
  }
}
