import { defineSystem, teleport } from 'craton';
import { wasPressed } from 'craton/input';
import { PlatformerController } from 'craton/movement';
import { Player, Progress, Snuffed } from '../components.ts';
import { addGlow } from '../fires.ts';
import { leaveFor } from '../places.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

/** The player has this long to rewind. Jump ends the wait, but not so soon that a late jump would. */
export const SECONDS_TO_REWIND = 3;
const SOONEST = 0.6;

export const relightHero = defineSystem({
  name: 'relightHero',
  query: Snuffed,
  run(world, dt) {
    const { elapsed } = world.columns(Snuffed);
    const { hearts } = world.columns(Progress);
    for (const hero of world.query(Snuffed)) {
      elapsed[hero] += dt;
      if (hearts[0] === 0 || elapsed[hero] < (wasPressed(world, 'jump') ? SOONEST : SECONDS_TO_REWIND)) continue;
      if (--hearts[0] === 0) return leaveFor(world, 'lost');
      const { checkpointX: x, checkpointY: y } = world.get(hero, Player);
      world.remove(hero, Snuffed);
      world.set(hero, Player, { glow: addGlow(world, hero, -16, 1) });
      world.set(hero, PlatformerController, { enabled: true, run: 0, jump: false });
      teleport(world, hero, { x, y });
      puff(world, 'glitter', hero, 10);
      play(world, 'lantern', { pitch: 0.75 });
    }
  },
});
