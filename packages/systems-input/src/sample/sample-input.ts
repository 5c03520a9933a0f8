import { defineSystem } from '@craton/ecs-core';
import { sampleActions } from '../actions/sample-actions.ts';
import { samplePointer, sampleScreen } from '../pointer/sample-pointer.ts';
import { sourcesOf } from '../sources.ts';

export const sampleInput = defineSystem({
  name: 'sampleInput',
  phase: 'input',
  run(world) {
    const sources = sourcesOf(world, 'sampleInput');
    const isRerun = world.isRepeating;
    sources.devices?.beginTick();
    sampleActions(world, sources, isRerun);
    sampleScreen(world, sources, isRerun);
    samplePointer(world, sources, isRerun);
    sources.devices?.endTick();
  },
});
