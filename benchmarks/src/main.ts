import { cpus } from 'node:os';
import { closeBrowser } from './browser.ts';
import type { Suite } from './compare.ts';
import { crowd, particles } from './suites/effects.ts';
import { garbage } from './suites/garbage.ts';
import { mapFrames } from './suites/map-frames.ts';
import { mapLoading } from './suites/map-loading.ts';
import { churn, movers } from './suites/movers.ts';
import { bodies, tweens } from './suites/physics.ts';
import { resampling, soundGarbage } from './suites/resampling.ts';
import { sprites } from './suites/sprites.ts';

const SUITES: Record<string, Suite> = {
  movers,
  churn,
  sprites,
  garbage,
  'map-loading': mapLoading,
  'map-frames': mapFrames,
  bodies,
  tweens,
  crowd,
  particles,
  resampling,
  'sound-garbage': soundGarbage,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}. Times are medians.`);
try {
  for (const name of names) await SUITES[name]();
} finally {
  await closeBrowser();
}
