import { check } from '@craton/timer';
import type { World } from '../world/world.ts';

/** From `min` up to but not including `max`. */
export function randomRange(world: World, min: number, max: number): number {
  check.number('randomRange', 'min', min);
  check.number('randomRange', 'max', max, min);
  return min + (max - min) * world.random();
}

/** A whole number from `min` to `max`, both included. */
export function randomInt(world: World, min: number, max: number): number {
  check.integer('randomInt', 'min', min);
  check.integer('randomInt', 'max', max, min);
  return min + Math.floor((max - min + 1) * world.random());
}
