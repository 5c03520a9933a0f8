/** Rows of red, green, blue and alpha bytes, not premultiplied. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export type PictureFormat = 'png' | 'bmp';

export const MAX_PICTURE_PIXELS = 100_000_000;
