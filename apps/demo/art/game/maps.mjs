// Turns a layout into a Tiled map.
import { speckle } from '../canvas.mjs';
import { write } from './output.mjs';
import { times } from './picture.mjs';
import { SCENERY } from './scenery.mjs';
import { frameOf } from './sprites.mjs';
import { AROUND, MASKS, TILES, trimmed } from './terrain.mjs';
import { THINGS } from './tilesets.mjs';

/** @typedef {import('./layouts.mjs').Layout} Layout @typedef {(column: number, row: number) => string} Letters */

const [ROWS, FLOOR, SHORE] = [22, 18, 20];
const SCENERY_GID = 1 + TILES.count;
const SPRITE_GID = SCENERY_GID + SCENERY.count;
const PARALLAX = { sky: 0, far: 0.12, middle: 0.28, near: 0.5 };

/** In a cave, rock fills the rows above a section. @type {(layout: Layout) => string[]} */
function rowsOf({ sections, theme }) {
  const padded = sections.map((section) => {
    const rows = section.split('\n').map((line) => line.trim().slice(1, -1));
    const { length } = rows[0];
    if (rows.some((row) => row.length !== length)) throw new Error(`These rows differ in length:\n${section}`);
    const above = times(FLOOR + 1 - rows.length, () => (theme === 'cave' ? '#' : ' ').repeat(length));
    return [...above, ...rows, ...times(ROWS - FLOOR - 1, () => rows[rows.length - 1])];
  });
  return times(ROWS, (row) => padded.map((rows) => rows[row]).join(''));
}

/** What each tile layer has in a cell, as a tile's id. @type {(at: Letters) => Record<string, (x: number, y: number) => number | undefined>} */
const tilesOf = (at) => ({
  Scenery(x, y) {
    const isLawn = [-1, 0, 1].every((dx) => at(x + dx, y) === ' ' && at(x + dx, y + 1) === '#');
    if (at(x, y) === 'T') return TILES.count + Number(speckle(x, y, 1) < 0.5);
    return isLawn && speckle(x, y, 2) < 0.25 ? TILES.count + 2 + (x & 1) : undefined;
  },
  Plants(x, y) {
    if ('#^v'.includes(at(x, y)) || speckle(x, y, 3) > 0.7) return undefined;
    if (at(x, y + 1) === '#') return TILES.plants + Math.floor(6 * speckle(x, y, 4) ** 1.5);
    return at(x, y - 1) === '#' ? TILES.roots + Math.floor(4 * speckle(x, y, 4)) : undefined;
  },
  Ground(x, y) {
    if (at(x, y) === '=') return TILES.plank + Number(at(x - 1, y) !== '=') + 2 * Number(at(x + 1, y) !== '=');
    const mask = AROUND.reduce((bits, [dx, dy], bit) => bits | (Number(at(x + dx, y + dy) === '#') << bit), 0);
    // Plain patches hide how the stones repeat.
    if (at(x, y) === '#' && mask === 255 && speckle(x, y, 5) < 0.55) return TILES.bedrock;
    return at(x, y) === '#' ? MASKS.indexOf(trimmed(mask)) * 4 + (x & 1) + 2 * (y & 1) : undefined;
  },
  Water: (x, y) => (y < SHORE || at(x, y) === '#' ? undefined : y === SHORE ? TILES.water : TILES.depths),
});

/** @type {(values: Record<string, string | number | boolean | undefined>) => string} */
function propertiesOf(values) {
  const types = { number: 'float', boolean: 'bool', string: 'string' };
  const given = Object.entries(values).flatMap(([name, value]) => {
    const type = name === 'music' ? 'file' : types[/** @type {keyof types} */ (typeof value)];
    const text = String(value).replaceAll('\n', '&#10;');
    return value ? [`<property name="${name}" type="${type}" value="${text}"/>`] : [];
  });
  return given.length > 0 ? `<properties>${given.join('')}</properties>` : '';
}

/** @type {(layout: Layout, at: Letters, columns: number) => string[]} */
function objectsOf({ signs = [], next }, at, columns) {
  const unread = [...signs];
  /** @type {(x: number, y: number, dx: number, dy: number, mark: string) => number} */
  const run = (x, y, dx, dy, mark) => (at(x + dx, y + dy) === mark ? 16 + run(x + dx, y + dy, dx, dy, mark) : 0);
  const cells = times(columns * ROWS, (cell) => [Math.floor(cell / ROWS), cell % ROWS]);
  return cells
    .filter(([x, y]) => at(x, y) in THINGS)
    .map(([x, y], index) => {
      const letter = at(x, y);
      const [across, down] = 'mL'.includes(letter) ? [run(x, y, 1, 0, '-'), -run(x, y, 0, -1, '|')] : [0, 0];
      const properties = propertiesOf({
        across,
        down,
        seconds: (across || down) && 1 + (across - down) / 64,
        text: letter === '?' && unread.shift(),
        next: letter === 'B' && next,
        wait: letter === 'v' && 0.5 + (x % 3) * 0.5,
      });
      const place = `x="${x * 16 + (letter === 'L' ? 16 : 8)}" y="${y * 16 + 16}" width="32" height="32"`;
      return `  <object id="${index + 1}" gid="${SPRITE_GID + frameOf(THINGS[letter][1])}" ${place}>${properties}</object>`;
    });
}

/** @type {(name: string, layout: Layout) => void} */
export function writeMap(name, layout) {
  const { theme } = layout;
  const rows = rowsOf(layout);
  const columns = rows[0].length;
  /** Past an edge, the map goes on as it ends. @type {Letters} */
  const at = (x, y) => rows[Math.max(0, Math.min(ROWS - 1, y))][Math.max(0, Math.min(columns - 1, x))];
  const objects = objectsOf(layout, at, columns);
  const place = `id="${objects.length + 1}" name="${name}" type="Place" x="32" y="32"`;
  objects.push(`  <object ${place}>${propertiesOf(layout.place)}<point/></object>`);
  let id = 0;
  const tileLayer = (/** @type {string} */ layer) => {
    const cells = times(ROWS, (y) => times(columns, (x) => 1 + (tilesOf(at)[layer](x, y) ?? -1)).join());
    const head = `<layer id="${++id}" name="${layer}" width="${columns}" height="${ROWS}">`;
    return ` ${head}${propertiesOf({ solid: layer === 'Ground' })}\n  <data encoding="csv">\n${cells.join(',\n')}\n</data>\n </layer>`;
  };
  const backdrops = Object.entries(PARALLAX).map(
    ([layer, share]) =>
      ` <imagelayer id="${++id}" name="${layer[0].toUpperCase()}${layer.slice(1)}" parallaxx="${share}" parallaxy="${share}" repeatx="1"><image source="${theme}-${layer}.png"/></imagelayer>`,
  );
  const lines = [
    ...backdrops,
    ...['Scenery', 'Plants', 'Ground'].map(tileLayer),
    ` <objectgroup id="${++id}" name="Things" draworder="index">\n${objects.join('\n')}\n </objectgroup>`,
    tileLayer('Water'),
  ];
  write(
    `${name}.tmx`,
    `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${columns}" height="${ROWS}" tilewidth="16" tileheight="16" infinite="0" parallaxoriginx="0" parallaxoriginy="${ROWS * 8}" nextlayerid="${id + 1}" nextobjectid="${objects.length + 1}">
 <tileset firstgid="1" source="${theme}-tiles.tsx"/>
 <tileset firstgid="${SCENERY_GID}" source="${theme}-scenery.tsx"/>
 <tileset firstgid="${SPRITE_GID}" source="sprites.tsx"/>
${lines.join('\n')}
</map>
`,
  );
}
