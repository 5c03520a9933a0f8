import { Position } from 'craton';
import { decode } from 'fast-png';
import firstGame, { Health } from '../../examples/first-game.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, keepShot, openExample } from '../support/examples.ts';

const browser = useBrowser();

test('the first game runs in Node, and in real time in a browser, to the same hash', async () => {
  const page = await openExample(browser, 'first-game');
  await page.evaluate(() => globalThis.game.start());
  await page.waitForFunction(() => globalThis.game.world.tick >= 90);
  const [ticks, hash] = await page.evaluate(
    ({ game } = globalThis) => (game.pause(), [game.world.tick, game.world.hash()]),
  );
  await keepShot(page, 'first-game');
  const { data, channels } = decode(await page.screenshot());
  const [red, green, blue] = data;
  expect(green).toBeGreaterThan(Math.max(red, blue) + 40);
  expect(new Set(data.filter((_, index) => index % channels === 0)).size).toBeGreaterThan(8);

  const game = await firstGame(undefined, ASSET_ROOT);
  game.step(ticks);
  const [hero] = game.world.query(Health);
  expect(game.world.get(hero, Position)).toEqual({ x: 1470, y: 720 });
  expect(game.world.get(hero, Health).value).toBeCloseTo(Math.min(100, 50 + (2 * ticks) / 60), 2);
  expect(game.world.hash()).toBe(hash);
});
