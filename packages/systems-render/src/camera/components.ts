import {
  bool,
  buffer,
  defineComponent,
  defineEvent,
  defineQuery,
  entity,
  f32,
  f64,
  i32,
  oneOf,
  Position,
  string,
} from '@craton/ecs-core';

/**
 * A rectangle of the canvas, in CSS pixels, that shows the world through the `Camera` of the same entity.
 * What has the view as its `OnLayer` is fixed to the screen, in CSS pixels from the view's corner.
 */
export const View = defineComponent('View', {
  left: f32(),
  top: f32(),
  /** 0 reaches to the canvas's edge. */
  width: f32(),
  height: f32(),
  /** Higher is in front. */
  z: f32(),
  visible: bool(true),
  /** 0xRRGGBB, or -1 to let what is behind show. */
  background: i32(-1),
  /** Refs of layers, each with those inside it, and whether they are left out or are all that is shown. */
  layers: buffer(Float64Array),
  shows: oneOf(['others', 'listed']),
});

/** `screen = view's corner + (world - camera * parallax) * zoom`, where the camera is its entity's `Position`. */
export const Camera = defineComponent('Camera', {
  /** 2 magnifies. */
  zoom: f32(1),
  minZoom: f32(0.1),
  maxZoom: f32(8),
  /** In world pixels, centred in the view: what is followed moves this freely before the camera does. */
  deadZoneWidth: f32(),
  deadZoneHeight: f32(),
  /** The point of the view that stays on the same spot of the world when the view changes size. */
  anchor: oneOf(['corner', 'center']),
  /** The size of the view that `Position` was worked out for. */
  width: f32(),
  height: f32(),
  /** In CSS pixels. It moves the picture alone, so aiming and picking are not shaken. */
  shakeX: f32(),
  shakeY: f32(),
});

export const views = defineQuery(View, Camera, Position);

export const CameraBounds = defineComponent('CameraBounds', {
  x: f32(),
  y: f32(),
  width: f32(),
  height: f32(),
  /** An axis that wraps is not clamped, and the camera takes the short way round it. */
  wrapX: bool(),
  wrapY: bool(),
});

const GOALS = ['entity', 'point', 'center', 'corner'] as const;

/** A follow (of an `entity` or a `point`) or a pan (of the view's `center` or `corner`). */
export const CameraGoal = defineComponent('CameraGoal', {
  kind: oneOf(GOALS),
  target: entity(),
  /** The point, or the offset from the target. */
  x: f32(),
  y: f32(),
  axis: oneOf(['both', 'x', 'y']),
  /** Each tick closes `1 - exp(-rate * dt)` of the gap; `Infinity` closes all of it. */
  rate: f32(8),
  once: bool(),
});

export const CameraZoom = defineComponent('CameraZoom', {
  from: f32(1),
  to: f32(1),
  duration: f64(),
  elapsed: f64(),
  easing: string('linear'),
  /** From the view's corner, in CSS pixels: the point that stays on its spot of the world. */
  pivotX: f32(),
  pivotY: f32(),
});

export const CameraShake = defineComponent('CameraShake', {
  strength: f32(),
  frequency: f32(),
  duration: f64(),
  elapsed: f64(),
});

/** A pan that was to happen once has reached its end. */
export const CameraArrived = defineEvent('CameraArrived', { entity: entity() });
