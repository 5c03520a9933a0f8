import adler32 from 'adler-32';
import crc32 from 'crc-32';
import { Gunzip, Unzlib } from 'fflate';
import { Decompress } from 'fzstd';

/** The decoder allocates a frame's window up front. This is the most that zstd's own decoder takes by default. */
const LARGEST_ZSTD_WINDOW = 1 << 27;
const ZSTD_MAGIC = 0xfd2fb528;

/** The window that a zstd frame header at `at` asks for; 0 if no frame begins there. */
function zstdWindow(data: DataView, at: number): number {
  if (data.getUint32(at, true) !== ZSTD_MAGIC) return 0;
  const descriptor = data.getUint8(at + 4);
  if ((descriptor & 0x20) === 0) return 1024 * (1 << Math.min(30, data.getUint8(at + 5) >> 3));
  // A single segment: the window is the content size, which can be large only if it has four bytes or more.
  const sizeAt = at + 5 + [0, 1, 2, 4][descriptor & 3];
  return descriptor >> 6 >= 2 && sizeAt + 4 <= data.byteLength ? data.getUint32(sizeAt, true) : 0;
}

/**
 * Decompresses to at most `expected` bytes. Input goes in small slices, so it stops as soon as there is more.
 * Returns undefined then; throws if the data is damaged.
 */
export function inflate(packed: Uint8Array, compression: string, expected: number): Uint8Array | undefined {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const output = new Uint8Array(expected);
  let length = 0;
  const onData = (chunk: Uint8Array): void => {
    length += chunk.length;
    if (length > expected) throw new RangeError('more than expected');
    output.set(chunk, length - chunk.length);
  };

  // Tiled's own reader takes either header, whichever the file names.
  const isGzip = packed[0] === 0x1f && packed[1] === 0x8b;
  const isZstd = compression === 'zstd';
  for (let at = 0; isZstd && at + 6 <= packed.length; at++) {
    if (zstdWindow(view, at) > Math.max(expected, LARGEST_ZSTD_WINDOW)) return undefined;
  }
  const decoder = new (isZstd ? Decompress : isGzip ? Gunzip : Unzlib)(onData);
  const slice = isZstd ? packed.length : Math.max(256, expected >>> 8);
  try {
    for (let at = 0; at < packed.length; at += slice)
      decoder.push(packed.subarray(at, at + slice), at + slice >= packed.length);
  } catch (error) {
    if (length > expected) return undefined;
    throw error;
  }

  const bytes = output.subarray(0, length);
  if (isZstd) return bytes;
  const intact = isGzip
    ? crc32.buf(bytes) === view.getInt32(packed.length - 8, true)
    : adler32.buf(bytes) === view.getInt32(packed.length - 4);
  if (!intact) throw new Error('its checksum is wrong');
  return bytes;
}
