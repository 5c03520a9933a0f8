import { bool, defineComponent, defineEvent, entity, f32, f64, string } from '@craton/ecs-core';

/** A move under way, which `moveTo` and `moveBy` add. It outranks free motion. */
export const MoveScript = defineComponent('MoveScript', {
  fromX: f32(),
  fromY: f32(),
  toX: f32(),
  toY: f32(),
  /** False for a move by speed. */
  timed: bool(true),
  /** Seconds. */
  duration: f64(),
  elapsed: f64(),
  easing: string('linear'),
  speed: f32(),
  /** The move ends on its target once it is this near; negative for never. */
  snap: f32(-1),
});

export const ScriptStarted = defineEvent('ScriptStarted', { entity: entity() });

/** `arrived` is false for a script that was cancelled or replaced. */
export const ScriptStopped = defineEvent('ScriptStopped', { entity: entity(), arrived: bool() });
