import { defineSystem, type Entity, Position, type World } from 'craton';
import { axis, isDown, wasPressed } from 'craton/input';
import { setPlatformerIntent } from 'craton/movement';
import { gridBounds } from 'craton/tilemap';
import { playing } from '../hero.ts';
import { mapOf } from '../places.ts';

/** The hero stays this many pixels inside the ends of the map. */
const MARGIN = 8;

function keepOnMap(world: World, hero: Entity): void {
  const { x } = world.columns(Position);
  x[hero] = Math.max(MARGIN, Math.min(gridBounds(world, mapOf(world)).width - MARGIN, x[hero]));
}

export const steerHero = defineSystem({
  name: 'steerHero',
  query: playing,
  run(world) {
    for (const hero of world.query(playing)) {
      setPlatformerIntent(world, hero, {
        run: axis(world, 'run'),
        jump: isDown(world, 'jump'),
        jumpPressed: wasPressed(world, 'jump'),
      });
      keepOnMap(world, hero);
    }
  },
});
