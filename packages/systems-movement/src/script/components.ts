import { bool, buffer, defineComponent, defineEvent, entity, f32, f64, oneOf, string, u32 } from '@craton/ecs-core';

/** A move under way, which `moveTo`, `moveBy` and `walkPath` add. It outranks free motion, and waits for a follow. */
export const MoveScript = defineComponent('MoveScript', {
  /** `landed` lasts from a body's last step until collision has had its say, within one tick. */
  pace: oneOf(['timed', 'steady', 'path', 'landed']),
  fromX: f32(),
  fromY: f32(),
  toX: f32(),
  toY: f32(),
  /** Seconds. */
  duration: f64(),
  elapsed: f64(),
  easing: string('linear'),
  speed: f32(),
  /** The move ends on its target once it is this near; negative for never. */
  snap: f32(-1),
  /** A path's steps from corner to corner as x, y pairs, and the index of the one after `toX, toY`. */
  corners: buffer(Float64Array),
  nextCorner: u32(),
});

export const [TIMED, STEADY, PATH, LANDED] = [0, 1, 2, 3];

export const ScriptStarted = defineEvent('ScriptStarted', { entity: entity() });

/** `arrived` is false for a script that was cancelled, replaced or ended by a teleport, or whose body was blocked. */
export const ScriptEnded = defineEvent('ScriptEnded', { entity: entity(), arrived: bool() });
