import { readFileSync } from 'node:fs';
import { createGame } from 'craton';
import { attachOverlay, createProfiler } from 'craton/devtools';
import profiling, { Walker } from '../../examples/profiling.ts';
import { useBrowser } from '../support/browser.ts';
import { ASSET_ROOT, keepShot, openExample } from '../support/examples.ts';

const browser = useBrowser();
const click = (page, name) => page.getByText(name, { exact: true }).click();
const tickOf = (page) => page.evaluate(() => globalThis.game.world.tick);

test('the profiling example shows its systems behind a key, pauses and steps, and keeps its hash', async () => {
  const page = await openExample(browser, 'profiling');
  await page.setViewportSize({ width: 940, height: 520 });
  // Few frames, since drawing in software starves the rest of the page.
  await page.evaluate(() => Object.assign(globalThis.game, { renderRate: 4 }).start());
  expect(await page.locator('.craton-overlay').count()).toBe(0);
  await page.keyboard.press('Backquote');
  await page.evaluate(({ game } = globalThis) => (game.step(100), game.draw()));
  await click(page, 'Pause');
  await keepShot(page, 'overlay-systems');
  const rows = (await page.locator('tbody').innerText()).trim().split('\n');
  expect(rows.find((row) => row.startsWith('countNeighbours'))).toMatch(/logic\t[\d.]+\t[\d.]+\t600\t[\d.]+%$/);
  expect(rows.find((row) => row.startsWith('draw'))).toMatch('render');
  expect(await page.locator('dl').innerText()).toMatch(/Entities\n601\nDraw calls\n[1-9]/);
  const inked = (canvas) => canvas.getContext('2d').getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3] > 0;
  for (const graph of await page.locator('.craton-overlay canvas').all())
    expect(await graph.evaluate(inked)).toBe(true);

  const paused = await tickOf(page);
  await click(page, 'Step');
  await click(page, 'Step');
  await page.getByRole('tab', { name: 'Entities' }).click();
  await page.getByText('walker 3', { exact: false }).first().click();
  await keepShot(page, 'overlay-entities');
  expect(await tickOf(page)).toBe(paused + 2);
  const headless = await profiling(undefined, ASSET_ROOT);
  const profiler = createProfiler(headless);
  headless.step(paused + 2);
  expect([headless.world.count(Walker), profiler.profile().systems.length]).toEqual([
    600,
    rows.filter((row) => !row.startsWith('draw\t')).length,
  ]);
  expect(await page.evaluate(() => globalThis.game.world.hash())).toBe(headless.world.hash());

  const downloading = page.waitForEvent('download');
  await click(page, 'Save trace');
  const { traceEvents } = JSON.parse(readFileSync(await (await downloading).path(), 'utf8'));
  expect(traceEvents.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['countNeighbours', 'draw', 'draw calls']),
  );
  await click(page, 'Resume');
  await page.waitForFunction((tick) => globalThis.game.world.tick > tick + 2, paused);
  await page.keyboard.press('Backquote');
  expect(await page.locator('.craton-overlay').count()).toBe(0);
});

async function openInspector() {
  const page = await browser.open();
  await page.evaluate(async () => {
    const { bool, buffer, entity, f32, json, oneOf, string, u8 } = craton;
    const Hero = craton.defineComponent('Hero', {
      ...{ speed: f32(0.1), lives: u8(3), flying: bool(), mood: oneOf(['calm', 'angry']) },
      ...{ title: string(), bag: json({ gold: 1 }), target: entity(), path: buffer(Float32Array) },
    });
    const game = await craton.createGame({ capacity: 512 });
    for (let count = 0; count < 300; count++) game.world.spawn(craton.Position);
    const hero = game.world.spawn(Hero, craton.Name({ value: '<marquee>Ann' }));
    game.world.buffer(hero, Hero, 'path').resize(12);
    const overlay = craton.attachOverlay(game, { key: 'F2' });
    const keys = [];
    addEventListener('keydown', ({ key }) => keys.push(key));
    Object.assign(globalThis, { game, hero, Hero, overlay, keys });
  });
  await page.keyboard.press('F2');
  await page.getByRole('tab', { name: 'Entities' }).click();
  await page.getByRole('searchbox').fill('hero');
  await page.getByRole('button', { name: '#301 <marquee>Ann' }).click();
  const field = (name) => page.locator(`[name="Hero.${name}"]`);
  const enter = async (name, text) => (await field(name).fill(text), field(name).press('Enter'));
  const values = () => page.evaluate(({ game, hero, Hero } = globalThis) => game.world.get(hero, Hero));
  return { page, field, enter, values };
}

test('the inspector reads and edits every kind of field, and typing does not reach the game', async () => {
  const { page, field, enter, values } = await openInspector();
  expect([await field('speed').inputValue(), await field('bag').inputValue()]).toEqual(['0.1', '{"gold":1}']);
  expect(await page.locator('output').textContent()).toBe('12 values');
  expect(await page.locator('marquee').count()).toBe(0);
  const edits = { speed: '2.5', lives: '9', title: 'Dr', bag: '[1]', target: '7' };
  for (const [name, text] of Object.entries(edits)) await enter(name, text);
  await field('flying').check();
  await field('mood').selectOption('angry');
  expect(await values()).toEqual({
    speed: 2.5,
    lives: 9,
    flying: true,
    mood: 'angry',
    title: 'Dr',
    bag: [1],
    target: 7,
  });
  await enter('target', '');
  expect((await values()).target).toBeUndefined();
  expect(await page.evaluate(() => globalThis.keys)).toEqual(['F2']);
});

test('a bad edit is refused with its reason, and the inspector follows the world', async () => {
  const { page, field, enter, values } = await openInspector();
  for (const [name, text, reason] of [
    ['lives', '300', 'Hero.lives must be a whole number from 0 to 255, but is 300'],
    ['speed', '', 'Hero.speed must be a number'],
    ['target', '400', 'entity 400 is not alive'],
    ['bag', '{', 'JSON'],
  ]) {
    await enter(name, text);
    expect(await page.getByRole('alert').textContent()).toMatch(reason);
  }
  expect(await values()).toMatchObject({ lives: 3, bag: { gold: 1 } });
  expect(await field('lives').inputValue()).toBe('3');

  await field('title').fill('half typed');
  await page.evaluate(({ game, hero } = globalThis) => game.world.add(hero, craton.Position({ x: 5 })));
  await page.locator('[name="Position.x"]').waitFor();
  expect([await field('title').inputValue(), (await values()).title]).toEqual(['half typed', '']);
  await page.evaluate(({ game, hero } = globalThis) => game.world.despawn(hero));
  await page.getByText('It was despawned.').waitFor();
  await page.evaluate(() => globalThis.overlay.inspect(250));
  expect(await page.locator('legend').allTextContents()).toEqual(['Position']);
  await page.evaluate(() => globalThis.overlay.dispose());
  await page.keyboard.press('F2');
  expect(await page.locator('.craton-overlay').count()).toBe(0);
});

test('without a page, attaching it is an error that points to the plugin', async () => {
  const game = await createGame({ capacity: 1 });
  expect(() => attachOverlay(game)).toFailWith('unsupported-platform', 'overlay() plugin');
});
