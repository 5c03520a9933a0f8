import { CratonError } from '@craton/ecs-core';
import type { Channel } from './channel.ts';
import type { PixelFormat } from './format.ts';

/** The bytes that a row's pixels take, without padding. */
export function rowBytes(format: PixelFormat, width: number): number {
  return format.bytesPerPixel ? width * format.bytesPerPixel : Math.ceil((width * format.bitsPerPixel) / 8);
}

/** A checked buffer, read and written by rows. It is little-endian on any machine, and needs no alignment. */
export class Raster {
  readonly bytes: Uint8Array;
  readonly format: PixelFormat;
  readonly width: number;
  readonly height: number;
  readonly pitch: number;
  readonly #view: DataView;

  constructor(data: ArrayBufferView, format: PixelFormat, width: number, height: number, pitch: number) {
    this.bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    this.#view = new DataView(data.buffer, data.byteOffset, data.byteLength);
    this.format = format;
    this.width = width;
    this.height = height;
    this.pitch = pitch;
  }

  /** A zeroed raster of the same width and height. */
  blank(format: PixelFormat, pitch = rowBytes(format, this.width)): Raster {
    const size = pitch * this.height;
    try {
      return new Raster(new Uint8Array(size), format, this.width, this.height, pitch);
    } catch (cause) {
      const message = `convertPixels: cannot allocate ${size} bytes, for ${this.height} rows at a pitch of ${pitch}.`;
      throw new CratonError('out-of-memory', message, { cause });
    }
  }

  /** For pixels of up to 32 bits. */
  readPixels(y: number, row: Uint32Array): void {
    const { bytesPerPixel, bitsPerPixel, order } = this.format;
    const start = y * this.pitch;
    if (bytesPerPixel) return this.#read(start, bytesPerPixel, row);
    const flip = order === 'MSB' ? 8 - bitsPerPixel : 0;
    for (let x = 0, bit = 0; x < row.length; x++, bit += bitsPerPixel) {
      row[x] = (this.bytes[start + (bit >>> 3)] >> ((bit & 7) ^ flip)) & ((1 << bitsPerPixel) - 1);
    }
  }

  /** For pixels of up to 32 bits, into a row that is still zero. */
  writePixels(y: number, row: Uint32Array): void {
    const { bytesPerPixel, bitsPerPixel, order } = this.format;
    const start = y * this.pitch;
    if (bytesPerPixel) return this.#write(start, bytesPerPixel, row);
    const flip = order === 'MSB' ? 8 - bitsPerPixel : 0;
    for (let x = 0, bit = 0; x < row.length; x++, bit += bitsPerPixel) {
      this.bytes[start + (bit >>> 3)] |= row[x] << ((bit & 7) ^ flip);
    }
  }

  /** For array formats, whose channels are whole bytes. */
  readChannel(y: number, { bits, shift }: Channel, row: Uint32Array): void {
    this.#read(y * this.pitch + shift / 8, bits / 8, row);
  }

  writeChannel(y: number, { bits, shift }: Channel, row: Uint32Array): void {
    this.#write(y * this.pitch + shift / 8, bits / 8, row);
  }

  #read(start: number, size: number, row: Uint32Array): void {
    const view = this.#view;
    const step = this.format.bytesPerPixel;
    for (let x = 0, at = start; x < row.length; x++, at += step) {
      if (size === 4) row[x] = view.getInt32(at, true);
      else if (size === 3) row[x] = view.getUint16(at, true) | (view.getUint8(at + 2) << 16);
      else if (size === 2) row[x] = view.getUint16(at, true);
      else if (size === 1) row[x] = view.getUint8(at);
    }
  }

  #write(start: number, size: number, row: Uint32Array): void {
    const view = this.#view;
    const step = this.format.bytesPerPixel;
    for (let x = 0, at = start; x < row.length; x++, at += step) {
      if (size === 4) view.setUint32(at, row[x], true);
      else if (size === 1) view.setUint8(at, row[x]);
      else {
        view.setUint16(at, row[x], true);
        if (size === 3) view.setUint8(at + 2, row[x] >>> 16);
      }
    }
  }
}
