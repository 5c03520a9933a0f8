import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from 'craton';
import { saveReport } from 'craton/devtools';
import { closeBrowser } from './browser.ts';
import { crowd, particles } from './suites/effects.ts';
import { measured, type Suite } from './compare.ts';
import { ecsCases } from './suites/ecs-cases.ts';
import { garbage } from './suites/garbage.ts';
import { mapFrames } from './suites/map-frames.ts';
import { mapLoading } from './suites/map-loading.ts';
import { flocking, ownKernel } from './suites/kernels.ts';
import { navigation } from './suites/navigation.ts';
import { scaling } from './suites/scaling.ts';
import { churn, millionMovers, movers } from './suites/movers.ts';
import { bodies, isometric, tweens } from './suites/physics.ts';
import { pools } from './suites/pools.ts';
import { profiler } from './suites/profiler.ts';
import { hashing, rewinding, snapshots } from './suites/state.ts';
import { rays } from './suites/rays.ts';
import { resampling, soundGarbage } from './suites/resampling.ts';
import { sprites } from './suites/sprites.ts';
import { slopes, walkers, walkersWithObjects } from './suites/walkers.ts';
import { wholeFrame } from './suites/whole-frame.ts';

const SUITES: Record<string, Suite> = {
  movers,
  churn,
  'million-movers': millionMovers,
  scaling,
  'own-kernel': ownKernel,
  flocking,
  'ecs-cases': ecsCases,
  pools,
  sprites,
  garbage,
  profiler,
  'map-loading': mapLoading,
  'map-frames': mapFrames,
  bodies,
  isometric,
  walkers,
  'walkers-with-objects': walkersWithObjects,
  slopes,
  rays,
  navigation,
  tweens,
  crowd,
  particles,
  'whole-frame': wholeFrame,
  snapshots,
  rewinding,
  hashing,
  resampling,
  'sound-garbage': soundGarbage,
};

function badUsage(message: string): never {
  console.error(`${message}\nUsage: npm run bench -- [SUITE]... [--html=FILE]`);
  process.exit(2);
}

function readArguments(): { names: string[]; html?: string } {
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: { html: { type: 'string' } } });
    return { names: positionals.length > 0 ? positionals : Object.keys(SUITES), html: values.html };
  } catch (error) {
    return badUsage(messageOf(error));
  }
}

const { names, html } = readArguments();
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) badUsage(`There is no suite "${unknown}". The suites: ${Object.keys(SUITES).join(', ')}.`);

const details = { Machine: `${cpus().length} × ${cpus()[0].model}`, Node: process.versions.node };
console.log(`${details.Machine}, Node ${details.Node}. Times are medians.`);
try {
  for (const name of names) await SUITES[name]();
} finally {
  await closeBrowser();
}

if (measured.length === 0) {
  if (html !== undefined) console.log('\nThese suites time nothing, so there is no report.');
} else if (html === undefined) console.log('\nAdd --html=FILE for a report with charts.');
else console.log(`\nWrote ${await saveReport(measured, { title: 'Craton benchmarks', details, file: resolve(html) })}`);
