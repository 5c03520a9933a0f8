import { bool, entity, f32, oneOf, string } from '@craton/ecs-core';
import fc from 'fast-check';
import {
  addTileset,
  cellDrawBounds,
  cellOutline,
  cellOverhang,
  CellState,
  createTileLayer,
  defineCellData,
  fillCells,
  findCell,
  FLIP_HORIZONTAL,
  getCell,
  getCellData,
  getCellState,
  resizeLayer,
  setCell,
  setCellData,
  setCellState,
  setTile,
  spawnMap,
} from '../index.ts';
import { at, cellList, jsonLayer, load, newGame, newLayer, sheetImage, tmj } from '../test-support/maps.ts';

const Soil = defineCellData('Soil', {
  water: f32(0.5),
  tilled: bool(),
  crop: oneOf(['none', 'corn']),
  owner: entity(),
});
const UNTOUCHED = { water: 0.5, tilled: false, crop: 'none', owner: undefined };

test.each([false, true])(
  'any sets and fills give what a plain table does, listed row by row (infinite: %s)',
  async (infinite) => {
    const { world, map } = await newLayer({ columns: 40, rows: 35, infinite });
    const place = fc.integer({ min: -36, max: 44 });
    const area = fc.record({ column: place, row: place, columns: fc.nat(36), rows: fc.nat(5) });
    fc.assert(
      fc.property(fc.array(fc.tuple(area, fc.nat(2)), { maxLength: 6 }), (edits) => {
        const layer = createTileLayer(world, map);
        const table = new Map();
        const isInside = (column, row) => infinite || (column >= 0 && column < 40 && row >= 0 && row < 35);
        for (const [area, gid] of edits) {
          fillCells(world, layer, gid, area);
          for (let row = area.row; row < area.row + area.rows; row++)
            for (let column = area.column; column < area.column + area.columns; column++)
              table.set(`${column},${row}`, [column, row, gid]);
          if (!isInside(area.row, area.column)) continue;
          setCell(world, layer, at(area.row, area.column), gid);
          table.set(`${area.row},${area.column}`, [area.row, area.column, gid]);
        }
        const expected = [...table.values()].filter(([column, row, gid]) => gid !== 0 && isInside(column, row));
        expect(cellList(world, layer)).toEqual(expected.sort((a, b) => a[1] - b[1] || a[0] - b[0]));
        world.despawn(layer);
      }),
    );
  },
);

test('a cell holds flips, reads as empty outside the layer and cannot be set there', async () => {
  const { world, layer } = await newLayer();
  setCell(world, layer, at(1, 2), 5 | FLIP_HORIZONTAL);
  expect([at(1, 2), at(5, 2), at(-3, 2)].map((cell) => getCell(world, layer, cell))).toEqual([0x8000_0005, 0, 0]);
  expect(() => setCell(world, layer, at(4, 0), 1)).toFailWith('invalid-argument', "outside the layer's 4×3");
  expect(() => setCell(world, layer, at(0.5, 0), 1)).toFailWith('invalid-argument', 'cell.column');
  expect(() => setCell(world, layer, at(0, 0), NaN)).toFailWith('invalid-argument', 'gid');
});

test('a fill with no area covers the layer, and one past the limit is refused', async () => {
  const { world, layer } = await newLayer();
  fillCells(world, layer, 3);
  expect(cellList(world, layer)).toHaveLength(12);
  resizeLayer(world, layer, { infinite: true });
  const vast = { column: 0, row: 0, columns: 1e6, rows: 1e6 };
  expect(() => fillCells(world, layer, 1, vast)).toFailWith('limit-exceeded', 'limit of');
  fillCells(world, layer, 0, vast);
  expect(cellList(world, layer)).toEqual([]);
});

test('cell data has defaults, takes some fields at a time, and forgets a despawned entity', async () => {
  const { world, layer } = await newLayer();
  const farmer = world.spawn();
  setCellData(world, layer, at(1, 1), Soil, { crop: 'corn', owner: farmer });
  setCellData(world, layer, at(1, 1), Soil, { tilled: true });
  expect(getCellData(world, layer, at(1, 1), Soil)).toEqual({ water: 0.5, tilled: true, crop: 'corn', owner: farmer });
  expect(getCellData(world, layer, at(2, 1), Soil)).toEqual(UNTOUCHED);
  world.despawn(farmer);
  expect(getCellData(world, layer, at(1, 1), Soil).owner).toBeUndefined();
  expect(() => setCellData(world, layer, at(1, 1), Soil, { crop: 'rice' })).toFailWith('invalid-argument', 'Soil.crop');
  expect(() => defineCellData('Sign', { words: string() })).toFailWith('invalid-argument', 'Sign.words');
});

test('shrinking a layer drops the tiles, data and names outside it for good', async () => {
  const { world, map, layer } = await newLayer();
  for (const cell of [at(0, 0), at(3, 2)]) setCell(world, layer, cell, 1);
  setCellData(world, layer, at(3, 2), Soil, { tilled: true });
  setCellState(world, layer, at(3, 2), { name: 'gate' });
  for (const columns of [2, 4]) resizeLayer(world, map, { columns });
  expect(cellList(world, layer)).toEqual([[0, 0, 1]]);
  expect(getCellData(world, layer, at(3, 2), Soil)).toEqual(UNTOUCHED);
  expect(findCell(world, layer, 'gate')).toBeUndefined();
});

test('a cell has its own visibility, z, name, fog and animation switch', async () => {
  const { world, layer } = await newLayer();
  const state = { visible: false, z: -2, name: 'gate', fog: true, animation: 'off' };
  setCellState(world, layer, at(2, 1), state);
  expect(getCellState(world, layer, at(2, 1))).toEqual(state);
  expect(getCellState(world, layer, at(1, 1))).toEqual({ visible: true, z: 0, name: '', fog: false, animation: 'on' });
  expect(findCell(world, layer, 'gate')).toEqual(at(2, 1));
  setCellState(world, layer, at(2, 1), { name: '' });
  expect(findCell(world, layer, 'gate')).toBeUndefined();
});

test('a paused cell keeps the frame of that moment', async () => {
  const { game, world, map, layer } = await newLayer();
  addTileset(world, map, { image: await sheetImage(), tileWidth: 8, tileHeight: 8 });
  setTile(world, map, 1, { animation: { frames: [0, 1, 2].map((id) => ({ id, duration: 0.1 })) } });
  setCell(world, layer, at(0, 0), 1);
  for (let pauses = 0; pauses < 2; pauses++) {
    game.step(7);
    setCellState(world, layer, at(0, 0), { animation: 'paused' });
    expect(getCellData(world, layer, at(0, 0), CellState).frame).toBe(1);
  }
});

test("a large tile overhangs at the top and right, and leaves the cell's outline alone", async () => {
  const { world, map, layer } = await newLayer();
  addTileset(world, map, { image: await sheetImage(), tileWidth: 16, tileHeight: 32, offset: { x: -1, y: 2 } });
  const outline = cellOutline(world, layer, at(1, 1));
  setCell(world, layer, at(1, 1), 1);
  expect(cellDrawBounds(world, layer, at(1, 1))).toEqual({ x: 7, y: -14, width: 16, height: 32 });
  expect(cellOverhang(world, layer, at(1, 1))).toEqual({ left: 1, top: 22, right: 7, bottom: 2 });
  expect(cellOutline(world, layer, at(1, 1))).toEqual(outline);
});

describe('as world state', () => {
  function edit(world, layer) {
    setCell(world, layer, at(-70, 90), 2);
    setCellData(world, layer, at(200, 0), Soil, { water: 1 });
    setCellState(world, layer, at(0, 0), { fog: true, name: 'well' });
  }

  test('a restore undoes edits, and making them again gives the same hash', async () => {
    const { world, layer } = await newLayer({ infinite: true });
    setCell(world, layer, at(0, 0), 1);
    const [snapshot, before] = [world.snapshot(), world.hash()];
    edit(world, layer);
    const after = world.hash();
    expect(after).not.toBe(before);
    world.restore(snapshot);
    expect([world.hash(), cellList(world, layer), findCell(world, layer, 'well')]).toEqual([
      before,
      [[0, 0, 1]],
      undefined,
    ]);
    edit(world, layer);
    expect(world.hash()).toBe(after);
  });

  test('a restore brings back a map that was despawned', async () => {
    const { world, map, layer } = await newLayer({ infinite: true });
    edit(world, layer);
    const snapshot = world.snapshot();
    world.despawn(map);
    world.restore(snapshot);
    expect([getCell(world, layer, at(-70, 90)), getCellData(world, layer, at(200, 0), Soil).water]).toEqual([2, 1]);
  });

  test('a map takes under five bytes a cell, and despawning it frees them and its images', async () => {
    const loaded = await load(
      tmj({ width: 256, height: 256, layers: [jsonLayer({ width: 256, height: 256, data: Array(65_536).fill(1) })] }),
    );
    const { game, world } = await newGame();
    world.despawn(spawnMap(world, loaded));
    game.step(1);
    const empty = world.memory.used;
    const maps = [spawnMap(world, loaded), spawnMap(world, loaded)];
    expect((world.memory.used - empty) / (2 * 65_536)).toBeCloseTo(4, 0);
    world.despawn(maps[0]);
    expect(world.assets.isProvided('sheet.png')).toBe(true);
    world.despawn(maps[1]);
    game.step(1);
    expect([world.memory.used, world.entityCount, world.assets.isProvided('sheet.png')]).toEqual([empty, 0, false]);
  });
});
