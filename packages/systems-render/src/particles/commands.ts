import { check, type Entity, type World } from '@craton/ecs-core';
import { type OptionsOf, spawnDrawing } from '../drawing/spawn-drawing.ts';
import { Emitter, ParticleBurst, ParticlePool } from './components.ts';

/** One value, or the least and the greatest. */
export type ValueRange = number | readonly [number, number];

const RANGES = ['Life', 'VelocityX', 'VelocityY', 'Speed', 'Angle', 'Size', 'Spin'] as const;
type Ranged = (typeof RANGES)[number];
const MOST_PARTICLES = 2_000_000;

export type EmitterOptions = Omit<OptionsOf<typeof Emitter>, `${'min' | 'max'}${Ranged}`> & {
  readonly [Name in Ranged as Uncapitalize<Name>]?: ValueRange;
};

/** Its box, in which particles are born, is centred on its position by default. */
export function spawnEmitter(world: World, options: EmitterOptions): Entity {
  const values: Record<string, unknown> = { anchorX: 0.5, anchorY: 0.5, endColor: options?.color, ...options };
  for (const field of RANGES) {
    const name = field[0].toLowerCase() + field.slice(1);
    const range = values[name] as ValueRange | undefined;
    Reflect.deleteProperty(values, name);
    if (range === undefined) continue;
    const [min, max] = Array.isArray(range) ? range : [range, range];
    if (field === 'Life') check.positive('spawnEmitter', name, min);
    check.number('spawnEmitter', name, min, field === 'Size' ? 0 : -Infinity);
    check.number('spawnEmitter', `the upper end of ${name}`, max, min);
    Object.assign(values, { [`min${field}`]: min, [`max${field}`]: max });
  }
  check.integer('spawnEmitter', 'capacity', options?.capacity ?? 1, 1, MOST_PARTICLES);
  return spawnDrawing(world, 'spawnEmitter', Emitter, values);
}

/** Emits particles all at once, in the next frame. */
export function burstParticles(world: World, emitter: Entity, count: number): void {
  world.expect('burstParticles', emitter, Emitter);
  check.integer('burstParticles', 'count', count, 0, 0xffffffff);
  world.emit(ParticleBurst, { entity: emitter, count });
}

/** As of the last frame. It depends on the display, so logic must not act on it. */
export function particleCount(world: World, emitter: Entity): number {
  world.expect('particleCount', emitter, Emitter);
  return world.has(emitter, ParticlePool) ? world.columns(ParticlePool).count[emitter] : 0;
}
