import { defineSystem } from 'craton';
import { Jumped, Landed, PlatformerController } from 'craton/movement';
import { shake, squash, stretch } from '../hero.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

/** A landing that is slower than this, in pixels per second, is silent. */
const SOFT_LANDING = 158;

/** Gives each jump and landing its squash, dust and sound. It runs after physics, to show them in their own tick. */
export const showJumps = defineSystem({
  name: 'showJumps',
  phase: 'late',
  run(world) {
    for (const { entity: hero } of world.read(Jumped)) {
      if (hero === undefined) continue;
      stretch(world, hero);
      puff(world, 'dust', hero);
      play(world, 'jump');
    }
    for (const { entity: hero, speed } of world.read(Landed)) {
      if (hero === undefined || speed < SOFT_LANDING) continue;
      squash(world, hero, 1 + speed / 950);
      puff(world, 'dust', hero);
      play(world, 'land');
      if (speed >= world.get(hero, PlatformerController).maxFallSpeed) shake(world, 1);
    }
  },
});
