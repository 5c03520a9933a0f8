import { writeFileSync } from 'node:fs';
import { encode } from 'fast-png';

/** @typedef {(x: number, y: number) => number | undefined} Brush Gives 0xRRGGBB, 0xAARRGGBB if translucent, or nothing. */

export const SHADOW = 0x50102030;

/**
 * The same number from 0 to 1 for the same arguments.
 * @param {number} x
 * @param {number} y
 */
export function speckle(x, y, salt = 0) {
  let mixed = Math.imul(x, 374761393) + Math.imul(y, 668265263) + Math.imul(salt, 1274126177);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 1274126177);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/**
 * Writes a sheet of equal frames, row by row.
 * @param {string} name
 * @param {{ width: number, height: number, columns: number }} frame
 * @param {Brush[]} brushes
 */
export function writeSheet(name, { width, height, columns }, brushes) {
  const size = { width: width * columns, height: height * Math.ceil(brushes.length / columns) };
  const data = new Uint8Array(size.width * size.height * 4);
  brushes.forEach((brush, index) => {
    for (let pixel = 0; pixel < width * height; pixel++) {
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      const color = brush(x, y);
      const at = (Math.floor(index / columns) * height + y) * size.width + (index % columns) * width + x;
      if (color !== undefined) data.set([color >> 16, color >> 8, color, color >>> 24 || 255], at * 4);
    }
  });
  writeFileSync(new URL(`../public/${name}`, import.meta.url), encode({ ...size, data, channels: 4, depth: 8 }));
}

/**
 * A brush from rows of letters.
 * @param {string[]} rows
 * @param {Record<string, number>} palette
 * @returns {Brush}
 */
export const drawn = (rows, palette) => (x, y) => palette[rows[y]?.[x]];
