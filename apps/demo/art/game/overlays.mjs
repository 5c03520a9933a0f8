// The logo, the light round a flame, and what is laid over the whole screen.
import { FIRE, flame, INK, paintHero } from './hero.mjs';
import { Picture, shade } from './picture.mjs';

function paintLogo() {
  const letters = new Picture(132, 72);
  letters.stroke([9, 25, 17, 60, 28, 38, 39, 60, 47, 25], 0, 4.6).box(57, 33, 11, 32, 0);
  letters.stroke([95, 40, 90, 37, 84, 38, 79, 44, 79, 53, 84, 60, 90, 61, 95, 58], 0, 4.4);
  letters.stroke([107, 25, 107, 60], 0, 4.6).stroke([123, 38, 111, 49, 124, 60], 0, 4.4);
  const logo = new Picture(132, 72);
  letters.each((x, y) => letters.has(x, y) && logo.box(x, y + 1, 1, 3, 0xa3403f));
  letters.each((x, y) => {
    // Wax has run down each letter.
    const melt = 40 + [2, 6, 0, 3, 9, 1, 4][Math.floor(x / 3) % 7] - (x % 3 === 0 ? 1 : 0);
    const color = !letters.has(x, y - 1)
      ? 0xffffff
      : y < melt
        ? 0xfff3d6
        : shade([0xffd166, 0xffb347, 0xf58a3c], (y - 42) / 24);
    if (letters.has(x, y)) logo.dot(x, y, color);
  });
  logo.box(62, 29, 1, 4, INK).outline(INK);
  return new Picture(132, 72).glow(62.5, 21, 21, FIRE[2], 0.5).paste(flame(logo, 62.5, 31, 22, 0.1));
}

export function writeOverlays() {
  paintLogo().save('logo.png');
  new Picture(16, 16).paste(paintHero({}), -8, -10).save('icon.png');
  new Picture(96, 96).glow(48, 48, 48, 0xffffff, 1, 9).save('light.png');
  new Picture(8, 8).stroke([4, 0, 3, 7], 0xffffff).save('rain.png');
  const tape = new Picture(4, 4).box(0, 0, 4, 1, 0xffffff);
  tape.each((x, y) => tape.dot(x, y, 0xffffff, 0.55)).save('tape.png');
}
