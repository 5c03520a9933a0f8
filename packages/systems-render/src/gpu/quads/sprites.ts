import {
  CratonError,
  defineKernel,
  defineQuery,
  type Entity,
  type Kernel,
  Position,
  type World,
} from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { Sprite } from '../../sprite/components.ts';
import { Reveal } from '../../transition/components.ts';
import type { LayerList } from '../layer-list.ts';
import type { QuadBatch } from './quad-batch.ts';
import type { SpriteImages } from './sprite-images.ts';
import kernels from './sprites.as';

const sprites = defineQuery(Sprite, Position);
const revealed = defineQuery(Sprite, Reveal);

/** The words of the kernel's SpriteJob that change from frame to frame; the columns follow them. */
const [UNKNOWN_IMAGE, UNKNOWN_FRAME, IMAGES, IMAGE_COUNT, LAYERS, RANKS, TOP_RANK] = [0, 1, 2, 3, 4, 5, 6];
const [PREVIOUS_X, PREVIOUS_Y, PREVIOUS_ROTATION, QUADS, KEYS, COLUMNS] = [7, 8, 9, 10, 11, 12];

const FRAME_FLOATS = 8;
const SLICE_WORDS = 32;
const MOST_SLICES = 32;
/** Slices must be joined afterwards, which only pays when each has this many sprites and threads share them. */
const LEAST_IN_SLICE = 8192;

/** Adds every sprite in view to a batch, straight from the columns. */
export class Sprites {
  readonly #world: World;
  readonly #images: SpriteImages;
  readonly #job: Uint32Array;
  readonly #slices: Uint32Array;
  readonly #alpha: Float32Array;
  readonly #addSprites: Kernel;
  readonly #reported = new Set<number>();

  constructor(world: World, images: SpriteImages) {
    const { x, y } = world.columns(Position);
    const { image, frame, anchorX, anchorY, scaleX, scaleY, rotation, flipX, flipY, tint, opacity, z, visible, blend } =
      world.columns(Sprite);
    const columns = [
      world.memory.allocate(Float32Array, FRAME_FLOATS).fill(NaN),
      ...[world.bits(sprites), x, y, world.spawnOrder, world.bits(OnLayer), world.columns(OnLayer).layer],
      ...[image, frame, anchorX, anchorY, scaleX, scaleY, rotation, flipX, flipY, tint, opacity, z, visible, blend],
    ];
    this.#world = world;
    this.#images = images;
    this.#job = world.memory.allocate(Uint32Array, COLUMNS + columns.length);
    this.#job.set(
      columns.map(({ byteOffset }) => byteOffset),
      COLUMNS,
    );
    this.#slices = world.memory.allocate(Uint32Array, SLICE_WORDS * MOST_SLICES);
    this.#alpha = new Float32Array(1);
    this.#addSprites = defineKernel({
      kernel: kernels.addSprites,
      args: () => ({ job: this.#job, slices: this.#slices, alpha: this.#alpha }),
    });
  }

  /** Starts to load every image that a sprite names. */
  requestImages(): void {
    const world = this.#world;
    const { image } = world.columns(Sprite);
    const asked = new Set([0]);
    for (const sprite of world.query(sprites)) {
      if (!asked.has(image[sprite])) this.#images.request(world.text(image[sprite]), `the Sprite of entity ${sprite}`);
      asked.add(image[sprite]);
    }
  }

  addTo(batch: QuadBatch, layers: LayerList): void {
    const world = this.#world;
    const job = this.#job;
    if (world.count(sprites) === 0) return;
    // The kernel writes each sprite before it knows whether to keep it.
    batch.reserve(world.count(sprites) + MOST_SLICES);
    job[LAYERS] = layers.forKernel.byteOffset;
    job[RANKS] = layers.rankOfEntity.byteOffset;
    job[TOP_RANK] = layers.top.rank;
    job[PREVIOUS_X] = world.previous(Position, 'x').byteOffset;
    job[PREVIOUS_Y] = world.previous(Position, 'y').byteOffset;
    job[PREVIOUS_ROTATION] = world.previous(Sprite, 'rotation').byteOffset;
    let count = this.#run(batch);
    if (job[UNKNOWN_IMAGE] !== 0) {
      const { image } = world.columns(Sprite);
      for (const sprite of world.query(sprites)) this.#images.resolve(image[sprite], sprite);
      count = this.#run(batch);
    }
    if (job[UNKNOWN_FRAME] !== 0) this.#reportFrame(job[UNKNOWN_FRAME]);
    const first = batch.count;
    batch.count = count;
    if (world.count(revealed) > 0) batch.setApart(first, world.bits(revealed));
  }

  #run({ quads, keys, count }: QuadBatch): number {
    const world = this.#world;
    const job = this.#job;
    job[UNKNOWN_IMAGE] = job[UNKNOWN_FRAME] = 0;
    job[IMAGES] = this.#images.slots.byteOffset;
    job[IMAGE_COUNT] = this.#images.slotCount;
    job[QUADS] = quads.byteOffset;
    job[KEYS] = keys.byteOffset;
    this.#alpha[0] = world.alpha;
    const slices = this.#slices.byteOffset;
    const worthwhile = Math.floor(world.count(sprites) / LEAST_IN_SLICE);
    const parts = world.threadCount > 1 ? Math.min(Math.max(1, worthwhile), MOST_SLICES) : 1;
    world.kernelFunction(kernels.planSlices)(job.byteOffset, slices, parts, world.bitWords, count);
    world.runKernel(this.#addSprites, 0, parts);
    return world.kernelFunction(kernels.joinSlices)(job.byteOffset, slices, parts);
  }

  /** Once for each image. */
  #reportFrame(sprite: Entity): void {
    const id = this.#world.columns(Sprite).image[sprite];
    if (this.#reported.has(id)) return;
    this.#reported.add(id);
    const { image, frame } = this.#world.get(sprite, Sprite);
    const count = this.#images.frameCountOf(image);
    const fix = count === 1 ? ' Cut it into frames with addSheet.' : '';
    const error = new CratonError(
      'unknown-name',
      `The Sprite of entity ${sprite} shows frame ${frame} of "${image}", which has ${count}.${fix}`,
    );
    this.#world.log.error(error.message, error);
  }
}
