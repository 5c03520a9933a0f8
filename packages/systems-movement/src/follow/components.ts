import { defineComponent, entity, f32, f64, oneOf, string } from '@craton/ecs-core';

/** Added by `follow`. It outranks a script and free motion, and ends when its target is despawned. */
export const Follow = defineComponent('Follow', {
  target: entity(),
  pace: oneOf(['timed', 'steady', 'hard']),
  speed: f32(),
  duration: f64(),
  easing: string('linear'),
  snap: f32(0.5),
  offsetX: f32(),
  offsetY: f32(),
  offsetColumn: f32(),
  offsetRow: f32(),
  /** Where a timed follow's leg began, and the seconds since; negative between legs. */
  fromX: f32(),
  fromY: f32(),
  elapsed: f64(-1),
});
