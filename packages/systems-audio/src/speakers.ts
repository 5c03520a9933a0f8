import { check, defineCache, defineSystem, type Plugin } from '@craton/ecs-core';
import type { BaseContext, ToneAudioNode } from 'tone';
import type { Mixer } from './output/mixer.ts';
import { SoundStats } from './sound-stats.ts';
import { SoundSource } from './source/components.ts';

/** Makes a new Tone effect, which the bus then owns. Tone's default context is the one that is passed. */
export type EffectFactory = (context: BaseContext) => ToneAudioNode | Promise<ToneAudioNode>;

export interface SpeakersOptions {
  /** The most sounds that play at once; 32 by default. */
  readonly voices?: number;
  /** The keys of clips to load at the start and keep. `game.ready` waits for them. */
  readonly preload?: readonly string[];
  /** The effects that buses may name. */
  readonly effects?: Readonly<Record<string, EffectFactory>>;
  /** A context of your own, which is left open: to choose the device or the rate, or to render to a buffer. */
  readonly context?: AudioContext | OfflineAudioContext;
}

const MAX_VOICES = 1024;
const mixer = defineCache((): { current?: Mixer } => ({}));

const mixSounds = defineSystem({
  name: 'mixSounds',
  phase: 'render',
  query: SoundSource,
  run: (world, dt) => world.cache(mixer).current?.update(dt),
});

function checkOptions(options: SpeakersOptions): void {
  check.options('speakers', options, ['voices', 'preload', 'effects', 'context']);
  const { voices, preload = [], effects = {}, context } = options;
  if (voices !== undefined) check.integer('speakers', 'voices', voices, 1, MAX_VOICES);
  if (!Array.isArray(preload)) check.fail('speakers', 'preload', 'an array of keys', preload);
  for (const key of preload) check.text('speakers', 'each key in preload', key);
  if (typeof effects !== 'object' || effects === null || Array.isArray(effects)) {
    check.fail('speakers', 'effects', 'an object of functions by name', effects);
  }
  for (const [name, make] of Object.entries(effects)) check.callback('speakers', `effects.${name}`, make);
  if (context !== undefined && (typeof context?.createGain !== 'function' || !('onstatechange' in context))) {
    check.fail('speakers', 'context', 'an AudioContext or an OfflineAudioContext', context);
  }
}

/** Plays the world's sounds, or where there is no audio does nothing. It only reads: the hash is the same without it. */
export function speakers(options: SpeakersOptions = {}): Plugin {
  checkOptions(options);
  return {
    name: 'speakers',
    requires: ['sound'],
    resources: [SoundStats],
    systems: [mixSounds],
    async setup({ world }) {
      if (typeof AudioContext !== 'function') return world.log.info('speakers: there is no Web Audio, so no sound.');
      // Importing Tone adds globals.
      const { Mixer } = await import('./output/mixer.ts');
      const slot = world.cache(mixer);
      const current = (slot.current = new Mixer(world, options));
      return {
        ready: () => current.ready(),
        dispose() {
          slot.current = undefined;
          current.dispose();
        },
      };
    },
  };
}
