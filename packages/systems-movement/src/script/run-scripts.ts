import { defineQuery, defineSystem, easings, findEasing, hypot, Position } from '@craton/ecs-core';
import { integrateMotion } from '../free-motion/integrate.ts';
import { endScript } from './commands.ts';
import { MoveScript } from './components.ts';

const scripted = defineQuery(Position, MoveScript);
/** In ticks: a sum of `dt` that should equal the duration can fall short by rounding. */
const TICK_SLACK = 1e-4;

export const runScripts = defineSystem({
  name: 'runScripts',
  phase: 'physics',
  // A script that ends this tick has still kept free motion off its entity, so it ends exactly on its target.
  after: integrateMotion,
  query: scripted,
  run(world, dt) {
    const { x, y } = world.columns(Position);
    const { fromX, fromY, toX, toY, timed, duration, elapsed, easing, speed, snap } = world.columns(MoveScript);
    const entities = world.query(scripted);
    let easingId = -1;
    let ease = easings.linear;

    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      let arrived: boolean;
      if (timed[e]) {
        if (easing[e] !== easingId) ease = findEasing(world, 'MoveScript', world.text((easingId = easing[e])));
        elapsed[e] += dt;
        arrived = elapsed[e] >= duration[e] - dt * TICK_SLACK;
        if (!arrived) {
          const progress = ease(elapsed[e] / duration[e]);
          x[e] = fromX[e] + (toX[e] - fromX[e]) * progress;
          y[e] = fromY[e] + (toY[e] - fromY[e]) * progress;
          arrived = snap[e] >= 0 && hypot(toX[e] - x[e], toY[e] - y[e]) <= snap[e];
        }
      } else {
        const distance = hypot(toX[e] - x[e], toY[e] - y[e]);
        const stride = speed[e] * dt;
        arrived = distance - stride <= Math.max(0, snap[e]);
        if (!arrived) {
          x[e] += ((toX[e] - x[e]) * stride) / distance;
          y[e] += ((toY[e] - y[e]) * stride) / distance;
        }
      }
      if (!arrived) continue;
      x[e] = toX[e];
      y[e] = toY[e];
      endScript(world, e, true);
    }
  },
});
