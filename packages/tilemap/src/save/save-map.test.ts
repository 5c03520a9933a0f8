import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ChildOf, defineComponent, entity, f32, Name, oneOf, Position, u32 } from '@craton/ecs-core';
import fc from 'fast-check';
import { scratchFolder } from '../../../../tests/support/files.ts';
import * as maps from '../index.ts';
import {
  sheetImage,
  cellList,
  csvLayer,
  newGame,
  objectLayer,
  properties,
  SHEET,
  SIMPLE_TMX,
  spawn,
  tileset,
  tmj,
  tmx,
} from '../test-support/maps.ts';
import { RICH_FILES, RICH_TMX } from '../test-support/rich-map.ts';
import { parseXml } from '../tiled/xml.ts';

const { findLayer, findObject, getProperties, getProperty, getTile, Layer, MapObject, setLayer, setProperty } = maps;
const folder = scratchFolder();

const textOf = ({ world, map }, name, options) =>
  new TextDecoder().decode(maps.exportMap(world, map, name, { date: null, ...options }).at(-1).bytes);
const reload = (game, name, options) => spawn(textOf(game, name), { files: RICH_FILES, name, ...options });
const spawnRich = (options) => spawn(RICH_TMX, { files: RICH_FILES, ...options });

/** An element with no regard to indentation or to the order of different kinds of children. */
function essence({ tag, attributes, children, text }) {
  const content = tag === 'data' || children.length > 0 ? text.replace(/\s/g, '') : text;
  return {
    tag,
    attributes: { ...attributes },
    content,
    children: children.map(essence).sort((a, b) => a.tag.localeCompare(b.tag)),
  };
}

describe('nothing that was read is lost', () => {
  test('from XML to XML', async () => {
    expect(essence(parseXml(textOf(await spawnRich(), 'level.tmx')))).toEqual(essence(parseXml(RICH_TMX)));
  });

  test('from XML through JSON', async () => {
    const back = textOf(await reload(await spawnRich(), 'level.tmj'), 'level.tmx').replace(
      ' margin="0" spacing="0"',
      '',
    );
    expect(essence(parseXml(back))).toEqual(essence(parseXml(RICH_TMX)));
  });

  test('from JSON through XML', async () => {
    const game = await spawn(tmj({ studio: { tools: [1, 'two'] }, 'odd key': 'kept' }));
    expect(JSON.parse(textOf(await reload(game, 'level.tmx'), 'level.tmj'))).toEqual(
      JSON.parse(textOf(game, 'level.tmj')),
    );
    expect(JSON.parse(textOf(game, 'level.tmj'))).toMatchObject({ studio: { tools: [1, 'two'] }, 'odd key': 'kept' });
  });

  test('not a digit of an offset on an isometric map, whose origin is not at 0', async () => {
    const game = await spawn(tmx('<imagelayer offsetx="0.1" offsety="0"/>', { orientation: 'isometric' }));
    expect(textOf(game, 'level.tmx')).toContain('offsetx="0.1"');
  });

  test('not even a property with the name that Craton uses for its own', async () => {
    const { world, map, warnings } = await reload(await spawn(tmx(properties(['craton', 'mine']))), 'level.tmx');
    expect([getProperty(world, map, 'craton'), warnings]).toEqual(['mine', []]);
  });

  test('and paths still lead to their files from another folder', async () => {
    const text = textOf(await spawnRich(), 'out/level.tmx');
    for (const path of ['"../props.tsx"', '"../crate.tx"', '"../audio/a b.ogg"', 'target="level.lua"'])
      expect(text).toContain(path);
    expect(text).not.toContain('"sheet.png"');
  });

  test('and an embedded image stays so in XML, and gets a file beside JSON', async () => {
    const base64 = Buffer.from(SHEET).toString('base64');
    const game = await spawn(
      tmx(`<imagelayer><image format="png"><data encoding="base64">${base64}</data></image></imagelayer>`),
    );
    expect(textOf(game, 'level.tmx')).toContain(base64);
    const [image, map] = maps.exportMap(game.world, game.map, 'level.tmj');
    expect([...image.bytes]).toEqual([...SHEET]);
    expect(new URL(JSON.parse(new TextDecoder().decode(map.bytes)).layers[0].image, map.url).href).toBe(image.url.href);
  });
});

describe.each(['level.tmx', 'level.tmj'])('%s keeps edits', (name) => {
  test('to cells and layers, and settings that Tiled does not have', async () => {
    const game = await spawnRich();
    const { world, map, ground } = game;
    maps.resizeLayer(world, map, { columns: 3 });
    maps.setCell(world, ground, { column: 2, row: 1 }, 7);
    setLayer(world, ground, {
      name: 'Floor',
      opacity: 0.7,
      tint: 0x123456,
      blend: 'screen',
      offsetX: 9,
      wrapX: true,
      showGrid: true,
    });
    maps.setAutoScroll(world, ground, { x: 12 });
    world.despawn(findLayer(world, 'Sky'));
    maps.reorderLayer(world, maps.createTileLayer(world, map, { name: 'New' }), 0);
    const saved = await reload(game, name);
    const floor = findLayer(saved.world, 'Floor');
    expect(
      maps
        .layersOf(saved.world, saved.map)
        .map((layer) => [saved.world.get(layer, Name).value, saved.world.get(layer, Layer).id]),
    ).toEqual([
      ['New', 9],
      ['Back', 1],
      ['Floor', 2],
      ['Things', 4],
    ]);
    expect(cellList(saved.world, floor)).toEqual(cellList(world, ground));
    for (const component of [Layer, maps.Grid, maps.TileLayer, maps.Scroll])
      expect(saved.world.get(floor, component)).toEqual(world.get(ground, component));
  });

  test('to objects, and leaves the rest to their template', async () => {
    const game = await spawnRich();
    const { world, map } = game;
    const [crate, sign, layer] = [findObject(world, map, 5), findObject(world, map, 4), findLayer(world, 'Things')];
    world.set(crate, Position, { x: 20.5 });
    setProperty(world, crate, 'loot', ['gem', { count: 2 }]);
    world.set(sign, maps.TextObject, { text: 'Bye', bold: true });
    world.despawn(findObject(world, map, 3));
    world.spawn(
      Name({ value: 'pond' }),
      Position({ x: 3, y: 4 }),
      MapObject({ shape: 'ellipse', width: 5, height: 6 }),
      maps.OnLayer({ layer }),
      ChildOf({ parent: layer }),
    );
    expect(textOf(game, name)).not.toMatch(/"full"|"crate"/);
    const saved = await reload(game, name);
    const find = (id) => findObject(saved.world, saved.map, id);
    expect(saved.world.get(find(5), Position)).toMatchObject({ x: 20.5, y: 16 });
    expect(getProperties(saved.world, find(5))).toEqual({ full: true, loot: ['gem', { count: 2 }] });
    expect(saved.world.get(find(4), maps.TextObject)).toEqual(world.get(sign, maps.TextObject));
    expect(find(3)).toBeUndefined();
    expect(saved.world.get(find('pond'), MapObject)).toMatchObject({ id: 20, shape: 'ellipse', width: 5, height: 6 });
  });

  test('to the fields that properties filled, references to new objects included', async () => {
    const Door = defineComponent('Door', { to: entity(), speed: f32(), glow: u32(), state: oneOf(['shut', 'open']) });
    const given = properties(
      ['to', 0, 'object'],
      ['speed', 1, 'float'],
      ['glow', '#ff000000', 'color'],
      ['state', 'shut'],
    );
    const game = await spawn(tmx(objectLayer(`<object id="1" type="Door">${given}</object>`)), { classes: [Door] });
    const { world, map } = game;
    const to = world.spawn(
      Name({ value: 'exit' }),
      Position,
      MapObject,
      maps.OnLayer({ layer: findLayer(world, 'Things') }),
    );
    world.set(findObject(world, map, 1), Door, { to, speed: 0.3, glow: 0x00ff00, state: 'open' });
    const saved = await reload(game, name, { classes: [Door] });
    const [door, exit] = [1, 'exit'].map((id) => findObject(saved.world, saved.map, id));
    expect(saved.world.get(door, Door)).toEqual({ to: exit, speed: Math.fround(0.3), glow: 0x00ff00, state: 'open' });
    expect(getProperty(saved.world, door, 'speed')).toBe(0.3);
  });

  test('to tiles', async () => {
    const game = await spawnRich();
    const frames = [0, 1, 2].map((id) => ({ id, duration: 0.1 }));
    const shapes = [
      {
        shape: 'polygon',
        x: 1,
        y: 1,
        points: [
          { x: 0, y: 0 },
          { x: 4, y: 0 },
          { x: 0, y: 4 },
        ],
      },
    ];
    maps.setTile(game.world, game.map, 18, {
      className: 'Torch',
      properties: { lit: true },
      shapes,
      animation: { frames, cycle: 'pingPong' },
    });
    maps.setTile(game.world, game.map, 2, { animation: { frames, cycle: 'once' } });
    const { world, map } = await reload(game, name);
    expect(getTile(world, map, 18)).toMatchObject({ className: 'Torch', properties: { lit: true }, shapes });
    expect(getTile(world, map, 18).animation.frames.map(({ id }) => id)).toEqual([0, 1, 2, 1]);
    expect(getTile(world, map, 2)).toMatchObject({ className: 'Water', animation: { cycle: 'once' } });
  });

  test('to a tileset that has a file, with its templates still showing their tiles', async () => {
    const game = await spawnRich();
    setProperty(game.world, maps.findTileset(game.world, game.map, 'props'), 'season', 'winter');
    const { world, map } = await reload(game, name);
    expect(getProperty(world, maps.findTileset(world, map, 17), 'season')).toBe('winter');
    expect(getTile(world, map, world.get(findObject(world, map, 5), maps.TileObject).gid).className).toBe('Crate');
  });
});

test('any map made in code reads back as it was written', async () => {
  const image = await sheetImage();
  const text = fc.string({ unit: fc.constantFrom(...'a <>&"\'\n\r\té漢\\1'), maxLength: 6 });
  const { value } = fc.letrec((inner) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        text,
        fc.boolean(),
        fc.integer(),
        fc.integer().map((n) => n / 8),
      ),
      fc.array(inner('value'), { maxLength: 3 }),
      fc.dictionary(text, inner('value'), { maxKeys: 3 }),
    ),
  }));
  const projection = fc.constantFrom(...maps.Grid.fields.projection.choices);
  const size = fc.integer({ min: 4, max: 40 });
  const grid = fc.record({
    projection,
    infinite: fc.boolean(),
    columns: size,
    rows: size,
    tileWidth: size,
    tileHeight: size,
    staggerAxis: fc.constantFrom('x', 'y'),
    hexSide: fc.nat(3),
    skewX: fc.nat(3),
  });
  const layer = fc.record({
    settings: fc.record(
      {
        name: text,
        visible: fc.boolean(),
        opacity: fc.float({ min: 0, max: 1, noNaN: true }),
        offsetX: fc.integer({ min: -9, max: 9 }),
        parallaxY: fc.nat(3),
        projection,
        infinite: fc.boolean(),
        columns: size,
      },
      { requiredKeys: [] },
    ),
    cells: fc.array(
      fc.tuple(fc.integer({ min: -5, max: 40 }), fc.integer({ min: -5, max: 40 }), fc.nat(15), fc.nat(15)),
      { maxLength: 30 },
    ),
    note: value,
  });
  const format = fc.tuple(fc.constantFrom('level.tmx', 'level.tmj'), fc.constantFrom('csv', 'base64', 'zlib', 'gzip'));
  function contentsOf({ world, map }) {
    const origin = maps.gridToWorld(world, map, { column: 0, row: 0 });
    return maps.layersOf(world, map).map((layer) => {
      const { name, visible, opacity, parallaxY, grid, properties } = maps.describeLayer(world, layer);
      const { x, y } = maps.cellCenter(world, layer, { column: 3, row: 3 });
      const size = grid.infinite || [grid.columns, grid.rows];
      return {
        name,
        visible,
        opacity,
        parallaxY,
        size,
        note: properties.note,
        at: [x - origin.x, y - origin.y],
        cells: cellList(world, layer),
      };
    });
  }
  await fc.assert(
    fc.asyncProperty(grid, fc.array(layer, { maxLength: 3 }), format, async (settings, layers, [name, encoding]) => {
      const { world } = await newGame();
      const map = maps.createMap(world, settings);
      maps.addTileset(world, map, { image, tileWidth: 8, tileHeight: 8 });
      for (const { settings, cells, note } of layers) {
        const made = maps.createTileLayer(world, map, settings);
        setProperty(world, made, 'note', note);
        for (const [column, row, tile, flips] of cells)
          if (maps.containsCell(world, made, { column, row }))
            maps.setCell(world, made, { column, row }, 1 + tile + flips * 2 ** 28);
      }
      expect(contentsOf(await spawn(textOf({ world, map }, name, { encoding }), { name }))).toEqual(
        contentsOf({ world, map }),
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 100) },
  );
});

describe('on disk', () => {
  test('the creation date stays and the modification date moves, and the world is not changed', async () => {
    const { world, map } = await spawn(tmx(''));
    const [path, before] = [join(folder.path, 'dates', 'level.tmx'), world.hash()];
    for (const date of ['2020-01-02', '2021-03-04']) await maps.saveMap(world, map, path, { date: new Date(date) });
    expect(world.hash()).toBe(before);
    expect(getProperties(world, maps.spawnMap(world, await maps.loadMap(path)))).toEqual({
      creationDate: '2020-01-02T00:00:00.000Z',
      modificationDate: '2021-03-04T00:00:00.000Z',
    });
    expect(readdirSync(join(folder.path, 'dates'))).toEqual(['level.tmx']);
  });

  test('a map that XML cannot hold leaves the old file whole', async () => {
    const { world, map } = await spawn(SIMPLE_TMX);
    const path = folder.write('kept.tmx', 'old');
    setProperty(world, map, 'bell', '\x07');
    await expect(maps.saveMap(world, map, path)).rejects.toThrow('Save as .tmj');
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  test.each(['tsx', 'tsj'])('a tileset saved as .%s is referred to from then on', async (extension) => {
    folder.write('sheet.png', SHEET);
    const { world } = await newGame();
    const map = maps.spawnMap(world, await maps.loadMap(folder.write('own.tmx', tmx(tileset() + csvLayer()))));
    const ground = maps.findTileset(world, map, 1);
    setProperty(world, ground, 'season', 'winter');
    maps.setTile(world, map, 1, { className: 'Snow' });
    await maps.saveTileset(world, ground, join(folder.path, `sets/ground.${extension}`));
    expect(textOf({ world, map }, join(folder.path, 'own.tmx'))).toContain(
      `<tileset firstgid="1" source="sets/ground.${extension}"/>`,
    );
    const other = maps.createMap(world);
    const added = maps.addTiledTileset(
      world,
      other,
      await maps.loadTileset(join(folder.path, `sets/ground.${extension}`)),
      { firstGid: 50 },
    );
    expect([getTile(world, other, 50).className, getProperty(world, added, 'season')]).toEqual(['Snow', 'winter']);
  });
});
