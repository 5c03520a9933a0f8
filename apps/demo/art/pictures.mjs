import { drawn, SHADOW, speckle, writeSheet } from './canvas.mjs';

/** @typedef {import('./canvas.mjs').Brush} Brush */

/** The first tile of each kind. Shores come in sixteen: bit 0 is the top-left corner, then top-right and the two below. */
export const TILES = { sand: 0, grass: 16, shallows: 32, water: 48, flowers: 52, planks: 56 };

/**
 * @param {number} corners
 * @param {(depth: number, x: number, y: number) => number | undefined} colorAt `depth` is above 0 inside the shore.
 * @returns {Brush}
 */
const shore = (corners, colorAt) => (x, y) => {
  const [u, v] = [(x + 0.5) / 16, (y + 0.5) / 16];
  const weights = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
  const level = weights.reduce((sum, weight, bit) => sum + weight * ((corners >> bit) & 1), 0);
  return colorAt(level - 0.5 + 0.04 * Math.sin((x * Math.PI) / 4) * Math.cos((y * Math.PI) / 4), x, y);
};

/** @param {Parameters<typeof shore>[1]} colorAt */
const shores = (colorAt) => Array.from({ length: 16 }, (_, corners) => shore(corners, colorAt));

/** @type {(frame: number) => Brush} */
const water = (frame) => (x, y) =>
  y % 8 === 3 && (x + (y >> 3) * 7 + [0, 1, 2, 1][frame]) % 16 < 4 ? 0x3b8fc4 : 0x2f7db5;

/** @type {(color: number, salt: number) => Brush} */
const flowers = (color, salt) => (x, y) => {
  const isBloom = (/** @type {number} */ atX, /** @type {number} */ atY) =>
    atX % 14 > 1 && atY % 13 > 1 && speckle(atX, atY, salt) < 0.022;
  if (isBloom(x, y)) return 0xffe9a0;
  return isBloom(x - 1, y) || isBloom(x + 1, y) || isBloom(x, y - 1) || isBloom(x, y + 1) ? color : undefined;
};

/** @type {(leaves: number[]) => Brush} */
const tree = (leaves) => (x, y) => {
  const puffs = [
    [16, 12, 10],
    [9, 21, 8],
    [23, 21, 8],
    [16, 23, 9],
  ];
  const depth = Math.max(...puffs.map(([cx, cy, radius]) => radius - Math.hypot(x - cx + 0.5, y - cy)));
  if (depth > 1)
    return leaves[Math.max(1, Math.min(3, Math.floor(4.4 - (x + 1.4 * y) / 19 + speckle(x >> 1, y >> 1) * 0.9)))];
  if (depth > 0) return leaves[0];
  if (y >= 28 && y < 38 && Math.abs(x - 15.5) < (y > 35 ? 4 : 3)) return x < 16 ? 0x8a5a38 : 0x63402a;
  return Math.hypot((x - 15.5) / 11, (y - 37) / 3) < 1 ? SHADOW : undefined;
};

/** @type {(roof: number[]) => Brush} */
const hut = (roof) => (x, y) => {
  const eaves = 15.5 - Math.abs(x - 15.5) - (22 - y) * 0.5;
  if (y >= 8 && y < 23 && eaves > -1) return eaves < 0.2 || y === 8 || y === 22 ? roof[0] : roof[y % 4 === 1 ? 1 : 2];
  if (y < 23 || y > 37 || x < 3 || x > 28) return y > 35 && x > 1 && x < 31 ? SHADOW : undefined;
  if (x >= 8 && x < 15 && y > 26) return x === 13 && y === 33 ? 0xffd970 : 0x63402a;
  if (x >= 19 && x < 25 && y > 26 && y < 33) return x === 19 || x === 24 || y === 27 || y === 32 ? 0x63402a : 0x9fd8ef;
  return x === 3 || x === 28 || y === 37 ? 0x8a5a38 : y < 25 ? 0xcdb992 : 0xf0e3c2;
};

/** @type {Brush} */
const boat = (x, y) => {
  if (y >= 31 && y < 38 && Math.abs(x - 15.5) < 15 - (y - 31) * 0.9)
    return y === 31 ? 0xc08a52 : y === 34 ? 0xc8503c : 0x8a5a38;
  if (x === 14 && y > 3 && y < 31) return 0x63402a;
  return x > 14 && y < 29 && x - 14 < (y - 4) * 0.6 ? (y % 8 < 3 ? 0xc8503c : 0xf7f1e1) : undefined;
};

const BODY = ['..hhhh..', '.hhhhhh.', '.hsssss.', '.hsksks.', '..ssss..', '.cccccc.', 'sccccccs', '.cccccc.'];
const LEGS = [
  ['..p..p..', '.-p--p-.'],
  ['..p..pp.', '.-p----.'],
  ['..p..p..', '.-p--p-.'],
  ['.pp..p..', '.----p-.'],
];
/** Hair, skin and clothes. The first is the captain. */
const FOLK = [
  [0xffffff, 0xf2c49b, 0x22315e],
  [0x4a2c1a, 0xf2c49b, 0xd9534a],
  [0xe8b84a, 0xf7d5b5, 0x3f78d1],
  [0x1d1a20, 0x9c6742, 0xf2c53d],
  [0xa8482a, 0xf2c49b, 0x8f5bc4],
  [0x1d1a20, 0xd49c6c, 0xf08a3c],
];

export function writePictures() {
  writeSheet('bird.png', { width: 5, height: 3, columns: 1 }, [drawn(['ww...', '.wwww', 'ww...'], { w: 0xffffff })]);
  writeSheet('maps/ground.png', { width: 16, height: 16, columns: 16 }, [
    ...shores((depth, x, y) =>
      depth > 0.1
        ? speckle(x, y) < 0.06
          ? 0xdcc58c
          : 0xead7a0
        : depth > 0
          ? 0xcfb47c
          : depth > -0.1
            ? 0xe8f6f7
            : undefined,
    ),
    ...shores((depth, x, y) =>
      depth > 0.09 ? (speckle(x, y >> 1, 1) < 0.07 ? 0x62a84b : 0x6fb653) : depth > 0 ? 0x4f9443 : undefined,
    ),
    ...shores((depth) => (depth > 0 ? 0x8058c4d4 : undefined)),
    ...[0, 1, 2, 3].map(water),
    ...[0xffffff, 0xf07a8a, 0x9c8cf0, 0xf5b342].map(flowers),
    (x, y) => (x % 4 === 3 ? 0x7a5232 : speckle(x >> 2, y >> 3) < 0.5 ? 0xb5834f : 0xa97847),
  ]);
  writeSheet('maps/props.png', { width: 32, height: 40, columns: 5 }, [
    tree([0x24543a, 0x2f7042, 0x3f8f4a, 0x63b257]),
    tree([0x6b3a2a, 0xb5562f, 0xd97e36, 0xf0ad4a]),
    hut([0x6e2a25, 0xa8402f, 0xc8503c]),
    hut([0x22315e, 0x35558f, 0x4570b5]),
    boat,
  ]);
  const frames = FOLK.flatMap(([h, s, c]) =>
    LEGS.map((legs) => drawn([...BODY, ...legs], { h, s, c, k: 0x1d1a20, p: 0x33303d, '-': SHADOW })),
  );
  writeSheet('folk.png', { width: 8, height: 10, columns: LEGS.length }, frames);
}
