import { compareIsolated } from '../isolate/compare-isolated.ts';
import { BATCH } from '../pools/volley.ts';

const moduleOf = (file: string): string => new URL(`../pools/${file}.js`, import.meta.url).href;

export async function pools(): Promise<void> {
  await compareIsolated({
    title: `Pooled spawn and despawn: 1,000 bullets; ${BATCH} ticks`,
    contenders: [
      { name: 'Craton', module: moduleOf('craton'), job: 'pooled' },
      { name: 'Craton, with no pool', module: moduleOf('craton'), job: 'plain' },
      { name: 'bitECS', module: moduleOf('bitecs'), job: 'plain', target: 30 },
      { name: 'piecs', module: moduleOf('piecs'), job: 'prefabricated' },
    ],
    warmUp: 30,
    rounds: 20,
    runs: 4,
    tolerance: 0,
  });
}
