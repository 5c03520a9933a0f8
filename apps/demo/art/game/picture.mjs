import { encode } from 'fast-png';
import { speckle } from '../canvas.mjs';
import { write } from './output.mjs';

/** @typedef {readonly number[]} Ramp Colours as 0xRRGGBB, from dark to light. */

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** An ordered threshold from 0 to 1. @type {(x: number, y: number) => number} */
export const dither = (x, y) => (BAYER[(y & 3) * 4 + (x & 3)] + 0.5) / 16;

/** @type {(ramp: Ramp, share: number) => number} */
export const shade = (ramp, share) => ramp[Math.max(0, Math.min(ramp.length - 1, Math.floor(share * ramp.length)))];

/** @type {(from: number, to: number, share: number) => number} */
export const mix = (from, to, share) =>
  [16, 8, 0].reduce(
    (color, shift) =>
      color | (Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift),
    0,
  );

/** Smooth noise from 0 to 1, with `cells` swells for each whole `turn`, so that a picture repeats with no seam.
 * @type {(turn: number, cells: number, salt: number, sharp?: boolean) => number} */
export function swell(turn, cells, salt, sharp = false) {
  const at = (((turn % 1) + 1) % 1) * cells;
  const part = at % 1;
  const share = sharp ? part : part * part * (3 - 2 * part);
  return speckle(Math.floor(at), salt) * (1 - share) + speckle((Math.floor(at) + 1) % cells, salt) * share;
}

/** Pixels to paint on. One that `wraps` joins its left edge to its right. */
export class Picture {
  /** @param {number} width @param {number} height */
  constructor(width, height, wraps = false) {
    this.width = width;
    this.height = height;
    this.wraps = wraps;
    this.data = new Uint8Array(width * height * 4);
  }

  /** @param {number} x @param {number} y */
  has(x, y) {
    return x >= 0 && y >= 0 && x < this.width && y < this.height && this.data[(y * this.width + x) * 4 + 3] === 255;
  }

  /** @param {number} x @param {number} y @param {number} color */
  dot(x, y, color, opacity = 1) {
    const [column, row] = [this.wraps ? Math.floor(x + this.width) % this.width : Math.floor(x), Math.floor(y)];
    if (column < 0 || row < 0 || column >= this.width || row >= this.height || opacity <= 0) return this;
    const { data } = this;
    const at = (row * this.width + column) * 4;
    const total = opacity + (data[at + 3] / 255) * (1 - opacity);
    const mixed = mix((data[at] << 16) | (data[at + 1] << 8) | data[at + 2], color, opacity / total);
    data.set([mixed >> 16, mixed >> 8, mixed, Math.round(total * 255)], at);
    return this;
  }

  /** @param {(x: number, y: number) => unknown} visit */
  each(visit) {
    for (let y = 0; y < this.height; y++) for (let x = 0; x < this.width; x++) visit(x, y);
    return this;
  }

  /** @param {number} left @param {number} top @param {number} width @param {number} height @param {number} color */
  box(left, top, width, height, color) {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) this.dot(left + x, top + y, color);
    return this;
  }

  /** An ellipse, lit from above. `rough` breaks up its edge and its shading, as of leaves.
   * @param {number} x @param {number} y @param {number} across @param {number} down @param {Ramp} ramp */
  ball(x, y, across, down, ramp, rough = 0) {
    for (let row = Math.floor(y - down - 2); row <= y + down + 2; row++) {
      for (let column = Math.floor(x - across - 2); column <= x + across + 2; column++) {
        const [u, v] = [(column + 0.5 - x) / across, (row + 0.5 - y) / down];
        const noise = rough * (speckle((column + (row & 2)) >> 1, row >> 1, 3) - 0.5);
        if (Math.hypot(u, v) + noise * 0.6 <= 1)
          this.dot(column, row, shade(ramp, 1.05 - Math.hypot(u - 0.3, v + 0.55) / 1.6 + noise));
      }
    }
    return this;
  }

  /** A line through points given as x, y, x, y… @param {number[]} points @param {number} color */
  stroke(points, color, radius = 0) {
    for (let at = 0; at + 3 < points.length; at += 2) {
      const [x, y, toX, toY] = points.slice(at);
      const steps = Math.ceil(Math.max(Math.abs(toX - x), Math.abs(toY - y), 1));
      for (let step = 0; step <= steps; step++) {
        const [atX, atY] = [x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps];
        if (radius > 0) this.ball(atX, atY, radius, radius, [color]);
        else this.dot(Math.round(atX), Math.round(atY), color);
      }
    }
    return this;
  }

  /** Rows of letters, parted by white space. @param {number} left @param {number} top @param {string} rows
   * @param {Record<string, number>} colors */
  stamp(left, top, rows, colors) {
    for (const [y, row] of rows.trim().split(/\s+/).entries())
      for (const [x, letter] of [...row].entries()) if (letter in colors) this.dot(left + x, top + y, colors[letter]);
    return this;
  }

  /** A soft light in a few bands. @param {number} x @param {number} y @param {number} radius @param {number} color */
  glow(x, y, radius, color, opacity = 0.5, bands = 5) {
    for (let row = Math.floor(y - radius); row <= y + radius; row++) {
      for (let column = Math.floor(x - radius); column <= x + radius; column++) {
        const near = Math.max(0, 1 - Math.hypot(column + 0.5 - x, row + 0.5 - y) / radius);
        this.dot(column, row, color, opacity * (Math.ceil(near * bands) / bands) ** 2);
      }
    }
    return this;
  }

  /** @param {number} color */
  outline(color) {
    /** @type {number[][]} */
    const edge = [];
    const touches = (/** @type {number} */ x, /** @type {number} */ y) =>
      this.has(x - 1, y) || this.has(x + 1, y) || this.has(x, y - 1) || this.has(x, y + 1);
    this.each((x, y) => !this.has(x, y) && touches(x, y) && edge.push([x, y]));
    for (const [x, y] of edge) this.dot(x, y, color);
    return this;
  }

  /** @param {Picture} other */
  paste(other, left = 0, top = 0) {
    other.each((x, y) => {
      const at = (y * other.width + x) * 4;
      const [red, green, blue, alpha] = other.data.subarray(at, at + 4);
      this.dot(left + x, top + y, (red << 16) | (green << 8) | blue, alpha / 255);
    });
    return this;
  }

  /** @param {string} name */
  save(name) {
    write(name, encode({ width: this.width, height: this.height, data: this.data }, { zlib: { level: 9 } }));
  }
}

/** Equal frames, row by row. @type {(frames: Picture[], columns: number) => Picture} */
export function sheetOf(frames, columns) {
  const { width, height } = frames[0];
  const sheet = new Picture(width * columns, height * Math.ceil(frames.length / columns));
  frames.forEach((frame, at) => sheet.paste(frame, (at % columns) * width, Math.floor(at / columns) * height));
  return sheet;
}

/** @type {<T>(length: number, make: (index: number) => T) => T[]} */
export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
