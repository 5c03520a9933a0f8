import { check, type Entity, type Point, type World } from '@craton/ecs-core';
import { fadeOut, startFade } from '../fade/commands.ts';
import { SoundFade } from '../fade/components.ts';
import { MAX_GAIN, MAX_PITCH, MIN_PITCH, SoundPlayed, SoundSource } from './components.ts';
import { type Note, noteOf, type Synth } from './synth.ts';

/** The key of an audio file, or a synth. */
export type Sound = string | Synth;

export interface SoundOptions {
  /** `sfx` by default. Any name makes a bus. */
  readonly bus?: string;
  /** 1 by default. */
  readonly gain?: number;
  /** 0.01 to 100; 1 by default. */
  readonly pitch?: number;
  /** From -1, left, to 1, right. */
  readonly pan?: number;
  /** 0 to 255; 0 by default. */
  readonly priority?: number;
}

export interface PlaySoundOptions extends SoundOptions {
  /** Where in the world it is heard from. */
  readonly at?: Point;
}

export interface StartSoundOptions extends SoundOptions {
  readonly loop?: boolean;
  /** Seconds into the clip, for a loop after an introduction. */
  readonly loopStart?: number;
  readonly loopEnd?: number;
  /** Seconds into the sound to start from. */
  readonly time?: number;
  /** Seconds to fade in. */
  readonly fade?: number;
}

export interface StopSoundOptions {
  /** Seconds to fade out. */
  readonly fade?: number;
}

type SoundValues = Required<SoundOptions> & { clip: string; synth: Note | null };
export type SourceValues = SoundValues & Required<StartSoundOptions>;

const SOUND_OPTIONS = ['bus', 'gain', 'pitch', 'pan', 'priority'];
const PLAY_OPTIONS = [...SOUND_OPTIONS, 'at'];
const START_OPTIONS = [...SOUND_OPTIONS, 'loop', 'loopStart', 'loopEnd', 'time', 'fade'];

function soundValues(where: string, sound: Sound, options: SoundOptions): SoundValues {
  const { bus = 'sfx', gain = 1, pitch = 1, pan = 0, priority = 0 } = options;
  const isClip = typeof sound === 'string' && sound !== '';
  if (!isClip && (typeof sound !== 'object' || sound === null || 'href' in sound || 'length' in sound)) {
    check.fail(where, 'the sound', "an audio file's key, or a synth such as { frequency: 440 }", sound);
  }
  check.text(where, 'bus', bus);
  check.number(where, 'gain', gain, 0, MAX_GAIN);
  check.number(where, 'pitch', pitch, MIN_PITCH, MAX_PITCH);
  check.number(where, 'pan', pan, -1, 1);
  check.integer(where, 'priority', priority, 0, 255);
  const synth = typeof sound === 'string' ? null : noteOf(where, sound);
  return { clip: isClip ? sound : '', synth, bus, gain, pitch, pan, priority };
}

export function sourceValues(where: string, sound: Sound, options: StartSoundOptions): SourceValues {
  check.options(where, options, START_OPTIONS);
  const { loop = false, loopStart = 0, loopEnd = 0, time = 0, fade = 0 } = options;
  check.oneOf(where, 'loop', loop, [true, false]);
  check.number(where, 'loopStart', loopStart, 0);
  check.number(where, 'loopEnd', loopEnd, 0);
  if (loopEnd !== 0 && loopEnd <= loopStart) check.fail(where, 'loopEnd', `after loopStart (${loopStart})`, loopEnd);
  check.number(where, 'time', time, 0);
  check.number(where, 'fade', fade, 0);
  return { ...soundValues(where, sound, options), loop, loopStart, loopEnd, time, fade };
}

export function addSource(world: World, entity: Entity, { fade, ...values }: SourceValues, easing: string): void {
  world.add(entity, SoundSource({ ...values, gain: fade > 0 ? 0 : values.gain, paused: false, startTick: world.tick }));
  world.remove(entity, SoundFade);
  if (fade > 0) startFade(world, entity, values.gain, fade, easing, 'keep');
}

export function fadeSeconds(where: string, options: StopSoundOptions): number {
  check.options(where, options, ['fade']);
  const { fade = 0 } = options;
  check.number(where, 'fade', fade, 0);
  return fade;
}

/** Plays a sound once. It is an event, not state: ticks that are run again after a restore do not play it again. */
export function playSound(world: World, sound: Sound, options: PlaySoundOptions = {}): void {
  check.options('playSound', options, PLAY_OPTIONS);
  const { at } = options;
  if (at !== undefined) check.point('playSound', 'at', at);
  const values = soundValues('playSound', sound, options);
  if (!world.lookUp('event', SoundPlayed.name)) {
    world.log.warn('playSound: nothing will be heard. Add sound() and speakers() to the plugins.');
  }
  world.emit(SoundPlayed, { ...values, placed: at !== undefined, x: at?.x ?? 0, y: at?.y ?? 0, tick: world.tick });
}

/** Makes an entity the source of a sound, in place of any that it had. */
export function startSound(world: World, entity: Entity, sound: Sound, options: StartSoundOptions = {}): void {
  world.expect('startSound', entity);
  addSource(world, entity, sourceValues('startSound', sound, options), 'linear');
}

/** Removes an entity's sound, now or after a fade. Without one, it does nothing. */
export function stopSound(world: World, entity: Entity, options: StopSoundOptions = {}): void {
  world.expect('stopSound', entity);
  const fade = fadeSeconds('stopSound', options);
  if (world.has(entity, SoundSource)) fadeOut(world, entity, fade, 'linear', 'stop');
}
