import { check } from '@craton/ecs-core';

const WAVES = ['sine', 'square', 'sawtooth', 'triangle', 'noise'] as const;

/** One note, which needs no file. Times are in seconds. */
export interface Synth {
  /** `sine` by default. */
  readonly wave?: (typeof WAVES)[number];
  /** Hertz; 440 by default. For noise it is the top of the band, 20,000 by default. */
  readonly frequency?: number;
  /** The frequency that it slides to over its duration. */
  readonly slideTo?: number;
  /** From the start to the release, and never less than the attack and decay; 0.2 by default. */
  readonly duration?: number;
  /** The rise to full level; 0.005 by default. */
  readonly attack?: number;
  /** The fall from full level to `sustain`; 0 by default. */
  readonly decay?: number;
  /** The level that is held, from 0 to 1; 1 by default. */
  readonly sustain?: number;
  /** The fall to silence; 0.05 by default. */
  readonly release?: number;
}

export type Note = Required<Synth>;

const TIMES = ['duration', 'attack', 'decay', 'release'] as const;
const OPTIONS = ['wave', 'frequency', 'slideTo', 'sustain', ...TIMES];
const MAX_FREQUENCY = 20_000;
const MAX_SECONDS = 3600;

/** Checks a synth, and fills in its defaults. */
export function noteOf(where: string, synth: Synth): Note {
  check.options(where, synth, OPTIONS);
  const { wave = 'sine', frequency = wave === 'noise' ? MAX_FREQUENCY : 440, slideTo = frequency } = synth;
  const { duration = 0.2, attack = 0.005, decay = 0, sustain = 1, release = 0.05 } = synth;
  const note = { wave, frequency, slideTo, duration, attack, decay, sustain, release };
  check.oneOf(where, 'wave', wave, WAVES);
  check.number(where, 'frequency', frequency, 1, MAX_FREQUENCY);
  check.number(where, 'slideTo', slideTo, 1, MAX_FREQUENCY);
  check.number(where, 'sustain', sustain, 0, 1);
  for (const time of TIMES) check.number(where, time, note[time], 0, MAX_SECONDS);
  note.duration = Math.max(duration, attack + decay);
  return note;
}
