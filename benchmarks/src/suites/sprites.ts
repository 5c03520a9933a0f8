import { closeScenes, sceneContender, servePng } from '../browser.ts';
import { compare } from '../compare.ts';

export function serveDot(): void {
  servePng('dot.png', 4, 4, (x, y) => [60 + 60 * x, 60 + 60 * y, 200]);
}

export async function sprites(): Promise<void> {
  serveDot();
  const peer = { target: 10, rasterTarget: 1 };
  const contenders = [
    await sceneContender('Craton', 'sprites', 'cratonSprites'),
    { ...(await sceneContender('Phaser 4 images', 'sprites', 'phaserImages')), ...peer },
    { ...(await sceneContender('PixiJS Sprites', 'sprites', 'pixiSprites')), ...peer },
  ];
  await compare({
    title: 'A frame of 50,000 moving sprites, on the main thread',
    contenders,
    warmUp: 30,
    rounds: 8,
    runs: 5,
    tolerance: 3,
  });
  await closeScenes();
}
