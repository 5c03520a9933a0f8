import { check, CratonError } from '@craton/timer';
import type { Entity } from '../entity/entity-table.ts';
import { ChildOf } from '../entity/hierarchy.ts';
import type { NamedFunction } from '../function/named-function.ts';
import type { World } from '../world/world.ts';
import { Timer, type TimerCallback } from './components.ts';
import { findCallback, timersPlugin } from './run-timers.ts';

export interface TimerOptions {
  /** The entity that the callback is given. Despawning it cancels the timer. */
  readonly owner?: Entity;
}

/**
 * Calls back in the tick that completes `seconds` of game time. The timer is state, so it pauses, scales and restores
 * with the world. Returns its entity, which is despawned when it ends.
 */
export function startTimer(
  world: World,
  seconds: number,
  callback: NamedFunction<TimerCallback> | string,
  options: TimerOptions = {},
): Entity {
  const where = 'startTimer';
  check.number(where, 'seconds', seconds, 0);
  check.options(where, options, ['owner']);
  const { owner } = options;
  if (owner !== undefined) world.expect(where, owner);
  if (!world.cache(timersPlugin).isPresent) {
    throw new CratonError('missing-plugin', `${where}: nothing would run the timer. Add timers() to the plugins.`);
  }
  if (typeof callback === 'string') findCallback(world, where, callback);
  else if (callback?.kind === 'function') world.register(callback);
  else check.fail(where, 'callback', 'from defineFunction, or the name of such a function', callback);

  const name = typeof callback === 'string' ? callback : callback.name;
  const timer = Timer({ remaining: seconds, interval: seconds, callback: name });
  return owner === undefined ? world.spawn(timer) : world.spawn(timer, ChildOf({ parent: owner }));
}

/** Returns false if the timer has ended already. To cancel one in a later tick, keep it in an entity field or a ref. */
export function cancelTimer(world: World, timer: Entity | undefined): boolean {
  if (timer === undefined) return false;
  const isRunning = world.has(timer, Timer);
  if (!isRunning && world.isAlive(timer)) world.expect('cancelTimer', timer, Timer);
  world.despawn(timer);
  return isRunning;
}
