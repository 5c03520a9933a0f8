// Makes the demo's pictures and map: `node apps/demo/art/make.mjs`. The map opens in Tiled.
import { writeFileSync } from 'node:fs';
import { writeLevels } from './levels.mjs';
import { deflateSync } from 'node:zlib';
import { speckle } from './canvas.mjs';
import { TILES, writePictures } from './pictures.mjs';

const [COLUMNS, ROWS] = [120, 80];
const PROPS_GID = 65;
const DOCK = { column: 84, row: 44, columns: 18, rows: 2 };

/** Smooth noise from 0 to 1. @type {(x: number, y: number, salt: number) => number} */
function swell(x, y, salt) {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const [u, v] = [x - left, y - top].map((t) => t * t * (3 - 2 * t));
  const across = (/** @type {number} */ row) => speckle(left, row, salt) * (1 - u) + speckle(left + 1, row, salt) * u;
  return across(top) * (1 - v) + across(top + 1) * v;
}

/** Land is above 0: an island with a bay in its east side. @type {(x: number, y: number) => number} */
const heightAt = (x, y) =>
  0.62 -
  Math.hypot((x - 60) / 66, (y - 40) / 44) +
  0.22 * swell(x / 9, y / 9, 1) -
  0.5 * Math.exp(-((x - 98) ** 2 + (y - 45) ** 2) / 130);

/** @type {(first: number, level: number) => (column: number, row: number) => number} */
const shoreOf = (first, level) => (column, row) => {
  const corners = [0, 1, 2, 3].reduce(
    (bits, bit) => bits | (Number(heightAt(column + (bit & 1), row + (bit >> 1)) > level) << bit),
    0,
  );
  return corners === 0 ? 0 : 1 + first + corners;
};

/** @type {(column: number, row: number) => number} */
function detailAt(column, row) {
  if (column >= DOCK.column && column < DOCK.column + DOCK.columns && row >= DOCK.row && row < DOCK.row + DOCK.rows)
    return 1 + TILES.planks;
  const blooms = heightAt(column, row) > 0.18 && speckle(column, row, 2) < 0.5 * swell(column / 5, row / 5, 3) ** 3;
  return blooms ? 1 + TILES.flowers + Math.floor(4 * swell(column / 7, row / 7, 4)) : 0;
}

/** @type {(id: number, name: string, gidAt: (column: number, row: number) => number) => string} */
function tileLayer(id, name, gidAt) {
  const gids = Uint32Array.from({ length: COLUMNS * ROWS }, (_, cell) =>
    gidAt(cell % COLUMNS, Math.floor(cell / COLUMNS)),
  );
  return ` <layer id="${id}" name="${name}" width="${COLUMNS}" height="${ROWS}">
  <data encoding="base64" compression="zlib">${deflateSync(gids).toString('base64')}</data>
 </layer>`;
}

/** Each is a tile of the props, then its column and row. */
const props = [
  [2, 76, 39],
  [3, 73, 42],
  [2, 72, 47],
  [3, 77, 49],
  [3, 79, 37],
  [4, 94, 43.5],
  [4, 99, 49],
  [4, 91, 49.5],
];
for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
  const [column, row] = [(cell % COLUMNS) + speckle(cell, 0, 5), Math.floor(cell / COLUMNS) + speckle(cell, 0, 6)];
  const isClear =
    props.every(([, x, y]) => Math.hypot(x - column, y - row) > 1.9) && Math.hypot(column - 76, row - 44) > 8;
  if (isClear && heightAt(column, row) > 0.17 && speckle(cell, 0, 7) < swell(column / 8, row / 8, 8) ** 5) {
    props.push([Number(swell(column / 14, row / 14, 9) > 0.62), column, row]);
  }
}
const objects = props.map(
  ([tile, column, row], index) =>
    `  <object id="${index + 2}" gid="${PROPS_GID + tile}" x="${Math.round(column * 16)}" y="${Math.round(row * 16)}" width="32" height="40"/>`,
);

const sheet = (/** @type {string} */ name, /** @type {string} */ attributes, /** @type {string} */ contents) =>
  writeFileSync(
    new URL(`../public/maps/${name}.tsx`, import.meta.url),
    `<?xml version="1.0" encoding="UTF-8"?>\n<tileset version="1.10" name="${name}" ${attributes}>\n${contents}\n</tileset>\n`,
  );

writePictures();
sheet(
  'ground',
  'tilewidth="16" tileheight="16" tilecount="64" columns="16"',
  ` <image source="ground.png" width="256" height="64"/>
 <tile id="${TILES.water}">
  <animation>${[0, 1, 2, 3].map((frame) => `<frame tileid="${TILES.water + frame}" duration="350"/>`).join('')}</animation>
 </tile>`,
);
sheet(
  'props',
  'tilewidth="32" tileheight="40" tilecount="5" columns="5" objectalignment="bottom"',
  ' <image source="props.png" width="160" height="40"/>',
);
writeFileSync(
  new URL('../public/maps/harbour.tmx', import.meta.url),
  `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${COLUMNS}" height="${ROWS}" tilewidth="16" tileheight="16" infinite="0" backgroundcolor="#2f7db5" nextlayerid="7" nextobjectid="${objects.length + 2}">
 <tileset firstgid="1" source="ground.tsx"/>
 <tileset firstgid="${PROPS_GID}" source="props.tsx"/>
${tileLayer(1, 'Water', () => 1 + TILES.water)}
${tileLayer(2, 'Shallows', shoreOf(TILES.shallows, -0.07))}
${tileLayer(3, 'Sand', shoreOf(TILES.sand, 0))}
${tileLayer(4, 'Grass', shoreOf(TILES.grass, 0.11))}
${tileLayer(5, 'Details', detailAt)}
 <objectgroup id="6" name="Things">
  <object id="1" name="Captain's walk" x="1400" y="720">
   <polygon points="0,0 170,0 -160,0 -300,-170 -620,-240 -820,-40 -560,200 -260,120 -160,0"/>
  </object>
${objects.join('\n')}
 </objectgroup>
</map>
`,
);
writeLevels();
