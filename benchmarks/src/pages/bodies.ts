import { cratonCrowd } from '../collision/craton-crowd.ts';
import type { CrowdSettings } from '../collision/crowd-level.ts';
import { CROWD_FIGURES } from '../collision/figures.ts';
import { observed } from '../collision/simulation.ts';
import type { Scene } from './scene.ts';

export async function cratonBodies(settings: CrowdSettings): Promise<Scene> {
  return observed(await cratonCrowd(settings), CROWD_FIGURES);
}

export async function phaserBodies(settings: CrowdSettings): Promise<Scene> {
  const { arcadeCrowd } = await import('../collision/arcade-crowd.ts');
  return observed(await arcadeCrowd(settings), CROWD_FIGURES);
}
