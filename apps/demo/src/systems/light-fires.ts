import { defineSystem, Position } from 'craton';
import { setPlatformerIntent, Velocity } from 'craton/movement';
import { Checkpoint, Cheering, Goal, Player } from '../components.ts';
import { lightBeacon, lightLantern } from '../fires.ts';
import { playing, shake, touched } from '../hero.ts';
import { leaveFor, saveJourney } from '../places.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

const CHEER_SECONDS = 2;

export const lightFires = defineSystem({
  name: 'lightFires',
  run(world, dt) {
    for (const hero of world.query(playing)) {
      for (const lantern of touched(world, hero, Checkpoint)) {
        const { x, y } = world.get(lantern, Position);
        world.set(hero, Player, { checkpointX: x, checkpointY: y });
        lightLantern(world, lantern);
        puff(world, 'glitter', lantern, 18);
        play(world, 'lantern');
        saveJourney(world);
      }
      for (const beacon of touched(world, hero, Goal)) {
        world.add(hero, Cheering({ next: world.get(beacon, Goal).next }), Velocity({ x: 0 }));
        // Jump stays held, so that a leap at the beacon is not cut short.
        setPlatformerIntent(world, hero, { jump: true, jumpPressed: false });
        lightBeacon(world, beacon);
        shake(world, 3);
        play(world, 'beacon');
      }
    }
    const { elapsed } = world.columns(Cheering);
    for (const hero of world.query(Cheering)) {
      if ((elapsed[hero] += dt) > CHEER_SECONDS) leaveFor(world, world.get(hero, Cheering).next);
    }
  },
});
