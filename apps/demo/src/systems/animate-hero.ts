import { defineSystem, type Entity, type World } from 'craton';
import { axis } from 'craton/input';
import { Body, Velocity } from 'craton/movement';
import { playAnimation, Sprite } from 'craton/render';
import { Cheering, Player, Snuffed } from '../components.ts';

function clipOf(world: World, hero: Entity): string {
  const { x, y } = world.get(hero, Velocity);
  if (world.has(hero, Snuffed)) return 'snuffed';
  if (!world.columns(Body).onGround[hero]) return y < 0 ? 'rise' : 'fall';
  if (world.has(hero, Cheering)) return 'cheer';
  return Math.abs(x) > 10 ? 'run' : 'stand';
}

export const animateHero = defineSystem({
  name: 'animateHero',
  query: Player,
  run(world, dt) {
    const { scaleX, scaleY, flipX } = world.columns(Sprite);
    const run = axis(world, 'run');
    for (const hero of world.query(Player)) {
      scaleX[hero] += (1 - scaleX[hero]) * 12 * dt;
      scaleY[hero] = 1 / scaleX[hero];
      if (run !== 0 && !world.has(hero, Snuffed)) flipX[hero] = Number(run < 0);
      playAnimation(world, hero, clipOf(world, hero));
    }
  },
});
