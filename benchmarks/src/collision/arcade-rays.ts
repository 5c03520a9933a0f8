import * as Phaser from 'phaser';
import { addCrowd } from './arcade-crowd.ts';
import { arcadeLevel, centersOf } from './arcade-level.ts';
import { castArcadeRay } from './arcade-ray-cast.ts';
import { type CrowdLevel, crowdLevel, type CrowdSettings, RAY_LENGTH } from './crowd-level.ts';
import type { Simulation } from './simulation.ts';

export async function arcadeRays(settings: CrowdSettings): Promise<Simulation<CrowdLevel>> {
  const level = crowdLevel(settings);
  const arcade = await arcadeLevel(level);
  const bodies = addCrowd(arcade, level);
  const ray = new Phaser.Geom.Line();
  let rayHits = 0;
  let rayDistance = 0;
  return {
    level,
    tick() {
      // The rays come after the step, so that they use the tree that it has built.
      arcade.step();
      for (const body of bodies) {
        const { center, velocity } = body;
        const speed = velocity.length();
        if (speed === 0) continue;
        const scale = RAY_LENGTH / speed;
        ray.setTo(center.x, center.y, center.x + velocity.x * scale, center.y + velocity.y * scale);
        const fraction = castArcadeRay(arcade, ray, body);
        if (fraction > 1) continue;
        rayHits++;
        rayDistance += fraction * RAY_LENGTH;
      }
    },
    state: () => ({ bodies: centersOf(bodies), rayHits, rayDistance }),
  };
}
