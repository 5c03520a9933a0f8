import type { Page } from 'playwright-core';
import { closeScenes, sceneContender } from '../browser.ts';
import { compare, median, verdict } from '../compare.ts';
import { serveMap } from '../maps.ts';
import type { BenchPage } from '../pages/scene.ts';

declare const bench: BenchPage;

const SIDE = 1024;
const LAYERS = 4;
/** A tenth of the cells. */
const SMALL_SIDE = 324;

/** The JavaScript heap, its array buffers, and the world's own memory. */
async function bytesHeld(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize + ((await page.evaluate(() => bench.report())).worldBytes ?? 0);
}

export async function mapLoading(): Promise<void> {
  const map = serveMap(SIDE, LAYERS);
  const craton = await sceneContender('Craton', 'map-loading', 'cratonLoading', { map });
  const phaser = await sceneContender('Phaser 4', 'map-loading', 'phaserLoading', { map });
  const before = [await bytesHeld(craton.page), await bytesHeld(phaser.page)];
  const title = 'Loading and spawning a 1024×1024 JSON map of four layers';
  const [large] = await compare({
    title,
    contenders: [craton, { ...phaser, target: 10 }],
    warmUp: 1,
    rounds: 5,
    runs: 1,
    tolerance: 0,
  });
  const [ours, theirs] = [(await bytesHeld(craton.page)) - before[0], (await bytesHeld(phaser.page)) - before[1]].map(
    (bytes) => bytes / SIDE ** 2 / LAYERS,
  );
  console.log(
    `  Bytes a cell, with the loaded map kept: Craton ${ours.toFixed(1)}, Phaser ${theirs.toFixed(0)}  ${verdict('8 at most', ours <= 8)}`,
  );

  const small = await sceneContender('Craton', 'map-loading', 'cratonLoading', { map: serveMap(SMALL_SIDE, LAYERS) });
  const times: number[] = [];
  for (let run = 0; run < 9; run++) times.push((await small.run()).time);
  const growth = large / median(times.slice(2));
  console.log(
    `  Ten times the cells take ${growth.toFixed(1)}× as long  ${verdict('about 10×, taken as 13× at most', growth <= 13)}`,
  );
  await closeScenes();
}
