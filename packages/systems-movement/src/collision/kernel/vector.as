// A point or a direction is two doubles in one vector.

export function vec(x: f64, y: f64): v128 {
  return f64x2(x, y);
}

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function xOf(vector: v128): f64 {
  return f64x2.extract_lane(vector, 0);
}

export function yOf(vector: v128): f64 {
  return f64x2.extract_lane(vector, 1);
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function scaled(vector: v128, factor: f64): v128 {
  return f64x2.mul(vector, f64x2.splat(factor));
}

export function negated(vector: v128): v128 {
  return f64x2.neg(vector);
}

export function lesser(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

export function greater(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

export function swapped(vector: v128): v128 {
  return v128.shuffle<u64>(vector, vector, 1, 0);
}

export function dot(a: v128, b: v128): f64 {
  const products = f64x2.mul(a, b);
  return xOf(products) + yOf(products);
}

export function cross(a: v128, b: v128): f64 {
  return xOf(a) * yOf(b) - yOf(a) * xOf(b);
}

/** Turned by a quarter. */
export function perpendicular(vector: v128): v128 {
  return vec(-yOf(vector), xOf(vector));
}

/** The sum of the lengths along both axes. */
export function taxicab(vector: v128): f64 {
  return abs(xOf(vector)) + abs(yOf(vector));
}

/** Whether a comparison holds for both lanes. This takes fewer instructions than `all_true`. */
export function allTrue(lanes: v128): bool {
  return i64x2.bitmask(lanes) === 3;
}

export function isZero(vector: v128): bool {
  return !v128.any_true(f64x2.ne(vector, f64x2.splat(0)));
}

export function isFinite(vector: v128): bool {
  return allTrue(f64x2.lt(f64x2.abs(vector), f64x2.splat(Infinity)));
}

/** Whether two boxes touch. */
export function boxesTouch(leastA: v128, mostA: v128, leastB: v128, mostB: v128): bool {
  return allTrue(v128.and(f64x2.le(leastA, mostB), f64x2.le(leastB, mostA)));
}

/** Two vectors of whole numbers as four integers. Adding 1.5 × 2^52 leaves a whole number in the low bits. */
export function integersOf(low: v128, high: v128): v128 {
  const bias = f64x2.splat(6755399441055744);
  return v128.shuffle<i32>(f64x2.add(low, bias), f64x2.add(high, bias), 0, 2, 4, 6);
}

/** A box as four floats: left, top, right and bottom. */
export function packBox(least: v128, most: v128): v128 {
  return v128.shuffle<u64>(f32x4.demote_f64x2_zero(least), f32x4.demote_f64x2_zero(most), 0, 2);
}

/** As `packBox`, but rounding never makes the box smaller. */
export function packBoxOutwards(least: v128, most: v128): v128 {
  const rounding = scaled(greater(f64x2.abs(least), f64x2.abs(most)), 2e-7);
  return packBox(minus(least, rounding), plus(most, rounding));
}

export function leastOf(box: v128): v128 {
  return f64x2.promote_low_f32x4(box);
}

export function mostOf(box: v128): v128 {
  return f64x2.promote_low_f32x4(swapped(box));
}

/** A packed box with its right and bottom negated. It touches a box if it is at most that box's `upperBounds`. */
export function lowerBounds(box: v128): v128 {
  return v128.xor(box, i32x4(0, 0, i32.MIN_VALUE, i32.MIN_VALUE));
}

export function upperBounds(box: v128): v128 {
  return lowerBounds(swapped(box));
}

export function areWithin(lower: v128, upper: v128): bool {
  return i32x4.bitmask(f32x4.le(lower, upper)) === 15;
}
