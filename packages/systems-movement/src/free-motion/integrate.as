// Free motion, four entities at a time. Each step is a short loop of its own over the 32 entities of a bitset word:
// they stay in the first-level cache, and the processor overlaps short loops far better than one long one.

/** Addresses, in the order that integrate.ts writes them. */
@unmanaged
class Addresses {
  /** For each value of four bits, a vector with all ones in the lanes whose bit is set. */
  laneMasks: usize;
  movers: usize;
  x: usize;
  y: usize;
  vx: usize;
  vy: usize;
  accelerating: usize;
  ax: usize;
  ay: usize;
  capped: usize;
  maxSpeed: usize;
  damped: usize;
  damping: usize;
}

const WORD_BYTES: u32 = 128;

function lanes(laneMasks: usize, bits: u32, row: u32): v128 {
  return v128.load(laneMasks + (((bits >> (row >> 2)) & 15) << 4));
}

/** Returns the bits of the entities whose acceleration is not zero. */
function accelerate(masks: usize, bits: u32, vx: usize, vy: usize, ax: usize, ay: usize, dt: v128): u32 {
  let pushed: u32 = 0;
  for (let row: u32 = 0; row < WORD_BYTES; row += 16) {
    const mask = lanes(masks, bits, row);
    const alongX = v128.and(v128.load(ax + row), mask);
    const alongY = v128.and(v128.load(ay + row), mask);
    v128.store(vx + row, f32x4.add(v128.load(vx + row), f32x4.mul(alongX, dt)));
    v128.store(vy + row, f32x4.add(v128.load(vy + row), f32x4.mul(alongY, dt)));
    pushed |= i32x4.bitmask(f32x4.ne(v128.or(alongX, alongY), f32x4.splat(0))) << (row >> 2);
  }
  return pushed;
}

function cap(masks: usize, bits: u32, vx: usize, vy: usize, maxSpeed: usize, one: v128): void {
  for (let row: u32 = 0; row < WORD_BYTES; row += 16) {
    const x = v128.load(vx + row);
    const y = v128.load(vy + row);
    const speed = f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)));
    const ratio = f32x4.div(f32x4.abs(v128.load(maxSpeed + row)), speed);
    // pmin keeps its first operand against a NaN, which 0/0 and the all-ones of an uncapped lane both are.
    const scale = f32x4.pmin(one, v128.or(ratio, lanes(masks, ~bits, row)));
    v128.store(vx + row, f32x4.mul(x, scale));
    v128.store(vy + row, f32x4.mul(y, scale));
  }
}

/** e to the power of -x, for x within ln(2)/2 of 0: the (3, 3) Padé approximant. */
function decayOfSmall(x: v128, one: v128): v128 {
  const square = f32x4.mul(x, x);
  const even = f32x4.add(one, f32x4.mul(square, f32x4.splat(0.1)));
  const odd = f32x4.mul(x, f32x4.add(f32x4.splat(0.5), f32x4.mul(square, f32x4.splat(1.0 / 120))));
  return f32x4.sub(one, f32x4.div(f32x4.add(odd, odd), f32x4.add(even, odd)));
}

/** e to the power of -x, for x >= 0. With no halvings it equals `decayOfSmall` to the bit. */
function decay(exponent: v128, one: v128): v128 {
  const x = f32x4.pmin(exponent, f32x4.splat(80));
  const halvings = f32x4.nearest(f32x4.mul(x, f32x4.splat(1.442695)));
  const rest = f32x4.sub(x, f32x4.mul(halvings, f32x4.splat(0.6931472)));
  return f32x4.mul(decayOfSmall(rest, one), i32x4.sub(one, i32x4.shl(i32x4.trunc_sat_f32x4_s(halvings), 23)));
}

function damp(masks: usize, bits: u32, vx: usize, vy: usize, damping: usize, dt: v128, one: v128): void {
  for (let row: u32 = 0; row < WORD_BYTES; row += 16) {
    const exponent = f32x4.pmax(
      f32x4.splat(0),
      f32x4.mul(v128.and(v128.load(damping + row), lanes(masks, bits, row)), dt),
    );
    const isLarge = v128.any_true(f32x4.gt(exponent, f32x4.splat(0.34)));
    const scale = isLarge ? decay(exponent, one) : decayOfSmall(exponent, one);
    v128.store(vx + row, f32x4.mul(v128.load(vx + row), scale));
    v128.store(vy + row, f32x4.mul(v128.load(vy + row), scale));
  }
}

function move(masks: usize, bits: u32, coasting: u32, x: usize, y: usize, vx: usize, vy: usize, dt: v128): void {
  const restSquared = f32x4.splat(0.0001);
  // A damped axis would otherwise decay into subnormal numbers, which some processors handle a hundred times slower.
  const negligibleSquared = f32x4.splat(1e-30);
  for (let row: u32 = 0; row < WORD_BYTES; row += 16) {
    const mask = lanes(masks, bits, row);
    let alongX = v128.load(vx + row);
    let alongY = v128.load(vy + row);
    const xSquared = f32x4.mul(alongX, alongX);
    const ySquared = f32x4.mul(alongY, alongY);
    if (v128.any_true(v128.and(mask, f32x4.lt(f32x4.pmin(xSquared, ySquared), restSquared)))) {
      const resting = v128.and(lanes(masks, coasting, row), f32x4.lt(f32x4.add(xSquared, ySquared), restSquared));
      alongX = v128.andnot(alongX, v128.or(resting, v128.and(mask, f32x4.lt(xSquared, negligibleSquared))));
      alongY = v128.andnot(alongY, v128.or(resting, v128.and(mask, f32x4.lt(ySquared, negligibleSquared))));
      v128.store(vx + row, alongX);
      v128.store(vy + row, alongY);
    }
    v128.store(x + row, f32x4.add(v128.load(x + row), v128.and(f32x4.mul(alongX, dt), mask)));
    v128.store(y + row, f32x4.add(v128.load(y + row), v128.and(f32x4.mul(alongY, dt), mask)));
  }
}

export function integrate(at: Addresses, firstWord: u32, endWord: u32, seconds: f32): void {
  const dt = f32x4.splat(seconds);
  const one = f32x4.splat(1);
  const masks = at.laneMasks;
  for (let word = firstWord; word < endWord; word++) {
    const movers = load<u32>(at.movers + (word << 2));
    if (movers === 0) continue;
    const accelerating = load<u32>(at.accelerating + (word << 2)) & movers;
    const capped = load<u32>(at.capped + (word << 2)) & movers;
    const damped = load<u32>(at.damped + (word << 2)) & movers;
    const offset = word * WORD_BYTES;
    const vx = at.vx + offset;
    const vy = at.vy + offset;

    let coasting = movers;
    if (accelerating !== 0) coasting &= ~accelerate(masks, accelerating, vx, vy, at.ax + offset, at.ay + offset, dt);
    if (capped !== 0) cap(masks, capped, vx, vy, at.maxSpeed + offset, one);
    if (damped !== 0) damp(masks, damped, vx, vy, at.damping + offset, dt, one);
    move(masks, movers, coasting, at.x + offset, at.y + offset, vx, vy, dt);
  }
}
