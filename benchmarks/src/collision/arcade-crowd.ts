import { addBody, type ArcadeBody, arcadeLevel, type ArcadeLevel, centersOf } from './arcade-level.ts';
import { separatePairs } from './arcade-pairs.ts';
import { type CrowdLevel, crowdLevel, type CrowdSettings } from './crowd-level.ts';
import type { Simulation } from './simulation.ts';

export function addCrowd(arcade: ArcadeLevel, level: CrowdLevel): ArcadeBody[] {
  const { physics, layer } = arcade;
  const bodies = level.bodies.map(({ position, velocity }, order) => {
    const body = addBody(arcade, { ...position, ...level.bodySize });
    body.setBounce(1, 1).setVelocity(velocity.x, velocity.y);
    return Object.assign(body, { order });
  });
  physics.add.collider(bodies, layer);
  physics.world.on('worldstep', () => separatePairs(physics.world, bodies));
  return bodies;
}

export async function arcadeCrowd(settings: CrowdSettings): Promise<Simulation<CrowdLevel>> {
  const level = crowdLevel(settings);
  const arcade = await arcadeLevel(level);
  const bodies = addCrowd(arcade, level);
  return { level, tick: arcade.step, state: () => ({ bodies: centersOf(bodies) }) };
}
