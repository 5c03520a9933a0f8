import { readFileSync } from 'node:fs';
import { ActiveCursor, createGame } from 'craton';
import {
  createCursor,
  createCursorVariant,
  Cursor,
  removeCursor,
  findCursor,
  hideCursor,
  input,
  loadCursor,
  removeSavedCursor,
  saveCursor,
  selectCursor,
  selectedCursor,
  setCursor,
  showCursor,
} from 'craton/input';
import { loadImage } from 'craton/tilemap';
import { unzipSync, zipSync } from 'fflate';
import { png, scratchFolder } from '../../../../tests/support/files.ts';

const folder = scratchFolder();
const SWORD = png(16, 10, () => [255, 0, 255]);
const BITS = { data: [0xf0, 0], mask: [0xcc, 0], width: 8, height: 2 };
const bytesOf = (text) => new Uint8Array(Buffer.from(text));
const failureOf = (promise) => promise.catch((error) => error);

async function start() {
  folder.write('sword.png', SWORD);
  const { world, assets } = await createGame({ capacity: 64, assetRoot: folder.path, plugins: [input()] });
  return { world, image: await loadImage('sword.png', { assets }) };
}

test('a cursor is selected, hidden, shown and restored', async () => {
  const { world, image } = await start();
  const sword = createCursor(world, image, { hotX: 'center', hotY: 'end', colorKey: 0xff00ff });
  expect(selectedCursor(world)).toBe('default');
  hideCursor(world);
  selectCursor(world, sword);
  const shown = { keyword: 'default', image: 'sword.png', hotX: 8, hotY: 9, colorKey: 0xff00ff, visible: false };
  const snapshot = world.snapshot();
  selectCursor(world, 'wait');
  showCursor(world);
  expect([selectedCursor(world), world.resource(ActiveCursor)]).toMatchObject(['wait', { image: '', visible: true }]);
  world.restore(snapshot);
  expect([selectedCursor(world), world.resource(ActiveCursor)]).toEqual([sword, shown]);
  world.despawn(sword);
  expect([selectedCursor(world), world.resource(ActiveCursor).image]).toEqual(['default', '']);
});

test('names are unique, cut to 64 characters, and can change', async () => {
  const { world, image } = await start();
  const long = createCursor(world, image, { name: 'n'.repeat(70) });
  expect(world.get(long, Cursor)).toMatchObject({ name: 'n'.repeat(64), hotX: 0, hotY: 0, colorKey: -1 });
  expect(() => createCursor(world, image, { name: 'n'.repeat(65) })).toFailWith('name-conflict', `entity ${long}`);
  setCursor(world, long, { name: 'short' });
  expect([findCursor(world, 'short'), findCursor(world, 'n'.repeat(64))]).toEqual([long, undefined]);
  expect(() => setCursor(world, createCursor(world, BITS), { name: 'short' })).toFailWith('name-conflict', '"short"');
});

test('variants have their own hot spot, and follow their original in all else', async () => {
  const { world, image } = await start();
  const sword = createCursor(world, image, { name: 'sword', hotY: 1 });
  const tip = createCursorVariant(world, sword, { hotX: 'end' });
  const second = createCursorVariant(world, tip);
  expect(world.get(tip, Cursor)).toMatchObject({ name: 'sword', hotX: 15, hotY: 1 });
  expect(world.get(second, Cursor)).toMatchObject({ original: sword, hotX: 0 });
  selectCursor(world, tip);
  setCursor(world, sword, { image: BITS, colorKey: 0 });
  expect(world.resource(ActiveCursor)).toMatchObject({ image: world.get(sword, Cursor).image, hotX: 7, colorKey: 0 });
  expect(() => setCursor(world, tip, { colorKey: 1 })).toFailWith('invalid-option', 'variant');
  expect(() => removeCursor(world, sword)).toFailWith('invalid-state', `variants ${tip}, ${second}`);
  removeCursor(world, second);
  expect(world.count(Cursor)).toBe(2);
  removeCursor(world, 'all');
  expect([world.count(Cursor), selectedCursor(world)]).toEqual([0, 'default']);
});

test.each([
  [(world) => createCursor(world, { ...BITS, width: 12 }), 'a multiple of 8'],
  [(world) => createCursor(world, { ...BITS, mask: [1] }), 'mask.length must be 2'],
  [(world) => createCursor(world, { ...BITS, data: [0, 256] }), 'data[1]'],
  [(world) => createCursor(world, BITS, { hotX: 8 }), 'from 0 to 7'],
  [(world) => createCursor(world, BITS, { hotY: -1 }), 'hotY'],
  [(world) => createCursor(world, BITS, { colorKey: 'pink' }), 'colorKey'],
  [(world) => createCursor(world, 'sword.png'), 'from loadImage'],
  [(world) => selectCursor(world, 'hand'), '"hand"'],
  [(world) => setCursor(world, 'wait', { hotX: 1 }), 'not a system cursor'],
])('bad cursor %# is refused', async (command, message) => {
  const { world } = await start();
  expect(() => command(world)).toFailWith('invalid-argument', message);
  expect(world.entityCount).toBe(0);
});

test('cursors are saved to, loaded from and removed from a zip, whose other files stay', async () => {
  const path = folder.write('ui.zip', zipSync({ 'notes.txt': bytesOf('kept') }));
  const { world, image } = await start();
  const sword = createCursor(world, image, { name: 'sword', hotX: 3, colorKey: 0xff00ff });
  const odd = createCursor(world, BITS, { name: '../é #1' });
  await Promise.all([saveCursor(world, sword, 'ui.zip'), saveCursor(world, odd, 'ui.zip')]);
  setCursor(world, sword, { hotY: 4 });
  await saveCursor(world, createCursorVariant(world, sword, { hotY: 9 }), 'ui.zip');

  const { world: next } = await start();
  const loaded = await loadCursor(next, 'ui.zip', 'sword');
  expect(next.get(loaded, Cursor)).toMatchObject({ name: 'sword', width: 16, hotX: 3, hotY: 4, colorKey: 0xff00ff });
  expect(next.get(await loadCursor(next, 'ui.zip', '../é #1'), Cursor)).toEqual(world.get(odd, Cursor));
  expect(next.get(await loadCursor(next, 'ui.zip', 'sword'), Cursor).original).toBe(loaded);

  await removeSavedCursor(next, 'ui.zip', 'sword');
  await removeSavedCursor(next, 'ui.zip', '../é #1');
  expect(Object.keys(unzipSync(readFileSync(path)))).toEqual(['notes.txt']);
  expect([...(await next.assets.read(next.get(loaded, Cursor).image))]).toEqual([...SWORD]);
  expect(await failureOf(loadCursor(next, 'ui.zip', 'sword'))).toFailWith('file-unreadable', 'cursors/sword');
  expect(await failureOf(removeSavedCursor(next, 'ui.zip', 'sword'))).toFailWith('unknown-name', 'no cursor "sword"');
});

test('saving makes a missing zip and leaves a damaged one alone', async () => {
  const { world } = await start();
  const cursor = createCursor(world, BITS, { name: 'a' });
  await saveCursor(world, cursor, 'new/ui.zip');
  expect(await world.assets.list('new/ui.zip/')).toEqual(['cursors/a/cursor.json', 'cursors/a/image.svg']);
  const path = folder.write('bad.zip', 'not a zip');
  expect(await failureOf(saveCursor(world, cursor, 'bad.zip'))).toFailWith('file-malformed', 'bad.zip');
  expect(readFileSync(path, 'utf8')).toBe('not a zip');
  expect(await failureOf(saveCursor(world, cursor, 'ui.tar'))).toFailWith('invalid-argument', '.zip');
  expect(await failureOf(saveCursor(world, 'wait', 'a.zip'))).toFailWith('invalid-argument', 'system cursor');
  expect(await failureOf(saveCursor(world, createCursor(world, BITS), 'a.zip'))).toFailWith('invalid-state', 'no name');
  folder.write('newer.zip', zipSync({ 'cursors/a/cursor.json': bytesOf('{"version":2}') }));
  expect(await failureOf(loadCursor(world, 'newer.zip', 'a'))).toFailWith('file-malformed', 'bad version');
});
