import { defineSystem } from 'craton';
import { contactsOf } from 'craton/movement';
import { Player, Treasure } from './classes.ts';

export const collect = defineSystem({
  name: 'collect',
  query: Player,
  run(world) {
    const { score } = world.columns(Player);
    for (const hero of world.query(Player)) {
      for (const other of contactsOf(world, hero)) {
        if (!world.has(other, Treasure)) continue;
        score[hero] += world.get(other, Treasure).worth;
        world.despawn(other);
      }
    }
  },
});
