import { decode } from 'fast-png';
import drawing from '../../examples/drawing.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, keepShot, openExample } from '../support/examples.ts';
import { film } from '../support/files.ts';

const browser = useBrowser();

test('the drawing example shows its pulse and its fire, and has the same hash with no renderer', async () => {
  const page = await openExample(browser, 'drawing');
  const hash = await page.evaluate(({ game } = globalThis) => {
    for (let tick = 0; tick < 60; tick++, game.draw()) game.step();
    return game.world.hash();
  });
  await keepShot(page, 'drawing');
  const { data, channels, width } = decode(await page.screenshot());
  const at = (x, y) => [...data.subarray((y * width + x) * channels, (y * width + x) * channels + 3)];
  expect([at(2, 2), at(64, 48), at(290, 220)[0]]).toEqual([[0x1c, 0x22, 0x30], [0x7a, 0x4f, 0xd0], 255]);

  const headless = await drawing(undefined, ASSET_ROOT);
  headless.step(60);
  expect(headless.world.hash()).toBe(hash);
});

test('given a film, the drawing example shows it', async () => {
  browser.folder.write('examples/film.webm', film());
  const page = await openExample(browser, 'drawing');
  await page.evaluate(async () => {
    globalThis.game.dispose();
    const game = await globalThis.example.default(document.querySelector('canvas'), undefined, 'film.webm');
    game.step(45);
    await game.ready();
    game.draw();
  });
  await keepShot(page, 'drawing-film');
  const { data, channels, width } = decode(await page.screenshot());
  const [red, green] = data.subarray((150 * width + 400) * channels);
  expect([red < 48, green > 207]).toEqual([true, true]);
});
