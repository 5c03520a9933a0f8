import { closeScenes, sceneContender, servePng } from '../browser.ts';
import { compare } from '../compare.ts';

export async function crowd(): Promise<void> {
  for (const sheet of [0, 1, 2, 3])
    servePng(`sheet${sheet}.png`, 16, 4, (x) => [80 * sheet, 100 + 20 * (x >> 2), 240 - 80 * sheet]);
  await compare({
    title: 'A frame of 50,000 animated, turning, y-sorted sprites from four sheets, on the main thread',
    contenders: [
      await sceneContender('Craton', 'crowd', 'cratonCrowd'),
      { ...(await sceneContender('Phaser 4 sprites', 'crowd', 'phaserCrowd')), target: 10 },
      { ...(await sceneContender('PixiJS Sprites', 'crowd', 'pixiCrowd')), target: 10 },
    ],
    warmUp: 30,
    rounds: 6,
    runs: 5,
    tolerance: 6,
  });
  await closeScenes();
}

/** Each has its own random numbers, so the pictures agree only in how bright each block is. */
export async function particles(): Promise<void> {
  servePng('spark.png', 2, 2, () => [255, 160, 60]);
  await compare({
    title: 'A frame of 100,000 falling, fading particles, on the main thread',
    contenders: [
      await sceneContender('Craton', 'particles', 'cratonParticles'),
      { ...(await sceneContender("Phaser 4's emitter", 'particles', 'phaserParticles')), target: 10 },
      { ...(await sceneContender('PixiJS ParticleContainer', 'particles', 'pixiParticles')), target: 2 },
    ],
    warmUp: 65,
    rounds: 6,
    runs: 5,
    tolerance: 25,
  });
  await closeScenes();
}
