// Each theme's tiles: ground for every way that it can meet the air, planks, water and small plants.
import { speckle } from '../canvas.mjs';
import { mix, Picture, sheetOf, swell, times } from './picture.mjs';

/** @typedef {import('./themes.mjs').Theme} Theme */

/** Clockwise from north, as in Tiled's Wang ids. A mask has a bit for each that is ground. */
export const AROUND = [0, 1, 2, 3, 4, 5, 6, 7].map((at) => [
  Math.round(Math.sin((at * Math.PI) / 4)),
  Math.round(-Math.cos((at * Math.PI) / 4)),
]);

/** A corner counts only between two edges, which leaves 47 masks. @type {(mask: number) => number} */
export const trimmed = (mask) => mask & (0x55 | ((mask << 1) & ((mask >> 1) | (mask << 7))));
export const MASKS = times(256, (mask) => mask).filter((mask) => trimmed(mask) === mask);

/** The stones repeat every two cells each way, so each mask has four tiles. */
export const TILES = { plank: 188, water: 192, depths: 196, plants: 197, roots: 203, bedrock: 207, count: 208 };

/** The middle of the stone that holds a point, and how far the point is from that stone's edge.
 * @type {(x: number, y: number) => { x: number, y: number, inset: number, luck: number }} */
function stoneAt(x, y) {
  const [nearest, next] = times(9, (at) => {
    const [column, row] = [Math.floor(x / 8) + (at % 3) - 1, Math.floor(y / 6.4) + Math.floor(at / 3) - 1];
    const luck = (/** @type {number} */ salt) => speckle(column & 3, (row + 5) % 5, salt);
    const site = { x: (column + 0.1 + 0.8 * luck(1)) * 8, y: (row + 0.15 + 0.7 * luck(2)) * 6.4, luck: luck(3) };
    return { ...site, distance: Math.hypot(site.x - x, (site.y - y) * 1.2) };
  }).sort((a, b) => a.distance - b.distance);
  return { ...nearest, inset: next.distance - nearest.distance };
}

/** @type {(theme: Theme, mask: number, quarter: number) => Picture} */
function paintGround({ rock, turf }, mask, quarter) {
  const [left, top] = [(quarter & 1) * 16, (quarter >> 1) * 16];
  const open = AROUND.filter((_, bit) => !(mask & (1 << bit)));
  const gap = (/** @type {number} */ side, /** @type {number} */ at) =>
    side === 0 ? 0 : Math.max(0, side > 0 ? 16 - at : at);
  /** @type {(x: number, y: number) => number} */
  const depthAt = (x, y) =>
    Math.min(99, ...open.map(([dx, dy]) => Math.hypot(gap(dx, x), gap(dy, y) * (dy < 0 ? 0.7 : 1))));
  const picture = new Picture(16, 16);
  return picture.each((x, y) => {
    const fromSide = Math.min(mask & 64 ? 99 : x, mask & 4 ? 99 : 15 - x);
    const fromEnd = Math.min(mask & 1 ? 99 : y, mask & 16 ? 99 : 15 - y);
    if (fromSide + fromEnd < 2) return;
    const stone = stoneAt(left + x + 0.5, top + y + 0.5);
    const depth = depthAt(stone.x - left, stone.y - top) + 2 * stone.luck;
    const level = depth < 6 ? 3 : depth < 10.5 ? 2 : depth < 16 || stone.luck > 0.8 ? 1 : 0;
    const isTop = level > 1 && stoneAt(left + x + 1, top + y - 0.9).inset < 1.1 && top + y < stone.y;
    const isEdge = fromSide === 0 || fromEnd === 0 || fromSide + fromEnd === 2;
    const crack = depthAt(x, y) < 7 ? 1 : 0;
    let color = isEdge ? rock[0] : stone.inset < (level > 1 ? 1.1 : 2) ? rock[crack] : rock[level + Number(isTop)];
    const fringe = 3 + Math.round(3.4 * swell((left + x) / 32, 10, 5, true)) + (fromSide < 2 ? 2 : 0);
    if (!(mask & 1) && y <= fringe + 1)
      color = y > fringe ? rock[0] : turf[y === fringe ? 0 : y === 0 ? 3 : y < fringe - 2 || y === 1 ? 2 : 1];
    picture.dot(x, y, color);
  });
}

/** `ends` has 1 for a left end and 2 for a right. @type {(theme: Theme, ends: number) => Picture} */
function paintPlank({ rock, land, turf }, ends) {
  const wood = [0x4a2a35, 0x8a5240, 0xc07f4e, 0xe8b070].map((color) => mix(color, rock[3], 0.2));
  const picture = new Picture(16, 16).box(0, 0, 16, 6, rock[0]);
  for (const x of [0, 8]) {
    picture
      .box(x, 0, 7, 5, wood[1])
      .box(x, 0, 7, 3, wood[2])
      .dot(x + 3, 3, wood[0]);
    picture.box(x, 0, 7, land === 'peak' ? 2 : 1, land === 'peak' ? turf[2] : wood[3]);
  }
  const peg = 'oaao oabo .oo.';
  if (ends & 1) picture.stamp(2, 6, peg, { o: rock[0], a: wood[1], b: wood[0] });
  if (ends & 2) picture.stamp(9, 6, peg, { o: rock[0], a: wood[1], b: wood[0] });
  return picture;
}

/** With no `phase`, it is the water below the surface. @type {(theme: Theme, phase?: number) => Picture} */
function paintWater({ water }, phase) {
  const picture = new Picture(16, 16);
  return picture.each((x, y) => {
    const below = phase === undefined ? 16 + y : y - Math.round(3 + 1.2 * Math.sin((x / 8 + phase / 2) * Math.PI));
    const isGlint = phase !== undefined && y === 9 + (x >> 3) * 3 && (x + phase) % 8 < 3;
    const color = mix(water[1], water[0], Math.min(1, Math.floor(below / 4) / 4));
    if (below >= 0) picture.dot(x, y, below === 0 ? water[2] : mix(color, water[2], isGlint ? 0.35 : 0), 0.92);
  });
}

/** @type {(theme: Theme, kind: number) => Picture} */
function paintPlant({ turf, leaves, rock, land }, kind) {
  const picture = new Picture(16, 16);
  if (kind === 5) return picture.ball(7, 15, 5, 4, rock.slice(1)).ball(12, 16, 3, 2.5, rock.slice(1));
  if (land === 'peak') {
    if (kind < 3) return picture.ball(5 + kind * 2, 17, 4 + kind, 3, turf.slice(2));
    return picture
      .stroke([8, 15, 8, 11, 5, 8], rock[3])
      .stroke([8, 13, 11, 6 + kind], rock[3])
      .dot(5, 7, 0xff6b7a);
  }
  for (let blade = 0; blade < 6; blade++) {
    const [x, tall] = [1 + blade * 2.5, 1 + 4 * speckle(blade, kind, 8)];
    picture.stroke([x, 15, x + speckle(blade, kind, 9) * 2 - 1, 16 - tall], turf[1 + (blade % 2)]);
  }
  if (kind < 3) return picture;
  const [x, y] = [kind * 5 - 10, kind + 3];
  if (land === 'cave') picture.glow(x + 0.5, y + 1, 6, leaves[3], 0.35, 3);
  const bloom = land === 'cave' ? '.aba. aaaaa' : '..a.. .aba. ..a..';
  return picture.box(x, y + 2, 1, 9, turf[1]).stamp(x - 2, y, bloom, { a: leaves[kind === 3 ? 3 : 4], b: 0xffffff });
}

/** What hangs under ground: vines, or in the cold icicles. @type {(theme: Theme, kind: number) => Picture} */
function paintRoots({ turf, land }, kind) {
  const picture = new Picture(16, 16);
  for (let strand = 0; strand < 3; strand++) {
    const [x, long] = [2 + strand * 5, Math.floor(3 + 12 * speckle(strand, kind, 4) ** 2)];
    if (land === 'peak') picture.box(x, 0, 1, long, turf[2]).box(x - 1, 0, 1, long / 2, turf[1]);
    else for (let y = 0; y < long; y++) picture.dot(x + ((y >> 1) & 1), y, turf[y === long - 1 ? 3 : y % 3 ? 0 : 1]);
  }
  return picture;
}

/** @type {(name: string, theme: Theme) => void} */
export function writeTerrain(name, theme) {
  const tiles = [
    ...MASKS.flatMap((mask) => times(4, (quarter) => paintGround(theme, mask, quarter))),
    ...times(4, (ends) => paintPlank(theme, ends)),
    ...times(4, (phase) => paintWater(theme, phase)),
    paintWater(theme),
    ...times(6, (kind) => paintPlant(theme, kind)),
    ...times(4, (kind) => paintRoots(theme, kind)),
    new Picture(16, 16).box(0, 0, 16, 16, theme.rock[0]),
  ];
  sheetOf(tiles, 16).save(`${name}-tiles.png`);
}
