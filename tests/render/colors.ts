export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];
const BLACK = [0, 0, 0, 255];
export const CLEAR = [0, 0, 0, 0];

const LETTERS = new Map(
  Object.entries({ R: RED, G: GREEN, B: BLUE, W: WHITE, K: BLACK, '.': CLEAR }).map(([letter, color]) => [
    color.join(),
    letter,
  ]),
);

/** A picture as a word for each row, with `?` for any colour that has no letter. */
export const letters = (pixels) =>
  pixels.map((row) => row.map((pixel) => LETTERS.get(pixel.join()) ?? '?').join('')).join(' ');

/** The greatest difference in any channel. */
export const distance = (a, b) => Math.max(...a.map((value, channel) => Math.abs(value - b[channel])));
