import { defineComponent, f32 } from '@craton/ecs-core';

/** Pixels per second. An entity with this and a `Position` moves freely. */
export const Velocity = defineComponent('Velocity', { x: f32(), y: f32() });

/** Pixels per second per second. */
export const Acceleration = defineComponent('Acceleration', { x: f32(), y: f32() });

/** Caps the length of the velocity, in pixels per second. */
export const MaxSpeed = defineComponent('MaxSpeed', { value: f32(Infinity) });

/** Each second multiplies the velocity by e to the power of minus this. */
export const LinearDamping = defineComponent('LinearDamping', { value: f32() });
