import { bool, defineComponent, entity, f32, oneOf } from '@craton/ecs-core';

/** A rectangle of the canvas, in CSS pixels, that shows the world through the `Camera` of the same entity. */
export const View = defineComponent('View', {
  left: f32(),
  top: f32(),
  /** 0 reaches to the canvas's edge. */
  width: f32(),
  height: f32(),
  /** Higher is in front. */
  z: f32(),
  visible: bool(true),
});

/** `screen = view's corner + (world - camera * parallax) * zoom`, where the camera is its entity's `Position`. */
export const Camera = defineComponent('Camera', {
  /** 2 magnifies. */
  zoom: f32(1),
  /** The point of the view that stays on the same spot of the world when the view changes size. */
  anchor: oneOf(['corner', 'center']),
  /** The size of the view that `Position` was worked out for. */
  width: f32(),
  height: f32(),
});

export const CameraFollow = defineComponent('CameraFollow', {
  target: entity(),
  /** Each tick closes `1 - exp(-rate * dt)` of the gap; `Infinity` closes all of it. */
  rate: f32(8),
});
