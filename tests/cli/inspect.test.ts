import { csvLayer, tileset, tmx } from '../../packages/tilemap/src/test-support/maps.ts';
import { useCraton } from './craton.ts';

const { folder, craton, succeed, inspect } = useCraton();

test('--json lists the layers depth first, without groups', async () => {
  expect(await inspect('rich.tmx')).toMatchObject({
    ...{ orientation: 'orthogonal', width: 2, height: 2, tileWidth: 8, tileHeight: 8, infinite: false },
    layers: [
      {
        name: 'Ground',
        type: 'tile',
        cells: 3,
        data: [
          [0, 0, 1],
          [1, 0, 0x8000_0002],
          [1, 1, 17],
        ],
      },
      { name: 'Sky', type: 'image' },
      { name: 'Things', type: 'object', objects: 6 },
    ],
  });
});

test('the text shows the tree', async () => {
  expect(await succeed('inspect rich.tmx')).toMatch(
    /group "Back"\n {4}tile "Ground": 3 cells\n {4}image "Sky": sheet.png, hidden/,
  );
});

test('a world lists its maps', async () => {
  folder.write('land.world', { maps: [{ fileName: 'simple.tmx', x: 16, y: -8 }] });
  expect((await inspect('land.world')).maps).toEqual([{ fileName: 'simple.tmx', x: 16, y: -8 }]);
});

test('warnings go to stderr, and control characters never reach the terminal', async () => {
  folder.write('odd.tmx', tmx(tileset() + csvLayer([99, 0, 0, 0], { name: 'a\u009b2J' })));
  const { code, stdout, stderr } = await craton('inspect odd.tmx');
  expect([code, stderr]).toEqual([0, expect.stringContaining('gid 99')]);
  expect(stdout + stderr).not.toContain('\u009b');
});

test('the nearest project above a map gives its class defaults', async () => {
  folder.write('game/a.tiled-project', {
    propertyTypes: [{ name: 'Level', type: 'class', members: [{ name: 'par', type: 'int', value: 3 }] }],
  });
  folder.write('game/maps/a.tmx', tmx('', { class: 'Level' }));
  expect((await inspect('game/maps/a.tmx')).properties).toEqual({ par: 3 });
});
