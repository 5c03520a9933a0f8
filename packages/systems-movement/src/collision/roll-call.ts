import { defineCache, Position, type World } from '@craton/ecs-core';
import { addressesOf } from '@craton/ecs-core/internal';
import { bodies } from './body-shapes.ts';
import { Body } from './components.ts';
import kernels from './roll-call.as';

const columns = defineCache((world) => {
  const { x, y } = world.columns(Position);
  const { lastX, lastY, placed, onGround, type, trigger } = world.columns(Body);
  return addressesOf(world, [world.bits(bodies), x, y, lastX, lastY, placed, onGround, type, trigger]);
});

/** A body with no last move starts from where it is. */
export function placeNewBodies(world: World): void {
  world.kernelFunction(kernels.placeNew)(world.cache(columns), world.bitWords);
}

/** In ascending id, into a list in the world's memory with room for every body. Returns how many. */
export function listSolidsAndTriggers(world: World, list: Int32Array): number {
  return world.kernelFunction(kernels.listSolidsAndTriggers)(world.cache(columns), world.bitWords, list.byteOffset);
}

/** Notes where each body is as the end of its last move. */
export function endMoves(world: World): void {
  world.kernelFunction(kernels.endMoves)(world.cache(columns), world.bitWords);
}
