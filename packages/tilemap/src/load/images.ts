import type { AssetType } from '@craton/ecs-core';
import { BMP } from 'image-size/types/bmp';
import { GIF } from 'image-size/types/gif';
import { JPG } from 'image-size/types/jpg';
import { PNG } from 'image-size/types/png';
import { SVG } from 'image-size/types/svg';
import { WEBP } from 'image-size/types/webp';
import { MAP_LIMITS, malformed, overLimit } from '../tiled/faults.ts';

/** An image file and its size, which is read from its header. It is not decoded, so it needs no DOM. */
export interface LoadedImage {
  readonly kind: 'image';
  readonly url: URL;
  readonly width: number;
  readonly height: number;
  readonly bytes: Uint8Array;
}

/** The EXIF orientations that turn a picture on its side, as browsers then draw it. */
const SIDEWAYS = [5, 6, 7, 8];

function readHeader(bytes: Uint8Array): ReturnType<typeof PNG.calculate> | undefined {
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // OS/2's BMP has a header of 12 bytes, with sizes of 16 bits, which the library misreads.
    if (BMP.validate(bytes) && view.getUint32(14, true) === 12) {
      return { width: view.getUint16(18, true), height: view.getUint16(20, true) };
    }
    return [PNG, JPG, GIF, BMP, WEBP, SVG].find((type) => type.validate(bytes))?.calculate(bytes);
  } catch {
    return undefined;
  }
}

export function describeImage(bytes: Uint8Array, url: URL): LoadedImage {
  const meta = readHeader(bytes) ?? malformed([], 'it is not a PNG, JPEG, GIF, BMP, WebP or SVG image');
  const [width, height] = SIDEWAYS.includes(meta.orientation ?? 1)
    ? [meta.height, meta.width]
    : [meta.width, meta.height];
  if (!(width >= 1 && height >= 1)) malformed([], 'its header is cut short or gives no size');
  if (Math.max(width, height) > MAP_LIMITS.imageSide)
    overLimit([], `it is ${width}×${height} pixels`, MAP_LIMITS.imageSide);
  return Object.freeze({ kind: 'image', url, width: Math.round(width), height: Math.round(height), bytes });
}

export const imageAsset: AssetType<LoadedImage> = { name: 'image', decode: describeImage };
