import { check, CratonError } from '@craton/timer';
import type { Entity } from '../entity/entity-table.ts';
import type { Plugin } from '../game/plugin.ts';
import { defineSystem } from '../schedule/system.ts';
import { defineCache } from '../world/cache.ts';
import type { World } from '../world/world.ts';
import { Timer, type TimerCallback } from './components.ts';

/** In ticks: a countdown that should reach 0 on a tick can stop short by rounding. */
const SLACK = 1e-5;
/** Seconds. It bounds how often one timer can fire in a tick. */
const SHORTEST_INTERVAL = 1e-6;

export const timersPlugin = defineCache(() => ({ isPresent: false }));

export function findCallback(world: World, where: string, name: string): TimerCallback {
  const found = world.lookUp('function', name);
  if (found) return found.run as TimerCallback;
  throw new CratonError('unknown-name', `${where}: there is no function "${name}". List it in the game's functions.`);
}

function fire(world: World, timer: Entity): void {
  const { remaining, interval, callback } = world.columns(Timer);
  const name = world.text(callback[timer]);
  const next = findCallback(world, 'A timer', name)(world, world.parent(timer) ?? timer, interval[timer], timer) ?? 0;
  if (next !== 0 && !(Number.isFinite(next) && next >= SHORTEST_INTERVAL)) {
    check.fail(`The timer callback "${name}"`, 'its result', `0, or ${SHORTEST_INTERVAL} seconds or more`, next);
  }
  if (!world.has(timer, Timer)) return;
  if (next === 0) return world.despawn(timer);
  // What the tick overshot comes off the next wait, so that a repeating timer does not drift.
  remaining[timer] += interval[timer] = next;
}

const runTimers = defineSystem({
  name: 'timers',
  query: Timer,
  run(world, dt) {
    const { remaining, paused } = world.columns(Timer);
    const all = world.query(Timer);
    for (let index = 0; index < all.length; index++) {
      const timer = all[index];
      if (paused[timer]) continue;
      remaining[timer] = Math.max(0, remaining[timer]) - dt;
      while (remaining[timer] <= dt * SLACK && !paused[timer] && world.has(timer, Timer)) fire(world, timer);
    }
  },
});

/** Runs game-time timers in the `logic` phase, in ascending id. */
export function timers(): Plugin {
  return {
    name: 'timers',
    components: [Timer],
    systems: [runTimers],
    setup: ({ world }) => void (world.cache(timersPlugin).isPresent = true),
  };
}
