import type { Page } from 'playwright-core';
import { closeScenes, openScene } from '../browser.ts';
import { verdict } from '../compare.ts';
import { serveMap } from '../maps.ts';
import type { BenchPage } from '../pages/scene.ts';
import { serveDot } from './sprites.ts';

declare const bench: BenchPage;

/** Until V8 has optimised a function, it boxes every fraction that the function works out. */
const WARM_UP_FRAMES = 20_000;
const FRAMES = 2000;

interface ProfileNode {
  readonly callFrame: { readonly functionName: string; readonly lineNumber: number; readonly url: string };
  readonly selfSize: number;
  readonly children: readonly ProfileNode[];
}

async function runFrames(page: Page, frames: number): Promise<void> {
  for (let done = 0; done < frames; done += 500) await page.evaluate(() => (bench.repeat(499), bench.run()));
}

/** Bytes for each run of the scene, by the function of Craton's that allocated them or called what did. */
export async function allocationsOf(page: Page, script: string, warmUp = WARM_UP_FRAMES): Promise<Map<string, number>> {
  let file = '';
  const fileOfLine = script.split('\n').map((line) => (file = /^\/\/ (\S+\.(?:m?js|ts))$/.exec(line)?.[1] ?? file));
  const session = await page.context().newCDPSession(page);
  await runFrames(page, warmUp);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 64,
    includeObjectsCollectedByMinorGC: true,
    includeObjectsCollectedByMajorGC: true,
  });
  await runFrames(page, FRAMES);
  const { profile } = await session.send('HeapProfiler.stopSampling');

  const bytes = new Map<string, number>();
  const visit = (
    { callFrame: { functionName, lineNumber, url }, selfSize, children }: ProfileNode,
    caller: string | undefined,
  ): void => {
    const isCraton = /(^|\/)dist\//.test(fileOfLine[lineNumber]) && !fileOfLine[lineNumber].includes('node_modules');
    const owner = !url.endsWith('.js') ? caller : isCraton ? functionName : undefined;
    if (owner !== undefined && selfSize > 0) bytes.set(owner, (bytes.get(owner) ?? 0) + selfSize / FRAMES);
    for (const child of children) visit(child, owner);
  };
  visit(profile.head, undefined);
  return bytes;
}

export function reportAllocations(title: string, bytes: Map<string, number>): void {
  const total = [...bytes.values()].reduce((sum, size) => sum + size, 0);
  console.log(`\n${title}\n  ${total.toFixed(1)} bytes from Craton's own code  ${verdict('none', total < 1)}`);
  for (const [name, size] of [...bytes].sort(([, a], [, b]) => b - a))
    if (size >= 1) console.log(`    ${size.toFixed(1)} in ${name}`);
}

export async function garbage(): Promise<void> {
  serveDot();
  const animation = [0, 1].map((tileid) => ({ tileid, duration: 100 }));
  const { page, script } = await openScene('garbage', 'cratonSteady', {
    map: serveMap(128, 2, { tiles: [{ id: 0, animation }] }),
  });
  reportAllocations(
    'Garbage in a steady frame: an animated map, 10,000 moving sprites and a following camera',
    await allocationsOf(page, script),
  );
  await closeScenes();
}
