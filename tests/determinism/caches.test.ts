import fc from 'fast-check';
import { importOutsideSandbox } from './outside-sandbox.ts';

const { findDifference, neverSucceeded } = await importOutsideSandbox('caches/compare.ts');

/** Games of each kind. SEED chooses other games. */
const RUNS = Number(process.env.RUNS ?? 2);
const TICKS = 45;

test.each([
  ['mixed', false],
  ['mixed', true],
  ['crowded', false],
  ['crowded', true],
])(
  'each tick of a random %s game is the same in a world with no caches (indexed: %s)',
  (scene, indexed) =>
    fc.assert(
      fc.asyncProperty(fc.integer(), async (seed) => {
        expect(await findDifference({ seed, scene, indexed, ticks: TICKS })).toBeUndefined();
      }),
      // A smaller seed is not a simpler game, so nothing is shrunk.
      { numRuns: RUNS, unbiased: true, endOnFailure: true },
    ),
  RUNS * 20_000,
);

// A few need luck, such as fading a sound that was started. Many would mean that the scenes have gone wrong.
test('those games got through nearly every action and question', () => {
  const names = neverSucceeded();
  expect(names.length > 5 ? names : []).toEqual([]);
});
