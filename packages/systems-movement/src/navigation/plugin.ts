import { check, type Plugin } from '@craton/ecs-core';
import { navigationSettings } from './commands.ts';
import { FlowField, NavigationArrived, NavigationBlocked, NavigationOverlay } from './components.ts';
import { Navigator } from './navigator.ts';
import { drawNavigation } from './overlay.ts';
import { runNavigation } from './run-navigation.ts';

export interface NavigationOptions {
  /** The most cells that all searches together settle in one tick; 12,000 by default. */
  readonly cellsPerTick?: number;
  /** The side of a search's cells, in pixels. By default it is 8, 16 or 32, by the size of the body. */
  readonly cellSize?: number;
}

/** Runs `navigate`, in the `physics` phase, before free motion. */
export function navigation(options: NavigationOptions = {}): Plugin {
  check.options('navigation', options, ['cellsPerTick', 'cellSize']);
  const { cellsPerTick = 12_000, cellSize } = options;
  check.integer('navigation', 'cellsPerTick', cellsPerTick, 1, 100_000_000);
  if (cellSize !== undefined) check.number('navigation', 'cellSize', cellSize, 1, 1024);
  return {
    name: 'navigation',
    requires: ['collision'],
    components: [Navigator, FlowField],
    resources: [NavigationOverlay],
    events: [NavigationArrived, NavigationBlocked],
    systems: [runNavigation, drawNavigation],
    setup({ world }) {
      Object.assign(world.cache(navigationSettings), { isPresent: true, cellsPerTick, cellSize: cellSize ?? 0 });
    },
  };
}
