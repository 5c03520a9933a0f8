import { existsSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { SIMPLE_TMX } from '../../packages/tilemap/src/test-support/maps.ts';
import { useCraton } from './craton.ts';

const { folder, craton, succeed, inspect, pathOf } = useCraton();
const entriesOf = (zip) => Object.keys(unzipSync(readFileSync(pathOf(zip))));

test('a map is packed with just what it needs, the same each time, and loads from the zip', async () => {
  await succeed('pack rich.tmx');
  await succeed('pack rich.tmx again.zip');
  expect(entriesOf('rich.zip')).toEqual(['crate.tx', 'props.tsx', 'rich.tmx', 'sheet.png', 'craton-pack.json']);
  expect(readFileSync(pathOf('again.zip'))).toEqual(readFileSync(pathOf('rich.zip')));
  expect((await inspect('rich.zip')).layers).toEqual((await inspect('rich.tmx')).layers);
});

test("a world's patterns, and paths that lead up, still work in the zip", async () => {
  folder.write('land/x1y2.tmx', SIMPLE_TMX.replace('sheet.png', '../sheet.png'));
  folder.write('land/all.world', { patterns: [{ regexp: 'x(\\d)y(\\d)', multiplierX: 16, multiplierY: 16 }] });
  await succeed('pack land/all.world -o land.zip');
  expect((await inspect('land.zip')).maps).toEqual([{ fileName: 'x1y2.tmx', x: 16, y: 32 }]);
});

test('a folder is packed whole, but for hidden files', async () => {
  for (const name of ['art/a.txt', 'art/deep/b.txt', 'art/.hidden']) folder.write(name, name);
  await succeed('pack art');
  expect(entriesOf('art.zip')).toEqual(['a.txt', 'deep/b.txt']);
});

test('a map with an absolute path is refused, since it would not load from the zip', async () => {
  folder.write('absolute.tmx', SIMPLE_TMX.replace('sheet.png', pathOf('sheet.png')));
  expect(await craton('pack absolute.tmx')).toMatchObject({ code: 1, stderr: expect.stringContaining('relative') });
  expect(existsSync(pathOf('absolute.zip'))).toBe(false);
});
