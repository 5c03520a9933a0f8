import { type Plugin, Teleported } from '@craton/ecs-core';
import { followWithBodies, runFollows } from './follow/run-follows.ts';
import { Follow } from './follow/components.ts';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './free-motion/components.ts';
import { integrateMotion } from './free-motion/integrate.ts';
import { GridPosition } from './grid/components.ts';
import { locateGridMovers, placeGridMovers } from './grid/place-movers.ts';
import { MoveScript, ScriptStarted, ScriptEnded } from './script/components.ts';
import { finishScripts } from './script/finish-scripts.ts';
import { runScripts } from './script/run-scripts.ts';
import { Tween, TweenFinished } from './tween/components.ts';
import { runTweens } from './tween/run-tweens.ts';

/** Tweens, free motion, scripts, grid movers and following, in that order, in the `physics` phase. */
export function movement(): Plugin {
  return {
    name: 'movement',
    components: [Velocity, Acceleration, MaxSpeed, LinearDamping, MoveScript, Follow, GridPosition, Tween],
    events: [ScriptStarted, ScriptEnded, TweenFinished, Teleported],
    // A script that ends in a tick has still kept free motion off its entity, so it ends exactly on its target.
    systems: [
      locateGridMovers,
      runTweens,
      integrateMotion,
      runScripts,
      placeGridMovers,
      followWithBodies,
      runFollows,
      finishScripts,
    ],
  };
}
