import { defineSystem } from '@craton/ecs-core';
import { isBusPaused } from '../bus/commands.ts';
import { runSoundFades } from '../fade/run-sound-fades.ts';
import { MAX_PITCH, MIN_PITCH, SoundSource } from './components.ts';

/** Keeps each source's place, so that a save or a snapshot carries on from there. */
export const advanceSounds = defineSystem({
  name: 'advanceSounds',
  phase: 'late',
  before: runSoundFades,
  query: SoundSource,
  run(world, dt) {
    const { time, pitch, paused, bus, synth } = world.columns(SoundSource);
    const sources = world.query(SoundSource);
    const noSynth = world.intern('null');
    let busId = -1;
    let busPaused = false;
    for (let index = 0; index < sources.length; index++) {
      const e = sources[index];
      if (bus[e] !== busId) busPaused = isBusPaused(world, (busId = bus[e]));
      if (paused[e] || busPaused) continue;
      time[e] += synth[e] === noSynth ? dt * Math.min(MAX_PITCH, Math.max(MIN_PITCH, pitch[e])) : dt;
    }
  },
});
