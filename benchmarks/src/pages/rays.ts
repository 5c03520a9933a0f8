import { cratonRays, type RaySettings } from '../collision/craton-rays.ts';
import type { CrowdSettings } from '../collision/crowd-level.ts';
import { RAY_FIGURES } from '../collision/figures.ts';
import { observed } from '../collision/simulation.ts';
import type { Scene } from './scene.ts';

export async function cratonRayCasts(settings: RaySettings): Promise<Scene> {
  return observed(await cratonRays(settings), RAY_FIGURES);
}

export async function phaserRayCasts(settings: CrowdSettings): Promise<Scene> {
  const { arcadeRays } = await import('../collision/arcade-rays.ts');
  return observed(await arcadeRays(settings), RAY_FIGURES);
}
