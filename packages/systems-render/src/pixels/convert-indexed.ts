import { CratonError } from '@craton/ecs-core';
import { convertDirect } from './convert-direct.ts';
import { isWide } from './format.ts';
import { pixelFormat } from './lookup.ts';
import { nearestIndex, type Palette } from './palette.ts';
import type { Raster } from './raster.ts';

const CACHE_BITS = 12;
/** 2³² over the golden ratio, which spreads similar colours across the cache. */
const HASH_FACTOR = 0x9e3779b1;

/** Converts from an indexed format to any other. `targetPalette` is for an indexed target alone. */
export function convertFromIndexed(from: Raster, palette: Palette, to: Raster, targetPalette?: Palette): void {
  if (isWide(to.format)) {
    const rgba = from.blank(pixelFormat('RGBA32'));
    convertFromIndexed(from, palette, rgba);
    return convertDirect(rgba, to);
  }
  // With one palette the indices stay, even where two of its colours are equal.
  const pixels = Uint32Array.from(palette.colors, (color, index) =>
    targetPalette === palette ? index : Number(to.format.map(color, targetPalette)),
  );
  const row = new Uint32Array(from.width);
  for (let y = 0; y < from.height; y++) {
    from.readPixels(y, row);
    for (let x = 0; x < row.length; x++) {
      if (row[x] >= pixels.length) {
        const cause = `has index ${row[x]}, but the palette ends at ${pixels.length - 1}`;
        throw new CratonError('invalid-argument', `convertPixels: the pixel at (${x}, ${y}) ${cause}.`);
      }
      row[x] = pixels[row[x]];
    }
    to.writePixels(y, row);
  }
}

/** Gives each pixel of a format that is not indexed the palette's nearest colour, with no dithering. */
export function convertToIndexed(from: Raster, to: Raster, palette: Palette): void {
  let rgba = from;
  if (from.format !== pixelFormat('RGBA32')) {
    rgba = from.blank(pixelFormat('RGBA32'));
    convertDirect(from, rgba);
  }
  // V8 reads a frozen array slowly.
  const colors = [...palette.colors];
  // Every slot starts as the true answer for pixel 0, so none needs to be marked empty.
  const cachedPixels = new Uint32Array(1 << CACHE_BITS);
  const cachedIndices = new Uint8Array(1 << CACHE_BITS).fill(nearestIndex(colors, 0, 0, 0, 0));
  const row = new Uint32Array(from.width);
  for (let y = 0; y < from.height; y++) {
    rgba.readPixels(y, row);
    for (let x = 0; x < row.length; x++) {
      const pixel = row[x];
      const slot = Math.imul(pixel, HASH_FACTOR) >>> (32 - CACHE_BITS);
      if (cachedPixels[slot] !== pixel) {
        cachedPixels[slot] = pixel;
        cachedIndices[slot] = nearestIndex(
          colors,
          pixel & 255,
          (pixel >>> 8) & 255,
          (pixel >>> 16) & 255,
          pixel >>> 24,
        );
      }
      row[x] = cachedIndices[slot];
    }
    to.writePixels(y, row);
  }
}
