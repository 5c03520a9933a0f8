import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundle } from '../support/browser.ts';
import { scratchFolder } from '../support/files.ts';
import { DEMO } from './support.ts';

const folder = scratchFolder();

test('200,000 ticks of winning the game over and over keep memory flat', async () => {
  const script = folder.write('soak.mjs', await bundle("import './tests/demo/soak.ts';"));
  const { stdout } = await promisify(execFile)(process.execPath, ['--expose-gc', script, join(DEMO, 'public')]);
  const games = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  // By a quarter of the way, the code is compiled and every column is in use.
  const [early, last] = [games[games.length >> 2], games.at(-1)];
  if (process.env.VERBOSE) console.log(games);
  expect(last.tick).toBeGreaterThanOrEqual(200_000);
  expect(new Set(games.map(({ place }) => place))).toEqual(new Set(['won']));
  expect(last).toMatchObject({ entityCount: early.entityCount, world: early.world, strings: early.strings });
  // A leak of 4 bytes a tick would be more than this.
  expect(last.heap - early.heap).toBeLessThan(500_000);
}, 300_000);
