import { defineCache, defineSystem, type Entity, type World } from '@craton/ecs-core';
import { Sprite } from '../sprite/components.ts';
import type { Clip } from '../sprite/sheet-data.ts';
import { findSheet, unknownName } from '../sprite/sheets.ts';
import { TIME_SLACK } from '../transition/timing.ts';
import { Animation, AnimationCue, AnimationFinished } from './components.ts';
import { animated, frameAt, placeOf, PLACES, PlainSteps, stepsOf } from './plain-steps.ts';

function clipNamed(world: World, image: string, name: string): Clip | undefined {
  const clips = findSheet(world, image)?.clips ?? [];
  for (let index = 0; index < clips.length; index++) if (clips[index].name === name) return clips[index];
  return undefined;
}

const noSuchClip = (world: World, where: string, image: string, name: string): Error =>
  unknownName(where, 'clip', name, image, findSheet(world, image)?.clips ?? []);

export function findClip(world: World, where: string, image: string, name: string): Clip {
  const clip = clipNamed(world, image, name);
  if (clip) return clip;
  throw noSuchClip(world, where, image, name);
}

/** Holds the columns, and the clips that this run has looked up, by string ids that hold for one tick. */
class Stepper {
  readonly #world: World;
  readonly #animation;
  readonly #sprite;
  readonly #plain: PlainSteps;
  readonly #imageIds = new Int32Array(PLACES);
  readonly #clipIds = new Int32Array(PLACES);
  readonly #clips = new Array<Clip>(PLACES);
  #emptyQueue = -1;

  constructor(world: World) {
    this.#world = world;
    this.#animation = world.columns(Animation);
    this.#sprite = world.columns(Sprite);
    this.#plain = new PlainSteps(world);
  }

  run(dt: number): void {
    const { remaining } = this.#animation;
    const plain = this.#plain;
    this.#imageIds.fill(-1);
    this.#emptyQueue = -1;
    plain.beginRun();
    for (let e = 0; (e = plain.runAfter(e, dt, this.#emptyQueue)) !== 0;)
      while (remaining[e] <= TIME_SLACK && this.#advance(e));
  }

  show(e: Entity, clip: Clip): void {
    const { step, remaining } = this.#animation;
    const place = frameAt(clip, step[e]);
    this.#sprite.frame[e] = clip.frames[place];
    remaining[e] += clip.durations[place];
    if (clip.cues[place] !== '') this.#world.emit(AnimationCue, { entity: e, clip: clip.name, cue: clip.cues[place] });
  }

  /** Goes on to the next frame, and returns false if the animation has ended instead. */
  #advance(e: Entity): boolean {
    const { step } = this.#animation;
    const clip = this.#clipOf(e);
    if (!clip) return false;
    if (++step[e] >= stepsOf(clip)) {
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
    world.emit(AnimationFinished, { entity: e, clip: clip.name });
    if (next === undefined) {
      world.remove(e, Animation);
      return false;
    }
    world.set(e, Animation, { clip: next, queue });
    const following = this.#clipOf(e);
    if (following) this.show(e, following);
    return following !== undefined;
  }

  /** If the sprite's image lacks the clip, as after a change of image, it stops the animation. */
  #clipOf(e: Entity): Clip | undefined {
    const world = this.#world;
    const image = this.#sprite.image[e];
    const name = this.#animation.clip[e];
    const at = placeOf(image, name);
    if (this.#imageIds[at] !== image || this.#clipIds[at] !== name) {
      const clip = clipNamed(world, world.text(image), world.text(name));
      if (!clip) {
        world.log.warn(noSuchClip(world, 'An animation has stopped', world.text(image), world.text(name)).message);
        world.remove(e, Animation);
        return undefined;
      }
      this.#clips[at] = clip;
      this.#imageIds[at] = image;
      this.#clipIds[at] = name;
      this.#plain.learn(image, name, this.#clips[at]);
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
    if (world.count(animated) > 0) world.cache(stepperOf).run(dt);
  },
});
