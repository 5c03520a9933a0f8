import { check } from '@craton/timer';
import type { World } from './world.ts';

/** Something derived from a world, such as an index or a GPU object. `world.cache` makes one per world. */
export interface Cache<T> {
  create(world: World): T;
}

/** A cache is not state: it must be able to tell when it is stale, and to rebuild itself from the world. */
export function defineCache<T>(create: (world: World) => T): Cache<T> {
  check.callback('defineCache', 'create', create);
  return { create };
}
