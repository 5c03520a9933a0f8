import { buffer, defineComponent, defineResource, f32, string } from '@craton/ecs-core';

export const PRESSED = 1;
export const RELEASED = 2;

/** What this tick sampled, by slot. `layout` tells a save from a game with other actions. */
export const Actions = defineResource('Actions', {
  layout: string(),
  values: buffer(Float32Array),
  edges: buffer(Uint8Array),
});

/** A box of the canvas, from the entity's `Position`, in which any finger gives one of player 0's actions a value. */
export const TouchButton = defineComponent('TouchButton', {
  action: string(),
  value: f32(1),
  width: f32(),
  height: f32(),
});

/** Likewise a box. The finger that lands in it drives two axes, from 0 at its centre to ±1 at its edges, until it lifts. */
export const TouchStick = defineComponent('TouchStick', {
  actionX: string(),
  actionY: string(),
  width: f32(),
  height: f32(),
});
