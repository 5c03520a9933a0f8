import { closeScenes, openScene, sceneContender } from '../browser.ts';
import { compare, verdict } from '../compare.ts';
import type { ResamplingSettings } from '../pages/resampling.ts';
import type { BenchPage } from '../pages/scene.ts';
import { allocationsOf, reportAllocations } from './garbage.ts';

declare const bench: BenchPage;

const SETTINGS: ResamplingSettings = { from: 44_100, to: 48_000, seconds: 10, tones: [440, 10_000] };
const LEAST_SPEED = 200;

export async function resampling(): Promise<void> {
  const { seconds, tones } = SETTINGS;
  const open = (name: string, scene: string, antiAlias = false): ReturnType<typeof sceneContender> =>
    sceneContender(name, 'resampling', scene, { ...SETTINGS, antiAlias });
  const ours = [await open('Craton, anti-aliased', 'cratonResampling', true), await open('Craton', 'cratonResampling')];
  const contenders = [
    ...ours,
    { ...(await open('libsamplerate-js, fast sinc', 'librarySinc')), target: 1 },
    await open('Chromium, offline playback', 'chromiumPlayback'),
    await open('Chromium, offline decoding', 'chromiumDecoding'),
  ];
  const title = `Resampling ${seconds} s of stereo from 44,100 to 48,000 Hz`;
  const times = await compare({ title, contenders, warmUp: 6, rounds: 5, runs: 2, tolerance: 0.001 });

  for (const [index, { name, page }] of contenders.entries()) {
    const { low, high } = await page.evaluate(() => bench.report());
    const speed = (1000 * seconds) / times[index];
    const quality = `SNR ${low.toFixed(0)} dB at ${tones[0]} Hz, ${high.toFixed(0)} dB at ${tones[1]} Hz`;
    const target = index < ours.length ? verdict(`${LEAST_SPEED}×`, speed >= LEAST_SPEED) : '';
    console.log(`  ${name.padEnd(28)}${speed.toFixed(0).padStart(8)}× real time  ${quality}  ${target}`.trimEnd());
  }
  await closeScenes();
}

export async function soundGarbage(): Promise<void> {
  const { page, script } = await openScene('sound-garbage', 'cratonSteadySound');
  const title = 'Garbage in a steady frame: music, a listener and 200 placed sounds on 32 voices';
  reportAllocations(title, await allocationsOf(page, script));
  await closeScenes();
}
