// The pictures and maps of the examples that the demo does not share.
import { writeFileSync } from 'node:fs';
import { speckle, writeSheet } from './canvas.mjs';

/** @typedef {import('./canvas.mjs').Brush} Brush */

/**
 * Earth below a surface, with grass along it.
 * @param {(x: number) => number} surface
 * @returns {Brush}
 */
const earth = (surface) => (x, y) => {
  const depth = y - surface(x);
  if (depth < 0) return undefined;
  return depth < 3 ? (depth < 1 ? 0x8fd460 : 0x57a344) : speckle(x, y) < 0.1 ? 0x6e4a30 : 0x855b3a;
};

/**
 * @param {number} color
 * @param {number} fleck
 * @returns {Brush}
 */
const hexagon = (color, fleck) => (x, y) => {
  const [across, down] = [Math.abs(x - 11.5), Math.abs(y - 11.5)];
  const inset = Math.min(12 - across, 12.3 - down - across / 2);
  return inset < 0 ? undefined : inset < 1 ? 0x24402c : speckle(x, y) < 0.15 ? fleck : color;
};

const HILLS = [
  '#............................#',
  '#............................#',
  '#....................---.....#',
  '#............................#',
  '#...............----.........#',
  '#............................#',
  '#......./==\\..........---....#',
  '#....../####\\................#',
  '#======######================#',
  '##############################',
];

const HEXES = ['..f..~~....', '..ff.~..f..', '.....~.ff..', '.f...~.....', '.ff..~~~.f.', '..........f', '..f...f....'];

/**
 * @param {string} name
 * @param {string} attributes
 * @param {string} tileset
 * @param {string[]} rows
 * @param {Record<string, number>} gids
 */
function writeMap(name, attributes, tileset, rows, gids) {
  const size = `width="${rows[0].length}" height="${rows.length}"`;
  const csv = rows.map((row) => [...row].map((letter) => gids[letter] ?? 0).join()).join(',\n');
  writeFileSync(
    new URL(`../public/maps/${name}.tmx`, import.meta.url),
    `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" ${attributes} renderorder="right-down" ${size} infinite="0" nextlayerid="2" nextobjectid="1">
${tileset}
 <layer id="1" name="Ground" ${size}>
  <data encoding="csv">
${csv}
</data>
 </layer>
</map>
`,
  );
}

/**
 * @param {number} id
 * @param {string} name
 * @param {string} type
 * @param {unknown} value
 */
const marked = (id, name, type, value) =>
  `  <tile id="${id}"><properties><property name="${name}" type="${type}" value="${value}"/></properties></tile>`;

export function writeLevels() {
  /** @type {Brush} */
  const plank = (x, y) => (y > 3 ? undefined : y === 3 || x === 15 ? 0x7a5230 : 0xc8965a);
  writeSheet('maps/hills.png', { width: 16, height: 16, columns: 4 }, [
    earth(() => -3),
    earth(() => 0),
    earth((x) => 15 - x),
    plank,
  ]);
  writeMap(
    'hills',
    'orientation="orthogonal" tilewidth="16" tileheight="16" backgroundcolor="#a8dcf0"',
    ` <tileset firstgid="1" name="hills" tilewidth="16" tileheight="16" tilecount="4" columns="4">
  <image source="hills.png" width="64" height="16"/>
${marked(0, 'solid', 'bool', true)}
${marked(1, 'solid', 'bool', true)}
  <tile id="2"><objectgroup><object id="1" x="0" y="0"><polygon points="0,16 16,0 16,16"/></object></objectgroup></tile>
${marked(3, 'oneWay', 'bool', true)}
 </tileset>`,
    HILLS,
    { '#': 1, '=': 2, '/': 3, '\\': 0x80000003, '-': 4 },
  );

  writeSheet('maps/hexes.png', { width: 24, height: 24, columns: 3 }, [
    hexagon(0x7cbf58, 0x8fd460),
    hexagon(0x2f7040, 0x1f5530),
    hexagon(0x2f7db5, 0x5aa5d8),
  ]);
  writeMap(
    'hexes',
    'orientation="hexagonal" tilewidth="24" tileheight="24" hexsidelength="12" staggeraxis="y" staggerindex="odd" backgroundcolor="#18281e"',
    ` <tileset firstgid="1" name="hexes" tilewidth="24" tileheight="24" tilecount="3" columns="3">
  <image source="hexes.png" width="72" height="24"/>
${marked(1, 'cost', 'int', 3)}
${marked(2, 'solid', 'bool', true)}
 </tileset>`,
    HEXES,
    { '.': 1, f: 2, '~': 3 },
  );
}
