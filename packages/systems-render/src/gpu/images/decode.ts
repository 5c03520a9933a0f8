import type { AssetType } from '@craton/ecs-core';

/** Pixels are taken as the file has them, as Tiled takes them. */
const AS_STORED: ImageBitmapOptions = { premultiplyAlpha: 'premultiply', colorSpaceConversion: 'none' };
/** A frame's place is packed into 16 bits. */
const LARGEST_SIDE = 32_768;

/** Only an <img> decodes SVG. It runs no script and loads nothing else. */
async function decodeSvg(bytes: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    return await createImageBitmap(image, AS_STORED);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function withoutColor(bitmap: ImageBitmap, rgb: number): ImageBitmap {
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  const pixels = new Uint32Array(image.data.buffer);
  const [key] = new Uint32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255).buffer);
  for (let index = 0; index < pixels.length; index++) if (pixels[index] === key) pixels[index] = 0;
  context.putImageData(image, 0, 0);
  return canvas.transferToImageBitmap();
}

export function bitmapOfPixels(rgba: Uint8Array, width: number, height: number): ImageBitmap {
  const context = new OffscreenCanvas(width, height).getContext('2d', {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  context.putImageData(new ImageData(new Uint8ClampedArray(rgba), width, height), 0, 0);
  return context.canvas.transferToImageBitmap();
}

/** Decodes an image; `colorKey` is the colour to make transparent, or -1. */
export function bitmapAsset(colorKey: number): AssetType<ImageBitmap> {
  return {
    name: 'image',
    async decode(shared) {
      const bytes = shared.slice();
      const bitmap = await createImageBitmap(new Blob([bytes]), AS_STORED).catch((error: unknown) =>
        decodeSvg(bytes).catch(() => Promise.reject(error)),
      );
      if (Math.max(bitmap.width, bitmap.height) > LARGEST_SIDE) {
        throw new RangeError(`it is ${bitmap.width}×${bitmap.height} pixels, over the limit of ${LARGEST_SIDE}`);
      }
      return colorKey < 0 ? bitmap : withoutColor(bitmap, colorKey);
    },
  };
}
