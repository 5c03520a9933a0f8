// The sky and three parallax layers of each theme. All are as high as a level, and repeat sideways.
import { speckle } from '../canvas.mjs';
import { dither, mix, Picture, swell } from './picture.mjs';

/** @typedef {import('./themes.mjs').Theme} Theme */

const [WIDTH, HEIGHT, HORIZON] = [640, 352, 205];

/** Rounds down to one of `bands` steps, with a dithered seam between each two.
 * @type {(share: number, bands: number, x: number, y: number) => number} */
const banded = (share, bands, x, y) =>
  Math.max(0, Math.min(1, Math.floor(share * bands + 0.25 + 0.5 * dither(x, y)) / bands));

/** @type {(picture: Picture) => void} */
function paintAurora(picture) {
  for (const [salt, middle, color] of [
    [1, 132, 0x4dffb8],
    [2, 96, 0x58c8ff],
  ]) {
    picture.each((x, y) => {
      const turn = x / picture.width;
      const hem = middle + 64 * (swell(turn, 9, salt) - 0.5) + 14 * swell(turn, 31, salt + 5);
      const reach = 26 + 34 * swell(turn, 110, salt + 9);
      const strength =
        (y > hem ? 1 - (y - hem) / 5 : 1 - (hem - y) / reach) * (0.35 + 0.65 * swell(turn, 13, salt + 3));
      const tint = mix(color, 0xb45cff, banded((hem - y) / 50, 3, x, y));
      picture.dot(x, y, tint, 0.5 * banded(strength, 6, x, y));
    });
  }
}

/** @type {(picture: Picture, theme: Theme) => void} */
function paintClouds(picture, { sky }) {
  for (let cloud = 0; cloud < 22; cloud++) {
    const [x, y] = [cloud * 43 + 40 * speckle(cloud, 21), 70 + 100 * speckle(cloud, 22)];
    const depth = Math.min(4, Math.floor(((y - 20) / (HORIZON - 20)) * 5));
    const ramp = [mix(sky[depth + 1], sky[5], 0.45), mix(sky[depth + 1], sky[5], 0.15), sky[depth + 1]];
    for (let puff = 0; puff < 4; puff++) {
      const across = 12 + 26 * speckle(cloud, puff, 23);
      picture.ball(x + 44 * speckle(cloud, puff, 24), y + puff * 2, across, 1.5 + across / 18, ramp);
    }
  }
}

/** @type {(theme: Theme) => Picture} */
function paintSky(theme) {
  const { sky, orb, stars, land } = theme;
  const picture = new Picture(960, HEIGHT, true);
  picture.each((x, y) => {
    const at = banded((y - 20) / (HORIZON - 20), 20, x, y) * (sky.length - 1);
    picture.dot(x, y, mix(sky[Math.floor(at)], sky[Math.ceil(at)], at % 1));
  });
  for (let star = 0; star < stars; star++) {
    const [x, y] = [960 * speckle(star, 11), Math.min(190, 70 + stars / 4) * speckle(star, 12)];
    picture.dot(x, y, 0xffffff, 0.2 + 0.7 * speckle(star, 13) ** 2);
    if (star % 29 === 0) picture.stamp(x - 1, y - 1, '.a. aba .a.', { a: mix(sky[1], 0xffffff, 0.4), b: 0xffffff });
  }
  if (theme.aurora) paintAurora(picture);
  if (orb) picture.glow(orb.x, orb.y, orb.radius * 3.2, orb.color, 0.5, 6);
  if (orb) picture.ball(orb.x, orb.y, orb.radius, orb.radius, [orb.color]);
  if (land !== 'cave' && !theme.aurora) paintClouds(picture, theme);
  if (land === 'cave') {
    picture.each((x, y) => {
      const shaft = swell((x + y * 0.45) / 960, 26, 4);
      picture.dot(x, y, 0x9ff5e6, 0.2 * banded((shaft - 0.55) * 2.4, 4, x, y));
    });
  }
  return picture;
}

/** The colour of a far thing, which sinks into the haze below `top`.
 * @type {(theme: Theme, color: number, top: number, x: number, y: number) => number} */
const hazed = ({ haze }, color, top, x, y) => mix(color, haze, 0.5 * banded((y - top) / 70, 5, x, y));

/** @type {(theme: Theme, color: number, foot: number, height: number, salt: number) => Picture} */
function paintMountains(theme, color, foot, height, salt) {
  const picture = new Picture(WIDTH, HEIGHT, true);
  const snow = theme.land === 'peak' ? theme.turf : undefined;
  for (let peak = 0; peak < 9; peak++) {
    const middle = ((peak * 4) % 9) * 71 + 40 * speckle(peak, salt);
    const top = foot - height * (1 - peak / 13) * (0.75 + 0.25 * speckle(peak, salt + 1));
    for (let y = Math.floor(top); y < HEIGHT; y++) {
      const down = y - top;
      const jag = (/** @type {number} */ side) =>
        Math.min(1, down / 16) * (swell(y / 352, 44, peak * 3 + side, true) - 0.5);
      const [left, right] = [middle - down * 1.15 + 10 * jag(0), middle + down * 1.2 + 10 * jag(1)];
      for (let x = Math.floor(left); x <= right; x++) {
        const isLit = x > middle + down * 0.15 + 18 * jag(2);
        const isSnow = snow && down < (foot - top) * 0.3 + 16 * swell(x / WIDTH, 110, peak, true);
        const face = isSnow
          ? mix(color, snow[isLit ? 2 : 1], isLit ? 0.6 : 0.3)
          : mix(color, theme.haze, isLit ? 0.3 : 0);
        picture.dot(x, y, hazed(theme, face, foot - 30, x, y));
      }
    }
  }
  return picture;
}

/** @type {(theme: Theme, color: number, foot: number, height: number, count: number) => Picture} */
function paintPines(theme, color, foot, height, count) {
  const shape = new Picture(WIDTH, HEIGHT, true);
  const groundAt = (/** @type {number} */ x) => foot - 30 * swell(x / WIDTH, 5, count);
  for (let x = 0; x < WIDTH; x++) shape.box(x, groundAt(x), 1, HEIGHT, color);
  for (let tree = 0; tree < count; tree++) {
    const x = Math.floor(((tree + speckle(tree, count)) * WIDTH) / count);
    const tall = height * (0.35 + 0.3 * speckle(tree, 31) + 0.45 * swell(x / WIDTH, 9, count + 1));
    const tier = Math.ceil(height / 9);
    for (let down = 0; down < tall; down++) {
      const half = down > tall * 0.88 ? 1 : Math.floor(down * 0.17 + (down % tier) * Math.min(0.6, down / 22));
      shape.box(x - half, groundAt(x) + 2 - tall + down, 2 * half + 1, 1, color);
    }
  }
  return lit(theme, shape, color, foot - 20);
}

/** @type {(theme: Theme, color: number, reach: number, count: number) => Picture} */
function paintCavern(theme, color, reach, count) {
  const shape = new Picture(WIDTH, HEIGHT, true);
  for (let x = 0; x < WIDTH; x++) {
    shape.box(x, 0, 1, reach - 30 + 36 * swell(x / WIDTH, 11, count), color);
    shape.box(x, 352 - reach - 34 * swell(x / WIDTH, 9, count + 1), 1, HEIGHT, color);
  }
  for (let spike = 0; spike < count; spike++) {
    const x = ((spike + speckle(spike, count)) * WIDTH) / count;
    const long = 50 + 120 * speckle(spike, count, 2) ** 3;
    for (let along = 0; along < long; along++) {
      const half = (1 - along / long) ** 1.5 * (6 + long / 9) + 2 * swell(along / 200, 30, spike);
      shape.box(x - half, spike % 2 ? reach - 34 + along : 356 - reach - along, 2 * half, 1, color);
    }
  }
  const picture = lit(theme, shape, color, 330 - reach);
  for (let gleam = 0; gleam < 90; gleam++) {
    const [x, y] = [Math.floor(WIDTH * speckle(gleam, count, 5)), Math.floor(300 * speckle(gleam, count, 6))];
    const tint = gleam % 3 ? theme.turf[2] : theme.leaves[3];
    if (shape.has(x, y)) picture.glow(x + 0.5, y + 0.5, 4, tint, 0.3, 2).dot(x, y, tint, 0.8);
  }
  return picture;
}

/** A silhouette with a rim of light. @type {(theme: Theme, shape: Picture, color: number, top: number) => Picture} */
function lit(theme, shape, color, top) {
  const picture = new Picture(WIDTH, HEIGHT);
  return picture.each((x, y) => {
    const isRim = !shape.has((x + 1) % WIDTH, y) || (y > 0 && !shape.has(x, y - 1));
    if (shape.has(x, y)) picture.dot(x, y, hazed(theme, mix(color, theme.haze, isRim ? 0.25 : 0), top, x, y));
  });
}

/** @type {(name: string, theme: Theme) => void} */
export function writeBackdrops(name, theme) {
  const [near, middle, far] = theme.hills;
  const layers = {
    wood: () => [
      paintMountains(theme, far, 212, 76, 3),
      paintPines(theme, middle, 234, 34, 110),
      paintPines(theme, near, 288, 84, 26),
    ],
    cave: () => [
      paintCavern(theme, far, 122, 30),
      paintCavern(theme, middle, 100, 22),
      paintCavern(theme, near, 72, 14),
    ],
    peak: () => [
      paintMountains(theme, far, 220, 84, 7),
      paintMountains(theme, middle, 262, 78, 12),
      paintPines(theme, near, 290, 64, 46),
    ],
  }[theme.land]();
  paintSky(theme).save(`${name}-sky.png`);
  ['far', 'middle', 'near'].forEach((layer, at) => layers[at].save(`${name}-${layer}.png`));
}
