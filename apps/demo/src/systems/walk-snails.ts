import { defineSystem, Position } from 'craton';
import { DEFAULT_GROUP, groupMask, queryArea, Velocity } from 'craton/movement';
import { Sprite } from 'craton/render';
import { groups } from '../classes.ts';
import { Walker } from '../components.ts';

const IN_THE_WAY = { mask: groupMask(DEFAULT_GROUP, groups.thorns) };
/** A snail is slow enough to look ahead only once in this many ticks. */
const GLANCE = 6;

/** A snail turns at a wall, at thorns and at an edge. */
export const walkSnails = defineSystem({
  name: 'walkSnails',
  query: Walker,
  when: (world) => world.tick % GLANCE === 0,
  run(world) {
    const { x, y } = world.columns(Position);
    const { speed } = world.columns(Walker);
    for (const e of world.query(Walker)) {
      const ahead = x[e] + 11 * Math.sign(speed[e]);
      const isSolid = (below: number): boolean =>
        queryArea(world, { x: ahead, y: y[e] + below }, IN_THE_WAY).length > 0;
      if (isSolid(-3) || !isSolid(3)) speed[e] *= -1;
      world.set(e, Velocity, { x: speed[e] });
      world.set(e, Sprite, { flipX: speed[e] < 0 });
    }
  },
});
