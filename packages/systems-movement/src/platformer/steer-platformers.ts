import { defineCache, defineSystem, type Entity, Teleported, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { integrateMotion } from '../free-motion/integrate.ts';
import { TICK_SLACK } from '../script/run-scripts.ts';
import { runTweens } from '../tween/run-tweens.ts';
import { Dropping, Jumped, PlatformerController } from './components.ts';
import { beginDrop } from './drop-through.ts';
import { leaveGround, resetMoves, speedToReach } from './jumps.ts';
import { isInControl, platformers } from './queries.ts';

const eventNumbers = defineCache(() => new Float64Array(1));

function run(world: World, e: Entity, dt: number): void {
  const controller = world.columns(PlatformerController);
  const { x } = world.columns(Velocity);
  const accelerations = world.columns(Body).onGround[e] ? controller.groundAcceleration : controller.airAcceleration;
  const step = Math.max(0, accelerations[e]) * dt;
  const target = Math.max(-1, Math.min(1, controller.run[e])) * Math.max(0, controller.runSpeed[e]);
  x[e] += Math.max(-step, Math.min(step, target - x[e]));
}

/** Advances the coyote time and the jump buffer. Returns whether a press and a foothold meet in this tick. */
function updateJumpTimers(world: World, e: Entity, dt: number): boolean {
  const controller = world.columns(PlatformerController);
  const { isGrounded, coyoteLeft, jumpBufferLeft } = controller;
  const isPressed = controller.jump[e] !== 0 && controller.wasJumpHeld[e] === 0;
  const wholeTick = dt * (1 - TICK_SLACK);
  const canJump = isGrounded[e] !== 0 || coyoteLeft[e] >= wholeTick;
  const wantsJump = isPressed || jumpBufferLeft[e] >= wholeTick;
  coyoteLeft[e] = Math.max(0, isGrounded[e] ? controller.coyoteTime[e] : coyoteLeft[e] - dt);
  jumpBufferLeft[e] = Math.max(0, isPressed ? controller.jumpBufferTime[e] : jumpBufferLeft[e] - dt);
  return canJump && wantsJump;
}

function jump(world: World, e: Entity, dt: number): void {
  const { jumpHeight, gravity, isJumping } = world.columns(PlatformerController);
  const { y } = world.columns(Velocity);
  const speed = speedToReach(jumpHeight[e], gravity[e], dt);
  if (speed === 0) return;
  // A jump never slows a rise that something else began.
  y[e] = Math.min(y[e], -speed);
  resetMoves(world, e);
  isJumping[e] = 1;
  const numbers = world.cache(eventNumbers);
  world.writeRef(numbers, 0, e);
  world.emitNumbers(Jumped, numbers);
}

/** Gravity goes through `Acceleration`, since collision keeps a body on slopes only if it has some there. */
function applyGravity(world: World, e: Entity, dt: number): void {
  const controller = world.columns(PlatformerController);
  const { y } = world.columns(Velocity);
  const isRising = y[e] < 0;
  if (!isRising) controller.isJumping[e] = 0;
  let scale = 1;
  if (!isRising) scale = controller.fallGravityScale[e];
  else if (controller.isJumping[e] && !controller.jump[e]) scale = controller.cutGravityScale[e];
  const gravity = Math.max(0, controller.gravity[e]) * Math.max(0, scale);
  const maxFallSpeed = Math.max(0, controller.maxFallSpeed[e]);
  world.columns(Acceleration).y[e] = gravity;
  controller.fallSpeed[e] = Math.max(0, Math.min(y[e] + gravity * dt, maxFallSpeed));
  // The cap leaves room for the gravity that this tick is about to add.
  y[e] = Math.min(y[e], maxFallSpeed - gravity * dt);
}

function steer(world: World, e: Entity, dt: number): void {
  const { drop, wasDropHeld, isGrounded, jumpBufferLeft } = world.columns(PlatformerController);
  if (!world.has(e, Velocity) || !world.has(e, Acceleration)) world.add(e, Velocity, Acceleration);
  run(world, e, dt);
  const jumps = updateJumpTimers(world, e, dt);
  if (drop[e] && !wasDropHeld[e] && isGrounded[e] && !world.has(e, Dropping)) beginDrop(world, e);
  // During a drop the jump waits, and happens only if the floor proves to be solid.
  if (jumps && world.has(e, Dropping)) jumpBufferLeft[e] = Math.max(jumpBufferLeft[e], dt);
  else if (jumps) jump(world, e, dt);
  applyGravity(world, e, dt);
}

/** A character that was teleported has no foothold until it lands where it was put. */
function resetTeleported(world: World): void {
  const teleports = world.read(Teleported);
  for (let index = 0; index < teleports.length; index++) {
    const { entity } = teleports[index];
    if (entity === undefined || !world.has(entity, PlatformerController)) continue;
    leaveGround(world, entity);
    world.remove(entity, Dropping);
  }
}

/** Turns each character's intent into velocity and gravity. */
export const steerPlatformers = defineSystem({
  name: 'craton:steerPlatformers',
  phase: 'physics',
  after: runTweens,
  before: integrateMotion,
  query: platformers,
  run(world, dt) {
    resetTeleported(world);
    const controller = world.columns(PlatformerController);
    const entities = world.query(platformers);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      if (isInControl(world, e)) steer(world, e, dt);
      else resetMoves(world, e);
      controller.wasJumpHeld[e] = controller.jump[e];
      controller.wasDropHeld[e] = controller.drop[e];
    }
  },
});
