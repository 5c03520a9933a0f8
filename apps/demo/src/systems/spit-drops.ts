import { defineSystem, type Entity, Position, type World } from 'craton';
import { contactsOf, Velocity } from 'craton/movement';
import { playAnimation, Sprite } from 'craton/render';
import { OnLayer } from 'craton/tilemap';
import { Drop } from '../classes.ts';
import { Droplet, Player, Spitter } from '../components.ts';
import { waterLevel } from '../places.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

/** A spitter swells for this long first, as a warning. */
const WARNING_SECONDS = 0.4;
/** Further from the hero than this, it rests. */
const RANGE = 320;

function spit(world: World, spitter: Entity, side: number): void {
  const [{ x, y }, { speedX, speedY }] = [world.get(spitter, Position), world.get(spitter, Spitter)];
  const at = { x: x + (speedX > 0 ? 8 * side : 0), y: y - 3 };
  const drop = world.pool(Drop).take();
  world.add(drop, Position(at), Velocity({ x: speedX * side, y: speedY }), OnLayer(world.get(spitter, OnLayer)));
  play(world, 'drop', { at });
}

export const spitDrops = defineSystem({
  name: 'spitDrops',
  query: Spitter,
  run(world, dt) {
    const { x, y } = world.columns(Position);
    const { wait, period, clip } = world.columns(Spitter);
    for (const drop of world.query(Droplet)) {
      if (contactsOf(world, drop).length === 0 && y[drop] < waterLevel(world)) continue;
      puff(world, 'splash', drop, 3);
      world.pool(Drop).release(drop);
    }
    const [hero] = world.query(Player);
    for (const e of world.query(Spitter)) {
      if (hero === undefined || Math.abs(x[hero] - x[e]) > RANGE) continue;
      const side = x[hero] < x[e] ? -1 : 1;
      const name = world.text(clip[e]);
      world.columns(Sprite).flipX[e] = Number(side < 0 && world.columns(Spitter).speedX[e] > 0);
      if (wait[e] > WARNING_SECONDS && wait[e] - dt <= WARNING_SECONDS)
        playAnimation(world, e, `${name}Swell`, { next: [name] });
      if ((wait[e] -= dt) > 0) continue;
      wait[e] += period[e];
      spit(world, e, side);
    }
  },
});
