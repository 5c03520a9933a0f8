import { defineSystem, Position } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { followWithBodies } from '../follow/run-follows.ts';
import { Velocity } from '../free-motion/components.ts';
import { Dropping, PlatformerController } from './components.ts';
import { isInControl, platformers } from './queries.ts';

/**
 * Gives a platform's vertical speed to a character that is leaving it, so that the platform does not catch up.
 * However a platform is moved, its move is known only between the last system that moves it and collision.
 */
export const inheritPlatformSpeed = defineSystem({
  name: 'craton:inheritPlatformSpeed',
  phase: 'physics',
  after: followWithBodies,
  before: 'collide',
  query: platformers,
  run(world, dt) {
    const { isGrounded, liftBoost } = world.columns(PlatformerController);
    const body = world.columns(Body);
    const position = world.columns(Position);
    const velocity = world.columns(Velocity);
    const entities = world.query(platformers);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      const platform = body.onGround[e] ? world.referent(body.ground, e) : undefined;
      if (platform === undefined || !world.has(platform, Body) || !isInControl(world, e)) continue;
      const move = position.y[platform] - body.lastY[platform];
      if (move > 0 && world.has(e, Dropping)) {
        velocity.y[e] += move / dt;
        // A tick's head start keeps the body below the platform's top, even as that is after its next move.
        position.y[e] += move;
      } else if (move < 0 && !isGrounded[e] && velocity.y[e] < 0) {
        velocity.y[e] += (move / dt) * Math.max(0, liftBoost[e]);
      }
    }
  },
});
