// Wick, and the fire that it shares with lanterns and beacons.
import { Picture } from './picture.mjs';

export const INK = 0x1a1026;
export const FIRE = [0xe8452c, 0xff8c2e, 0xffd24d, 0xfffbe0];
const WAX = { w: 0xffffff, c: 0xffeccc, s: 0xdcb79e, k: INK, p: 0xffa59b, r: 0xe83b4f, R: 0xa3233f };

/** Every sprite is this size, and stands on the middle of its bottom edge. */
export const frame = () => new Picture(32, 32);

/** A flame whose foot is at `x, y`. `phase` is from 0 to 1 round its flicker.
 * @type {(picture: Picture, x: number, y: number, tall: number, phase: number, lean?: number) => Picture} */
export function flame(picture, x, y, tall, phase, lean = 0) {
  FIRE.forEach((color, layer) => {
    const height = tall * (1 - layer * 0.2) * (1 + 0.1 * Math.sin(phase * 4 * Math.PI + 1));
    for (let up = 0; up < height; up++) {
      const share = (up + 0.6) / height;
      const half = tall * 0.36 * (1 - layer * 0.22) * Math.sin(Math.PI * Math.min(1, share) ** 0.62);
      const middle = x + (up / tall) ** 2 * (lean + tall * 0.16 * Math.sin((phase - (0.6 * up) / tall) * 2 * Math.PI));
      for (let at = Math.round(middle - half); at < Math.round(middle + half); at++) picture.dot(at, y - 1 - up, color);
    }
  });
  return picture;
}

/**
 * @param {{ phase?: number, bob?: number, feet?: number[], wind?: number, eyes?: 'open' | 'shut' | 'glad', isLit?: boolean }} pose
 * `feet` is how far each is forward and up, and `wind` how fast it goes.
 */
export function paintHero({ phase = 0, bob = 0, feet = [0, 0, 0, 0], wind = 0, eyes = 'open', isLit = true }) {
  const top = 18 + bob;
  const picture = frame();
  for (let along = 0; along < 5; along++) {
    const wave = wind ? Math.sin(phase * 2 * Math.PI - along) * along * 0.3 : along * 0.9;
    picture.box(10 - along * (wind ? 1 : 0.4), top + 7 + Math.round(wave), 1, 2, along < 2 ? WAX.R : WAX.r);
  }
  picture.box(12 + feet[0], 29 - feet[1], 3, 2, 0x8a5240).box(17 + feet[2], 29 - feet[3], 3, 2, 0xb5704a);
  const body =
    '.wwwwwwww. wwwwwwwwww wwcwccccwc swsccccccc sscccccccc sscpcccccp sscccccccc RRrrrrrrrr RRRRrrrrrR ssscccccc. .sssssss..';
  picture.stamp(11, top, body, WAX);
  const face = { open: '..... .k..k .k..k', shut: '...... ...... kk..kk', glad: '....... .k...k. k.k.k.k' }[eyes];
  picture.stamp(eyes === 'glad' ? 14 : 15, top + 2, face, WAX).outline(INK);
  if (isLit) flame(picture, 16, top - 1, 9, phase, -3 * wind);
  return picture.box(15, top - 2, 1, 1, INK).box(isLit ? 15 : 14, top - (isLit ? 2 : 3), 1, 1, INK);
}
