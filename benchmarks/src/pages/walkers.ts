import { cratonWalkers } from '../collision/craton-walkers.ts';
import { walkerFigures } from '../collision/figures.ts';
import { observed } from '../collision/simulation.ts';
import type { WalkerSettings } from '../collision/walker-level.ts';
import type { Scene } from './scene.ts';

export async function cratonPlatformer(settings: WalkerSettings): Promise<Scene> {
  return observed(await cratonWalkers(settings), walkerFigures(settings));
}

export async function phaserPlatformer(settings: WalkerSettings): Promise<Scene> {
  const { arcadeWalkers } = await import('../collision/arcade-walkers.ts');
  return observed(await arcadeWalkers(settings), walkerFigures(settings));
}
