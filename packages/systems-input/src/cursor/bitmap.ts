import { check } from '@craton/ecs-core';
import { dataUrlOf } from './image-data.ts';

/** Two planes of one bit a pixel, in rows from the top, with the leftmost pixel in a byte's highest bit. */
export interface CursorBitmap {
  /** A set bit is black. */
  readonly data: ArrayLike<number>;
  /** Where `data` is clear, a set bit is white and a clear one transparent. */
  readonly mask: ArrayLike<number>;
  /** A multiple of 8. */
  readonly width: number;
  readonly height: number;
}

/** Bounds the text that the world holds for one cursor. */
const MAX_SIDE = 256;

function checkBitmap(where: string, bitmap: CursorBitmap): void {
  const { width, height } = bitmap;
  check.integer(where, 'width', width, 8, MAX_SIDE);
  if (width % 8 !== 0) check.fail(where, 'width', 'a multiple of 8', width);
  check.integer(where, 'height', height, 1, MAX_SIDE);
  const length = (width / 8) * height;
  for (const plane of ['data', 'mask'] as const) {
    const bytes = bitmap[plane];
    if (bytes?.length !== length)
      check.fail(where, `${plane}.length`, `${length} for ${width}×${height}`, bytes?.length);
    for (let index = 0; index < length; index++) check.integer(where, `${plane}[${index}]`, bytes[index], 0, 255);
  }
}

/** As SVG, whose text is the same in every engine and needs no encoder. */
export function bitmapToUrl(where: string, bitmap: CursorBitmap): string {
  checkBitmap(where, bitmap);
  const { data, mask, width, height } = bitmap;
  const paint = (plane: ArrayLike<number>, color: string): string => {
    const bits = Array.from(plane, (byte) => byte.toString(2).padStart(8, '0')).join('');
    let path = '';
    for (let y = 0; y < height; y++) {
      for (const run of bits.slice(y * width, (y + 1) * width).matchAll(/1+/g)) {
        path += `M${run.index} ${y}h${run[0].length}v1H${run.index}z`;
      }
    }
    return `<path fill="${color}" d="${path}"/>`;
  };
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" shape-rendering="crispEdges">`;
  return dataUrlOf(new TextEncoder().encode(`${root}${paint(mask, '#fff')}${paint(data, '#000')}</svg>`));
}
