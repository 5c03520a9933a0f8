import { defineCache, defineQuery, defineSystem, type Entity, not, Position, type World } from '@craton/ecs-core';
import { Drawing } from '../drawing/components.ts';
import { Emitter, ParticleBurst, ParticlePool } from './components.ts';
import { ParticleSource } from './emit-particles.ts';
import kernels from './particles.as';

const emitters = defineQuery(Emitter, Drawing, Position);
const orphans = defineQuery(ParticlePool, not(Emitter));
const sourceOf = defineCache((world) => new ParticleSource(world));

function fitPool(world: World, e: Entity): void {
  const { capacity } = world.columns(Emitter);
  const { count } = world.columns(ParticlePool);
  world.buffer(e, ParticlePool, 'particles').resize(4 * capacity[e]);
  world.buffer(e, ParticlePool, 'rates').resize(4 * capacity[e]);
  count[e] = Math.min(count[e], capacity[e]);
}

/** Particles keep game time, so they stop with a pause and slow with the time scale. */
export const stepParticles = defineSystem({
  name: 'stepParticles',
  phase: 'frame',
  query: emitters,
  run(world) {
    const stale = world.query(orphans);
    for (let index = 0; index < stale.length; index++) world.remove(stale[index], ParticlePool);
    const bursts = world.read(ParticleBurst);
    const all = world.query(emitters);
    if (all.length === 0) return;

    const { rate, emitting, maxLife, gravityX, gravityY, speedLimit } = world.columns(Emitter);
    const { count, time, owed } = world.columns(ParticlePool);
    const source = world.cache(sourceOf);
    const now = world.time - (world.logicRate > 0 ? (1 - world.alpha) / world.logicRate : 0);
    for (let index = 0; index < all.length; index++) {
      const e = all[index];
      if (!world.has(e, ParticlePool))
        world.add(e, ParticlePool({ time: now, seed: Math.imul(world.spawnOrder[e], 0x2c1b3c6d) }));
      fitPool(world, e);
      const dt = Math.max(0, now - time[e]);
      time[e] = now;
      if (dt === 0) continue;
      const particles = world.buffer(e, ParticlePool, 'particles').view.byteOffset;
      const rates = world.buffer(e, ParticlePool, 'rates').view.byteOffset;
      count[e] = world.kernelFunction(kernels.step)(
        particles,
        rates,
        count[e],
        dt,
        gravityX[e],
        gravityY[e],
        speedLimit[e],
      );
      source.span = Math.min(dt, maxLife[e]);
      owed[e] += emitting[e] ? rate[e] * source.span : 0;
      const due = Math.floor(owed[e] + 1e-6);
      owed[e] -= due;
      if (due > 0) source.emit(e, due);
    }
    source.span = 0;
    for (let index = 0; index < bursts.length; index++) {
      const { entity, count: wanted } = bursts[index];
      if (entity !== undefined && world.has(entity, ParticlePool)) source.emit(entity, wanted);
    }
  },
});
