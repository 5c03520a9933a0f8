import { readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { launchBrowser } from '../../apps/cli/src/browser.ts';
import { png } from '../support/files.ts';
import { CLI, useCraton } from './craton.ts';
import { expectStarterDrawn, pixelsOf, startServer, until } from './project.ts';

const { folder, craton, succeed, pathOf } = useCraton();
const originals = new Map();
let browser, server, page;

/** Saves as Tiled and most editors do: beside the file, and then over it. */
function save(name, change) {
  const text = readFileSync(pathOf(`game/${name}`));
  if (!originals.has(name)) originals.set(name, text);
  renameSync(folder.write(`game/${name}.Ab12Cd`, change(String(text))), pathOf(`game/${name}`));
}
const restore = (name) => save(name, () => originals.get(name));
const shownErrors = () =>
  page.evaluate(() => document.querySelector('#craton-errors')?.textContent ?? '').catch(() => '');
const inGame = (read) => page.evaluate(`globalThis.game && (${read})(game.world, parts)`).catch(() => undefined);
const heroX = () => inGame((world, { Player, Position }) => world.get(world.query(Player)[0], Position).x);

function request(path, headers = {}) {
  const { hostname, port } = new URL(server.url);
  return new Promise((resolve) => get({ hostname, port, path, headers }, (response) => resolve(response.resume())));
}

beforeAll(async () => {
  await succeed('new game');
  const expose = `import { Position } from 'craton'; import { Player, Treasure } from './classes.ts';
    Object.assign(globalThis, { game, parts: { Player, Position, Treasure } });`;
  save('src/main.ts', (text) => text + expose);
  originals.clear();
  server = await startServer(process.execPath, [CLI, 'dev', 'game', '--port=0'], { cwd: folder.path });
  browser = await launchBrowser();
});
afterAll(async () => {
  server?.stop();
  await browser?.close();
});

describe('in a page', () => {
  // A save reloads every open page, which would cut a navigation short. So no page outlives its test.
  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 640, height: 480 } });
    await page.goto(server.url, { waitUntil: 'commit' });
    await until(heroX, 'the game runs');
  });
  afterEach(() => page.close());

  test('the game draws on an isolated page, and reloads when its code is saved', async () => {
    await expectStarterDrawn(page);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    save('src/classes.ts', (text) => text.replace('f32(80)', 'f32(81)'));
    const speed = () => inGame((world, { Player }) => world.get(world.query(Player)[0], Player).speed);
    await until(async () => (await speed()) === 81, 'the new code runs');
  });

  test('a saved map changes in place while the game goes on, and a broken one is reported until it is mended', async () => {
    const coins = () => inGame((world, { Treasure }) => world.count(Treasure));
    const before = await coins();
    await page.keyboard.down('ArrowRight');
    await until(async () => (await coins()) === before - 1, 'a coin is collected');
    await page.keyboard.up('ArrowRight');
    await page.evaluate(() => (globalThis.isSamePage = true));
    const walls = await pixelsOf(page, 0x9097ab);

    save('public/level.tmx', (text) => text.replace('<data', '<data <'));
    await until(async () => /level\.tmx/.test(await shownErrors()), 'the fault is shown');
    const coin = '<object id="99" gid="4" x="40" y="140" width="16" height="16"/>';
    save('public/level.tmx', () =>
      String(originals.get('public/level.tmx')).replaceAll(/\b3,/g, '1,').replace('</objectgroup>', `${coin}$&`),
    );
    await until(async () => (await coins()) === before, 'the new coin is there, and the collected one is not');
    expect([await shownErrors(), await page.evaluate(() => globalThis.isSamePage)]).toEqual(['', true]);
    expect(await heroX()).toBeGreaterThan(200);
    expect(walls).toBeGreaterThan(1000);
    await until(async () => (await pixelsOf(page, 0x9097ab)) === 0, 'the walls are gone');
    restore('public/level.tmx');
    await until(async () => (await pixelsOf(page, 0x9097ab)) > 1000, 'the walls are back');
  });

  test('a saved picture shows', async () => {
    await page.evaluate(() => (globalThis.isSamePage = true));
    save('public/hero.png', () => png(48, 16, () => [1, 2, 3]));
    // A screenshot that a reload cuts short never ends.
    await until(() => inGame(() => !globalThis.isSamePage), 'the page has reloaded');
    await until(async () => (await pixelsOf(page, 0x010203)) > 1000, 'the new picture is drawn');
  });

  test('code that does not compile is shown as text, even to a new page, until it is mended', async () => {
    save('src/walk.ts', (text) => `${text}\nconst <img src=x> = 1;`);
    const isShown = async () => /src\/walk\.ts:\d+:\d+[^]*<img src=x>/.test(await shownErrors());
    await until(isShown, 'the fault is shown');
    await page.reload();
    await until(isShown, 'the fault is shown again');
    expect(server.output).toContain('src/walk.ts');
    restore('src/walk.ts');
    await until(heroX, 'the game runs again');
    expect(await shownErrors()).toBe('');
  });

  test.each([
    ['src/collect.ts', 'run(world) {', /System "collect" threw.*planted\n {4}at src\/collect\.ts:8:/],
    ['src/game.ts', 'const { world, assets } = game;', /^planted\n {4}at src\/game\.ts:\d+/],
  ])('what %s throws is shown with its place', async (name, anchor, expected) => {
    save(name, (text) => text.replace(anchor, '$& if (Date.now()) throw new Error("planted");'));
    await until(async () => expected.test(await shownErrors()), 'the error is shown');
    restore(name);
    await until(async () => (await heroX()) && (await shownErrors()) === '', 'the game runs again');
  });
});

test('it serves only its pages, its bundles and public/, and only under its own name', async () => {
  folder.write('secret.txt', 'secret');
  folder.write('game/public/.env', 'secret');
  folder.write('game/public/my level é.txt', 'fine');
  symlinkSync(pathOf('secret.txt'), pathOf('game/public/link.txt'));
  const statusOf = async (path, headers) => (await request(path, headers)).statusCode;
  expect(await statusOf('/my%20level%20%C3%A9.txt?v=1')).toBe(200);
  const refused = [
    '/../../secret.txt',
    '/..%2f..%2fsecret.txt',
    '/%2e%2e/package.json',
    '/link.txt',
    '/.env',
    '/src/game.ts',
    `/${pathOf('secret.txt')}`,
    '/a%00',
  ];
  for (const path of refused) expect([path, await statusOf(path)]).toEqual([path, 404]);
  expect([await statusOf('/%'), await statusOf('/', { host: 'example.com' })]).toEqual([400, 403]);
  rmSync(pathOf('game/public/link.txt'));
});

test('a folder with no page, or a port that is taken, is an error', async () => {
  expect(await craton('dev')).toMatchObject({ code: 1, stderr: expect.stringContaining('no index.html') });
  const taken = await craton(`dev game --port=${new URL(server.url).port}`);
  expect(taken).toMatchObject({ code: 1, stderr: expect.stringContaining('Cannot listen') });
});
