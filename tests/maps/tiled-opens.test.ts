import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  addTileset,
  createImageLayer,
  layersOf,
  loadImage,
  loadMap,
  saveMap,
  setCell,
  setProperty,
  spawnMap,
} from 'craton/tilemap';
import { at, cellList, newGame, newLayer, SHEET } from '../../packages/tilemap/src/test-support/maps.ts';
import { RICH_FILES, RICH_TMX } from '../../packages/tilemap/src/test-support/rich-map.ts';
import { scratchFolder } from '../support/files.ts';
import { describeWith, run } from '../support/programs.ts';

const folder = scratchFolder();
for (const [name, contents] of Object.entries({ 'sheet.png': SHEET, ...RICH_FILES })) folder.write(name, contents);

/** From JSON, Tiled takes no id for a tile's shapes and, with no project, no types for a class's members. */
const onlyWhatJsonHolds = (key, value) =>
  key === 'objectgroup' ? { ...value, id: 0 } : key === 'glow' || key === 'icon' ? typeof value : value;

function asTiledReadsIt(path) {
  run('tiled', '--export-map', 'json', path, `${path}.json`);
  return JSON.parse(readFileSync(`${path}.json`), onlyWhatJsonHolds);
}

describeWith('tiled', 'Tiled opens what Craton writes', () => {
  test.each(['tmx', 'tmj'])('and finds in a saved .%s what it found in the original', async (extension) => {
    const [original, saved] = [folder.write('rich.tmx', RICH_TMX), join(folder.path, `saved.${extension}`)];
    const { world } = await newGame();
    await saveMap(world, spawnMap(world, await loadMap(original)), saved, { date: null });
    expect(asTiledReadsIt(saved)).toEqual(asTiledReadsIt(original));
  });

  test.each([
    ['tmx', 'csv'],
    ['tmx', 'gzip'],
    ['tmj', 'zlib'],
  ])('and finds the cells of a map made in code, as .%s with %s', async (extension, encoding) => {
    const { world, map, layer } = await newLayer({ projection: 'hexFlat', infinite: true });
    addTileset(world, map, { image: await loadImage(join(folder.path, 'sheet.png')), tileWidth: 8, tileHeight: 8 });
    setCell(world, layer, at(-15, 16), 0x8000_0003);
    setProperty(world, layer, 'depth', 2.5);
    createImageLayer(world, map, { image: join(folder.path, 'sheet.png') });
    const path = join(folder.path, `made.${extension}`);
    await saveMap(world, map, path, { encoding });
    const { layers, ...header } = asTiledReadsIt(path);
    expect(header).toMatchObject({ orientation: 'hexagonal', staggeraxis: 'x', hexsidelength: 4, infinite: true });
    expect(layers).toMatchObject([
      { properties: [{ name: 'depth', type: 'float', value: 2.5 }], chunks: [{ x: -16, y: 16 }] },
      { image: 'sheet.png' },
    ]);
    const reread = spawnMap(world, await loadMap(`${path}.json`));
    expect(cellList(world, layersOf(world, reread)[0])).toEqual([[-15, 16, 0x8000_0003]]);
  });
});
