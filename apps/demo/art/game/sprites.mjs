// One sheet of all that moves, with its clips in Aseprite's JSON.
import { FIRE, flame, frame, INK, paintHero } from './hero.mjs';
import { write } from './output.mjs';
import { sheetOf, times } from './picture.mjs';

/** @typedef {import('./picture.mjs').Picture} Picture */

const WOOD = [0x4a2a35, 0x8a5240, 0xc07f4e, 0xe8b070];
const STONE = [0x39365a, 0x5d5a82, 0x8c88ad, 0xc2bfd9];
const WATER = [0x3f9bff, 0x9fe0ff, 0xffffff];
const EYE = { w: 0xffffff, k: INK };
const turn = (/** @type {number} */ share) => Math.sin(share * 2 * Math.PI);

/** @type {(step: number) => Picture} */
function snail(step) {
  const [reach, skin] = [[0, 1, 2, 1][step], [0x6fa35a, 0xb3d977, 0xe6f7a8]];
  const picture = frame()
    .ball(15, 29.5, 8 + reach / 2, 2, skin)
    .ball(21 + reach, 26, 2.6, 4, skin);
  picture.box(20 + reach, 19, 1, 4, skin[1]).box(23 + reach, 20, 1, 3, skin[1]);
  picture
    .stamp(19 + reach, 17, 'ww... wk.ww ...wk', EYE)
    .ball(14, 23.5, 6.5, 6, [0x25348f, 0x3563d1, 0x52a0f5, 0xa8e0ff]);
  for (let at = 0; at < 11; at += 0.2)
    picture.dot(14 + Math.cos(at) * at * 0.42, 23.5 + Math.sin(at) * at * 0.42, 0x1d2670);
  return picture.outline(INK);
}

/** @type {(step: number) => Picture} */
function moth(step) {
  const [lift, wing] = [[5, 2, -2, 1][step], [0x7a55b8, 0xb593e8, 0xeadcff]];
  const picture = frame();
  for (const side of [-1, 1]) {
    picture.ball(16 + side * 4.5, 27 - lift / 3, 3, 2.5, wing.slice(0, 2));
    picture.ball(16 + side * 6.5, 23 - lift, 5, 2.5 + Math.abs(lift) / 2.5, wing);
    picture
      .ball(16 + side * 8, 23 - lift, 1.5, 1.5, [0x4a2a80])
      .stroke([15.5 + side, 20, 15.5 + side * 3, 16], wing[2]);
  }
  picture.ball(16, 26, 2.5, 4.5, [0x4a2a80, 0x7a55b8]).ball(16, 22, 3.2, 2.8, [0xcdb8f0, 0xffffff]);
  return picture.stamp(14, 21, 'r..r r..r', { r: 0xd6204a }).outline(INK);
}

/** @type {(puff: number) => Picture} */
function frog(puff) {
  const skin = [0x1c6b5e, 0x2ea56b, 0x72dc7c, 0xc8f7a0];
  const picture = frame().ball(15, 26, 7, 5, skin).ball(19, 23, 5, 3.5, skin.slice(1));
  picture.ball(20 + puff / 2, 27, 3 + puff, 2.5 + puff / 2, [0xe8b070, 0xfff0c2]).ball(11, 28, 4, 3, skin.slice(0, 3));
  picture.box(10, 30, 6, 1, skin[2]).box(19, 30, 4, 1, skin[2]).box(19, 24, 5, 1, INK);
  return picture.stamp(16, 18, '.ww..ww wwk.wwk wwk.wwk', EYE).outline(INK);
}

/** @type {(swell: number) => Picture} */
function drip(swell) {
  const picture = frame();
  for (let y = 0; y < 9; y++)
    picture.box(12 + (y >> 1), 16 + y, 9 - 2 * (y >> 1), 1, WATER[1]).dot(17 - (y >> 3), 16 + y, WATER[2]);
  return (swell ? picture.ball(16.5, 24 + swell, 0.6 + swell, 1 + swell, WATER) : picture).outline(INK);
}

/** @type {(step: number) => Picture} */
function spark(step) {
  const [wide, y] = [[4.8, 4.8, 4, 2.6, 4, 4.8][step], 24 + Math.round(turn(step / 6))];
  const gem = frame();
  gem.each((x, row) => {
    const far = Math.abs(x + 0.5 - 16) / wide + Math.abs(row + 0.5 - y) / 5.6;
    if (far <= 1) gem.dot(x, row, far < 0.4 ? FIRE[3] : row < y || x >= 16 ? FIRE[2] : FIRE[1]);
  });
  return frame().glow(16, 24, 8, FIRE[2], 0.5, 3).paste(gem.outline(0x8a2f2a));
}

/** @type {(squash: number) => Picture} */
function mushroom(squash) {
  const cap = frame().ball(16, 23 + squash, 9 + squash / 2, 4.5 - squash / 4, [0x9c1f5a, 0xe8397a, 0xff7ba3]);
  cap.stamp(10, 20 + squash, '.....ww..... ww...ww...w. ww.......ww.', { w: 0xfff0f0 });
  return frame()
    .box(13, 24 + squash, 6, 12, 0xffeccc)
    .box(13, 24 + squash, 2, 12, 0xdcb79e)
    .paste(cap)
    .outline(INK);
}

/** @type {(phase?: number) => Picture} */
function lantern(phase) {
  const picture = frame().box(8, 3, 2, 29, WOOD[1]).box(9, 3, 1, 29, WOOD[2]).box(7, 4, 12, 2, WOOD[2]);
  picture.box(6, 29, 6, 3, STONE[1]).box(16, 6, 1, 2, STONE[2]).box(14, 8, 5, 1, STONE[2]).box(12, 9, 9, 1, STONE[1]);
  picture
    .box(13, 10, 7, 8, phase === undefined ? 0x2b2a4d : 0xc9582e)
    .box(13, 18, 7, 1, STONE[1])
    .outline(INK);
  return phase === undefined ? picture.stroke([15, 13, 17, 11], STONE[2]) : flame(picture, 16.5, 18, 8, phase);
}

function beacon() {
  const picture = frame().box(5, 28, 22, 4, STONE[1]).box(5, 28, 22, 1, STONE[3]).box(10, 12, 12, 16, STONE[1]);
  picture
    .box(10, 12, 3, 16, STONE[0])
    .box(19, 12, 3, 16, STONE[2])
    .box(8, 25, 16, 3, STONE[2])
    .box(10, 12, 12, 2, STONE[0]);
  picture.stamp(14, 16, '..a.. .aa.. .aaa. aabaa aabaa .aaa.', { a: FIRE[1], b: FIRE[2] });
  picture.stroke([10, 2, 18, 6], WOOD[1], 1.2).stroke([22, 2, 14, 6], WOOD[2], 1.2);
  for (let y = 0; y < 7; y++) {
    const half = 13 - Math.floor(y * y * 0.17);
    picture.box(
      16 - half,
      5 + y,
      2 * half,
      1,
      [0xffe08a, 0xe8a83a, 0x9c5a2e, 0xd18a32, 0xd18a32, 0x9c5a2e, 0x9c5a2e][y],
    );
  }
  return picture.outline(INK);
}

function thorns() {
  const picture = frame();
  for (const [x, tall] of [
    [10, 7],
    [21, 8],
    [15.5, 10],
  ]) {
    for (let up = 0; up < tall; up++) {
      const half = 2.7 * (1 - up / tall);
      picture.box(
        Math.round(x - half + 0.5),
        31 - up,
        Math.max(1, Math.round(2 * half)),
        1,
        up > tall - 4 ? 0xffffff : 0xff7d9c,
      );
      if (half > 1.2) picture.dot(Math.round(x - half + 0.5), 31 - up, 0xc22f68);
    }
  }
  return picture.outline(INK);
}

function lift() {
  const picture = frame().box(1, 17, 30, 5, WOOD[1]).box(1, 17, 30, 3, WOOD[2]).box(1, 17, 30, 1, WOOD[3]);
  for (const x of [1, 27])
    picture
      .box(x, 17, 4, 6, STONE[2])
      .box(x, 17, 4, 1, STONE[3])
      .dot(x + 2, 20, STONE[0]);
  return picture.ball(16, 23, 3.5, 3.5, [0x1d8a80, 0x3fcf9f, 0xd6ffee]).outline(INK);
}

/** @type {(cracks: number) => Picture} */
function crumble(cracks) {
  const picture = frame()
    .box(9, 17, 14, 7, 0xb5835a)
    .box(9, 17, 14, 2, 0xf0cf96)
    .box(11, 24, 9, 2, 0x7d5245)
    .box(13, 26, 4, 1, 0x7d5245);
  picture.stroke([14, 17, 15, 20, 13, 23], WOOD[0]).stroke([20, 20, 18, 24], WOOD[0]);
  return (cracks ? picture.stroke([9, 21, 15, 20, 22, 18], INK).stroke([17, 17, 16, 26], INK) : picture).outline(INK);
}

/** @type {(colors: number[], y?: number) => Picture} */
const heart = ([a, b, c], y = 20) =>
  frame()
    .stamp(11, y, '.bb...bb. bcbb.bbbb bcbbbbbba bbbbbbbba .bbbbbba. ..bbbba.. ...bba... ....a....', { a, b, c })
    .outline(INK);

/** A round touch button with a sign on it. @type {(sign: string) => Picture} */
function button(sign) {
  const rows = sign.split(' ');
  const picture = frame().ball(16, 16, 15, 15, [0xffeccc]).ball(16, 16, 14, 14, [0x2a1d40, 0x3b2b57]);
  return picture.stamp(16 - (rows[0].length >> 1), 16 - (rows.length >> 1), sign, { '#': 0xffeccc });
}

const RED = [0xa3233f, 0xf0435a, 0xffd0d0];
const LEFT =
  '.....##. ....###. ...####. ..#####. .######. #######. #######. .######. ..#####. ...####. ....###. .....##.';
const stride = (/** @type {number} */ share) => [
  Math.round(2.5 * turn(share)),
  Math.max(0, Math.round(2 * turn(share + 0.25))),
];

/** Each clip's milliseconds a frame, its frames, and whether it plays only once.
 * @type {Record<string, [number, Picture[], boolean?]>} */
const CLIPS = {
  stand: [110, times(16, (at) => paintHero({ phase: at / 4, bob: (at >> 2) & 1, eyes: at === 14 ? 'shut' : 'open' }))],
  run: [
    65,
    times(6, (at) =>
      paintHero({ phase: at / 6, bob: at % 3 ? -1 : 0, wind: 1, feet: [...stride(at / 6), ...stride(at / 6 + 0.5)] }),
    ),
  ],
  rise: [80, times(2, (at) => paintHero({ phase: at / 2, bob: -1, wind: 0.6, feet: [-1, 0, 2, 2] }))],
  fall: [80, times(2, (at) => paintHero({ phase: at / 2, bob: -1, wind: 0.2, feet: [-2, 2, 1, 0] }))],
  cheer: [
    110,
    times(4, (at) =>
      paintHero({
        phase: at / 4,
        bob: [1, -1, -3, -1][at],
        feet: [0, [0, 1, 3, 1][at], 0, [0, 1, 3, 1][at]],
        eyes: 'glad',
      }),
    ),
  ],
  snuffed: [1000, [paintHero({ bob: 2, eyes: 'shut', isLit: false, feet: [-2, 0, 3, 0] })]],
  snail: [160, times(4, snail)],
  moth: [80, times(4, moth)],
  frog: [400, [frog(0), frog(0.6)]],
  frogSwell: [130, [frog(1), frog(2), frog(3)], true],
  drip: [1000, [drip(0)]],
  dripSwell: [130, [drip(1), drip(1.6), drip(2.2)], true],
  drop: [1000, [frame().ball(16, 28, 3, 3, WATER).box(15, 23, 2, 2, WATER[2]).outline(INK)]],
  spark: [110, times(6, spark)],
  stillSpark: [1000, [spark(0)]],
  heart: [250, [heart(RED), heart(RED, 19)]],
  fullHeart: [1000, [heart(RED)]],
  lostHeart: [1000, [heart([0x2a1d40, 0x4a3a66, 0x4a3a66])]],
  mushroom: [1000, [mushroom(0)]],
  bounce: [55, [4, -4, -2, 2, -1, 0].map(mushroom), true],
  lantern: [1000, [lantern()]],
  litLantern: [110, times(4, (at) => lantern(at / 4))],
  beacon: [1000, [beacon()]],
  blaze: [
    80,
    times(6, (at) =>
      flame(flame(flame(frame(), 10, 32, 15, at / 6 + 0.3), 22, 32, 17, at / 6 + 0.6), 16, 32, 28, at / 6),
    ),
  ],
  thorns: [1000, [thorns()]],
  lift: [1000, [lift()]],
  crumble: [1000, [crumble(0)]],
  cracking: [60, [crumble(1), frame().paste(crumble(1), 1)]],
  sign: [
    1000,
    [
      frame()
        .box(15, 24, 2, 8, WOOD[1])
        .box(9, 16, 14, 9, WOOD[2])
        .box(9, 16, 14, 1, WOOD[3])
        .box(9, 24, 14, 1, WOOD[1])
        .box(11, 19, 10, 1, WOOD[0])
        .box(11, 21, 7, 1, WOOD[0])
        .outline(INK),
    ],
  ],
  leftButton: [1000, [button(LEFT)]],
  rightButton: [
    1000,
    [
      button(
        LEFT.split(' ')
          .map((row) => [...row].reverse().join(''))
          .join(' '),
      ),
    ],
  ],
  jumpButton: [
    1000,
    [
      button(
        '.....##..... ....####.... ...######... ..########.. .##########. ############ ....####.... ....####.... ....####.... ....####.... ....####.... ............',
      ),
    ],
  ],
  rewindButton: [
    1000,
    [
      button(
        '.....#.....#.. ....##....##.. ...###...###.. ..####..####.. .#####.#####.. ############.. .#####.#####.. ..####..####.. ...###...###.. ....##....##.. .....#.....#..',
      ),
    ],
  ],
  pauseButton: [1000, [button(times(10, () => '###..###').join(' '))]],
};

export const SPRITE_COLUMNS = 12;
const frames = Object.entries(CLIPS).flatMap(([clip, [duration, pictures]]) =>
  pictures.map((picture, at) => ({ name: at === 0 ? clip : `${clip} ${at}`, duration, picture })),
);
export const SPRITE_ROWS = Math.ceil(frames.length / SPRITE_COLUMNS);

/** A clip's first frame, which has the clip's name. @type {(clip: string) => number} */
export const frameOf = (clip) => frames.findIndex(({ name }) => name === clip);

export function writeSprites() {
  sheetOf(
    frames.map(({ picture }) => picture),
    SPRITE_COLUMNS,
  ).save('sprites.png');
  const sheet = {
    frames: frames.map(({ name, duration }, at) => ({
      filename: name,
      frame: { x: (at % SPRITE_COLUMNS) * 32, y: Math.floor(at / SPRITE_COLUMNS) * 32, w: 32, h: 32 },
      duration,
    })),
    meta: {
      image: 'sprites.png',
      frameTags: Object.entries(CLIPS).map(([name, [, { length }, isOnce]]) => ({
        name,
        from: frameOf(name),
        to: frameOf(name) + length - 1,
        repeat: isOnce ? 1 : undefined,
      })),
    },
  };
  write('sprites.json', `${JSON.stringify(sheet)}\n`);
}
