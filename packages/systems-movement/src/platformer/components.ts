import { bool, defineComponent, defineEvent, entity, f32, f64, u8 } from '@craton/ecs-core';

/**
 * Makes an entity with a `Position` and a `Body` run, jump and fall. Give it intent with `setPlatformerIntent`.
 * It owns the entity's `Velocity` and `Acceleration.y`, and adds those components. A negative setting counts as 0.
 */
export const PlatformerController = defineComponent('craton:PlatformerController', {
  /** While this is false, the controller ignores intent and leaves velocity and acceleration alone. */
  enabled: bool(true),
  /** Pixels per second. */
  runSpeed: f32(120),
  /** How quickly it speeds up, turns and stops, in pixels per second per second. */
  groundAcceleration: f32(1200),
  airAcceleration: f32(800),
  /** Pixels that a held jump rises, at any gravity and logic rate. The default clears three tiles of 16. */
  jumpHeight: f32(56),
  /** Pixels per second per second, while it rises. */
  gravity: f32(900),
  /** Multiplies gravity while it falls. */
  fallGravityScale: f32(1.25),
  /** Multiplies gravity while it rises with jump released. At 1, every jump has its full height. */
  cutGravityScale: f32(3),
  /** Pixels per second. */
  maxFallSpeed: f32(360),
  /** Seconds after leaving an edge in which it can still jump. */
  coyoteTime: f32(0.1),
  /** Seconds for which a press of jump waits for a landing. */
  jumpBufferTime: f32(0.1),
  /** The fraction of a rising platform's speed that is added to a jump or a launch. */
  liftBoost: f32(1),

  /** Intent: from -1, full speed to the left, to 1. */
  run: f32(),
  /** Intent: whether jump is held. It jumps when this becomes true. */
  jump: bool(),
  /** Intent: it drops through a one-way floor when this becomes true. */
  drop: bool(),

  // The rest is written by each tick.
  /** Like `Body.onGround`, but false from the moment of a launch, and while it passes through a floor. */
  isGrounded: bool(),
  /** Whether it is in a rise that releasing jump cuts short. */
  isJumping: bool(),
  /** Seconds that remain of `coyoteTime` and of `jumpBufferTime`. */
  coyoteLeft: f32(),
  jumpBufferLeft: f32(),
  /** Its downward speed in the last tick before collision, which zeroes the velocity of a landing. */
  fallSpeed: f32(),
  wasJumpHeld: bool(),
  wasDropHeld: bool(),
});

/** A drop that is under way. It holds the floor's surface as the line `y = level + slope * x`. */
export const Dropping = defineComponent('craton:Dropping', {
  /** If this is a body, the line is measured from its position and moves with it. */
  floor: entity(),
  level: f64(),
  slope: f64(),
  /** For how many ticks in a row the floor has held the body. */
  heldTicks: u8(),
});

/** Raised for a jump that came from intent, and not for a launch. */
export const Jumped = defineEvent('craton:Jumped', { entity: entity() });

/** `speed` is how fast it was falling, in pixels per second. `ground` is the layer or body that it landed on. */
export const Landed = defineEvent('craton:Landed', { entity: entity(), ground: entity(), speed: f32() });
