// What the tests of parallel kernels run, in Node and in a page.
import { createGame, defineKernel, Position, randomRange } from 'craton';
import { Acceleration, LinearDamping, MaxSpeed, movement, Velocity } from 'craton/movement';
import { Bird, flocking } from '../../examples/flocking.ts';
import probes from './probes.as';

/** The hash after 20 ticks of movers and birds, whose memory grows on the way, and then whether workers ever helped. */
export async function play(threads) {
  const warnings = [];
  const log = { sink: (_, message) => warnings.push(message) };
  const game = await createGame({ threads, log, capacity: 100_000, plugins: [movement(), flocking(300, 300)] });
  const { world } = game;
  const point = (most) => ({ x: randomRange(world, 0, most), y: randomRange(world, 0, most) });
  for (let count = 0; count < 90_000; count++) {
    const e = world.spawn(Position(point(999)), Velocity(point(99)), Acceleration(point(9)), MaxSpeed({ value: 50 }));
    if (count % 70 !== 0) world.add(e, LinearDamping({ value: 0.5 }));
  }
  game.step(10);
  world.memory.allocate(Uint8Array, 50_000_000);
  for (let count = 0; count < 3000; count++) world.spawn(Position(point(300)), Bird({ vx: 1 }));
  game.step(10);
  const [hash, snapshot] = [world.hash(), world.snapshot()];
  // On a busy machine the caller can be done before a worker wakes.
  const hashes = new Set();
  for (
    let round = 0;
    round < 300 && (round === 0 || (game.threads.count > 1 && game.threads.workerChunks < 50));
    round++
  ) {
    world.restore(snapshot);
    game.step(3);
    hashes.add(world.hash());
  }
  const { count, workerChunks } = game.threads;
  game.dispose();
  return { hashes: [hash, ...hashes], count, helped: workerChunks > 0, warnings };
}

/** Runs the probe `misbehave` in each mode in turn, and gives what each run threw and the threads left after it. */
export async function misbehave(...modes) {
  const game = await createGame({ threads: 2 });
  const [mode, begun] = [0, 1].map(() => game.world.memory.allocate(Uint32Array, 1));
  const kernel = defineKernel({ kernel: probes.misbehave, args: () => ({ parts: 32, mode, begun }) });
  const outcomes = [0, ...modes].map((next) => {
    [mode[0], begun[0]] = [next, 0];
    try {
      game.world.runKernel(kernel, 0, 32);
      return game.threads.count;
    } catch ({ code, message }) {
      return `${game.threads.count} ${code}: ${message}`;
    }
  });
  game.dispose();
  return outcomes.slice(1);
}
