import { createGame, Position } from '@craton/ecs-core';
import { tilemap } from '@craton/tilemap';
import { graphics } from '../index.ts';

export async function newGame(options = {}) {
  const game = await createGame({ capacity: 256, plugins: [tilemap(), graphics()], ...options });
  return { game, world: game.world };
}

export const at = (world, e) => Object.values(world.get(e, Position));
export const near = (...numbers) => numbers.map((value) => expect.closeTo(value, 2));
