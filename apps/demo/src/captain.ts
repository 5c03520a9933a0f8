import { defineComponent, defineQuery, defineSystem, entity, hypot, not, Position, u16 } from 'craton';
import { MoveScript, moveTo } from 'craton/movement';
import { Sprite } from 'craton/render';
import { objectOutline } from 'craton/tilemap';

/** Walks round a polygon that was drawn in Tiled. */
export const Patrol = defineComponent('Patrol', { route: entity(), corner: u16() });

const resting = defineQuery(Patrol, not(MoveScript));
const SPEED = 45;

export const patrol = defineSystem({
  name: 'patrol',
  query: resting,
  run(world) {
    for (const e of world.query(resting)) {
      const { route, corner } = world.get(e, Patrol);
      if (route === undefined) continue;
      const corners = objectOutline(world, route);
      const next = (corner + 1) % corners.length;
      const [from, to] = [world.get(e, Position), corners[next]];
      world.add(e, Patrol({ corner: next }), Sprite({ flipX: to.x < from.x }));
      moveTo(world, e, to, { duration: hypot(to.x - from.x, to.y - from.y) / SPEED, easing: 'easeInOutSine' });
    }
  },
});
