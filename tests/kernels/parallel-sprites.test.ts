import { useBrowser } from '../support/browser.ts';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ASSET_ROOT } from '../support/examples.ts';

const browser = useBrowser();

test('sprites that threads share out are drawn as one thread draws them', async () => {
  cpSync(join(ASSET_ROOT, 'bird.png'), join(browser.folder.path, 'bird.png'));
  const pictures = [];
  for (const threads of [1, 3]) {
    const page = await browser.open('index.html', { viewport: { width: 400, height: 400 } });
    const shared = await page.evaluate(async (threads) => {
      const { createGame, graphics, Position, randomInt, renderer, Sprite } = craton;
      const canvas = Object.assign(document.body.appendChild(document.createElement('canvas')), {
        width: 400,
        height: 400,
      });
      const game = await createGame({ threads, plugins: [graphics(), renderer({ canvas })] });
      const { world } = game;
      for (let count = 0; count < 60_000; count++) {
        // The first slice is all in view, later ones partly, and some entities are no sprites.
        const place = Position({ x: randomInt(world, 0, count < 10_000 ? 399 : 2000), y: randomInt(world, 0, 399) });
        const sprite = Sprite({ image: 'bird.png', tint: randomInt(world, 0, 0xffffff), z: count % 3 });
        world.spawn(place, count % 11 === 0 ? place : sprite);
      }
      await game.ready();
      for (let frame = 0; frame < 4; frame++) game.draw();
      return game.threads.sharedRuns > 0;
    }, threads);
    expect(shared).toBe(threads > 1);
    pictures.push(await page.screenshot());
  }
  expect(pictures[0].length).toBeGreaterThan(100_000);
  expect(pictures[0].equals(pictures[1])).toBe(true);
});
