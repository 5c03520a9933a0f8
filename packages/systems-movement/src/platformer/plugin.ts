import type { Plugin } from '@craton/ecs-core';
import { Dropping, Jumped, Landed, PlatformerController } from './components.ts';
import { inheritPlatformSpeed } from './inherit-platform-speed.ts';
import { landPlatformers } from './land-platformers.ts';
import { steerPlatformers } from './steer-platformers.ts';

/**
 * Runs each `PlatformerController`, in the `physics` phase. Before free motion, it turns intent into velocity. Before
 * collision, it adds the speed of a platform that is being left. After collision, it follows drops and reports landings.
 */
export function platformer(): Plugin {
  return {
    name: 'platformer',
    requires: ['collision'],
    components: [PlatformerController, Dropping],
    events: [Jumped, Landed],
    systems: [steerPlatformers, inheritPlatformSpeed, landPlatformers],
  };
}
