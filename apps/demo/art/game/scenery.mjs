// Each theme's large tiles, which stand behind the ground: two tall things and two low ones.
import { speckle } from '../canvas.mjs';
import { mix, Picture, shade, sheetOf, times } from './picture.mjs';

/** @typedef {(picture: Picture, theme: import('./themes.mjs').Theme, kind: number) => void} Painter */

export const SCENERY = { width: 80, height: 96, count: 4 };

/** @type {Painter} */
function wood(picture, { rock, leaves, turf }, kind) {
  if (kind > 1) {
    const ramp = kind === 2 ? [mix(turf[0], rock[0], 0.4), ...turf.slice(0, 3)] : leaves.slice(0, 4);
    picture.ball(40, 91, 9, 9, ramp, 0.4).ball(31, 95, 7, 6, ramp, 0.4).ball(48, 95, 7, 6, ramp, 0.4);
    return;
  }
  const top = 26 + kind * 14;
  picture.ball(40, top + 9, 27 - kind * 4, 15, leaves.slice(0, 2), 0.4);
  picture.stroke([40, top + 38, 30, top + 26, 26, top + 14], rock[1], 1.6);
  picture.stroke([41, top + 32, 52, top + 18], rock[1], 1.6);
  for (let y = top + 10; y < 96; y++) {
    const [middle, half] = [40 + 2 * Math.sin(y / 11 + kind * 2), 2.5 + 4 * Math.exp((y - 96) / 5) + (y - top) / 60];
    for (let x = Math.round(middle - half); x < middle + half; x++)
      picture.dot(x, y, shade(rock.slice(1, 4), (x - middle + half) / (2.3 * half) + 0.3 * speckle(x, y >> 2) - 0.15));
  }
  for (let clump = 0; clump < 13; clump++) {
    const [turn, far] = [clump * 2.4 + kind, Math.sqrt(1 - clump / 13)];
    const [x, y] = [40 + Math.cos(turn) * far * (25 - kind * 4), top + Math.sin(turn) * far * 14];
    picture.ball(x, y, 11, 8.5, y > top + 5 ? leaves.slice(0, 4) : leaves.slice(1), 0.4);
  }
}

/** @type {Painter} */
function cave(picture, { leaves, turf, rock }, kind) {
  if (kind === 1) {
    picture.glow(42, 54, 34, turf[2], 0.25).stroke([39, 96, 38, 78, 42, 56], rock[2], 3);
    picture.stroke([41, 96, 40, 78, 44, 56], rock[3], 1).ball(42, 56, 19, 4, [turf[0]]);
    const cap = new Picture(80, 56).ball(42, 55, 21, 14, [turf[0], turf[0], turf[1], turf[2]]);
    for (const [x, y] of [
      [32, 50],
      [43, 46],
      [53, 51],
      [41, 52],
    ])
      cap.ball(x, y, 2.2, 1.4, [turf[3]]);
    picture.paste(cap);
    return;
  }
  const size = [44, 0, 18, 13][kind];
  const ramp = kind === 3 ? [rock[1], ...turf] : leaves;
  picture.glow(40, 96 - size / 3, 10 + size * 0.65, ramp[3], 0.3);
  for (const [lean, share] of [
    [-0.45, 0.65],
    [0.5, 0.72],
    [0.06, 1],
    [-0.9, 0.3],
    [1, 0.36],
  ]) {
    const [tall, wide] = [size * share, 1.5 + (size * share) / 9];
    for (let up = 0; up < tall; up++) {
      const [middle, half] = [40 + lean * (up + size / 5), Math.min(wide, (tall - up) * 0.7)];
      for (let x = Math.round(middle - half); x < middle + half; x++) {
        const facet = (x - middle) / half < -0.35 ? 0 : (x - middle) / half < 0.35 ? 1 : 2;
        picture.dot(x, 95 - up, ramp[facet + Number(up > tall * 0.35) + Number(half < wide)]);
      }
    }
  }
}

/** @type {Painter} */
function peak(picture, { leaves, rock, turf }, kind) {
  if (kind === 3) {
    picture.ball(40, 92, 11, 8, turf.slice(1)).ball(40, 95, 11, 8, rock.slice(1, 4), 0.25);
    return;
  }
  const tiers = [6, 4, 2][kind];
  picture.box(38, 80, 4, 16, rock[1]);
  for (let tier = 0; tier < tiers; tier++) {
    const [foot, wide] = [(kind === 2 ? 93 : 87) - tier * 11, 3 + (tiers - tier) * 3.6];
    for (let x = -Math.floor(wide); x <= wide; x++) {
      const top = Math.round(foot - 20 * (1 - Math.abs(x) / wide) ** 1.25);
      const snow = top + (foot - top) * 0.45 + 2.5 * speckle(x >> 1, tier);
      for (let y = top; y < foot + 3 * speckle(x, tier, 2); y++)
        picture.dot(40 + x, y, leaves[y < snow ? 3 + Number(x > -2) : y > foot - 2 ? 0 : 1 + Number(x > 0)]);
    }
  }
}

/** @type {(name: string, theme: import('./themes.mjs').Theme) => void} */
export function writeScenery(name, theme) {
  const pictures = times(SCENERY.count, () => new Picture(SCENERY.width, SCENERY.height));
  pictures.forEach((picture, kind) => ({ wood, cave, peak })[theme.land](picture, theme, kind));
  sheetOf(pictures, SCENERY.count).save(`${name}-scenery.png`);
}
