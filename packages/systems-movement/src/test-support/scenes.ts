import { createGame, Position } from '@craton/ecs-core';
import {
  addTileset,
  createMap,
  createTileLayer,
  FLIP_HORIZONTAL,
  loadImage,
  setCell,
  setTile,
  tilemap,
} from '@craton/tilemap';
import { png } from '../../../../tests/support/files.ts';
import { collision, movement } from '../index.ts';

export const newGame = (options = {}) =>
  createGame({ capacity: 256, plugins: [tilemap(), movement(), collision()], ...options });
export const at = (world, e) => Object.values(world.get(e, Position));

const polygon = (...numbers) => ({
  shape: 'polygon',
  x: 0,
  y: 0,
  points: numbers.flatMap((x, index) => (index % 2 ? [] : [{ x, y: numbers[index + 1] }])),
});

const TILES = {
  '#': { properties: { solid: true } },
  '/': { shapes: [polygon(0, 16, 16, 0, 16, 16)] },
  '-': { properties: { oneWay: true } },
  _: { shapes: [{ shape: 'rectangle', x: 0, y: 8, width: 16, height: 8 }] },
  '|': { shapes: [{ ...polygon(8, 0, 8, 16), shape: 'polyline' }] },
  U: { shapes: [polygon(0, 0, 4, 0, 4, 12, 12, 12, 12, 0, 16, 0, 16, 16, 0, 16)] },
  o: { shapes: [{ shape: 'ellipse', x: 0, y: 0, width: 16, height: 16 }] },
  '~': { properties: { cost: 10 } },
};
const gidOf = (letter) => (letter === '\\' ? 2 | FLIP_HORIZONTAL : Object.keys(TILES).indexOf(letter) + 1);

/** A game with one layer of 16-pixel cells, drawn in the letters of `TILES`; a backslash is the slope, flipped. */
export async function scene(rows, grid = {}, options = {}) {
  const game = await newGame(options);
  const { world, assets } = game;
  assets.provide(
    'tiles.png',
    png(128, 16, () => [0, 0, 0]),
  );
  const map = createMap(world, { tileWidth: 16, tileHeight: 16, columns: rows[0].length, rows: rows.length, ...grid });
  addTileset(world, map, { image: await loadImage('tiles.png', { assets }), tileWidth: 16, tileHeight: 16 });
  Object.values(TILES).forEach((tile, index) => setTile(world, map, index + 1, tile));
  const layer = createTileLayer(world, map);
  rows.forEach((line, row) =>
    [...line].forEach((letter, column) => setCell(world, layer, { column, row }, gidOf(letter))),
  );
  return { game, world, map, layer };
}
