import { defineQuery, defineResource, defineSystem, f64, Position } from 'craton';
import { Body, castRay, Velocity } from 'craton/movement';
import { spawnCrowd } from './craton-crowd.ts';
import { cratonLevel, type CratonSimulation, positionsOf } from './craton-level.ts';
import { type CrowdLevel, crowdLevel, type CrowdSettings, RAY_LENGTH } from './crowd-level.ts';

export interface RaySettings extends CrowdSettings {
  readonly indexed?: boolean;
}

const RayTotals = defineResource('RayTotals', { rayHits: f64(), rayDistance: f64() });
const movers = defineQuery(Position, Velocity, Body);

const lookAhead = defineSystem({
  name: 'lookAhead',
  query: movers,
  run(world) {
    const { x, y } = world.columns(Position);
    const velocity = world.columns(Velocity);
    const entities = world.query(movers);
    let { rayHits, rayDistance } = world.resource(RayTotals);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      const speed = Math.sqrt(velocity.x[e] * velocity.x[e] + velocity.y[e] * velocity.y[e]);
      if (speed === 0) continue;
      const scale = RAY_LENGTH / speed;
      const ahead = { x: x[e] + velocity.x[e] * scale, y: y[e] + velocity.y[e] * scale };
      const hit = castRay(world, { x: x[e], y: y[e] }, ahead, { ignore: e });
      if (!hit) continue;
      rayHits++;
      rayDistance += hit.distance;
    }
    world.setResource(RayTotals, { rayHits, rayDistance });
  },
});

/** The bouncing crowd, in which each body casts a ray the way that it is going. */
export async function cratonRays(settings: RaySettings): Promise<CratonSimulation<CrowdLevel>> {
  const level = crowdLevel(settings);
  const game = await cratonLevel(level, { entities: settings.count, systems: [lookAhead], indexed: settings.indexed });
  const { world } = game;
  const bodies = spawnCrowd(world, level);
  return {
    game,
    level,
    tick: () => game.step(),
    state: () => ({ bodies: positionsOf(world, bodies), ...world.resource(RayTotals) }),
  };
}
