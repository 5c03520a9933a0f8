import { burstParticles, Emitter, particleCount, spawnEmitter } from '../index.ts';
import { near, newGame } from '../test-support/games.ts';
import { ParticlePool } from './components.ts';

async function scene(options, burst = 0) {
  const { game, world } = await newGame();
  const e = spawnEmitter(world, options);
  const hash = () => world.hash();
  burstParticles(world, e, burst);
  const run = (ticks) => {
    for (let tick = 0; tick < ticks; tick++, game.draw()) game.step();
    const { buffer, byteOffset } = world.buffer(e, ParticlePool, 'particles').view;
    return Array.from({ length: particleCount(world, e) }, (_, index) => {
      const [x, y] = new Float32Array(buffer, byteOffset + 16 * index, 2);
      return { x, y, angle: ((new Uint32Array(buffer, byteOffset + 16 * index, 4)[2] >>> 8) / 2 ** 24) * 2 * Math.PI };
    });
  };
  game.draw();
  return { game, world, e, run, hash };
}

test('a particle flies, falls and spins as its numbers say, and dies at its life', async () => {
  const { run } = await scene({ x: 5, velocityX: 10, gravityY: 20, spin: -2, life: 1.01 }, 1);
  expect(Object.values(run(60)[0])).toEqual(near(15, 10, 2 * Math.PI - 2));
  expect(run(1)).toEqual([]);
});

test('speed is limited', async () => {
  const { run } = await scene({ speed: 500, speedLimit: 10, life: 9 }, 20);
  expect(run(60).map(({ x, y }) => Math.hypot(x, y))).toEqual(near(...Array(20).fill(10)));
});

test('the rate holds, a stream is evenly spaced, and a full pool drops new particles', async () => {
  const { world, e, run } = await scene({ rate: 120, velocityX: 120, life: 9, capacity: 100 });
  expect(run(3).map(({ x }) => x)).toEqual(near(5.5, 4.5, 3.5, 2.5, 1.5, 0.5));
  expect([run(27).length, run(60).length, run(0)[0].x]).toEqual([60, 100, ...near(179.5)]);
  world.set(e, Emitter, { capacity: 10, emitting: false });
  expect(run(1)).toHaveLength(10);
});

test.each([
  ['box', (radii) => radii.some((r) => r > 1.2) && radii.every((r) => r <= Math.SQRT2)],
  ['ellipse', (radii) => radii.every((r) => r <= 1.001) && Math.abs(radii.filter((r) => r < 0.5).length - 250) < 50],
  ['ring', (radii) => radii.every((r) => r <= 1.001 && r >= 0.799)],
  ['gaussian', (radii) => Math.abs(radii.filter((r) => r < 1 / 3).length - 393) < 50],
])('they are born in a %s', async (shape, fits) => {
  const { run } = await scene({ width: 200, height: 20, shape, innerRadius: 0.8 }, 1000);
  expect(fits(run(0).map(({ x, y }) => Math.hypot(x / 100, y / 10)))).toBe(true);
});

test('frames leave the hash alone, and a restore does not stop an emitter', async () => {
  const [drawn, headless] = [await scene({ rate: 60, life: 9 }), await scene({ rate: 60, life: 9 })];
  const snapshot = drawn.world.snapshot();
  drawn.run(10);
  headless.game.step(10);
  expect(drawn.hash()).toBe(headless.hash());
  drawn.world.restore(snapshot);
  expect(drawn.run(5).length).toBeLessThan(drawn.run(5).length);
});

test('a bad range is named', async () => {
  await expect(scene({ life: [2, 1] })).rejects.toThrow(/upper end of life/);
  await expect(scene({ shape: 'star' })).rejects.toThrow(/shape.*star/);
});
