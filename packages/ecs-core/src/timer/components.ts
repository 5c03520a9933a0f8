import { defineComponent } from '../component/definition.ts';
import { bool, f64, string } from '../component/fields.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { World } from '../world/world.ts';

/** A countdown in game time. Each timer is an entity of its own, so that an owner can have any number. */
export const Timer = defineComponent('Timer', {
  /** Seconds until it fires. */
  remaining: f64(),
  /** Seconds in the whole of the present wait. */
  interval: f64(),
  /** The name of a function from `defineFunction`. */
  callback: string(),
  paused: bool(),
});

/**
 * `entity` is the timer's owner or, if it has none, the timer. The result is the next interval in seconds; with 0 or
 * nothing, the timer ends.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a callback that runs once has no return
export type TimerCallback = (world: World, entity: Entity, interval: number, timer: Entity) => number | void;
