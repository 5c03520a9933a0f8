import { defineSystem } from 'craton';
import { Pickup, Progress } from '../components.ts';
import { playing, touched } from '../hero.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

export const MOST_HEARTS = 5;
/** Sparks in a row climb a pentatonic scale. */
const PITCHES = [1, 9 / 8, 5 / 4, 3 / 2];

export const collectPickups = defineSystem({
  name: 'collectPickups',
  query: Pickup,
  run(world) {
    const progress = world.columns(Progress);
    for (const hero of world.query(playing)) {
      for (const pickup of touched(world, hero, Pickup)) {
        const { sparks, hearts } = world.get(pickup, Pickup);
        play(world, hearts > 0 ? 'lantern' : 'spark', { pitch: PITCHES[progress.sparks[0] % PITCHES.length] });
        progress.sparks[0] += sparks;
        progress.hearts[0] = Math.min(MOST_HEARTS, progress.hearts[0] + hearts);
        puff(world, 'glitter', pickup, 8);
        world.despawn(pickup);
      }
    }
  },
});
