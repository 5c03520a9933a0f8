import { defineSystem, Position } from 'craton';
import { tween } from 'craton/movement';
import { Glider } from '../components.ts';

/** Gives each new moth and lift its tweens, even one that is placed in Tiled while the game runs. */
export const startGliders = defineSystem({
  name: 'startGliders',
  query: Glider,
  run(world) {
    const { isStarted } = world.columns(Glider);
    for (const e of world.query(Glider)) {
      if (isStarted[e]) continue;
      isStarted[e] = 1;
      const [{ x, y }, { across, down, seconds }] = [world.get(e, Position), world.get(e, Glider)];
      const pace = { duration: seconds, easing: 'easeInOutSine', yoyo: true, repeat: Infinity } as const;
      if (across !== 0) tween(world, e, Position, 'x', { to: x + across, ...pace });
      if (down !== 0) tween(world, e, Position, 'y', { to: y + down, ...pace });
    }
  },
});
