import fc from 'fast-check';
import { importOutsideSandbox } from './outside-sandbox.ts';

const { createEmptyScene, createScene, runTo } = await importOutsideSandbox('scene.ts');

const LAST_START = 2000;
/** How far each copy is followed: longer than nearly any script, tween or fade that is under way. */
const HORIZON = 120;
const someTicks = fc.array(fc.integer({ min: 0, max: LAST_START }), { minLength: 16, maxLength: 16 });
// A run plays the whole scene, so there is one, with many ticks, and it is not shrunk. SEED chooses other ticks.
const ONCE = { numRuns: 1, unbiased: true, endOnFailure: true };

/** Each tick's hash in a run that nothing has interrupted or copied. */
const hashes = [];

beforeAll(async () => {
  const game = await createScene();
  for (let tick = 0; tick <= LAST_START + HORIZON; tick++) {
    runTo(game, tick);
    hashes.push(game.world.hash());
  }
});

function expectSameFrom(game, start) {
  for (let tick = start; tick <= start + HORIZON; tick++) {
    runTo(game, tick);
    expect({ start, tick, hash: game.world.hash() }).toEqual({ start, tick, hash: hashes[tick] });
  }
}

test.each([
  ['a save', (world) => world.save(), (world, bytes) => world.load(bytes)],
  ['a snapshot', (world) => world.snapshot(), (world, snapshot) => world.restore(snapshot)],
])('%s from any tick changes no later hash, in a new game or in the one that made it', (_, copy, resume) =>
  fc.assert(
    fc.asyncProperty(someTicks, async (ticks) => {
      const original = await createScene();
      const copies = new Map();
      for (const tick of ticks.toSorted((a, b) => a - b)) {
        runTo(original, tick);
        copies.set(tick, copy(original.world));
        expect(original.world.hash()).toBe(hashes[tick]);
      }
      // A new game has no caches. The original jumps back and forth, so all of its caches are out of date.
      for (const tick of ticks) {
        for (const game of [await createEmptyScene(), original]) {
          await resume(game.world, copies.get(tick));
          expectSameFrom(game, tick);
        }
      }
    }),
    ONCE,
  ),
);
