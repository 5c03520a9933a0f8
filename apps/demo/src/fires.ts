import { type Entity, Position, type World } from 'craton';
import { attach, burstParticles, playAnimation, spawnEmitter, Sprite } from 'craton/render';
import { looks } from './classes.ts';
import { Checkpoint, Goal } from './components.ts';

/** Warm light and rising embers, `y` below a thing's feet. Returns the light, whose child is the embers. */
export function addGlow(world: World, thing: Entity, y: number, size: number): Entity {
  const light = { image: 'game/light.png', blend: 'add', tint: 0xff9440, opacity: 0.34, z: -1 } as const;
  const glow = world.spawn(Position, Sprite({ ...light, scaleX: size, scaleY: size }));
  attach(world, glow, thing, { y });
  const embers = spawnEmitter(world, {
    width: 5 * size * size,
    rate: 5 * size * size * size,
    capacity: 200,
    life: [0.5, 1.1 * size],
    size: [1, size],
    velocityX: [-7 * size, 7 * size],
    velocityY: [-30 * size, -12 * size],
    color: 0xffe38a,
    endColor: 0xff5a2e,
    endOpacity: 0,
    z: 3,
  });
  attach(world, embers, glow);
  burstParticles(world, embers, 10 * size * size * size);
  return glow;
}

export function lightLantern(world: World, lantern: Entity): void {
  world.remove(lantern, Checkpoint);
  playAnimation(world, lantern, 'litLantern');
  addGlow(world, lantern, -18, 1);
}

export function lightBeacon(world: World, beacon: Entity): void {
  world.remove(beacon, Goal);
  attach(world, world.spawn(Position, ...looks('blaze', 1)), beacon, { y: -27 });
  addGlow(world, beacon, -38, 2);
}
