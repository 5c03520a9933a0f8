import { serveFile, servePng } from './browser.ts';
import { seeded } from './seeded.ts';

const TILE = 16;
const SHEET_TILES = 8;

/** Serves a JSON map of `side` by `side` cells, every one set, and its tileset. Returns its name. */
export function serveMap(side: number, layerCount: number, tileset: object = {}): string {
  const size = SHEET_TILES * TILE;
  servePng('tiles.png', size, size, (x, y) => [32 * Math.floor(x / TILE), 32 * Math.floor(y / TILE), 128]);
  const random = seeded(side);
  const layers = Array.from({ length: layerCount }, (_, index) => ({
    ...{
      type: 'tilelayer',
      id: index + 1,
      name: `layer ${index}`,
      x: 0,
      y: 0,
      width: side,
      height: side,
      opacity: 1,
      visible: true,
    },
    data: Array.from({ length: side * side }, () => 1 + Math.floor(random() * SHEET_TILES ** 2)),
  }));
  const tiles = { tilewidth: TILE, tileheight: TILE };
  const sheet = {
    firstgid: 1,
    name: 'tiles',
    image: 'tiles.png',
    imagewidth: size,
    imageheight: size,
    margin: 0,
    spacing: 0,
    ...tiles,
  };
  const map = {
    type: 'map',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width: side,
    height: side,
    ...tiles,
  };
  const name = `map-${side}-${layerCount}.json`;
  serveFile(
    name,
    JSON.stringify({
      ...map,
      tilesets: [{ ...sheet, columns: SHEET_TILES, tilecount: SHEET_TILES ** 2, ...tileset }],
      layers,
    }),
  );
  return name;
}
