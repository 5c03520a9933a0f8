import { defineCache, defineQuery, defineSystem, type Entity, type World } from '@craton/ecs-core';
import { Sprite } from '../sprite/components.ts';
import type { Clip } from '../sprite/sheet-data.ts';
import { findSheet, unknownName } from '../sprite/sheets.ts';
import { TIME_SLACK } from '../transition/timing.ts';
import { Animation, AnimationCue, AnimationEnded } from './components.ts';

const animated = defineQuery(Animation, Sprite);
const RECENT = 64;

export function findClip(world: World, where: string, image: string, name: string): Clip {
  const clips = findSheet(world, image)?.clips ?? [];
  for (let index = 0; index < clips.length; index++) if (clips[index].name === name) return clips[index];
  throw unknownName(where, 'clip', name, image, clips);
}

/** Holds the columns, and the clips that this run has looked up, by string ids that hold for one tick. */
class Stepper {
  readonly #world: World;
  readonly #animation;
  readonly #sprite;
  readonly #imageIds = new Int32Array(RECENT);
  readonly #clipIds = new Int32Array(RECENT);
  readonly #clips = new Array<Clip>(RECENT);
  #emptyQueue = -1;

  constructor(world: World) {
    this.#world = world;
    this.#animation = world.columns(Animation);
    this.#sprite = world.columns(Sprite);
  }

  beginRun(): void {
    this.#imageIds.fill(-1);
    this.#emptyQueue = -1;
  }

  show(e: Entity, clip: Clip): void {
    const { step, remaining } = this.#animation;
    const count = clip.frames.length;
    const place = step[e] < count ? step[e] : Math.max(0, 2 * count - 2 - step[e]);
    this.#sprite.frame[e] = clip.frames[place];
    remaining[e] += clip.durations[place];
    if (clip.cues[place] !== '') this.#world.emit(AnimationCue, { entity: e, clip: clip.name, cue: clip.cues[place] });
  }

  /** Goes on to the next frame, and returns false if the animation has ended instead. */
  advance(e: Entity): boolean {
    const { step } = this.#animation;
    const clip = this.#clipOf(e);
    if (++step[e] >= (clip.mode === 'pingPong' ? 2 * clip.frames.length - 2 : clip.frames.length)) {
      step[e] = 0;
      if (clip.mode === 'once' || this.#hasQueue(e)) return this.#end(e, clip);
    }
    this.show(e, clip);
    return true;
  }

  #hasQueue(e: Entity): boolean {
    const id = this.#animation.queue[e];
    if (id !== this.#emptyQueue && this.#world.text(id).length <= '[]'.length) this.#emptyQueue = id;
    return id !== this.#emptyQueue;
  }

  #end(e: Entity, clip: Clip): boolean {
    const world = this.#world;
    const [next, ...queue] = world.get(e, Animation).queue;
    world.emit(AnimationEnded, { entity: e, clip: clip.name });
    if (next === undefined) {
      world.remove(e, Animation);
      return false;
    }
    world.set(e, Animation, { clip: next, queue });
    this.show(e, this.#clipOf(e));
    return true;
  }

  #clipOf(e: Entity): Clip {
    const image = this.#sprite.image[e];
    const name = this.#animation.clip[e];
    const at = (image * 7 + name) & (RECENT - 1);
    if (this.#imageIds[at] !== image || this.#clipIds[at] !== name) {
      this.#clips[at] = findClip(this.#world, 'Animation', this.#world.text(image), this.#world.text(name));
      this.#imageIds[at] = image;
      this.#clipIds[at] = name;
    }
    return this.#clips[at];
  }
}

const stepperOf = defineCache((world) => new Stepper(world));

/** Shows the frame of a sprite's current step, and adds its time. */
export function showStep(world: World, sprite: Entity, clip: Clip): void {
  world.cache(stepperOf).show(sprite, clip);
}

export const animateSprites = defineSystem({
  name: 'animateSprites',
  phase: 'late',
  query: animated,
  run(world, dt) {
    const { remaining, speed, paused } = world.columns(Animation);
    const stepper = world.cache(stepperOf);
    const sprites = world.query(animated);
    stepper.beginRun();
    for (let index = 0; index < sprites.length; index++) {
      const e = sprites[index];
      if (paused[e] !== 0) continue;
      remaining[e] -= dt * speed[e];
      while (remaining[e] <= TIME_SLACK && stepper.advance(e));
    }
  },
});
