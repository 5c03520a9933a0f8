import { defineSystem } from 'craton';
import { FadeFinished } from 'craton/render';
import { SaveRequest, Stage } from '../components.ts';
import { enter, SAVED } from '../places.ts';

export const changePlace = defineSystem({
  name: 'changePlace',
  run(world) {
    for (const { entity } of world.read(FadeFinished)) {
      const { curtain, next } = world.resource(Stage);
      if (entity !== curtain || next === '') continue;
      // The title waits behind the curtain, in case the save does not load.
      enter(world, next === SAVED ? 'title' : next);
      if (next === SAVED) world.emit(SaveRequest, { to: 'load' });
    }
  },
});
