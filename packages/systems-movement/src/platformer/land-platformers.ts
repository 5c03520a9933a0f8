import { defineCache, defineSystem, type Entity, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { finishScripts } from '../script/finish-scripts.ts';
import { Dropping, Landed, PlatformerController } from './components.ts';
import { continueDrop } from './drop-through.ts';
import { isInControl, platformers } from './queries.ts';

const eventNumbers = defineCache(() => new Float64Array(3));

function announceLanding(world: World, e: Entity): void {
  const numbers = world.cache(eventNumbers);
  world.writeRef(numbers, 0, e);
  numbers[1] = world.columns(Body).ground[e];
  numbers[2] = world.columns(PlatformerController).fallSpeed[e];
  world.emitNumbers(Landed, numbers);
}

/** Notes what collision did to each character. It runs while a script that ends in this tick is still there. */
export const landPlatformers = defineSystem({
  name: 'craton:landPlatformers',
  phase: 'physics',
  after: 'collide',
  before: finishScripts,
  query: platformers,
  run(world) {
    const { isGrounded } = world.columns(PlatformerController);
    const { onGround } = world.columns(Body);
    const entities = world.query(platformers);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      if (world.has(e, Dropping) && continueDrop(world, e)) continue;
      if (onGround[e] && !isGrounded[e] && isInControl(world, e)) announceLanding(world, e);
      isGrounded[e] = onGround[e];
    }
  },
});
