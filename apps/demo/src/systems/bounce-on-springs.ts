import { defineSystem } from 'craton';
import { launchPlatformer, Velocity } from 'craton/movement';
import { playAnimation } from 'craton/render';
import { Spring } from '../components.ts';
import { playing, stretch, touched } from '../hero.ts';
import { play } from '../sounds.ts';

/** A hero that rises faster than any jump has just been launched, and is still passing through the spring. */
const LAUNCHED_SPEED = 318;

export const bounceOnSprings = defineSystem({
  name: 'bounceOnSprings',
  query: playing,
  run(world) {
    for (const hero of world.query(playing)) {
      for (const spring of touched(world, hero, Spring)) {
        if (world.get(hero, Velocity).y < -LAUNCHED_SPEED) continue;
        launchPlatformer(world, hero, { speed: world.get(spring, Spring).launch });
        stretch(world, hero);
        playAnimation(world, spring, 'bounce', { restart: true, next: ['mushroom'] });
        play(world, 'bounce');
      }
    }
  },
});
