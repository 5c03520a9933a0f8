import { join } from 'node:path';
import { zipSync } from 'fflate';
import { until } from '../cli/project.ts';
import { png } from '../support/files.ts';
import { arrived, picture, useGallery, visit } from './site.ts';

const gallery = useGallery('build');
const { folder } = gallery;
const [RED, GREEN] = [0xff0000, 0x00ff00];
const SHEET = png(32, 16, (x) => (x < 16 ? [255, 0, 0] : [0, 255, 0]));
const BLINK =
  '<tile id="0"><animation><frame tileid="0" duration="400"/><frame tileid="1" duration="400"/></animation></tile>';
/** One cell, which is fitted to 64 pixels square. */
const level = ({ gid = 1, image = 'sheet.png', layer = 'Ground', tiles = '', more = '' } = {}) => `
  <map orientation="orthogonal" width="1" height="1" tilewidth="16" tileheight="16">
    <tileset firstgid="1" name="sheet" tilewidth="16" tileheight="16" tilecount="2" columns="2">
      <image source="${image}" width="32" height="16"/>${tiles}
    </tileset>
    <layer id="1" name="${layer}" width="1" height="1"><data encoding="csv">${gid}</data></layer>${more}
  </map>`;

async function pixelsOf(page, color) {
  const data = Buffer.from(await picture(page));
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += Number(data.readUIntBE(at, 3) === color);
  return count;
}
const shows = (page, color, count = 64 * 64) =>
  until(async () => (await pixelsOf(page, color)) === count, `${count} pixels are ${color.toString(16)}`);
const says = (page, selector, hasText) => page.locator(selector, { hasText }).waitFor();

/** As from a file manager, so that a folder arrives as an entry. */
async function drop(page, ...files) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 400,
      y: 200,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

test('the built gallery loads its parts lazily from a sub-path, runs on one thread, and links to the game', async () => {
  const page = await gallery.open('maps');
  expect(page.requests.filter((address) => /flocking|stress|painter/.test(address))).toEqual([]);
  await visit(page, 'flocking');
  expect(page.requests).toContainEqual(expect.stringContaining('flocking'));
  expect(await page.locator('.failure').count()).toBe(0);
  await visit(page, 'stress');
  expect([await page.textContent('#threads'), await page.isVisible('#unisolated')]).toEqual(['1', true]);
  await visit(page, 'maps');
  await page.click('#sample');
  await says(page, '#status', 'Showing maps/harbour.tmx');
  await page.getByText('Play the game').click();
  await page.waitForFunction(() => document.title === 'The game');
});

test('a large folder that is dropped on an example offers its world and maps, with its project', async () => {
  for (let index = 0; index < 130; index++)
    folder.write(`quest/maps/room${index}.tmx`, level({ gid: 2, image: '../art/é #1.png' }));
  const door = '<objectgroup id="2" name="Things"><object id="1" type="Door" width="16" height="16"/></objectgroup>';
  folder.write('quest/hall.tmx', level({ image: 'art/é #1.png', layer: '&lt;b>Floor', tiles: BLINK, more: door }));
  folder.write('quest/art/é #1.png', SHEET);
  folder.write('quest/package.json', { name: 'no map' });
  folder.write('quest/maps/all.world', { patterns: [{ regexp: '^room(1)([01])\\.tmx', multiplierY: 16 }] });
  const members = [{ name: 'locked', type: 'bool', value: true }];
  folder.write('quest/quest.tiled-project', {
    propertyTypes: [{ id: 1, name: 'Door', type: 'class', useAs: ['object'], members }],
  });

  const page = await gallery.open('first-game');
  await drop(page, join(folder.path, 'quest'));
  await says(page, '#status', 'Showing quest/maps/all.world, with quest/quest.tiled-project');
  expect(await page.locator('#choice option').count()).toBe(132);
  await shows(page, GREEN, 2 * 64 * 64);

  await page.selectOption('#choice', 'quest/hall.tmx');
  await says(page, '#layers', '<b>Floor');
  for (const color of [GREEN, RED]) await shows(page, color);
  await page.press('canvas', 'Enter');
  expect(await page.textContent('#picked')).toMatch(/Door\n\s+locked = true/);
});

test('a zip is shown, and keys and the mouse pan and zoom it', async () => {
  const zip = zipSync({
    'a/level.tmx': Buffer.from(level()),
    'a/sheet.png': SHEET,
    '__MACOSX/a/._level.tmx': new Uint8Array(1),
  });
  const page = await gallery.open('maps');
  await drop(page, folder.write('Game.zip', zip));
  await says(page, '#status', 'Showing');
  await shows(page, RED);
  expect(await page.locator('#choice option').allTextContents()).toEqual(['level.tmx · Game.zip/a']);
  await page.keyboard.press('+');
  await shows(page, RED, 80 * 80);
  await page.mouse.move(400, 400);
  await page.mouse.down();
  await page.mouse.move(400, 160);
  await page.mouse.up();
  await until(async () => (await pixelsOf(page, RED)) < 80 * 41, 'half of the map is off the top');
  await page.click('#fit');
  await shows(page, RED);
});

test('loose files find each other by name; faults are told by file, and no address in a map is fetched', async () => {
  const page = await gallery.open('maps');
  const address = new URL('folk.png', page.url());
  const choosing = page.waitForEvent('filechooser');
  await page.getByText('Open files or a zip').press('Enter');
  const files = {
    'a.tmx': level({ image: '../art/sheet.png' }),
    'sheet.png': SHEET,
    'cut off.tmx': '<map',
    'lost.tmx': level({ image: '&lt;i>.png' }),
    'odd.tmx': level({ gid: 9 }),
    'web.tmx': level({ image: address.href }),
    'host.tmx': level({ image: `//${address.host}${address.pathname}` }),
    'unused.tmx': level({ image: address.href, gid: 0 }),
  };
  await (
    await choosing
  ).setFiles(Object.entries(files).map(([name, contents]) => folder.write(`loose/${name}`, contents)));
  await says(page, '#status', 'Showing');
  await shows(page, RED);
  const faults = {
    'cut off.tmx': /"\/cut off\.tmx"/,
    'lost.tmx': /<i>\.png.*lost\.tmx.*no such file/,
    'odd.tmx': /odd\.tmx.*9/,
    'web.tmx': /web\.tmx.*not a local file/,
    'host.tmx': /host\.tmx.*not a path that can be followed/,
    'unused.tmx': /unused\.tmx.*not a local file/,
  };
  for (const [name, fault] of Object.entries(faults)) {
    await page.selectOption('#choice', name);
    await says(page, '#problems', fault);
  }
  await shows(page, RED, 0);
  expect(page.requests.filter((path) => !/^(scripts\/|gallery\.html)/.test(path))).toEqual([]);

  await drop(page, folder.write('broken.zip', 'not a zip'));
  await says(page, '#problems', /broken\.zip[^]*no map among/);
  await arrived(page, 'maps');
});
