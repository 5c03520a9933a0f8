import { fromHalf, toHalf } from './half.ts';

/** Where a channel lies in a pixel read as a little-endian integer. One that a format lacks has 0 bits. */
export interface Channel {
  readonly bits: number;
  readonly shift: number;
  /** 0 in a pixel of more than 32 bits. */
  readonly mask: number;
  readonly isFloat: boolean;
}

type Encoding = Pick<Channel, 'bits' | 'isFloat'>;

export const CHANNEL_NAMES = ['r', 'g', 'b', 'a'] as const;
export const BYTE: Encoding = { bits: 8, isFloat: false };

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);

/** The largest value of 0 to 32 bits. */
export function largest(bits: number): number {
  return bits === 0 ? 0 : -1 >>> (32 - bits);
}

/** Narrowing drops low bits. Widening repeats the bits, so that full stays full. */
function resize(sample: number, from: number, to: number): number {
  let result = 0;
  for (let shift = to - from; shift > -from; shift -= from) result |= shift < 0 ? sample >>> -shift : sample << shift;
  return result >>> 0;
}

function toLevel(sample: number, { bits, isFloat }: Encoding): number {
  if (!isFloat) return sample / largest(bits);
  if (bits === 16) return fromHalf(sample);
  singleBits[0] = sample;
  return single[0];
}

function fromLevel(level: number, { bits, isFloat }: Encoding): number {
  if (!isFloat) return level > 0 ? Math.round(Math.min(level, 1) * largest(bits)) : 0;
  if (bits === 16) return toHalf(level);
  single[0] = level;
  return singleBits[0];
}

/** A channel's raw bits in another encoding. A channel that is missing reads as full, which is opaque. */
export function recode(sample: number, from: Encoding, to: Encoding): number {
  if (to.bits === 0) return 0;
  if (from.bits === 0) return fromLevel(1, to);
  return from.isFloat || to.isFloat ? fromLevel(toLevel(sample, from), to) : resize(sample, from.bits, to.bits);
}
