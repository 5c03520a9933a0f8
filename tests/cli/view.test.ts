import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { get } from 'node:http';
import { decode } from 'fast-png';
import { csvLayer, objectLayer, properties, tileset, tmx } from '../../packages/tilemap/src/test-support/maps.ts';
import { useBrowser } from '../support/browser.ts';
import { png } from '../support/files.ts';
import { CLI, useCraton } from './craton.ts';

const { folder, craton, pathOf } = useCraton();
const { open } = useBrowser();
const DOOR = objectLayer(
  `<object id="1" name="door" x="8" y="8" width="8" height="8">${properties(['locked', true, 'bool'])}</object>`,
);
const level = (name) => tmx(tileset() + csvLayer([1, 2, 3, 4], { name }) + DOOR);
let server, address;

/** As Tiled saves: beside the file, then over it. */
const save = (name, contents) => renameSync(folder.write('saving', contents), pathOf(name));

beforeAll(async () => {
  save('level.tmx', level('Ground'));
  save(
    'sheet.png',
    png(32, 32, () => [255, 0, 0]),
  );
  server = spawn(process.execPath, [CLI, 'view', 'level.tmx', '--no-open'], { cwd: folder.path });
  address = new URL(/http\S+/.exec(await once(server.stdout, 'data'))[0]);
});
afterAll(() => server.kill());

async function statusOf(path, headers) {
  const [response] = await once(get({ host: address.hostname, port: address.port, path, headers }), 'response');
  response.destroy();
  return response.statusCode;
}

test("the server is on loopback, and serves the map's files and no others", async () => {
  expect(address.hostname).toBe('127.0.0.1');
  const paths = ['/files/0', '/files/1', '/files/2', '/simple.tmx', '/files/../simple.tmx', pathOf('simple.tmx')];
  expect(await Promise.all(paths.map((path) => statusOf(path)))).toEqual([200, 200, 404, 404, 404, 404]);
  expect(await statusOf('/files/0', { host: 'elsewhere.test' })).toBe(403);
});

test('a port that is taken is reported', async () => {
  expect(await craton(`view level.tmx --port=${address.port}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(address.port),
  });
});

test('the page picks, pans, zooms and toggles layers, and follows each save', async () => {
  const page = await open(address.href, { viewport: { width: 712, height: 400 } });
  const text = (selector, expected) => page.locator(selector, { hasText: expected }).waitFor();
  /** The fitted map is 64 pixels wide, about the middle of a canvas of 400. */
  const MIDDLE = 200;
  async function colorBecomes(isExpected) {
    const clip = { x: MIDDLE, y: MIDDLE, width: 1, height: 1 };
    for (let tries = 0; tries < 100; tries++) if (isExpected(decode(await page.screenshot({ clip })).data)) return;
    throw new Error(`the middle of the map never passed ${isExpected}`);
  }
  async function pick(x, y) {
    await page.mouse.click(MIDDLE + x, MIDDLE + y);
    return page.textContent('#picked');
  }

  await colorBecomes(([red]) => red === 255);
  expect(await pick(16, 16)).toMatch(/Things: rectangle 1 door.*locked = true.*Ground: cell 1, 1, gid 4/s);
  await page.mouse.down();
  await page.mouse.move(MIDDLE + 48, MIDDLE + 16, { steps: 2 });
  await page.mouse.up();
  expect(await pick(16, 16)).toContain('cell 0, 1');
  await page.mouse.wheel(0, -400);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await pick(40, 16)).toContain('cell 0, 1');
  await page.click('#fit');

  await page.getByLabel('Ground').uncheck();
  await colorBecomes(([red]) => red < 100);
  await page.getByLabel('Ground').check();

  save(
    'sheet.png',
    png(32, 32, () => [0, 255, 0]),
  );
  await colorBecomes(([, green]) => green === 255);
  save('level.tmx', '<map');
  await text('#problems', 'breaks off');
  save('level.tmx', level('&lt;b>Floor'));
  await text('#layers', '<b>Floor');
  expect(await page.textContent('#problems')).toBe('');

  save('level.tmx', level('Later').replace('sheet.png', 'later.png'));
  await text('#problems', 'later.png');
  save(
    'later.png',
    png(32, 32, () => [0, 0, 255]),
  );
  await colorBecomes(([, , blue]) => blue === 255);
});
