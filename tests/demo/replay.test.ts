import { join } from 'node:path';
import { openReplay, recordReplay } from 'craton/input';
import { follow } from '../../apps/demo/bot/route.ts';
import { Progress } from '../../apps/demo/src/components.ts';
import wick from '../../apps/demo/src/game.ts';
import { placeOf } from '../../apps/demo/src/places.ts';
import { useCraton } from '../cli/craton.ts';
import { DEMO, ROUTE, useDemoPage } from './support.ts';

const open = useDemoPage();
const { folder, succeed } = useCraton();
const visited = new Set();
let file, ending;

// The file's hashes change with the engine, so it is recorded here, from the route's input.
beforeAll(async () => {
  const game = await wick();
  const recorder = recordReplay(game);
  for (const move of ROUTE) {
    follow(game, [move]);
    visited.add(placeOf(game.world).title || placeOf(game.world).screen);
  }
  [file, ending] = [recorder.save(), game.world];
}, 120_000);

test('the route wins the game with every heart; if not, run apps/demo/bot/run.mjs', () => {
  expect([...visited]).toEqual(['title', 'Amber Wood', 'Glimmer Deep', 'Frost Peak', 'won']);
  expect(ending.resource(Progress).hearts).toBeGreaterThanOrEqual(3);
  expect(ending.resource(Progress).sparks).toBeGreaterThan(10);
});

test('its replay wins in a new headless game', async () => {
  const game = await wick();
  const replay = await openReplay(game, file);
  replay.seek(replay.lastTick);
  expect([placeOf(game.world).screen, game.world.hash()]).toEqual(['won', ending.hash()]);
});

test('and in `craton replay`, tick for tick', async () => {
  folder.write('win.replay', file);
  expect(await succeed(`replay ${join(DEMO, 'src/game.ts')} win.replay`)).toContain(`${ending.tick} ticks matched`);
});

test('and in Chromium, while it draws', async () => {
  const { page } = await open();
  const outcome = await page.evaluate(async (base64) => {
    const { game, world, openReplay, look } = globalThis.wick;
    const replay = await openReplay(
      game,
      Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    );
    while (world.tick < replay.lastTick) {
      game.step(Math.min(200, replay.lastTick - world.tick));
      await game.ready();
      game.draw();
    }
    return [look().place, world.hash()];
  }, Buffer.from(file).toString('base64'));
  expect(outcome).toEqual(['won', ending.hash()]);
});
