import { readFileSync } from 'node:fs';
import { png } from '../support/files.ts';
import { useCraton } from './craton.ts';

const { folder, succeed, inspect, pathOf } = useCraton();

test('a map goes to JSON in another folder and back, and holds the same', async () => {
  await succeed('convert rich.tmx json/rich.tmj');
  await succeed('convert json/rich.tmj back.tmx');
  expect(JSON.parse(readFileSync(pathOf('json/rich.tmj'))).tilesets[1]).toEqual({
    firstgid: 17,
    source: '../props.tsx',
  });
  expect(await inspect('back.tmx')).toEqual(await inspect('rich.tmx'));
});

test('a tileset goes to JSON', async () => {
  await succeed('convert props.tsx props.tsj');
  expect(JSON.parse(readFileSync(pathOf('props.tsj')))).toMatchObject({
    type: 'tileset',
    name: 'props',
    image: 'sheet.png',
    tiles: [{ id: 0, type: 'Crate' }],
  });
});

test('a picture becomes a map with its distinct tiles', async () => {
  folder.write(
    'board.png',
    png(12, 6, (x) => [(x >> 2) % 2 ? 255 : 0, 0, 0]),
  );
  await succeed('convert board.png board.tmx --tile-size=4x6');
  expect(await inspect('board.tmx')).toMatchObject({
    ...{ width: 3, height: 1, tileWidth: 4, tileHeight: 6, tilesets: [{ tiles: 2 }] },
    layers: [
      {
        name: 'board',
        data: [
          [0, 0, 1],
          [1, 0, 2],
          [2, 0, 1],
        ],
      },
    ],
  });
});
