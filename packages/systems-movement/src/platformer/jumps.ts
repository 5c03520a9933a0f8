import type { Entity, World } from '@craton/ecs-core';
import { Dropping, PlatformerController } from './components.ts';

/** The upward speed that peaks at `height`. Each tick applies gravity before it moves, which costs half a tick of it. */
export function speedToReach(height: number, gravity: number, dt: number): number {
  if (height <= 0 || gravity <= 0) return 0;
  return Math.sqrt(2 * gravity * height) + (gravity * dt) / 2;
}

/** Ends all that could lead to a jump, so that there is none until the entity has landed. */
export function leaveGround(world: World, e: Entity): void {
  const controller = world.columns(PlatformerController);
  controller.isGrounded[e] = 0;
  controller.coyoteLeft[e] = 0;
  controller.jumpBufferLeft[e] = 0;
}

/** As `leaveGround`, and also ends a jump or a drop that is under way. */
export function resetMoves(world: World, e: Entity): void {
  leaveGround(world, e);
  world.columns(PlatformerController).isJumping[e] = 0;
  if (world.has(e, Dropping)) world.remove(e, Dropping);
}
