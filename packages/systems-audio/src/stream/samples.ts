// Samples are worked on as doubles, which hold every format exactly: a stream that converts nothing changes no bit.
import type { SampleFormat } from './spec.ts';

const FULL_8 = 0x80;
const FULL_16 = 0x8000;
const FULL_32 = 0x8000_0000;

/** Reads samples from byte `at` into `to[start]` up to `to[end]`, with full scale at 1. */
export function decodeSamples(
  format: SampleFormat,
  from: DataView,
  at: number,
  to: Float64Array,
  start: number,
  end: number,
): void {
  const little = format.endsWith('le');
  switch (format) {
    case 'u8':
      for (let i = start; i < end; i++, at++) to[i] = from.getUint8(at) / FULL_8 - 1;
      return;
    case 's8':
      for (let i = start; i < end; i++, at++) to[i] = from.getInt8(at) / FULL_8;
      return;
    case 's16le':
    case 's16be':
      for (let i = start; i < end; i++, at += 2) to[i] = from.getInt16(at, little) / FULL_16;
      return;
    case 's32le':
    case 's32be':
      for (let i = start; i < end; i++, at += 4) to[i] = from.getInt32(at, little) / FULL_32;
      return;
    default:
      for (let i = start; i < end; i++, at += 4) to[i] = from.getFloat32(at, little);
  }
}

/** The nearest integer in range. NaN is silence. */
const quantize = (sample: number, full: number): number =>
  Math.floor(Math.max(-full, Math.min(full - 1, sample * full)) + 0.5) | 0;

/** Writes `count` samples from byte `at`. Integer formats clip; float formats do not. */
export function encodeSamples(format: SampleFormat, from: Float64Array, count: number, to: DataView, at: number): void {
  const little = format.endsWith('le');
  switch (format) {
    case 'u8':
      for (let i = 0; i < count; i++, at++) to.setUint8(at, quantize(from[i], FULL_8) + FULL_8);
      return;
    case 's8':
      for (let i = 0; i < count; i++, at++) to.setInt8(at, quantize(from[i], FULL_8));
      return;
    case 's16le':
    case 's16be':
      for (let i = 0; i < count; i++, at += 2) to.setInt16(at, quantize(from[i], FULL_16), little);
      return;
    case 's32le':
    case 's32be':
      for (let i = 0; i < count; i++, at += 4) to.setInt32(at, quantize(from[i], FULL_32), little);
      return;
    default:
      for (let i = 0; i < count; i++, at += 4) to.setFloat32(at, from[i], little);
  }
}
