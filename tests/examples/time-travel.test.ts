import { Position } from 'craton';
import { openReplay, supplyInput } from 'craton/input';
import platformer, { Player } from '../../examples/platformer.ts';
import { timeTravel } from '../../examples/time-travel.ts';
import topDown from '../../examples/top-down.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, openExample } from '../support/examples.ts';

const browser = useBrowser();
const heroX = ({ world }) => world.get(world.query(Player)[0], Position).x;

test('a save, a replay and a rewind all come to the state that was played', async () => {
  const games = await timeTravel(ASSET_ROOT);
  expect([new Set(games.map(({ world }) => world.hash())).size, heroX(games[0])]).toEqual([1, expect.closeTo(128, 1)]);
});

test('a game that was played in a browser with real keys replays in Node, and in a browser, whose keys then work again', async () => {
  const page = await openExample(browser, 'platformer');
  await page.evaluate(({ game } = globalThis) => void (globalThis.recorder = craton.recordReplay(game)));
  await page.keyboard.down('ArrowRight');
  await page.evaluate(() => globalThis.game.start());
  await page.mouse.move(40, 50);
  await page.waitForFunction(() => globalThis.game.world.tick > 20);
  await page.keyboard.press('Space');
  await page.waitForFunction(() => globalThis.game.world.tick > 70);
  const [bytes, hash] = await page.evaluate(
    ({ game, recorder } = globalThis) => (game.stop(), [[...recorder.save()], game.world.hash()]),
  );

  const game = await platformer(undefined, ASSET_ROOT);
  expect((await openReplay(game, Uint8Array.from(bytes))).check()).toBeUndefined();
  expect([game.world.hash(), heroX(game) > 60]).toEqual([hash, true]);

  const viewer = await openExample(browser, 'platformer');
  const watched = await viewer.evaluate(async (file) => {
    const { game } = globalThis;
    const replay = await craton.openReplay(game, Uint8Array.from(file));
    game.start();
    while (!game.paused) await new Promise(requestAnimationFrame);
    const [last, run] = [game.world.hash(), craton.axis(game.world, 'run')];
    replay.close();
    game.step();
    return [last, run, craton.axis(game.world, 'run')];
  }, bytes);
  expect(watched).toEqual([hash, 1, 0]);
});

test('a save from Node, loaded into an empty game in a browser, draws the same picture as the game itself', async () => {
  const game = await topDown(undefined, ASSET_ROOT);
  supplyInput(game.world, { screen: { width: 480, height: 320 } });
  game.step(30);
  const page = await openExample(browser, 'top-down');
  await page.evaluate(() => (globalThis.game.step(30), globalThis.game.draw()));
  const played = await page.screenshot();

  await page.goto(new URL('../index.html', page.url()).href);
  await page.evaluate(
    async (bytes) => {
      const { stage, input, movement, collision, defineComponent } = craton;
      const plugins = [input(), movement(), collision()];
      const { world, shot } = await stage(480, 320, {
        plugins,
        components: [defineComponent('Player')],
        assetRoot: 'examples/',
      });
      await world.load(Uint8Array.from(bytes));
      await shot();
    },
    [...game.world.save()],
  );
  expect((await page.screenshot()).equals(played)).toBe(true);
});
