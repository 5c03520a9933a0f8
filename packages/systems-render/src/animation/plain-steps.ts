import { defineQuery, type Entity, KernelStruct, type World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import { Sprite } from '../sprite/components.ts';
import type { Clip } from '../sprite/sheet-data.ts';
import { TIME_SLACK } from '../transition/timing.ts';
import { Animation } from './components.ts';
import kernels, { layouts } from './plain-steps.as';

export const animated = defineQuery(Animation, Sprite);

/** Clips are found in a small table, by the string ids of their image and their name. */
export const PLACES = 64;
export const placeOf = (image: number, name: number): number => (image * 7 + name) & (PLACES - 1);

const [IMAGE, NAME, STEPS, REPEATS] = ['image', 'name', 'steps', 'repeats'].map((name) =>
  fieldIndex(layouts.Clip, name),
);
const FIRST_STEP = layouts.Clip.size / 8;
/** A longer clip has no plain steps. */
const MOST_STEPS = 30;
const STRIDE = FIRST_STEP + 2 * MOST_STEPS;

/** A ping-pong's way back counts too. */
export const stepsOf = ({ mode, frames }: Clip): number =>
  mode === 'pingPong' ? Math.max(1, 2 * frames.length - 2) : frames.length;

/** Which of a clip's frames a step shows. */
export const frameAt = ({ frames }: Clip, step: number): number =>
  step < frames.length ? step : Math.max(0, 2 * frames.length - 2 - step);

/** Advances animations in bulk, for as long as their steps raise no event and start no other clip. */
export class PlainSteps {
  readonly #world: World;
  /** Those that were animated when the run began. */
  readonly #animated: Uint32Array;
  readonly #clips: Float64Array;
  readonly #columns: number;
  #words = 0;

  constructor(world: World) {
    const { image, frame } = world.columns(Sprite);
    const { clip, step, remaining, speed, paused, queue } = world.columns(Animation);
    this.#world = world;
    this.#animated = world.memory.allocate(Uint32Array, world.bits(animated).length);
    this.#clips = world.memory.allocate(Float64Array, PLACES * STRIDE);
    const columns = { image, frame, clip, step, remaining, speed, paused, queue };
    const values = { ...columns, animated: this.#animated, clips: this.#clips };
    this.#columns = new KernelStruct(world.memory, layouts.Columns, values).address;
  }

  /** Forgets the clips, since string ids hold for one tick. */
  beginRun(): void {
    const bits = this.#world.bits(animated);
    this.#words = this.#world.bitWords;
    for (let word = 0; word < this.#words; word++) this.#animated[word] = bits[word];
    for (let place = 0; place < PLACES; place++) this.#clips[place * STRIDE + IMAGE] = -1;
  }

  learn(image: number, name: number, clip: Clip): void {
    const clips = this.#clips;
    const at = placeOf(image, name) * STRIDE;
    const steps = stepsOf(clip);
    if (steps > MOST_STEPS) return;
    clips[at + IMAGE] = image;
    clips[at + NAME] = name;
    clips[at + STEPS] = steps;
    clips[at + REPEATS] = clip.mode === 'once' ? 0 : 1;
    for (let step = 0; step < steps; step++) {
      const index = frameAt(clip, step);
      clips[at + FIRST_STEP + 2 * step] = clip.cues[index] === '' ? clip.frames[index] >>> 0 : -1;
      clips[at + FIRST_STEP + 2 * step + 1] = clip.durations[index];
    }
  }

  /**
   * Goes on from an entity, or from 0, and returns the next that is due a step of another kind, or 0 at the end.
   * `emptyQueue` is the string id of a queue with no clips, if one is known.
   */
  runAfter(e: Entity, dt: number, emptyQueue: number): Entity {
    return this.#world.kernelFunction(kernels.run)(this.#columns, this.#words, e, dt, TIME_SLACK, emptyQueue);
  }
}
