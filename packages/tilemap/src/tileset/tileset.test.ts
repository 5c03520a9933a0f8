import {
  addTileset,
  cellDrawBounds,
  cellShapes,
  describeTileset,
  findTileset,
  FLIP_DIAGONAL,
  FLIP_HORIZONTAL,
  FLIP_VERTICAL,
  frameIndexAt,
  getTile,
  projectionOf,
  removeTileset,
  ROTATE_120,
  setCell,
  setTile,
  tileIndex,
} from '../index.ts';
import { Placement } from '../internal.ts';
import { at, cellList, csvLayer, newLayer, sheetImage, spawn, tileset, tmx } from '../test-support/maps.ts';

async function withSheet(grid, options = {}) {
  const made = await newLayer(grid);
  const image = await sheetImage();
  return {
    ...made,
    image,
    sheet: addTileset(made.world, made.map, { name: 'sheet', image, tileWidth: 8, tileHeight: 8, ...options }),
  };
}

test('tilesets take the next free gids, and are found by name or by any of their gids', async () => {
  const { world, map, image, sheet } = await withSheet();
  const props = addTileset(world, map, { name: 'props', images: [image, image] });
  expect(describeTileset(world, sheet)).toMatchObject({
    type: 'sheet',
    firstGid: 1,
    tiles: 16,
    source: '',
    images: ['sheet.png'],
  });
  expect(describeTileset(world, props)).toMatchObject({ type: 'collection', firstGid: 17, tiles: 2, tileWidth: 32 });
  expect([16, 18, 'props', 'none'].map((key) => findTileset(world, map, key))).toEqual([
    sheet,
    props,
    props,
    undefined,
  ]);
  expect(() => addTileset(world, map, { images: [image], firstGid: 16 })).toFailWith(
    'invalid-argument',
    'clear of gids 1 to 16',
  );
  expect(() => addTileset(world, map, { image })).toFailWith('invalid-argument', 'tileWidth');
});

test('a collection gains a tile, and a sheet cannot', async () => {
  const { world, map, image } = await withSheet();
  addTileset(world, map, { images: [], firstGid: 100 });
  setTile(world, map, 105, { image });
  expect(getTile(world, map, 105)).toMatchObject({ id: 5, width: 32 });
  expect(() => setTile(world, map, 1, { image })).toFailWith('invalid-argument', 'collection');
});

test('removing a tileset empties its cells and no others', async () => {
  const { world, map, layer, image, sheet } = await withSheet();
  addTileset(world, map, { images: [image] });
  setCell(world, layer, at(0, 0), 16 | FLIP_VERTICAL);
  setCell(world, layer, at(1, 0), 17);
  removeTileset(world, sheet);
  expect([cellList(world, layer), getTile(world, map, 16)]).toEqual([[[1, 0, 17]], undefined]);
});

test('a restore undoes a change to a tile', async () => {
  const { world, map } = await withSheet();
  const snapshot = world.snapshot();
  setTile(world, map, 3, { className: 'Wall', properties: { solid: true } });
  expect(getTile(world, map, 3)).toMatchObject({ className: 'Wall', properties: { solid: true } });
  world.restore(snapshot);
  expect(getTile(world, map, 3).className).toBe('');
});

test.each([
  [{ className: 5 }, 'className'],
  [{ properties: { a: null } }, 'properties'],
  [{ shapes: [{ shape: 'star', x: 0, y: 0 }] }, 'star'],
  [{ shapes: [{ shape: 'rectangle' }] }, 'a shape'],
  [{ animation: { frames: [] } }, 'frames'],
  [{ animation: { frames: [{ id: 0, duration: 0 }] } }, 'duration'],
])('setTile refuses %j', async (settings, cause) => {
  const { world, map } = await withSheet();
  expect(() => setTile(world, map, 1, settings)).toFailWith('invalid-argument', cause);
});

test.each([
  ['repeat', '0 1 1 2 0 1 1 2'],
  ['once', '0 1 1 2 2 2 2 2'],
  ['pingPong', '0 1 1 2 1 1 0 1'],
])('a %s animation shows %s from when it was set', async (cycle, shown) => {
  const { game, world, map } = await withSheet();
  game.step(60);
  setTile(world, map, 1, { animation: { cycle, frames: [0.1, 0.2, 0.1].map((duration, id) => ({ id, duration })) } });
  const { animation } = getTile(world, map, 1);
  expect(Array.from({ length: 8 }, (_, step) => frameIndexAt(animation, 1 + step / 10)).join(' ')).toBe(shown);
});

test.each([
  [0, [8, 0]],
  [FLIP_HORIZONTAL, [16, 0]],
  [FLIP_VERTICAL, [8, 16]],
  [FLIP_DIAGONAL, [8, 8]],
  [FLIP_DIAGONAL | FLIP_HORIZONTAL, [24, 8]],
])("with flips %i a tall tile's collision shape moves as its picture does", async (flips, [x, y]) => {
  const { world, map, layer } = await withSheet({}, { tileHeight: 16 });
  setTile(world, map, 1, { shapes: [{ shape: 'point', x: 0, y: 0 }] });
  setCell(world, layer, at(1, 1), 1 | flips);
  expect(cellShapes(world, layer, at(1, 1))[0].points).toEqual([{ x, y }]);
});

test.each([
  [FLIP_DIAGONAL, 60],
  [ROTATE_120, 120],
  [FLIP_DIAGONAL | ROTATE_120, 180],
])('on a hexagonal grid flips %i turn a tile by %i degrees', async (flips, degrees) => {
  const { world, map } = await withSheet({ projection: 'hexagonal' });
  const tile = getTile(world, map, 1);
  const placement = new Placement().inCell(projectionOf(world, map), tile, tile, flips);
  expect(Math.atan2(Math.abs(placement.uy), placement.ux) * (180 / Math.PI)).toBeCloseTo(degrees);
  expect(placement.pointAt(0.5, 0.5)).toEqual({ x: expect.closeTo(4), y: expect.closeTo(4) });
});

test.each([
  ['stretch', { x: 0, y: 0, width: 32, height: 16 }],
  ['preserve-aspect-fit', { x: 8, y: 0, width: 16, height: 16 }],
])("tiles at the grid's size fill their cell by %s", async (fillmode, box) => {
  const { world, ground } = await spawn(
    tmx(tileset('', { tilerendersize: 'grid', fillmode }) + csvLayer(), { tilewidth: 32, tileheight: 16 }),
  );
  expect(cellDrawBounds(world, ground, at(0, 0))).toEqual(box);
});

test('tileIndex refuses a despawned map, even one that it has indexed', async () => {
  const { world, map } = await newLayer();
  tileIndex(world, map);
  world.despawn(map);
  expect(() => tileIndex(world, map)).toThrow('tileIndex');
});
