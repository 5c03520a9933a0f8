import { zipSync } from 'fflate';
import { getProperty } from '../index.ts';
import { PACK_MANIFEST } from '../internal.ts';
import {
  bytesOf,
  failureOf,
  groundCells,
  load,
  SHEET,
  SIMPLE_CELLS,
  SIMPLE_TMX,
  spawn,
  tmx,
} from '../test-support/maps.ts';

const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, contents]) => [path, bytesOf(contents)])));
const name = 'game.zip';

test('a zip opens at its only map, and its images are read from it', async () => {
  const { world, loaded } = await spawn(
    zip({ 'a/level.TMX': SIMPLE_TMX, 'a/sheet.png': SHEET, '__MACOSX/a/._level.TMX': 'junk' }),
    { name },
  );
  expect(loaded.files.map((file) => world.assets.keyOf(file))).toEqual([
    'game.zip/a/level.TMX',
    'game.zip/a/sheet.png',
  ]);
  expect([...(await world.assets.read('game.zip/a/sheet.png'))]).toEqual([...SHEET]);
});

test('of several maps, the manifest or the path says which', async () => {
  const files = { 'a.tmx': tmx(''), 'b.tmx': SIMPLE_TMX, 'sheet.png': SHEET };
  expect(await failureOf(load(zip(files), { name }))).toFailWith('file-malformed', 'several maps (a.tmx, b.tmx)');
  expect(await groundCells(zip({ ...files, [PACK_MANIFEST]: { main: 'b.tmx' } }), { name })).toEqual(SIMPLE_CELLS);
});

test("a zip's project gives the class defaults", async () => {
  const project = {
    propertyTypes: [{ name: 'Level', type: 'class', members: [{ name: 'par', type: 'int', value: 3 }] }],
  };
  const { world, map } = await spawn(zip({ 'a.tmx': tmx('', { class: 'Level' }), 'a.tiled-project': project }), {
    name,
  });
  expect(getProperty(world, map, 'par')).toBe(3);
});

test.each([
  ['no map', zip({ 'sheet.png': SHEET }), 'file-malformed', 'no map'],
  ['a missing image', zip({ 'a.tmx': SIMPLE_TMX }), 'file-unreadable', 'archive has no such file'],
  [
    'a path that leads out',
    zip({ 'a.tmx': SIMPLE_TMX.replace('sheet.png', '../sheet.png') }),
    'file-malformed',
    'outside the archive',
  ],
  ['its end cut off', zip({ 'a.tmx': SIMPLE_TMX }).subarray(0, 100), 'file-malformed', 'game.zip'],
])('a zip with %s is refused', async (_, bytes, code, cause) => {
  expect(await failureOf(load(bytes, { name }))).toFailWith(code, cause);
});
