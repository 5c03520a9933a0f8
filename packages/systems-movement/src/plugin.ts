import type { Plugin } from '@craton/ecs-core';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './free-motion/components.ts';
import { integrateMotion } from './free-motion/integrate.ts';
import { MoveScript, ScriptStarted, ScriptStopped } from './script/components.ts';
import { runScripts } from './script/run-scripts.ts';

/** Free and scripted motion, in the `physics` phase. */
export function movement(): Plugin {
  return {
    name: 'movement',
    components: [Velocity, Acceleration, MaxSpeed, LinearDamping, MoveScript],
    events: [ScriptStarted, ScriptStopped],
    systems: [integrateMotion, runScripts],
  };
}
