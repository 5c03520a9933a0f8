// Loaded on demand: a game that never imports or exports a picture does not download these.
import { type AssetType, CratonError } from '@craton/ecs-core';
import { encode as encodeBmp } from 'fast-bmp';
import { convertIndexedToRgb, decode as decodePng, encode as encodePng, hasPngSignature } from 'fast-png';
import { describeImage } from '../load/images.ts';
import { malformed, overLimit } from '../tiled/faults.ts';
import { MAX_PICTURE_PIXELS, type Picture, type PictureFormat } from './picture.ts';

const BITFIELDS = 3;
/** Places in the files' headers. */
const [PNG_DEPTH, PNG_INTERLACE, BMP_HEADER_SIZE] = [24, 28, 14];
const OS2_HEADER_SIZE = 12;

function readPng(bytes: Uint8Array): Picture {
  const png = decodePng(bytes, { checkCrc: true });
  const { width, height, depth, palette, transparency } = png;

  const isIndexed = palette !== undefined && png.channels === 1;
  const samples = isIndexed ? convertIndexedToRgb(png) : png.data;
  const channels = isIndexed ? palette[0].length : png.channels;
  const bits = isIndexed ? 8 : depth;
  const sampleAt = (pixel: number, channel: number): number => {
    if (bits >= 8) return samples[pixel * channels + channel];
    const bit = (pixel % width) * bits;
    const byte = samples[Math.floor(pixel / width) * Math.ceil((width * bits) / 8) + (bit >> 3)];
    return (byte >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  };
  const colors = channels >= 3 ? [0, 1, 2] : [0, 0, 0];
  const scale = 255 / ((1 << bits) - 1);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    let isKeyed = !isIndexed && transparency !== undefined;
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleAt(pixel, colors[channel]);
      data[pixel * 4 + channel] = sample * scale;
      isKeyed &&= sample === transparency?.[colors[channel]];
    }
    data[pixel * 4 + 3] = channels % 2 === 0 ? sampleAt(pixel, channels - 1) * scale : isKeyed ? 0 : 255;
  }
  return { width, height, data };
}

async function readBmp(bytes: Uint8Array): Promise<Picture> {
  if (bytes[BMP_HEADER_SIZE] === OS2_HEADER_SIZE)
    malformed([], 'Node decodes no OS/2 BMP; save it as a Windows BMP or a PNG');
  const { decode } = await import('bmp-ts');
  const { width, height, data } = decode(Buffer.from(bytes), { toRGBA: true });
  // A BMP without an alpha channel comes out with every alpha 0.
  const hasAlpha = data.some((value, index) => index % 4 === 3 && value !== 0);
  return {
    width,
    height,
    data: Uint8ClampedArray.from(data, (value, index) => (index % 4 === 3 && !hasAlpha ? 255 : value)),
  };
}

async function readInBrowser(bytes: Uint8Array): Promise<Picture> {
  const bitmap = await createImageBitmap(new Blob([bytes.slice()]), { colorSpaceConversion: 'none' });
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const { width, height, data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  bitmap.close();
  return { width, height, data };
}

export const pictureAsset: AssetType<Picture> = {
  name: 'picture',
  decode(bytes, url) {
    const { width, height } = describeImage(bytes, url);
    if (width * height > MAX_PICTURE_PIXELS) overLimit([], `it has ${width * height} pixels`, MAX_PICTURE_PIXELS);
    const isPng = hasPngSignature(bytes);
    if (isPng && (bytes[PNG_DEPTH] >= 8 || bytes[PNG_INTERLACE] === 0)) return readPng(bytes);
    if (typeof createImageBitmap === 'function') return readInBrowser(bytes);
    if (isPng) malformed([], 'Node decodes no interlaced PNG of under 8 bits a sample; save it without interlacing');
    if (bytes[0] === 0x42 && bytes[1] === 0x4d) return readBmp(bytes);
    return malformed([], 'Node decodes only PNG and BMP; convert it, or use `craton render`');
  },
};

export function encodePicture({ width, height, data }: Picture, format: PictureFormat): Uint8Array {
  if (width * height === 0) throw new CratonError('invalid-argument', 'A picture with no pixels cannot be written.');
  const image = { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.length), channels: 4 };
  if (format === 'png') return encodePng({ ...image, depth: 8 });
  return encodeBmp({ ...image, components: 3, bitsPerPixel: 32, compression: BITFIELDS } as Parameters<
    typeof encodeBmp
  >[0]);
}
