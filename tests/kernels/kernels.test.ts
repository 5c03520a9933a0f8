import { createGame, defineComponent, defineKernel, defineKernelSystem, defineResource, f32, u8 } from 'craton';
import fc from 'fast-check';
import probes from './probes.as';

const Pair = defineComponent('Pair', { a: f32(), b: f32(), small: u8() });
const Chosen = defineComponent('Chosen');
const Tuning = defineResource('Tuning', { factor: f32(2) });

async function gameOf(kernel, args, options = {}) {
  const system = defineKernelSystem({ name: 'probe', query: Chosen, kernel, args, ...options });
  return createGame({ capacity: 200, logicRate: 4, systems: [system] });
}

test('a loop over entities gets dt, and reads a resource afresh at each run', async () => {
  const game = await gameOf(probes.scale, (world) => ({ value: world.columns(Pair).a, ...world.columns(Tuning) }));
  const { world } = game;
  const [chosen, other] = [world.spawn(Pair({ a: 1 }), Chosen), world.spawn(Pair({ a: 1 }))];
  game.step();
  world.setResource(Tuning, { factor: 10 });
  game.step();
  expect([chosen, other].map((e) => world.get(e, Pair).a)).toEqual([22.75, 1]);
});

test('a loop over lanes does what the plain loop would, and leaves alone what does not match', async () => {
  const number = fc.integer({ min: -400, max: 400 }).map((value) => value / 16);
  const rows = fc.array(fc.tuple(number, number, fc.constantFrom(true, true, false)), { maxLength: 150, size: 'max' });
  await fc.assert(
    fc.asyncProperty(rows, async (all) => {
      const args = (world) => ({ a: world.columns(Pair).a, b: world.columns(Pair).b, limit: 3 });
      const game = await gameOf(probes.mix, args);
      const entities = all.map(([a, b, isChosen]) => game.world.spawn(Pair({ a, b }), isChosen ? Chosen : Pair));
      game.step();
      all.forEach(([a, b, isChosen], index) => {
        const now = game.world.get(entities[index], Pair);
        expect(now.a).toBe(isChosen ? Math.fround(a > 3 && b > 0 ? -a / b : a - b) : a);
        expect(now.b).toBeCloseTo(isChosen ? Math.sin(2 * Math.PI * b) : b, 4);
      });
    }),
    { numRuns: 20 },
  );
});

test('a loop over blocks passes over those with no match', async () => {
  let total;
  const args = (world) => ({ total: (total = world.memory.allocate(Uint32Array, 1)) });
  const game = await gameOf(probes.countBlocks, args, { serial: true });
  for (let e = 1; e < 200; e++) game.world.spawn([5, 6, 130].includes(e) ? Chosen : Pair);
  game.step();
  expect(total[0]).toBe(2);
});

test('a function that is no loop can be called directly', async () => {
  const { world } = await createGame();
  for (const a of [1, 20, 300, 4000, 50_000]) world.spawn(Pair({ a }));
  expect(world.kernelFunction(probes.total)(world.columns(Pair).a.byteOffset)).toBe(4321);
  expect(() => world.kernelFunction(probes.scale)).toFailWith('invalid-argument', 'needs defineKernel');
});

const elsewhere = (await createGame()).world.columns(Pair).a;
test.each([
  ['a missing column', () => ({ b: undefined }), 'kernel mix of probes.as: b must be a Float32Array, but is undefined'],
  ['the wrong type', ({ columns }) => ({ b: columns.small }), 'b must be a Float32Array, but is "Uint8Array"'],
  ['an array of its own', () => ({ b: new Float32Array(256) }), "b must be one of this world's columns"],
  ["another world's column", () => ({ b: elsewhere }), "b must be one of this world's columns"],
  ['a short array', ({ memory }) => ({ b: memory.allocate(Float32Array, 4) }), 'the length of b must be 224'],
  ['a missing number', () => ({ limit: '3' }), 'limit must be a number or a column, but is "3"'],
  ['a misspelt name', () => ({ limt: 3 }), 'has no parameter "limt". It takes a, b, limit'],
])('%s is refused by name', async (_, change, message) => {
  const game = await gameOf(probes.mix, (world) => {
    const columns = world.columns(Pair);
    return { a: columns.a, b: columns.b, limit: 3, ...change({ columns, memory: world.memory }) };
  });
  game.world.spawn(Chosen);
  expect(() => game.step()).toFailWith('system-failed', message);
});

test('bad definitions are refused by name', async () => {
  const { world } = await createGame();
  expect(() => defineKernel({ kernel: probes.missing })).toFailWith('invalid-argument', 'an .as file exports');
  expect(() => defineKernel({ kernel: probes.scale })).toFailWith('invalid-argument', 'the query of scale');
  expect(() => defineKernelSystem({ name: 'a', kernel: probes.churn })).toFailWith('invalid-argument', 'runKernel');
  expect(() => world.runKernel(probes.churn)).toFailWith('invalid-argument', 'from defineKernel');
  expect(() => world.runKernel(defineKernel({ kernel: probes.churn }))).toFailWith('invalid-argument', 'parts must be');
});
