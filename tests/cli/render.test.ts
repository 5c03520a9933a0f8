import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { csvLayer, objectLayer, sheetColor, tileset, tmx } from '../../packages/tilemap/src/test-support/maps.ts';
import { png } from '../support/files.ts';
import { useCraton } from './craton.ts';

const { folder, craton, succeed, pathOf } = useCraton();
const CLEAR = [0, 0, 0, 0];
const tileColor = (gid, x, y) => sheetColor(((gid - 1) % 4) * 8 + (x % 8), ((gid - 1) >> 2) * 8 + (y % 8));

async function expectPicture(line, width, height, colorAt) {
  await succeed(`render ${line} -o out.png`);
  const picture = decode(readFileSync(pathOf('out.png')));
  expect(picture).toMatchObject({ width, height, channels: 4, depth: 8 });
  expect(Buffer.compare(picture.data, decode(png(width, height, colorAt)).data)).toBe(0);
}

test('all that is drawn comes out on a transparent background, without parallax, shapes or hidden layers', async () => {
  const layers =
    csvLayer([1, 2, 0, 4], { parallaxx: 0.5 }) +
    csvLayer([9, 9, 9, 9], { name: 'Roof' }) +
    objectLayer('<object width="40" height="40"/>');
  folder.write('plain.tmx', tmx(tileset() + layers, { backgroundcolor: '#ff0000' }));
  await expectPicture('plain.tmx --hide-layer=ROOF', 16, 16, (x, y) =>
    x < 8 && y >= 8 ? CLEAR : tileColor(1 + (x >> 3) + 2 * (y >> 3), x, y),
  );
});

test('--rect, --zoom, --time and --background choose what is drawn', async () => {
  const animated = tileset(
    '<tile id="0"><animation><frame tileid="0" duration="500"/><frame tileid="6" duration="500"/></animation></tile>',
  );
  folder.write('moving.tmx', tmx(animated + csvLayer([1, 0, 0, 0]), { backgroundcolor: '#ff0000' }));
  await expectPicture('moving.tmx --rect=4,2,8,4 --zoom=2 --time=0.75 --background', 16, 8, (x, y) =>
    x < 8 ? tileColor(7, 4 + (x >> 1), 2 + (y >> 1)) : [255, 0, 0],
  );
});

test('a packed world that is wider than one piece has no seam', async () => {
  folder.write('strip.tmx', tmx(tileset() + csvLayer([5], { width: 1, height: 1 }), { width: 1, height: 1 }));
  folder.write('wide.world', { maps: [-100, 1943].map((x) => ({ fileName: 'strip.tmx', x, y: 50 })) });
  await succeed('pack wide.world');
  await expectPicture('wide.zip', 2051, 8, (x, y) =>
    x < 8 ? tileColor(5, x, y) : x >= 2043 ? tileColor(5, x - 2043, y) : CLEAR,
  );
});

test('with no browser it says how to get one', async () => {
  expect(await craton('render simple.tmx -o none.png', { CHROME_PATH: pathOf('nothing') })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/CHROME_PATH.*Chromium/),
  });
});
