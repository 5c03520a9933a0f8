import { defineSystem } from 'craton';
import { Body } from 'craton/movement';
import { fadeIn, playAnimation, setOpacity } from 'craton/render';
import { ledge } from '../classes.ts';
import { Brittle } from '../components.ts';
import { playing } from '../hero.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

/** Seconds after the hero steps on it. */
const [FALLS, RETURNS] = [0.55, 3];

export const crumbleStones = defineSystem({
  name: 'crumbleStones',
  query: Brittle,
  run(world, dt) {
    const { elapsed } = world.columns(Brittle);
    const [hero] = world.query(playing);
    const underfoot = hero && world.get(hero, Body).ground;
    for (const stone of world.query(Brittle)) {
      if (elapsed[stone] === 0 && stone !== underfoot) continue;
      playAnimation(world, stone, 'cracking');
      elapsed[stone] += dt;
      if (elapsed[stone] >= RETURNS) {
        world.add(stone, ledge(16), Brittle({ elapsed: 0 }));
        playAnimation(world, stone, 'crumble');
        fadeIn(world, stone, { duration: 0.2 });
      } else if (elapsed[stone] >= FALLS && world.has(stone, Body)) {
        world.remove(stone, Body);
        setOpacity(world, stone, 0);
        puff(world, 'rubble', stone, 12);
        play(world, 'crumble');
      }
    }
  },
});
