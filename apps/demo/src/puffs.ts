import { defineFunction, type Entity, Position, startTimer, type TimerCallback, type World } from 'craton';
import { isDown } from 'craton/input';
import { burstParticles, type EmitterOptions, spawnEmitter } from 'craton/render';
import { OnLayer } from 'craton/tilemap';

const UPWARDS = [-Math.PI, 0] as const;

const PUFFS = {
  dust: {
    capacity: 7,
    width: 8,
    life: [0.2, 0.4],
    size: [2, 3],
    velocityX: [-36, 36],
    velocityY: [-18, -4],
    color: 0xf3e3d3,
  },
  glitter: { capacity: 14, life: [0.25, 0.5], size: [1.5, 3], speed: [30, 75], color: 0xfff6c4, endColor: 0xff9a2e },
  pop: {
    capacity: 20,
    life: [0.25, 0.55],
    size: [2, 4],
    speed: [40, 100],
    gravityY: 160,
    color: 0xffffff,
    endColor: 0xb593e8,
  },
  splash: {
    capacity: 9,
    life: [0.2, 0.45],
    size: [1, 2.5],
    speed: [40, 90],
    angle: UPWARDS,
    gravityY: 380,
    color: 0xa5e4ff,
  },
  rubble: { capacity: 12, width: 14, life: [0.4, 0.8], size: [2, 4], speed: [5, 30], gravityY: 420, color: 0xc9966a },
  smoke: {
    capacity: 26,
    width: 5,
    life: [0.5, 1.4],
    size: [2, 5],
    speed: [8, 40],
    angle: UPWARDS,
    gravityY: -30,
    color: 0xe6e0f0,
    endColor: 0x5d5a82,
  },
} satisfies Record<string, EmitterOptions>;

/** State cannot hold a function, so a timer holds this one's name. */
export const endPuff = defineFunction<TimerCallback>('endPuff', (world, emitter) => world.despawn(emitter));

/** One burst of particles, `up` from a thing's feet. */
export function puff(world: World, kind: keyof typeof PUFFS, thing: Entity, up = 0): void {
  if (isDown(world, 'rewind')) return;
  const [{ x, y }, { layer }] = [world.get(thing, Position), world.get(thing, OnLayer)];
  const emitter = spawnEmitter(world, { ...PUFFS[kind], layer, x, y: y - up, z: 4, endScale: 0.2 });
  burstParticles(world, emitter, PUFFS[kind].capacity);
  startTimer(world, 1.5, endPuff, { owner: emitter });
}
