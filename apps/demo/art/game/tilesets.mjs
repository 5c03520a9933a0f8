// Tiled's tilesets. Tiles carry what collides, and the classes that the game's prefabs are named for.
import { write } from './output.mjs';
import { times } from './picture.mjs';
import { SCENERY } from './scenery.mjs';
import { frameOf, SPRITE_COLUMNS, SPRITE_ROWS } from './sprites.mjs';
import { MASKS, TILES } from './terrain.mjs';

/** By the letter in a layout: the class, and the clip whose first frame stands for it in Tiled.
 * @type {Record<string, [string, string]>} */
export const THINGS = {
  '@': ['Hero', 'stand'],
  '?': ['Sign', 'sign'],
  '!': ['Lantern', 'lantern'],
  B: ['Beacon', 'beacon'],
  '*': ['Spark', 'spark'],
  '+': ['Heart', 'heart'],
  o: ['Mushroom', 'mushroom'],
  '%': ['Crumble', 'crumble'],
  '^': ['Thorns', 'thorns'],
  v: ['Drip', 'drip'],
  s: ['Snail', 'snail'],
  f: ['Frog', 'frog'],
  m: ['Moth', 'moth'],
  L: ['Lift', 'lift'],
};

/** @type {(name: string, width: number, height: number, columns: number, rows: number, more: string, lines: string[]) => void} */
function writeTileset(name, width, height, columns, rows, more, lines) {
  const head = `<tileset version="1.10" name="${name}" tilewidth="${width}" tileheight="${height}" tilecount="${columns * rows}" columns="${columns}"${more}>`;
  const image = `<image source="${name}.png" width="${width * columns}" height="${height * rows}"/>`;
  write(`${name}.tsx`, `<?xml version="1.0" encoding="UTF-8"?>\n${[head, image, ...lines].join('\n ')}\n</tileset>\n`);
}

export function writeSpriteTileset() {
  const tiles = Object.values(THINGS).map(([type, clip]) => `<tile id="${frameOf(clip)}" type="${type}"/>`);
  writeTileset('sprites', 32, 32, SPRITE_COLUMNS, SPRITE_ROWS, ' objectalignment="bottom"', tiles);
}

/** @type {(theme: string) => void} */
export function writeThemeTilesets(theme) {
  const oneWay = '<properties><property name="oneWay" type="bool" value="true"/></properties>';
  const waves = times(4, (at) => `<frame tileid="${TILES.water + at}" duration="160"/>`).join('');
  const wangId = (/** @type {number} */ id) => times(8, (bit) => (MASKS[id >> 2] >> bit) & 1).join();
  writeTileset(`${theme}-tiles`, 16, 16, 16, TILES.count / 16, '', [
    ...times(4, (at) => `<tile id="${TILES.plank + at}">${oneWay}</tile>`),
    `<tile id="${TILES.water}"><animation>${waves}</animation></tile>`,
    '<wangsets><wangset name="Ground" type="mixed" tile="-1">',
    ' <wangcolor name="Ground" color="#76ab47" tile="-1" probability="1"/>',
    ...times(MASKS.length * 4, (id) => ` <wangtile tileid="${id}" wangid="${wangId(id)}"/>`).slice(4),
    ` <wangtile tileid="${TILES.bedrock}" wangid="1,1,1,1,1,1,1,1"/>`,
    '</wangset></wangsets>',
  ]);
  const centred = `<tileoffset x="${8 - SCENERY.width / 2}" y="0"/>`;
  writeTileset(`${theme}-scenery`, SCENERY.width, SCENERY.height, SCENERY.count, 1, '', [centred]);
}
