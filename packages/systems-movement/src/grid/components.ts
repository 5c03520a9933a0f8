import { bool, defineComponent, entity, f32 } from '@craton/ecs-core';

/**
 * Makes an entity a grid mover: its velocity, speeds, targets and snap are in tiles, and its `Position` follows,
 * at the centre of this fractional cell.
 */
export const GridPosition = defineComponent('GridPosition', {
  layer: entity(),
  column: f32(),
  row: f32(),
  /** Leaving the layer on this axis comes back in at the other side. */
  wrapX: bool(),
  wrapY: bool(),
  /** The `Position` that last matched this cell, which shows a teleport before the next tick does. */
  lastX: f32(Infinity),
  lastY: f32(Infinity),
});
