import type { Plugin } from '@craton/ecs-core';
import { SoundBus } from './bus/components.ts';
import { SoundFade, SoundFadeFinished } from './fade/components.ts';
import { runSoundFades } from './fade/run-sound-fades.ts';
import { advanceSounds } from './source/advance-sounds.ts';
import { SoundListener, SoundPlayed, SoundSource } from './source/components.ts';
import { Music } from './source/music.ts';

/** The state of all that is heard, and the tick systems that move it. It runs anywhere; `speakers` does the playing. */
export function sound(): Plugin {
  return {
    name: 'sound',
    components: [SoundSource, SoundListener, SoundBus, SoundFade, Music],
    events: [SoundPlayed, SoundFadeFinished],
    systems: [advanceSounds, runSoundFades],
  };
}
