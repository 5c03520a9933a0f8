// Replacements for the functions of `Math` that may differ between JavaScript engines. They use only operations that
// IEEE 754 fixes to the bit, so they give the same result everywhere, within a few units in the last place of the truth.

const HALF_PI = Math.PI / 2;
// π/2 and ln 2, each split so that a whole multiple of the first part is exact.
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_MIDDLE = 6.077100506303966e-11;
const HALF_PI_LOW = 2.0222662487959506e-21;
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** Past this many radians the split above is no longer exact, and accuracy (not agreement) falls off. */
const LARGEST_SPLIT_ANGLE = 1e6;
const TWO_TO_THE_32 = 4_294_967_296;

/** 1 - s/(n(n+1)) · (1 - s/((n+2)(n+3)) · …): the series of cos for n = 1, and of sin(x)/x for n = 2. */
function alternatingSeries(square: number, n: number): number {
  let sum = 1;
  for (let k = n + 16; k >= n; k -= 2) sum = 1 - (square * sum) / (k * (k + 1));
  return sum;
}

function sineOfShifted(angle: number, quarterTurns: number): number {
  const x = Math.abs(angle) > LARGEST_SPLIT_ANGLE ? angle % (2 * Math.PI) : angle;
  const quarters = Math.round(x / HALF_PI);
  const rest = x - quarters * HALF_PI_HIGH - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_LOW;
  const quadrant = quarters + quarterTurns;
  const value = quadrant & 1 ? alternatingSeries(rest * rest, 1) : rest * alternatingSeries(rest * rest, 2);
  return quadrant & 2 ? -value : value;
}

export function sin(radians: number): number {
  return radians === 0 ? radians : sineOfShifted(radians, 0);
}

export function cos(radians: number): number {
  return sineOfShifted(radians, 1);
}

export function tan(radians: number): number {
  return sin(radians) / cos(radians);
}

/** For 0 to 1. */
function atanOfRatio(ratio: number): number {
  // Halving the angle twice makes the series converge in a dozen terms.
  const half = ratio / (1 + Math.sqrt(1 + ratio * ratio));
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  let sum = 0;
  for (let k = 23; k >= 1; k -= 2) sum = 1 / k - quarter * quarter * sum;
  return 4 * quarter * sum;
}

export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  let angle: number;
  if (up === across) angle = up === 0 ? 0 : Math.PI / 4;
  else angle = up < across ? atanOfRatio(up / across) : HALF_PI - atanOfRatio(across / up);
  if (x < 0 || Object.is(x, -0)) angle = Math.PI - angle;
  return y < 0 || Object.is(y, -0) ? -angle : angle;
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = base; rest > 0; rest >>= 1, square *= square) if (rest & 1) result *= square;
  return result;
}

export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  let sum = 1;
  for (let k = 14; k >= 1; k--) sum = 1 + (rest * sum) / k;
  // In two halves, since the whole factor can overflow where the result does not.
  const base = doublings < 0 ? 0.5 : 2;
  const count = Math.abs(doublings);
  return sum * wholePower(base, count >> 1) * wholePower(base, count - (count >> 1));
}

export function log(x: number): number {
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return x;
  let mantissa = x;
  let doublings = 0;
  for (; mantissa > TWO_TO_THE_32; doublings += 32) mantissa /= TWO_TO_THE_32;
  for (; mantissa < 1 / TWO_TO_THE_32; doublings -= 32) mantissa *= TWO_TO_THE_32;
  for (; mantissa > Math.SQRT2; doublings++) mantissa /= 2;
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2;
  const ratio = (mantissa - 1) / (mantissa + 1);
  let sum = 0;
  for (let k = 23; k >= 1; k -= 2) sum = 1 / k + ratio * ratio * sum;
  return doublings * LN2_HIGH + (2 * ratio * sum + doublings * LN2_LOW);
}

export function pow(base: number, exponent: number): number {
  const isWhole = Number.isInteger(exponent);
  if (isWhole && Math.abs(exponent) <= 64) {
    return exponent < 0 ? 1 / wholePower(base, -exponent) : wholePower(base, exponent);
  }
  if (base < 0 && !isWhole) return NaN;
  const magnitude = exp(exponent * log(Math.abs(base)));
  return base < 0 && exponent % 2 !== 0 ? -magnitude : magnitude;
}

/** For lengths between 1e-150 and 1e150. */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
