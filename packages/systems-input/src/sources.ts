import { CratonError, defineCache, type World } from '@craton/ecs-core';
import type { ActionMap } from './actions/action-map.ts';
import type { Devices } from './devices/devices.ts';
import type { Supply } from './sample/supply.ts';

/**
 * Where a world's next input comes from. None of it is state, so a tick has the same hash whether its input came
 * from a device or was supplied.
 */
export interface Sources {
  readonly map: ActionMap;
  supply: Supply;
  devices: Devices | undefined;
}

export const sourcesSlot = defineCache((): { current?: Sources } => ({}));

export function sourcesOf(world: World, where: string): Sources {
  const { current } = world.cache(sourcesSlot);
  if (current) return current;
  throw new CratonError('missing-plugin', `${where}: the game has no input plugin. Add input() to its plugins.`);
}

export function devicesOf(world: World, where: string): Devices {
  const { devices } = sourcesOf(world, where);
  if (devices) return devices;
  throw new CratonError('invalid-state', `${where}: the game listens to no devices. Give input() a canvas.`);
}
