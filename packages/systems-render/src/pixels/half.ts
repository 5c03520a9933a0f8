const SIGN = 0x8000;
const INFINITY = 0x7c00;
const NAN = 0x7e00;
/** Every finite half is a whole number of its smallest step, of which this many make 1. */
const STEPS_IN_ONE = 1 << 24;
/** Halfway from the largest half, 65,504, to the next that its spacing would give. */
const OVERFLOW = 65520;

/** The value of an IEEE 754 binary16. */
export function fromHalf(bits: number): number {
  const sign = bits & SIGN ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (1024 + fraction) * (1 << (exponent - 1)) : fraction)) / STEPS_IN_ONE;
}

/** The bits of the nearest IEEE 754 binary16, with ties to even. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return NAN;
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  if (Math.abs(value) >= OVERFLOW) return sign | INFINITY;
  const steps = Math.abs(value) * STEPS_IN_ONE;
  const dropped = Math.max(0, 31 - Math.clz32(steps / 1024));
  const exact = steps / (1 << dropped);
  const rounded = Math.round(exact);
  // The significand's leading bit, and any carry from rounding, add to the exponent.
  return sign | ((dropped << 10) + (rounded - exact === 0.5 ? rounded & ~1 : rounded));
}
