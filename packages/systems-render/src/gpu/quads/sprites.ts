import {
  CratonError,
  defineKernel,
  defineQuery,
  type Entity,
  type Kernel,
  KernelStruct,
  Position,
  type World,
} from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { Sprite } from '../../sprite/components.ts';
import { Reveal } from '../../transition/components.ts';
import type { LayerList } from '../layer-list.ts';
import type { QuadBatch } from './quad-batch.ts';
import type { SpriteImages } from './sprite-images.ts';
import kernels, { layouts } from './sprites.as';

const sprites = defineQuery(Sprite, Position);
const revealed = defineQuery(Sprite, Reveal);

const FRAME_FLOATS = 8;
const SLICE_WORDS = 32;
const MOST_SLICES = 32;
/** Slices must be joined afterwards, which only pays when each has this many sprites and threads share them. */
const LEAST_IN_SLICE = 8192;

/** Adds every sprite in view to a batch, straight from the columns. */
export class Sprites {
  readonly #world: World;
  readonly #images: SpriteImages;
  readonly #job: KernelStruct;
  readonly #slices: Uint32Array;
  readonly #alpha: Float32Array;
  readonly #addSprites: Kernel;
  readonly #reported = new Set<number>();

  constructor(world: World, images: SpriteImages) {
    this.#world = world;
    this.#images = images;
    this.#job = new KernelStruct(world.memory, layouts.SpriteJob, {
      ...world.columns(Position),
      ...world.columns(Sprite),
      ...world.columns(OnLayer),
      noFrame: world.memory.allocate(Float32Array, FRAME_FLOATS).fill(NaN),
      sprites: world.bits(sprites),
      spawnOrder: world.spawnOrder,
      onLayer: world.bits(OnLayer),
    });
    this.#slices = world.memory.allocate(Uint32Array, SLICE_WORDS * MOST_SLICES);
    this.#alpha = new Float32Array(1);
    this.#addSprites = defineKernel({
      kernel: kernels.addSprites,
      args: () => ({ job: this.#job.bytes, slices: this.#slices, alpha: this.#alpha }),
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
    job.set('layers', layers.forKernel);
    job.set('rankOfEntity', layers.rankOfEntity);
    job.set('topRank', layers.top.rank);
    job.set('previousX', world.previous(Position, 'x'));
    job.set('previousY', world.previous(Position, 'y'));
    job.set('previousRotation', world.previous(Sprite, 'rotation'));
    let count = this.#run(batch);
    if (job.get('unknownImage') !== 0) {
      const { image } = world.columns(Sprite);
      for (const sprite of world.query(sprites)) this.#images.resolve(image[sprite], sprite);
      count = this.#run(batch);
    }
    if (job.get('unknownFrame') !== 0) this.#reportFrame(job.get('unknownFrame'));
    const first = batch.count;
    batch.count = count;
    if (world.count(revealed) > 0) batch.setApart(first, world.bits(revealed));
  }

  #run({ quads, keys, count }: QuadBatch): number {
    const world = this.#world;
    const job = this.#job;
    job.set('unknownImage', 0);
    job.set('unknownFrame', 0);
    job.set('images', this.#images.slots);
    job.set('imageCount', this.#images.slotCount);
    job.set('quads', quads);
    job.set('keys', keys);
    this.#alpha[0] = world.alpha;
    const slices = this.#slices.byteOffset;
    const worthwhile = Math.floor(world.count(sprites) / LEAST_IN_SLICE);
    const parts = world.threadCount > 1 ? Math.min(Math.max(1, worthwhile), MOST_SLICES) : 1;
    world.kernelFunction(kernels.planSlices)(job.address, slices, parts, world.bitWords, count);
    world.runKernel(this.#addSprites, 0, parts);
    return world.kernelFunction(kernels.joinSlices)(job.address, slices, parts);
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
