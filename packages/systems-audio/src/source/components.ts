import { bool, defineComponent, defineEvent, f32, f64, json, string, u8 } from '@craton/ecs-core';
import type { Synth } from './synth.ts';

export const MIN_PITCH = 0.01;
export const MAX_PITCH = 100;
/** Far past any use, and small enough that sums of voices stay finite. */
export const MAX_GAIN = 1000;

const soundFields = {
  /** The key of an audio file. */
  clip: string(),
  /** Played instead of the clip. */
  synth: json<Synth | null>(null),
  bus: string('sfx'),
  gain: f32(1),
  /** 2 is an octave up, and plays a clip twice as fast. */
  pitch: f32(1),
  /** From -1, left, to 1, right. */
  pan: f32(),
  /** When voices run out, a higher priority takes one from a lower. */
  priority: u8(),
};

/** A sound that lasts as long as the component. With a Position, it is heard from there. */
export const SoundSource = defineComponent('SoundSource', {
  ...soundFields,
  /** A synth that loops holds its note. */
  loop: bool(),
  /** Seconds into the clip. An end of 0 is the clip's own. */
  loopStart: f64(),
  loopEnd: f64(),
  paused: bool(),
  /** Seconds of the sound that have gone by, loops included. Set it to seek. */
  time: f64(),
  /** The tick of the last `startSound`, which tells a new start of the same sound from the old. */
  startTick: f64(),
});

/** A one-shot, which `playSound` emits. */
export const SoundPlayed = defineEvent('SoundPlayed', {
  ...soundFields,
  /** Whether it is heard from x and y. */
  placed: bool(),
  x: f32(),
  y: f32(),
  tick: f64(),
});

/** Hears from its entity's Position. Of several, the one that hears a sound loudest counts. Distances are in pixels. */
export const SoundListener = defineComponent('SoundListener', {
  /** Gain falls in a straight line from full at `near` to silence at `far`. */
  near: f32(64),
  far: f32(640),
  /** A sound this far to one side is panned fully to it. 0 turns panning off. */
  panDistance: f32(320),
});
