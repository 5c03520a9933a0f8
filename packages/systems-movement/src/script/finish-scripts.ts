import { defineQuery, defineSystem } from '@craton/ecs-core';
import { Body, SLOP } from '../collision/components.ts';
import { runFollows } from '../follow/run-follows.ts';
import { LANDED, MoveScript } from './components.ts';
import { endScript, xOf, yOf } from './lifecycle.ts';

const scriptedBodies = defineQuery(MoveScript, Body);

/** Ends the scripts of bodies after collision, which decides whether they have arrived. */
export const finishScripts = defineSystem({
  name: 'finishScripts',
  phase: 'physics',
  after: runFollows,
  query: scriptedBodies,
  run(world) {
    const { pace, toX, toY, snap } = world.columns(MoveScript);
    const entities = world.query(scriptedBodies);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      if (pace[e] !== LANDED) continue;
      const dx = toX[e] - xOf(world, e)[e];
      const dy = toY[e] - yOf(world, e)[e];
      endScript(world, e, Math.sqrt(dx * dx + dy * dy) <= Math.max(snap[e], 2 * SLOP));
    }
  },
});
