import { buffer, defineResource, string } from '@craton/ecs-core';

export const PRESSED = 1;
export const RELEASED = 2;

/** What this tick sampled, by slot. `layout` tells a save from a game with other actions. */
export const Actions = defineResource('Actions', {
  layout: string(),
  values: buffer(Float32Array),
  edges: buffer(Uint8Array),
});
