import { scratchFolder } from '../support/files.ts';
import { runHeadless } from './support.ts';

const folder = scratchFolder();

test('200,000 ticks of winning the game over and over keep memory flat', async () => {
  const games = await runHeadless(folder, 'soak.ts');
  // By a quarter of the way, every column and queue has been at its fullest.
  const [early, last] = [games[games.length >> 2], games.at(-1)];
  if (process.env.VERBOSE) console.log(early, last);
  expect(last.tick).toBeGreaterThanOrEqual(200_000);
  expect(new Set(games.map(({ place }) => place))).toEqual(new Set(['won']));
  expect(last).toMatchObject({ entityCount: early.entityCount, world: early.world, strings: early.strings });
  expect(last.buffers - early.buffers).toBeLessThan(100_000);
  // Compiled code still grows by half of this. A leak of one small object a tick would be three times it.
  expect(last.heap - early.heap).toBeLessThan(1_000_000);
}, 300_000);
