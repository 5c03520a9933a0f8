import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '../../apps/demo/src/gallery/examples/catalogue.ts';
import { until } from '../cli/project.ts';
import { ROOT } from '../support/files.ts';
import { arrived, held, picture, useGallery, visit } from './site.ts';

const gallery = useGallery('dev');
const NOTHING = { gl: 0, audio: 0, overlays: 0, workers: 0 };
const holds = (page, expected) =>
  until(
    async () => JSON.stringify(await held(page)) === JSON.stringify(expected),
    `the page holds ${JSON.stringify(expected)}`,
  );

const isDrawn = async (page) => new Set(await picture(page)).size > 8;

test('every file in examples/ is shown as it is, beside its running game and its caption, and leaves nothing behind', async () => {
  const page = await gallery.open('maps');
  const shown = {};
  for (const { name } of EXAMPLES) {
    await visit(page, name);
    for (const button of await page.locator('.files button').all()) {
      await button.dispatchEvent('click');
      shown[await button.textContent()] = await page.textContent('.source code');
    }
    const [opening] = shown[`examples/${name}.ts`].split('\n');
    expect(await page.textContent('#caption')).toContain(opening.slice(3).replaceAll('`', ''));
    expect(await page.locator('.failure').count()).toBe(0);
    expect(await page.locator('.source .hljs-keyword').count()).toBeGreaterThan(0);
    await until(() => isDrawn(page), `${name} is drawn`);
    if (name === 'profiling') await page.keyboard.press('Backquote');
    expect(await held(page)).toMatchObject({ gl: 1, overlays: Number(name === 'profiling') });
    if (name === 'sound') expect((await held(page)).audio).toBe(1);
    if (name === 'flocking') await holds(page, { ...NOTHING, gl: 1, workers: 1 });
  }
  const files = readdirSync(join(ROOT, 'examples')).map((name) => `examples/${name}`);
  expect(shown).toEqual(Object.fromEntries(files.map((file) => [file, readFileSync(join(ROOT, file), 'utf8')])));
  await visit(page, 'maps');
  await holds(page, NOTHING);
  expect(page.requests.filter((address) => /^http/.test(address))).toEqual([]);
});

test('an example that is left while it loads is disposed, and one that cannot load says why', async () => {
  const page = await gallery.open('maps');
  const stalled = new Promise((resolve) => page.route('**/hills.tmx', resolve, { times: 1 }));
  await page.click('nav a[href="#platformer"]');
  const request = await stalled;
  expect((await held(page)).gl).toBe(1);
  await visit(page, 'maps');
  await request.continue();
  await holds(page, NOTHING);
  expect(await page.locator('.failure').count()).toBe(0);

  await page.route('**/hexes.tmx', (route) => route.fulfill({ status: 404 }));
  await visit(page, 'hex-grid');
  expect(await page.textContent('.failure')).toMatch(/hexes\.tmx.*404/);
  await holds(page, NOTHING);
});

test('on a phone, buttons stand in for keys: the time traveller runs, loads the save and rewinds', async () => {
  const page = await gallery.open('time-travel', {
    viewport: { width: 390, height: 700 },
    isMobile: true,
    hasTouch: true,
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await until(() => isDrawn(page), 'it is drawn');
  const start = Buffer.from(await picture(page));
  const right = page.getByRole('button', { name: '→' });
  const isAtStart = async () => start.equals(await picture(page));
  for (const name of ['Load', 'Back']) {
    await right.dispatchEvent('pointerdown');
    await until(async () => !(await isAtStart()), 'the hero has moved');
    await right.dispatchEvent('pointerup');
    const button = page.getByRole('button', { name });
    await until(async () => {
      // Play goes on between presses, so several go back further than one.
      await button.evaluate((key) => [1, 2, 3].forEach(() => key.dispatchEvent(new Event('pointerdown'))));
      return isAtStart();
    }, `${name} has brought the hero back`);
  }
});

test('the stress scene follows its slider up to a million, with its threads and its profiler', async () => {
  const page = await gallery.open('stress');
  const counts = (text) => page.locator('#count', { hasText: new RegExp(`^${text}$`) }).waitFor();
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  expect(await page.textContent('#threads')).toBe(String(cores));
  await page.getByRole('slider', { name: 'Stars' }).press('Home');
  await counts('1,000');
  await page.locator('#profiler tr', { hasText: /^orbit.*1,000[\d.]+%/ }).waitFor();
  const sky = () => page.locator('.sky').screenshot();
  const before = await sky();
  await until(async () => !before.equals(await sky()), 'the stars have moved');

  await page.getByRole('tab', { name: 'Timeline' }).click();
  expect(await page.locator('#profiler .overlay').innerText()).toContain('the last 6 ticks');

  await page.evaluate(() => {
    const count = document.querySelector('#count');
    globalThis.steps = [];
    new MutationObserver(() => globalThis.steps.push(count.textContent)).observe(count, { childList: true });
  });
  await page.getByRole('slider', { name: 'Stars' }).press('End');
  await counts('1,000,000');
  // Frames were drawn on the way.
  expect(await page.evaluate(() => globalThis.steps.length)).toBeGreaterThan(5);
  await page.evaluate(() => (location.hash = 'maps'));
  await arrived(page, 'maps');
  await holds(page, NOTHING);
});
