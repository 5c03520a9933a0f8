import { closeScenes, sceneContender } from '../browser.ts';
import type { RaySettings } from '../collision/craton-rays.ts';
import { RAY_FIGURES } from '../collision/figures.ts';
import { compare, type Contender, verdict } from '../compare.ts';

const COUNT = 2000;
/** Craton 0.1.0 took 20 times as long as Arcade on this scene, so to match Arcade is to be 20 times as fast. */
const TARGET = 1;

const cratonContender = (name: string, settings: RaySettings): Promise<Contender> =>
  sceneContender(name, 'rays', 'cratonRayCasts', settings);

async function againstArcade(): Promise<void> {
  const arcade = await sceneContender('Phaser 4 Arcade', 'rays', 'phaserRayCasts', { count: COUNT });
  const [, indexedTime, arcadeTime] = await compare({
    title: 'A tick of 2,000 bouncing bodies that each cast a ray of 32 pixels',
    contenders: [
      await cratonContender('Craton', { count: COUNT }),
      await cratonContender('Craton, indexed', { count: COUNT, indexed: true }),
      { ...arcade, target: TARGET },
    ],
    warmUp: 40,
    rounds: 8,
    runs: 5,
    tolerance: RAY_FIGURES,
  });
  console.log(`  Indexed, against Arcade  ${verdict(`${TARGET}×`, arcadeTime / indexedTime >= TARGET)}`);
  await closeScenes();
}

async function byCount(): Promise<void> {
  const [few, tenfold] = await compare({
    title: 'The same with an index, by the number of bodies at one density',
    contenders: [
      await cratonContender('2,000 bodies', { count: COUNT, indexed: true }),
      await cratonContender('20,000 bodies', { count: 10 * COUNT, indexed: true }),
    ],
    warmUp: 40,
    rounds: 8,
    runs: 5,
    tolerance: RAY_FIGURES,
  });
  console.log(`  Ten times the bodies  ${verdict('at most 13×', tenfold / few <= 13)}`);
  await closeScenes();
}

export async function rays(): Promise<void> {
  await againstArcade();
  await byCount();
}
