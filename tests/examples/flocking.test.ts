import { Position } from 'craton';
import { decode } from 'fast-png';
import flock, { Bird } from '../../examples/flocking.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, keepShot, openExample } from '../support/examples.ts';

const browser = useBrowser();

/** From 0, if birds that are near each other fly any way, to 1 if they fly the same way. */
function agreement(world) {
  const birds = [...world.query(Bird)].slice(0, 600).map((e) => ({ ...world.get(e, Position), ...world.get(e, Bird) }));
  const pairs = birds.flatMap((a) =>
    birds.filter((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < 12).map((b) => [a, b]),
  );
  return (
    pairs.reduce((sum, [a, b]) => sum + Math.cos(Math.atan2(a.vy, a.vx) - Math.atan2(b.vy, b.vx)), 0) / pairs.length
  );
}

test('birds fall into flocks, the same on one thread in Node as on two in a browser', async () => {
  const game = await flock(undefined, ASSET_ROOT, 1);
  expect(agreement(game.world)).toBeLessThan(0.15);
  game.step(600);
  expect(agreement(game.world)).toBeGreaterThan(0.7);

  const page = await openExample(browser, 'flocking');
  const there = await page.evaluate(
    ({ game } = globalThis) => (game.step(600), game.draw(), [game.world.hash(), game.threads.count]),
  );
  await keepShot(page, 'flocking');
  expect(there).toEqual([game.world.hash(), 2]);
  const { data, channels } = decode(await page.screenshot());
  expect(data.filter((red, index) => index % channels === 0 && red > 0x80).length).toBeGreaterThan(5000);
});
