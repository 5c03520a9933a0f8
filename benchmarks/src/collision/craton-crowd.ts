import { type Entity, Position, type World } from 'craton';
import { Body, Velocity } from 'craton/movement';
import { cratonLevel, type CratonSimulation, positionsOf } from './craton-level.ts';
import { type CrowdLevel, crowdLevel, type CrowdSettings } from './crowd-level.ts';

export function spawnCrowd(world: World, { bodies, bodySize }: CrowdLevel): Entity[] {
  return bodies.map(({ position, velocity }) =>
    world.spawn(Position(position), Velocity(velocity), Body({ ...bodySize, bounce: 1 })),
  );
}

export async function cratonCrowd(settings: CrowdSettings): Promise<CratonSimulation<CrowdLevel>> {
  const level = crowdLevel(settings);
  const game = await cratonLevel(level, { entities: settings.count });
  const bodies = spawnCrowd(game.world, level);
  return { game, level, tick: () => game.step(), state: () => ({ bodies: positionsOf(game.world, bodies) }) };
}
