import { defineSystem, Easer } from '@craton/ecs-core';
import { isBusPaused } from '../bus/commands.ts';
import { SoundBus } from '../bus/components.ts';
import { SoundSource } from '../source/components.ts';
import { endFade } from './commands.ts';
import { SoundFade, SoundFadeFinished } from './components.ts';

/** In ticks: a sum of `dt` that should equal the duration can fall short by rounding. */
const TICK_SLACK = 1e-4;

export const runSoundFades = defineSystem({
  name: 'runSoundFades',
  phase: 'late',
  query: SoundFade,
  run(world, dt) {
    const { from, to, duration, elapsed, easing } = world.columns(SoundFade);
    const source = world.columns(SoundSource);
    const bus = world.columns(SoundBus);
    const fading = world.query(SoundFade);
    const easer = Easer.of(world);

    for (let index = 0; index < fading.length; index++) {
      const e = fading[index];
      const isSource = world.has(e, SoundSource);
      if (!isSource && !world.has(e, SoundBus)) {
        if (world.isAlive(e)) world.remove(e, SoundFade);
        continue;
      }
      if (isSource ? source.paused[e] || isBusPaused(world, source.bus[e]) : isBusPaused(world, bus.name[e])) continue;
      const gain = isSource ? source.gain : bus.gain;
      elapsed[e] += dt;
      if (elapsed[e] < duration[e] - dt * TICK_SLACK) {
        easer.value = elapsed[e] / duration[e];
        easer.ease(easing[e]);
        gain[e] = Math.max(0, from[e] + (to[e] - from[e]) * easer.value);
        continue;
      }
      gain[e] = to[e];
      world.emit(SoundFadeFinished, { entity: e });
      endFade(world, e, world.get(e, SoundFade).after);
    }
  },
});
