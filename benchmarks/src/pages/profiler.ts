import { createGame } from 'craton';
import { createProfiler } from 'craton/devtools';
import { movement } from 'craton/movement';
import { createBenchmarks } from 'craton/timer';
import type { Scene } from './scene.ts';

export async function sample(): Promise<Scene> {
  const benchmark = createBenchmarks().create('nothing', { runs: 200_000 });
  return { run: () => (benchmark.start(), benchmark.stop()) };
}

export async function profiled(): Promise<Scene> {
  const game = await createGame({ plugins: [movement()] });
  createProfiler(game);
  return { run: () => game.step() };
}
