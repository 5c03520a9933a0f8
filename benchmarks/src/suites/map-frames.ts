import { closeScenes, sceneContender } from '../browser.ts';
import { compare, verdict } from '../compare.ts';
import { serveMap } from '../maps.ts';
import type { BenchPage } from '../pages/scene.ts';

declare const bench: BenchPage;

const CHUNK_BYTES = 32 * 32 * 4;

async function bySize(): Promise<void> {
  const near = { zoom: 2, sweep: 300 };
  const large = await sceneContender('4096×4096 cells', 'map-frames', 'cratonMap', { ...near, map: serveMap(4096, 1) });
  const small = await sceneContender('64×64 cells', 'map-frames', 'cratonMap', { ...near, map: serveMap(64, 1) });
  // The two maps differ, so their pictures are not compared.
  const contenders = [small, { ...large, isYardstick: true }];
  const times = await compare({
    title: 'A frame of a panning map, by its size',
    contenders,
    warmUp: 100,
    rounds: 10,
    runs: 10,
    tolerance: 0,
  });
  console.log(`  ${verdict('within 1.5×', times[1] / times[0] <= 1.5)}`);
  const { editBytes } = await large.page.evaluate(() => bench.report());
  console.log(`  Editing one cell uploads ${editBytes} bytes  ${verdict('one chunk', editBytes <= CHUNK_BYTES + 32)}`);
  await closeScenes();
}

/** Phaser cannot hold a 4096×4096 map in a tab, so all three get one that is only larger than the view. */
async function zoomedOut(): Promise<void> {
  const far = { zoom: 0.25, sweep: 300, map: serveMap(1024, 1) };
  const contenders = [
    await sceneContender('Craton', 'map-frames', 'cratonMap', far),
    { ...(await sceneContender('Phaser 4 TilemapLayer', 'map-frames', 'phaserLayer', far)), target: 10 },
    { ...(await sceneContender('Phaser 4 TilemapGPULayer', 'map-frames', 'phaserGpuLayer', far)), target: 1 },
  ];
  await compare({
    title: 'A frame of a map zoomed out to 57,600 cells',
    contenders,
    warmUp: 40,
    rounds: 8,
    runs: 5,
    tolerance: 3,
  });
  await closeScenes();
}

export async function mapFrames(): Promise<void> {
  await bySize();
  await zoomedOut();
}
