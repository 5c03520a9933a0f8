import { createProfiler } from 'craton/devtools';
import { movement } from 'craton/movement';
import { createBenchmarks } from 'craton/timer';
import { cratonGame } from './craton-game.ts';
import { createCanvas, type Scene } from './scene.ts';

export async function sample(): Promise<Scene> {
  const benchmark = createBenchmarks().create('nothing', { runs: 200_000 });
  return { run: () => (benchmark.start(), benchmark.stop()) };
}

export async function profiled(): Promise<Scene> {
  const scene = await cratonGame({ plugins: [movement()] }, createCanvas(8, 8));
  createProfiler(scene.game);
  return scene;
}
