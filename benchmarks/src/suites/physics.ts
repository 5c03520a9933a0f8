import { closeScenes, openScene, sceneContender } from '../browser.ts';
import { CROWD_FIGURES } from '../collision/figures.ts';
import { compare, verdict } from '../compare.ts';
import { allocationsOf, reportAllocations } from './garbage.ts';

export async function bodies(): Promise<void> {
  const ours = await sceneContender('Craton', 'bodies', 'cratonBodies', { count: 5000 });
  const phaser = await sceneContender('Phaser 4 Arcade', 'bodies', 'phaserBodies', { count: 5000 });
  const many = await sceneContender('Craton, 50,000 bodies', 'bodies', 'cratonBodies', { count: 50_000 });
  const [few, , tenfold] = await compare({
    title: 'A tick of 5,000 bodies that bounce off a tile layer and each other',
    contenders: [ours, { ...phaser, target: 10 }, many],
    warmUp: 60,
    rounds: 8,
    runs: 5,
    tolerance: CROWD_FIGURES,
  });
  console.log(`  Ten times the bodies  ${verdict('at most 13×', tenfold / few <= 13)}`);
  await closeScenes();
}

export async function isometric(): Promise<void> {
  const [plain, slanted] = await compare({
    title: 'A tick of 5,000 bouncing bodies, by the projection of the map',
    contenders: [
      await sceneContender('Orthogonal', 'bodies', 'cratonBodies', { count: 5000 }),
      await sceneContender('Isometric', 'bodies', 'cratonBodies', { count: 5000, projection: 'isometric' }),
    ],
    warmUp: 200,
    rounds: 20,
    runs: 10,
    tolerance: CROWD_FIGURES,
  });
  console.log(`  ${verdict('at most 1.5×', slanted / plain <= 1.5)}`);
  await closeScenes();
}

export async function tweens(): Promise<void> {
  await compare({
    title: 'A tick of 50,000 running tweens',
    contenders: [
      await sceneContender('Craton', 'tweens', 'cratonTweens'),
      { ...(await sceneContender('Phaser 4', 'tweens', 'phaserTweens')), target: 10 },
    ],
    warmUp: 60,
    rounds: 10,
    runs: 10,
    tolerance: 1.5,
  });
  const { page, script } = await openScene('tweens', 'cratonScripts');
  reportAllocations('Garbage in a tick that starts and ends about 300 scripts', await allocationsOf(page, script));
  await closeScenes();
}
