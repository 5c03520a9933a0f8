import { check, CratonError } from '@craton/ecs-core';
import { convertDirect } from './convert-direct.ts';
import { convertFromIndexed, convertToIndexed } from './convert-indexed.ts';
import { expectConvertible, type PixelFormat } from './format.ts';
import { resolveFormat } from './lookup.ts';
import type { PixelFormatName } from './names.ts';
import { type Palette, paletteToRead, paletteToWrite } from './palette.ts';
import { Raster, rowBytes } from './raster.ts';

/** Rows of pixels, from the top. The format 'RGBA32' is bytes in the order R, G, B, A. */
export interface PixelBuffer {
  readonly data: ArrayBufferView;
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat | PixelFormatName;
  /** Bytes from the start of a row to the start of the next. By default, the fewest that hold a row. */
  readonly pitch?: number;
  /** An indexed format needs one, and the others ignore it. */
  readonly palette?: Palette;
}

type Storage = Pick<PixelBuffer, 'format' | 'pitch'>;

const WHERE = 'convertPixels';

function checkedStorage(name: string, storage: Storage, width: number): { format: PixelFormat; pitch: number } {
  const format = resolveFormat(WHERE, `${name}.format`, storage.format);
  expectConvertible(WHERE, format);
  const least = rowBytes(format, width);
  const { pitch = least } = storage;
  check.integer(WHERE, `${name}.pitch`, pitch, least);
  return { format, pitch };
}

function checkedRaster(source: PixelBuffer): Raster {
  if (typeof source !== 'object' || source === null)
    check.fail(WHERE, 'source', 'an object {data, width, height, format}', source);
  const { data, width, height } = source;
  if (!ArrayBuffer.isView(data)) check.fail(WHERE, 'source.data', 'a typed array or a DataView', data);
  check.integer(WHERE, 'source.width', width, 1);
  check.integer(WHERE, 'source.height', height, 1);
  const { format, pitch } = checkedStorage('source', source, width);
  // The last row needs no padding, so a subarray can be a rectangle within a larger picture.
  const needed = pitch * (height - 1) + rowBytes(format, width);
  if (data.byteLength >= needed) return new Raster(data, format, width, height, pitch);
  const picture = `${width} by ${height} pixels of ${format.name} at a pitch of ${pitch}`;
  throw new CratonError(
    'invalid-argument',
    `${WHERE}: source.data has ${data.byteLength} bytes, but ${picture} need ${needed}.`,
  );
}

/** A new buffer in another format or pitch, with rows padded by zeros. `to.palette` defaults to the source's. */
export function convertPixels(
  source: PixelBuffer,
  to: { readonly format: PixelFormat | PixelFormatName; readonly pitch?: number; readonly palette?: Palette },
): PixelBuffer & { readonly data: Uint8Array; readonly pitch: number } {
  const from = checkedRaster(source);
  check.options(WHERE, to, ['format', 'pitch', 'palette']);
  const { format, pitch } = checkedStorage('to', to, from.width);
  const sourcePalette = from.format.isIndexed
    ? paletteToRead(WHERE, 'source.palette', source.palette, from.format)
    : undefined;
  const palette = format.isIndexed
    ? paletteToWrite(WHERE, 'to.palette', to.palette ?? source.palette, format)
    : undefined;
  const target = from.blank(format, pitch);
  if (sourcePalette) convertFromIndexed(from, sourcePalette, target, palette);
  else if (palette) convertToIndexed(from, target, palette);
  else convertDirect(from, target);
  return { data: target.bytes, width: from.width, height: from.height, format, pitch, ...(palette && { palette }) };
}
