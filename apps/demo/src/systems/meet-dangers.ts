import { defineSystem, type Entity, Position, type World } from 'craton';
import { launchPlatformer, PlatformerController, stopAllMovement, Velocity } from 'craton/movement';
import { Danger, Player, Snuffed } from '../components.ts';
import { playing, shake, squash, stretch, touched } from '../hero.ts';
import { waterLevel } from '../places.ts';
import { puff } from '../puffs.ts';
import { play } from '../sounds.ts';

const STOMP_SPEED = 345;

function snuff(world: World, hero: Entity): void {
  world.add(hero, Snuffed);
  world.despawn(world.get(hero, Player).glow as Entity);
  world.set(hero, PlatformerController, { enabled: false });
  stopAllMovement(world, hero);
  squash(world, hero, 1.5);
  puff(world, 'smoke', hero, 14);
  shake(world, 4);
  play(world, 'snuff');
}

function stomp(world: World, hero: Entity, enemy: Entity): void {
  puff(world, 'pop', enemy, 6);
  world.despawn(enemy);
  launchPlatformer(world, hero, { speed: STOMP_SPEED, variable: true });
  stretch(world, hero);
  shake(world, 2);
  play(world, 'stomp');
}

export const meetDangers = defineSystem({
  name: 'meetDangers',
  query: playing,
  run(world) {
    const { y } = world.columns(Position);
    for (const hero of world.query(playing)) {
      const isFalling = world.columns(Velocity).y[hero] > 0;
      const isWet = y[hero] > waterLevel(world);
      let isHit = isWet;
      for (const danger of touched(world, hero, Danger)) {
        if (world.get(danger, Danger).stompable && isFalling && y[hero] < y[danger] - 2) stomp(world, hero, danger);
        else isHit = true;
      }
      if (isWet) puff(world, 'splash', hero);
      if (isHit) snuff(world, hero);
    }
  },
});
