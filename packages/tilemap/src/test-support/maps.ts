import { createAssets, createGame } from '@craton/ecs-core';
import { png } from '../../../../tests/support/files.ts';
import {
  cellsOf,
  createMap,
  createTileLayer,
  findLayer,
  loadImage,
  loadMapOrWorld,
  spawnMap,
  tilemap,
} from '../index.ts';

/** Sixteen tiles of 8 by 8, with no two pixels alike. */
export const sheetColor = (x, y) => [x * 8, y * 8, 255 - ((x * 7 + y * 13) % 200)];
export const SHEET = png(32, 32, sheetColor);

export const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${value}"`))
    .join('');

export const tileset = (inner = '', more = {}) =>
  `<tileset${attributes({ firstgid: 1, name: 'ground', tilewidth: 8, tileheight: 8, ...more })}>
    <image source="sheet.png" width="32" height="32"/>${inner}</tileset>`;
export const tsx = (inner = '', more = {}) => tileset(inner, { firstgid: undefined, ...more });

const HEADER = { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 8, tileheight: 8 };

export const tmx = (body, more = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map${attributes({ ...HEADER, ...more })}>\n${body}\n</map>\n`;

export const dataLayer = (data, more = {}) =>
  `<layer${attributes({ name: 'Ground', width: 2, height: 2, ...more })}>${data}</layer>`;
export const csvLayer = (gids = [1, 2, 0, 4], more = {}) => dataLayer(`<data encoding="csv">${gids}</data>`, more);
export const objectLayer = (objects, more = {}) =>
  `<objectgroup${attributes({ name: 'Things', ...more })}>${objects}</objectgroup>`;

/** Each property is `[name, value, type]`. */
export const properties = (...list) =>
  `<properties>${list.map(([name, value, type]) => `<property${attributes({ name, type, value })}/>`).join('')}</properties>`;

export const SIMPLE_TMX = tmx(tileset() + csvLayer());
export const SIMPLE_CELLS = [
  [0, 0, 1],
  [1, 0, 2],
  [1, 1, 4],
];

export const jsonLayer = (more = {}) => ({
  type: 'tilelayer',
  name: 'Ground',
  width: 2,
  height: 2,
  data: [1, 2, 0, 4],
  ...more,
});
export const jsonTileset = (more = {}) => ({
  name: 'ground',
  tilewidth: 8,
  tileheight: 8,
  image: 'sheet.png',
  ...more,
});
export const tmj = (more = {}) => ({
  ...HEADER,
  tilesets: [jsonTileset({ firstgid: 1 })],
  layers: [jsonLayer()],
  ...more,
});

export const bytesOf = (contents) =>
  ArrayBuffer.isView(contents)
    ? contents
    : new TextEncoder().encode(typeof contents === 'string' ? contents : JSON.stringify(contents));

/** A loader that holds these files, and `sheet.png`, in memory. */
export function assetsWith(files) {
  const assets = createAssets();
  for (const [path, contents] of Object.entries({ 'sheet.png': SHEET, ...files }))
    assets.provide(path, bytesOf(contents));
  return assets;
}

/** Loads `contents` as the file `name`, beside the other `files`. */
export function load(contents, { files = {}, name = 'level.tmx', ...options } = {}) {
  return loadMapOrWorld(name, { assets: assetsWith({ ...files, [name]: contents }), ...options });
}

export async function newGame(options = {}) {
  const warnings = [];
  const log = { sink: (_, message) => warnings.push(message) };
  const game = await createGame({ plugins: [tilemap()], capacity: 256, log, ...options });
  return { game, world: game.world, warnings };
}

export const cellList = (world, layer) =>
  Array.from(cellsOf(world, layer), ({ column, row, gid }) => [column, row, gid]);

/** Loads and spawns a map in a new game. `ground` is its layer of that name. */
export async function spawn(contents, { classes, place, gameOptions, ...options } = {}) {
  const loaded = await load(contents, options);
  const made = await newGame(gameOptions);
  const map = spawnMap(made.world, loaded, { classes, ...place });
  return { ...made, loaded, map, ground: findLayer(made.world, 'Ground') };
}

export async function groundCells(contents, options) {
  const { world, ground } = await spawn(contents, options);
  return cellList(world, ground);
}

/** What a promise rejects with, for `toFailWith`. */
export const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

export const sheetImage = () => loadImage('sheet.png', { assets: assetsWith({}) });

/** A game with a map of 4 by 3 cells that was made in code, and one tile layer in it. */
export async function newLayer(grid = {}, gameOptions = {}) {
  const made = await newGame(gameOptions);
  const map = createMap(made.world, { columns: 4, rows: 3, tileWidth: 8, tileHeight: 8, ...grid });
  return { ...made, map, layer: createTileLayer(made.world, map) };
}

export const at = (column, row) => ({ column, row });
