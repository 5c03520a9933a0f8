import { createGame, defineSystem, type Game, Position } from 'craton';
import { createProfiler } from 'craton/devtools';
import { Acceleration, LinearDamping, MaxSpeed, movement, Velocity } from 'craton/movement';
import { createBenchmarks } from 'craton/timer';
import { formatFigure } from '@craton/timer/internal';
import { closeScenes, openScene } from '../browser.ts';
import { median, record, verdict } from '../compare.ts';
import { seeded } from '../seeded.ts';
import { allocationsOf, reportAllocations } from './garbage.ts';

const COUNT = 100_000;
const ROUNDS = 400;
const SAMPLES_A_TURN = 5;
/** In milliseconds. */
const PLANTED_COSTS = [0.02, 0.1, 0.5, 2];
const LONG_RUN = 1_000_000;

const percent = (fraction: number): string => `${fraction < 0 ? '' : '+'}${(fraction * 100).toFixed(2)}%`;

async function crowd(): Promise<Game> {
  const game = await createGame({ capacity: COUNT, plugins: [movement()] });
  const random = seeded(1);
  const point = (): { x: number; y: number } => ({ x: random() * 100, y: random() * 100 });
  for (let count = 0; count < COUNT; count++) {
    const limits = [MaxSpeed({ value: 90 }), LinearDamping({ value: random() })];
    game.world.spawn(Position(point()), Velocity(point()), Acceleration(point()), ...limits);
  }
  return game;
}

/** Milliseconds a tick for each way, which take turns so that the machine's noise falls on all alike. */
function takeTurns(ways: Record<string, () => Game>, ticksASample: number): number[][] {
  const samples = Object.keys(ways).map((): number[] => []);
  for (let round = -ROUNDS / 4; round < ROUNDS; round++) {
    Object.values(ways).forEach((prepare, way) => {
      const game = prepare();
      for (let count = 0; count < SAMPLES_A_TURN; count++) {
        const start = performance.now();
        game.step(ticksASample);
        if (round >= 0) samples[way].push((performance.now() - start) / ticksASample);
      }
    });
  }
  return samples;
}

function switchable(game: Game): Record<'off' | 'on', () => Game> {
  const profiler = createProfiler(game);
  return { off: () => ((profiler.enabled = false), game), on: () => ((profiler.enabled = true), game) };
}

async function overhead(): Promise<void> {
  // Two full worlds differ by more than the profiler costs, so one game is measured both ways.
  const game = await crowd();
  const ways = switchable(game);
  const turns = { ...ways, 'off again': ways.off };
  const samples = takeTurns(turns, 1);
  const [off, on, again] = samples.map(median);
  const title = `The profiler's cost in a tick of 100,000 movers, with ${game.systems.length} systems`;
  Object.keys(turns).forEach((name, way) => record(title, name, samples[way]));
  console.log(`\n${title}\n  off ${formatFigure(off)} ms; measured twice, it differs by ${percent(again / off - 1)}`);
  console.log(`  on  ${formatFigure(on)} ms, ${percent(on / off - 1)}  ${verdict('under 2%', on / off < 1.02)}`);

  // With no entities, a tick is only the schedule, which is all that a profiler that is off could slow.
  const [plain, profiled] = await Promise.all([1, 2].map(() => createGame({ plugins: [movement()] })));
  const empty = takeTurns({ never: () => plain, ...switchable(profiled) }, 100).map(median);
  const [never, idle, recording] = empty.map((time) => `${(time * 1e6).toFixed(0)} ns`);
  const added = (empty[1] - empty[0]) / off;
  console.log(
    `  an empty tick takes ${never} with no profiler, ${idle} with one off, and ${recording} with one on\n` +
      `  so one that is off adds ${percent(added)} to the full tick  ${verdict('nothing measurable', added < 0.0005)}`,
  );
}

async function accuracy(): Promise<void> {
  const systems = PLANTED_COSTS.map((cost) =>
    defineSystem({
      name: `${cost} ms`,
      run() {
        const end = performance.now() + cost;
        while (performance.now() < end);
      },
    }),
  );
  const game = await createGame({ systems });
  const profiler = createProfiler(game, { history: 300 });
  game.step(600);
  const title = "The profiler's medians for systems of planted cost";
  console.log(`\n${title}`);
  profiler.series().forEach(({ name, samples }, index) => {
    const error = median(Array.from(samples)) / PLANTED_COSTS[index] - 1;
    const goal = verdict('within 5%', Math.abs(error) <= 0.05);
    record(title, name, samples, { Error: percent(error), Goal: goal });
    console.log(`  ${name.padEnd(10)}${percent(error).padStart(8)}  ${goal}`);
  });
}

function bytesInUse(collect: boolean): number {
  if (collect) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

async function memory(): Promise<void> {
  const game = await createGame({ plugins: [movement()] });
  const profiler = createProfiler(game);
  game.step(LONG_RUN / 10);
  const before = bytesInUse(true);
  game.step(LONG_RUN);
  const growth = bytesInUse(true) - before;
  console.log(
    `\nThe profiler's memory\n  it holds ${profiler.profile().memory.profiler} bytes, and the process grew by ${growth} ` +
      `in a million more ticks  ${verdict('bounded', growth < LONG_RUN / 10)}`,
  );
}

/** The heap's growth over many short runs; the median passes over those in which it was collected. */
function garbageOf(work: () => void): number {
  const RUNS = 10_000;
  const growths = Array.from({ length: 41 }, () => {
    const before = bytesInUse(false);
    for (let run = 0; run < RUNS; run++) work();
    return (bytesInUse(false) - before) / RUNS;
  });
  return median(growths);
}

async function garbage(): Promise<void> {
  const benchmark = createBenchmarks().create('nothing', { runs: 500_000 });
  const game = await createGame({ plugins: [movement()] });
  createProfiler(game);
  console.log('\nGarbage in Node');
  for (const [name, work] of Object.entries({
    'a sample of a micro-benchmark': () => (benchmark.start(), benchmark.stop()),
    'a profiled tick': () => game.step(),
  })) {
    const bytes = garbageOf(work);
    console.log(`  ${bytes.toFixed(1)} bytes in ${name}  ${verdict('none', bytes < 1)}`);
  }
  for (const [scene, title] of Object.entries({
    sample: 'a sample of a micro-benchmark',
    profiled: 'a profiled tick and frame',
  })) {
    const { page, script } = await openScene('profiler', scene);
    reportAllocations(`Garbage in Chromium, in ${title}`, await allocationsOf(page, script));
  }
  await closeScenes();
}

export async function profiler(): Promise<void> {
  for (const measure of [overhead, accuracy, memory, garbage]) await measure();
}
