import { check, CratonError, type Entity, type World } from '@craton/ecs-core';
import { Sheet, Sprite } from '../sprite/components.ts';
import { type Clip, CLIP_MODES } from '../sprite/sheet-data.ts';
import { findSheet, frameIndex } from '../sprite/sheets.ts';
import { findClip, showStep } from './animate-sprites.ts';
import { Animation } from './components.ts';

export interface ClipOptions {
  /** Indexes or names. */
  readonly frames: readonly (number | string)[];
  /** Seconds for every frame, or for each; 0.1 by default. */
  readonly duration?: number | readonly number[];
  readonly mode?: Clip['mode'];
  /** By place in `frames`: the `AnimationCue` to emit when that frame comes, such as `{ 2: 'footstep' }`. */
  readonly cues?: Readonly<Record<number, string>>;
}

export interface PlayAnimationOptions {
  readonly speed?: number;
  /** Starts again even if this clip is playing. Without it, asking on every tick is harmless. */
  readonly restart?: boolean;
  /** Clips to play after it. */
  readonly next?: readonly string[];
}

const SHORTEST_FRAME = 0.001;

/** Adds a clip to the sheet of an image, or replaces the one of that name. */
export function addClip(world: World, image: string, name: string, options: ClipOptions): void {
  const sheet = findSheet(world, image);
  if (!sheet) throw new CratonError('unknown-name', `addClip: "${image}" has no sheet. Call addSheet first.`);
  check.text('addClip', 'name', name);
  check.options('addClip', options, ['frames', 'duration', 'mode', 'cues']);
  const { frames, duration = 0.1, mode = 'repeat', cues = {} } = options;
  if (!Array.isArray(frames) || frames.length === 0) check.fail('addClip', 'frames', 'one or more frames', frames);
  const durations = typeof duration === 'number' ? frames.map(() => duration) : duration;
  if (durations?.length !== frames.length)
    check.fail('addClip', 'duration', 'a number, or one for each frame', duration);
  for (const seconds of durations) check.number('addClip', 'duration', seconds, SHORTEST_FRAME);
  check.oneOf('addClip', 'mode', mode, CLIP_MODES);
  for (const [place, cue] of Object.entries(cues)) {
    check.integer('addClip', 'the place of a cue', Number(place), 0, frames.length - 1);
    check.text('addClip', 'a cue', cue);
  }
  const clip: Clip = {
    name,
    frames: frames.map((frame) => frameIndex(world, 'addClip', image, frame)),
    durations,
    mode,
    cues: frames.map((_, place) => cues[place] ?? ''),
  };
  world.set(sheet.entity, Sheet, { clips: [...sheet.clips.filter((other) => other.name !== name), clip] });
}

export function playAnimation(world: World, sprite: Entity, name: string, options: PlayAnimationOptions = {}): void {
  world.expect('playAnimation', sprite, Sprite);
  check.options('playAnimation', options, ['speed', 'restart', 'next']);
  const { speed = 1, restart = false, next = [] } = options;
  check.number('playAnimation', 'speed', speed, 0);
  if (!Array.isArray(next)) check.fail('playAnimation', 'next', 'a list of clips', next);
  const image = world.text(world.columns(Sprite).image[sprite]);
  const [clip] = [name, ...next].map((each) => findClip(world, 'playAnimation', image, each));
  const isPlaying = world.has(sprite, Animation) && world.text(world.columns(Animation).clip[sprite]) === name;
  world.add(sprite, Animation({ clip: name, speed, paused: false, queue: next }));
  if (isPlaying && !restart) return;
  world.set(sprite, Animation, { step: 0, remaining: 0 });
  showStep(world, sprite, clip);
}

/** `playAnimation` with the same clip goes on from there. */
export function pauseAnimation(world: World, sprite: Entity): void {
  world.expect('pauseAnimation', sprite, Sprite);
  if (world.has(sprite, Animation)) world.set(sprite, Animation, { paused: true });
}

/** Leaves the frame as it is, and emits nothing. */
export function stopAnimation(world: World, sprite: Entity): void {
  world.expect('stopAnimation', sprite, Sprite);
  world.remove(sprite, Animation);
}
