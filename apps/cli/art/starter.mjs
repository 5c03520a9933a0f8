// Makes the pictures and the map of the project that `craton new` starts: `node apps/cli/art/starter.mjs`.
import { writeFileSync } from 'node:fs';
import { drawn, SHADOW, speckle, writeSheet } from '../../demo/art/canvas.mjs';

/** @typedef {import('../../demo/art/canvas.mjs').Brush} Brush */

/** As `writeSheet` finds it. */
const FOLDER = '../../cli/starter/public';
const FRAME = { width: 16, height: 16, columns: 4 };

/** @type {Brush} */
const grass = (x, y) => (speckle(x, y >> 1, 3) < 0.06 ? 0x5ea84e : 0x6cb85a);
/** @type {Brush} */
const flowers = (x, y) => {
  const near = Math.min(Math.abs(x - 4) + Math.abs(y - 5), Math.abs(x - 11) + Math.abs(y - 11));
  return near === 0 ? 0xf7c948 : near === 1 ? 0xfdf6ec : grass(x, y);
};
/** @type {Brush} */
const wall = (x, y) => {
  if (y % 8 === 7 || (x + 4 * (y >> 3)) % 8 === 7) return 0x4b4f63;
  return y % 8 === 0 ? 0xb4bacb : speckle(x, y) < 0.12 ? 0x80869c : 0x9097ab;
};
/** @type {Brush} */
const coin = (x, y) => {
  const distance = Math.hypot((x - 7.5) * 1.2, y - 7);
  if (distance > 5.2) return Math.hypot(x - 7.5, (y - 13) * 3) < 4.5 ? SHADOW : undefined;
  return distance > 4.2 ? 0x9c6414 : x === 7 && Math.abs(y - 7) < 3 ? 0xfff3b0 : x > 8 ? 0xe9a825 : 0xf9cb40;
};
writeSheet(`${FOLDER}/tiles.png`, FRAME, [grass, flowers, wall, coin]);

const HERO = [
  '................',
  '.....kkkkkk.....',
  '....krrrrrrk....',
  '...krrrrrrrrkk..',
  '...kRRRRRRRRRRk.',
  '....ksssksskk...',
  '....ksssksskk...',
  '....kssssssk....',
  '.....kbbbbk.....',
  '....kbbbbbbk....',
  '...ksbbbbbbsk...',
  '....kbbbbbbk....',
];
const LEGS = [
  ['.....kk..kk.....', '....-kk--kk-....', '.....------.....'],
  ['.....kk..kk.....', '....-kk-----....', '.....------.....'],
  ['.....kk..kk.....', '....-----kk-....', '.....------.....'],
];
const COLORS = { k: 0x262337, r: 0xe0524d, R: 0xa93640, s: 0xf6cfa5, b: 0x3f7fd1, '-': SHADOW };
writeSheet(
  `${FOLDER}/hero.png`,
  { ...FRAME, columns: 3 },
  LEGS.map((legs) => drawn([...HERO, ...legs], COLORS)),
);

const LEVEL = [
  '##############################',
  '#.............#..............#',
  '#..o..........#.....o.....o..#',
  '#.............#..............#',
  '#.....###.....#....#####.....#',
  '#.....#o...........#...#.....#',
  '#.....###..........#.o.......#',
  '#..................#####.....#',
  '#..........@..o..............#',
  '#............................#',
  '#####...####..........##.....#',
  '#..........#..........##..o..#',
  '#..o.......#....o............#',
  '#.......o..#.................#',
  '#..........#.................#',
  '##############################',
];
const cells = LEVEL.map((line, row) =>
  [...line].map((letter, column) => (letter === '#' ? 3 : speckle(column, row, 5) < 0.08 ? 2 : 1)),
);
const objects = LEVEL.flatMap((line, row) =>
  [...line].map((letter, column) => ({ letter, x: 16 * column + 8, y: 16 * row + 8 })),
)
  .filter(({ letter }) => 'o@'.includes(letter))
  .map(({ letter, x, y }, index) =>
    letter === 'o'
      ? `  <object id="${index + 1}" gid="4" x="${x}" y="${y}" width="16" height="16"/>`
      : `  <object id="${index + 1}" name="hero" type="Hero" x="${x}" y="${y}"><point/></object>`,
  );
const size = `width="${LEVEL[0].length}" height="${LEVEL.length}"`;
writeFileSync(
  new URL('../starter/public/level.tmx', import.meta.url),
  `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" ${size} tilewidth="16" tileheight="16" infinite="0" backgroundcolor="#262337" nextlayerid="3" nextobjectid="${objects.length + 1}">
 <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="4" columns="4" objectalignment="center">
  <image source="tiles.png" width="64" height="16"/>
  <tile id="2"><properties><property name="solid" type="bool" value="true"/></properties></tile>
  <tile id="3" type="Coin"/>
 </tileset>
 <layer id="1" name="Ground" ${size}>
  <data encoding="csv">
${cells.join(',\n')}
</data>
 </layer>
 <objectgroup id="2" name="Things">
${objects.join('\n')}
 </objectgroup>
</map>
`,
);
