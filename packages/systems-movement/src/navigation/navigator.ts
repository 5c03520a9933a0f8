import { bool, defineComponent, entity, f32, oneOf, u32 } from '@craton/ecs-core';

/** Added by `navigate`. Each tick sets the entity's velocity along its route. */
export const Navigator = defineComponent('craton:Navigator', {
  /** The entity that it goes to. With none, it goes to `goalX, goalY`. */
  target: entity(),
  goalX: f32(),
  goalY: f32(),
  /** Pixels per second. */
  speed: f32(),
  /** It has arrived when it is this many pixels from a point, or from touching a body. */
  stopDistance: f32(),

  // The rest is written by each tick.
  /**
   * `new` lasts until its first tick, and `searching` until a route is known. It goes `direct` when nothing is in the
   * way, and else is `routed`. It is `blocked` while there is no way.
   */
  status: oneOf(['new', 'searching', 'direct', 'routed', 'arrived', 'blocked']),
  /** Where its centre is heading now. */
  waypointX: f32(),
  waypointY: f32(),
  /** Where its centre was when it last checked its progress, and whether it is giving way since, to end a jam. */
  checkedX: f32(),
  checkedY: f32(),
  isYielding: bool(),
  /** The search that it shares with others, and how many times that had been started when it joined. */
  field: entity(),
  joinedAtWave: u32(),
  /** The last of those searches that reached it. */
  reachedByWave: u32(),
});
