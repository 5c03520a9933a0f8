import { gzipSync, deflateSync } from 'node:zlib';
import { Position } from '@craton/ecs-core';
import {
  describeLayer,
  findLayer,
  findMap,
  findObject,
  getCell,
  getProperties,
  getProperty,
  getTile,
  Grid,
  gridToWorld,
  ImageLayer,
  Layer,
  layersOf,
  loadImage,
  loadMap,
  MapObject,
  spawnMap,
  TileMap,
  TileObject,
} from '../index.ts';
import {
  assetsWith,
  cellList,
  csvLayer,
  dataLayer,
  failureOf,
  groundCells,
  jsonLayer,
  jsonTileset,
  load,
  newGame,
  objectLayer,
  properties,
  SHEET,
  SIMPLE_CELLS,
  SIMPLE_TMX,
  spawn,
  tileset,
  tmj,
  tmx,
  tsx,
} from '../test-support/maps.ts';

const RAW = Buffer.from(Uint32Array.of(1, 2, 0, 4).buffer);
/** A single-segment frame of one stored block. */
const zstd = (bytes) =>
  Buffer.concat([Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, (bytes.length << 3) | 1, 0, 0), bytes]);

describe('cells', () => {
  test.each([
    ['', RAW],
    ['zlib', deflateSync(RAW)],
    ['gzip', gzipSync(RAW)],
    ['zstd', zstd(RAW)],
  ])('are read from base64 with compression "%s", in XML and JSON', async (compression, bytes) => {
    const data = bytes.toString('base64');
    const xml = tmx(
      tileset() + dataLayer(`<data encoding="base64" compression="${compression}">\n  ${data}\n </data>`),
    );
    expect(await groundCells(xml)).toEqual(SIMPLE_CELLS);
    expect(await groundCells(tmj({ layers: [jsonLayer({ encoding: 'base64', compression, data })] }))).toEqual(
      SIMPLE_CELLS,
    );
  });

  test.each([
    ['CSV', SIMPLE_TMX],
    ['elements', tmx(tileset() + dataLayer('<data><tile gid="1"/><tile gid="2"/><tile/><tile gid="4"/></data>'))],
    ['a JSON list', tmj()],
  ])('are read from %s', async (_, contents) => expect(await groundCells(contents)).toEqual(SIMPLE_CELLS));

  test('keep all four flip bits, also when written as signed numbers', async () => {
    const { world, ground } = await spawn(tmj({ layers: [jsonLayer({ data: [0xf000_0003, 0x8000_0001 | 0, 0, 0] })] }));
    expect(cellList(world, ground)).toEqual([
      [0, 0, 0xf000_0003],
      [1, 0, 0x8000_0001],
    ]);
    expect(getTile(world, ground, 0xf000_0003).id).toBe(2);
  });

  test('of an infinite map take memory only where chunks are, however far apart', async () => {
    const chunk = (x, y, gids) => `<chunk x="${x}" y="${y}" width="3" height="1">${gids}</chunk>`;
    const chunks = chunk(-1, -5, [1, 0, 2]) + chunk(9_000_000, 9_000_000, [0, 3, 0]) + chunk(64, 64, [0, 0, 0]);
    const { world, ground } = await spawn(
      tmx(tileset() + dataLayer(`<data encoding="csv">${chunks}</data>`), { infinite: 1 }),
    );
    expect(cellList(world, ground)).toEqual([
      [-1, -5, 1],
      [1, -5, 2],
      [9_000_001, 9_000_000, 3],
    ]);
    expect(world.memory.used).toBeLessThan(200_000);
  });

  test('with a gid that has no tile give a warning, and stay', async () => {
    const { world, ground, warnings } = await spawn(tmx(tileset() + csvLayer([1, 99, 0, 0])));
    expect(warnings).toEqual([expect.stringMatching(/level\.tmx.*layer "Ground".*gid 99/)]);
    expect(getCell(world, ground, { column: 1, row: 0 })).toBe(99);
  });
});

describe('tilesets', () => {
  test('in XML and JSON mix, with paths from the file that names them', async () => {
    const files = {
      'sets/a.tsx': tsx(),
      'sets/sheet.png': SHEET,
      'b.tsj': jsonTileset({ image: 'sets/../sheet.png' }),
    };
    const map = tmx(
      `<tileset firstgid="1" source="../sets/a.tsx"/><tileset firstgid="100" source="../b.tsj"/>${csvLayer()}`,
    );
    const { world, ground, loaded } = await spawn(map, { files, name: 'maps/level.tmx' });
    expect([16, 17, 100].map((gid) => getTile(world, ground, gid)?.image.key)).toEqual([
      'sets/sheet.png',
      undefined,
      'sheet.png',
    ]);
    expect(loaded.files).toHaveLength(5);
  });

  test('are cut by the real size of the image, with margin and spacing', async () => {
    const { world, map } = await spawn(tmx(tileset('', { margin: 1, spacing: 2, columns: 9, tilecount: 81 })));
    expect(getTile(world, map, 5)).toMatchObject({ x: 11, y: 11, width: 8, height: 8 });
    expect(getTile(world, map, 10)).toBeUndefined();
  });

  test('of separate images have sparse ids and sub-rectangles', async () => {
    const tiles =
      '<tile id="70" x="4" y="2" width="10" height="12"><image source="sheet.png"/></tile><tile id="3"><image source="sheet.png" trans="ff00ff"/></tile>';
    const { world, map } = await spawn(tmx(`<tileset firstgid="1" tilecount="2">${tiles}</tileset>`));
    expect(getTile(world, map, 71)).toMatchObject({ x: 4, y: 2, width: 10, height: 12 });
    expect(getTile(world, map, 4)).toMatchObject({ width: 32, height: 32, image: { colorKey: 0xff00ff } });
    expect(getTile(world, map, 1)).toBeUndefined();
  });

  test('give tiles a class, properties, an animation and shapes', async () => {
    const tile = `<tile id="1" class="Water">${properties(['deep', true, 'bool'])}
      <objectgroup><object x="1" y="2" width="3" height="4"><ellipse/></object></objectgroup>
      <animation><frame tileid="5" duration="250"/></animation></tile>`;
    const { world, map } = await spawn(tmx(tileset(tile)));
    expect(getTile(world, map, 2)).toMatchObject({
      className: 'Water',
      properties: { deep: true },
      animation: { frames: [{ id: 5, duration: 0.25 }] },
      shapes: [{ shape: 'ellipse', x: 1, y: 2, width: 3, height: 4 }],
    });
  });

  test('and image layers may embed their images', async () => {
    const image = `<image format="png"><data encoding="base64">\n ${Buffer.from(SHEET).toString('base64')}\n</data></image>`;
    const { world, map } = await spawn(
      tmx(
        `<tileset firstgid="1" tilewidth="8" tileheight="8">${image}</tileset><imagelayer name="Sky">${image}</imagelayer>`,
      ),
    );
    expect([...(await world.assets.read(getTile(world, map, 16).image.key))]).toEqual([...SHEET]);
    expect(world.get(findLayer(world, 'Sky'), ImageLayer).imageWidth).toBe(32);
  });

  test('with a missing image fail only if it is drawn and required', async () => {
    const lost = tileset().replace('sheet.png', 'lost.png');
    expect(await failureOf(load(tmx(lost + csvLayer())))).toFailWith(
      'file-unreadable',
      /lost\.png.*level\.tmx.*no such file/,
    );
    expect((await load(tmx(lost))).warnings).toEqual([expect.stringContaining('lost.png')]);
    expect(await groundCells(tmx(lost + csvLayer()), { images: 'optional' })).toEqual(SIMPLE_CELLS);
  });
});

describe('layers', () => {
  test('keep their tree and every attribute', async () => {
    const settings = {
      id: 7,
      class: 'Far',
      visible: 0,
      opacity: 0.5,
      tintcolor: '#80ff0000',
      mode: 'multiply',
      offsetx: 1.5,
      offsety: 2,
      parallaxx: 0.25,
    };
    const body = `<group name="Back" offsetx="10" offsety="20">${csvLayer(undefined, settings)}<imagelayer name="Sky" repeatx="1"><image source="sheet.png"/></imagelayer></group>`;
    const { world, map, ground } = await spawn(
      tmx(tileset() + body + objectLayer(''), { backgroundcolor: '#102030', parallaxoriginx: 5 }),
    );
    expect(layersOf(world, map).map((layer) => describeLayer(world, layer).name)).toEqual([
      'Back',
      'Ground',
      'Sky',
      'Things',
    ]);
    expect(world.get(ground, Layer)).toMatchObject({
      ...{ id: 7, className: 'Far', visible: false, opacity: 0.5, tint: 0xff0000, tintOpacity: Math.fround(128 / 255) },
      ...{ blend: 'multiply', parallaxX: 0.25, parallaxY: 1 },
    });
    expect(gridToWorld(world, ground, { column: 0, row: 0 })).toEqual({ x: 11.5, y: 22 });
    expect(world.get(findLayer(world, 'Sky'), ImageLayer)).toMatchObject({
      image: 'sheet.png',
      repeatX: true,
      repeatY: false,
    });
    expect(world.get(map, Layer)).toMatchObject({ background: 0x102030, backgroundOpacity: 1 });
    expect(world.get(map, TileMap)).toMatchObject({ source: 'level.tmx', parallaxOriginX: 5 });
  });

  test.each([
    [
      { orientation: 'isometric', height: 2 },
      { projection: 'isometric', originX: 8 },
    ],
    [
      { orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' },
      { projection: 'staggered', staggerAxis: 'x', staggerIndex: 'even' },
    ],
    [
      { orientation: 'hexagonal', hexsidelength: 4 },
      { projection: 'hexagonal', hexSide: 4 },
    ],
    [
      { orientation: 'oblique', skewx: 3, skewy: -2, renderorder: 'left-up' },
      { projection: 'oblique', skewX: 3, skewY: -2, renderOrder: 'left-up' },
    ],
  ])('take the grid of a map with %j', async (header, grid) => {
    const { world, ground } = await spawn(tmx(tileset() + csvLayer(), header));
    expect(world.get(ground, Grid)).toMatchObject(grid);
  });
});

describe('old files', () => {
  test('key JSON properties by name and tiles by id', async () => {
    const old = jsonTileset({
      firstgid: 1,
      tiles: { 2: { type: 'Wall' } },
      tileproperties: { 2: { cost: '3' } },
      tilepropertytypes: { 2: { cost: 'int' } },
    });
    const { world, map } = await spawn(
      tmj({
        version: 1,
        tilesets: [old],
        properties: { dark: 'true', title: 'Cave' },
        propertytypes: { dark: 'bool' },
      }),
    );
    expect(getProperties(world, map)).toEqual({ dark: true, title: 'Cave' });
    expect(getTile(world, map, 3)).toMatchObject({ className: 'Wall', properties: { cost: 3 } });
  });

  test('place image layers in pixels and tile layers in cells, and give tile objects no size', async () => {
    const body = `${csvLayer(undefined, { x: 2, y: 1 })}<imagelayer name="Sky" x="5" y="6"/>${objectLayer('<object name="a" gid="1"/>')}`;
    const { world, map, ground } = await spawn(tmx(tileset() + body));
    expect(world.get(findLayer(world, 'Sky'), Layer)).toMatchObject({ offsetX: 5, offsetY: 6 });
    expect(gridToWorld(world, ground, { column: 0, row: 0 })).toEqual({ x: 16, y: 8 });
    expect(world.get(findObject(world, map, 'a'), MapObject)).toMatchObject({ width: 8, height: 8 });
  });
});

describe('properties', () => {
  const EXPECTED = {
    ...{ text: 'two\nlines', count: -3, speed: 1.5, open: true, glow: '#80ff0000', music: 'audio/a.ogg', target: 4 },
    stats: { hp: 5, inner: { on: false } },
    loot: [1, 'gem', [2.5]],
  };

  test('of every type are read from XML', async () => {
    const xml = `<properties><property name="text">two\nlines</property><property name="count" type="int" value="-3"/>
      <property name="speed" type="float" value="1.5"/><property name="open" type="bool" value="true"/>
      <property name="glow" type="color" value="#80ff0000"/><property name="music" type="file" value="../audio/a.ogg"/>
      <property name="target" type="object" value="4"/>
      <property name="stats" type="class" propertytype="Stats"><properties><property name="hp" type="int" value="5"/>
        <property name="inner" type="class">${properties(['on', false, 'bool'])}</property></properties></property>
      <property name="loot" type="list"><item type="int" value="1"/><item value="gem"/><item type="list"><item type="float" value="2.5"/></item></property>
      </properties>`;
    const { world, map } = await spawn(tmx(xml), { name: 'maps/level.tmx' });
    expect(getProperties(world, map)).toEqual(EXPECTED);
  });

  test('of every type are read from JSON', async () => {
    const types = {
      text: 'string',
      count: 'int',
      speed: 'float',
      open: 'bool',
      glow: 'color',
      music: 'file',
      target: 'object',
      stats: 'class',
      loot: 'list',
    };
    const loot = [
      { type: 'int', value: 1 },
      { type: 'string', value: 'gem' },
      { type: 'list', value: [{ type: 'float', value: 2.5 }] },
    ];
    const list = Object.entries({ ...EXPECTED, music: '../audio/a.ogg', loot }).map(([name, value]) => ({
      name,
      type: types[name],
      value,
    }));
    const { world, map } = await spawn(tmj({ properties: list, tilesets: [], layers: [] }), { name: 'maps/level.tmj' });
    expect(getProperties(world, map)).toEqual(EXPECTED);
  });

  test.each([
    [
      'XML',
      tmx(
        `<properties><property name="__proto__" type="class">${properties(['polluted', 'yes'])}</property></properties>`,
      ),
    ],
    ['JSON', tmj({ properties: [{ name: '__proto__', type: 'class', value: { polluted: 'yes' } }] })],
  ])('named __proto__ are only data in %s', async (_, contents) => {
    const { world, map } = await spawn(contents);
    expect(getProperty(world, map, '__proto__')).toEqual({ polluted: 'yes' });
    expect([getProperties(world, map).polluted, {}.polluted, getProperty(world, map, 'toString')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('templates and projects', () => {
  const member = (name, value, type = 'string', propertyType = undefined) => ({ name, type, value, propertyType });
  const files = {
    'game.tiled-project': {
      propertyTypes: [
        {
          name: 'Chest',
          type: 'class',
          members: [
            ...['a', 'b', 'c', 'd'].map((name) => member(name, 'class')),
            member('lock', { pins: 5 }, 'class', 'Lock'),
          ],
        },
        { name: 'Lock', type: 'class', members: [member('pins', 3, 'int'), member('sound', 'click.ogg', 'file')] },
      ],
    },
    'props.tsx': tsx(`<tile id="2" type="Chest">${properties(['b', 'tile'], ['c', 'tile'], ['d', 'tile'])}</tile>`),
    'kit/chest.tx': `<template><tileset firstgid="1" source="../props.tsx"/>
      <object name="chest" gid="3" width="16" height="12" rotation="90">${properties(['c', 'template'], ['d', 'template'])}</object></template>`,
    'kit/zone.tj': { type: 'template', object: { name: 'zone', ellipse: true, width: 5, height: 6 } },
  };
  const options = { files, project: 'game.tiled-project' };

  test('fill properties from the class, then the tile, the template and the object', async () => {
    const { world, map } = await spawn(
      tmx(objectLayer(`<object id="1" template="kit/chest.tx">${properties(['d', 'object'])}</object>`)),
      options,
    );
    expect(getProperties(world, findObject(world, map, 1))).toEqual({
      a: 'class',
      b: 'tile',
      c: 'template',
      d: 'object',
      lock: { pins: 5, sound: 'click.ogg' },
    });
  });

  test("use a template's own tileset, and the map's for a gid that overrides it", async () => {
    const objects =
      '<object id="1" template="kit/chest.tx" x="3" y="4"/><object id="2" template="kit/chest.tx" gid="3" name="other"/><object id="3" template="kit/zone.tj"/>';
    const { world, map } = await spawn(tmx(tileset() + objectLayer(objects)), options);
    const [first, second, third] = [1, 2, 3].map((id) => findObject(world, map, id));
    expect([first, second].map((object) => getTile(world, map, world.get(object, TileObject).gid).className)).toEqual([
      'Chest',
      '',
    ]);
    expect([findObject(world, map, 'chest'), findObject(world, map, 'other')]).toEqual([first, second]);
    expect(world.get(first, MapObject)).toMatchObject({ width: 16, height: 12, rotation: Math.fround(Math.PI / 2) });
    expect(world.get(first, Position)).toMatchObject({ x: 3, y: 4 });
    expect(world.get(third, MapObject)).toMatchObject({ shape: 'ellipse', width: 5 });
  });

  test("take a file in a JSON class from the map's folder, as only the project says that it is one", async () => {
    const lock = { name: 'lock', type: 'class', propertytype: 'Lock', value: { sound: 'clunk.ogg' } };
    const { world, map } = await spawn(tmj({ properties: [lock], tilesets: [], layers: [] }), {
      ...options,
      name: 'maps/level.tmj',
    });
    expect(getProperty(world, map, 'lock')).toEqual({ pins: 3, sound: 'maps/clunk.ogg' });
  });
});

describe('worlds', () => {
  const options = { name: 'land.world', files: { 'town.tmx': SIMPLE_TMX, 'x-1y2.tmx': SIMPLE_TMX, 'notes.txt': '' } };
  const LAND = {
    maps: [{ fileName: 'town.tmx', x: 100, y: -8 }],
    patterns: [{ regexp: 'x(-?\\d+)y(\\d+)\\.tmx', multiplierX: 16, multiplierY: 32, offsetX: 1 }],
  };

  test('place maps by list and by pattern, and despawn as one', async () => {
    const { world, map, loaded } = await spawn(LAND, { ...options, place: { x: 1000 } });
    expect(['town', 'x-1y2'].map((name) => gridToWorld(world, findMap(world, name), { column: 0, row: 0 }))).toEqual([
      { x: 1100, y: -8 },
      { x: 985, y: 64 },
    ]);
    expect(world.entityCount).toBe(loaded.entityCount);
    world.despawn(map);
    expect(world.entityCount).toBe(0);
  });

  test('are refused by loadMap, which says what takes them', async () => {
    const assets = assetsWith({ ...options.files, 'land.world': LAND });
    expect(await failureOf(loadMap('land.world', { assets }))).toFailWith('file-malformed', 'loadMapOrWorld');
  });
});

test('one loaded map spawns alike in any number of worlds', async () => {
  const loaded = await load(SIMPLE_TMX);
  const [{ world: first }, { world: second }] = [await newGame(), await newGame()];
  for (const world of [first, second]) spawnMap(world, loaded);
  expect(first.hash()).toBe(second.hash());
});

test('a file that is not an image is named', async () => {
  expect(await failureOf(loadImage('a.png', { assets: assetsWith({ 'a.png': 'hello there' }) }))).toFailWith(
    'file-malformed',
    /a\.png.*not a PNG/,
  );
});

describe('files as people save them', () => {
  const CLEAN = tmx(properties(['title', 'Café €']) + tileset() + csvLayer());
  const CLEAN_JSON = JSON.stringify(tmj({ properties: [{ name: 'title', value: 'Café €' }] }));
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['a byte-order mark on JSON', `\ufeff${CLEAN_JSON}`],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16 with no mark', utf16(CLEAN_JSON).swap16()],
    ['a declared code page', Buffer.from(CLEAN.replace('UTF-8', 'windows-1252').replace('€', '\x80'), 'latin1')],
    ['CRLF', CLEAN.replace('2,0', '2,\n0').replaceAll('\n', '\r\n')],
    ['a DOCTYPE', CLEAN.replace('<map', '<!DOCTYPE map SYSTEM "map.dtd">\n<map')],
    ['comments', CLEAN.replace('<layer', '<!-- a <note> --><layer').replace('2,0', '2,<!-- row -->0')],
    ['a blank line first', `\n ${CLEAN}`],
  ])('%s reads as the clean file does', async (_, contents) => {
    const [clean, saved] = [await spawn(CLEAN), await spawn(contents)];
    expect(getProperty(saved.world, saved.map, 'title')).toBe('Café €');
    expect(cellList(saved.world, saved.ground)).toEqual(cellList(clean.world, clean.ground));
  });

  test.each(['art\\my sheet.png', 'art/#1 100%.png', 'art/forêt?.PNG', 'art/sheet.bin'])(
    'the path %s is followed',
    async (path) => {
      const key = path.replace('\\', '/');
      const { world, map } = await spawn(SIMPLE_TMX.replace('sheet.png', path), { files: { [key]: SHEET } });
      expect(getTile(world, map, 1).image.key).toBe(key);
    },
  );

  test.each(['LEVEL.TMX', 'level.xml', 'level.json', 'level'])(
    'a map named %s is known by what it holds',
    async (name) => {
      expect(await groundCells(SIMPLE_TMX, { name })).toEqual(SIMPLE_CELLS);
    },
  );
});
