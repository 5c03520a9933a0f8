// Free motion, four entities at a time. The 32 of a block go through two short passes, not one long one: they stay in
// the first-level cache, and the processor overlaps short chains of arithmetic far better.

const ALL: u32 = 0xffffffff;
/** Where the table has each constant. V8 would build a vector constant anew at each use, which costs more than a load. */
const ONE: u32 = 256;
const TENTH: u32 = 272;
const HALF: u32 = 288;
const ONE_120TH: u32 = 304;
const SMALL_EXPONENT: u32 = 320;
const REST_SQUARED: u32 = 336;

/** Zeroes the lanes of a row, which is in bytes, whose bits are clear. With `isFull`, it compiles to nothing. */
function only(value: Floats, table: usize, bits: u32, row: u32, isFull: bool): Floats {
  return isFull ? value : value & v128.load(table + (((bits >> (row >> 2)) & 15) << 4));
}

/** e to the power of -x, for x within ln(2)/2 of 0: the (3, 3) Padé approximant. */
function decayOfSmall(x: Floats, table: usize): Floats {
  const square = x * x;
  const even = v128.load(table, ONE) + square * v128.load(table, TENTH);
  const odd = x * (v128.load(table, HALF) + square * v128.load(table, ONE_120TH));
  return v128.load(table, ONE) - (odd + odd) / (even + odd);
}

/** e to the power of -x, for x >= 0. With no halvings it equals `decayOfSmall` to the bit. */
function decay(exponent: Floats, table: usize): Floats {
  const x = f32x4.pmin(exponent, splat(80));
  const halvings = f32x4.nearest(x * splat(1.442695));
  const power = i32x4.sub(v128.load(table, ONE), i32x4.shl(i32x4.trunc_sat_f32x4_s(halvings), 23));
  return decayOfSmall(x - halvings * splat(0.6931472), table) * power;
}

function isLightlyDamped(table: usize, damping: usize, dt: Floats): bool {
  const early = f32x4.pmax(
    f32x4.pmax(v128.load(damping), v128.load(damping, 16)),
    f32x4.pmax(v128.load(damping, 32), v128.load(damping, 48)),
  );
  const late = f32x4.pmax(
    f32x4.pmax(v128.load(damping, 64), v128.load(damping, 80)),
    f32x4.pmax(v128.load(damping, 96), v128.load(damping, 112)),
  );
  return i32x4.all_true(f32x4.pmax(early, late) * dt <= v128.load(table, SMALL_EXPONENT));
}

/** Accelerates, caps and damps one row. `isFull` promises that all 32 have all three, and are lightly damped. */
function steer(
  row: u32,
  isFull: bool,
  table: usize,
  vx: usize,
  vy: usize,
  pushed: u32,
  ax: usize,
  ay: usize,
  capped: u32,
  maxSpeed: usize,
  damped: u32,
  damping: usize,
  dt: Floats,
): void {
  const u = v128.load(vx + row) + only(v128.load(ax + row), table, pushed, row, isFull) * dt;
  const v = v128.load(vy + row) + only(v128.load(ay + row), table, pushed, row, isFull) * dt;
  let scale = v128.load(table, ONE);
  if (isFull || capped !== 0) {
    const ratio = f32x4.abs(v128.load(maxSpeed + row)) / f32x4.sqrt(u * u + v * v);
    // pmin keeps its first operand against a NaN, which 0/0 and the all-ones of an uncapped lane both are.
    scale = f32x4.pmin(scale, isFull ? ratio : ~only(~ratio, table, capped, row, false));
  }
  if (isFull || damped !== 0) {
    const exponent = f32x4.pmax(splat(0), only(v128.load(damping + row), table, damped, row, isFull) * dt);
    const isLarge = !isFull && v128.any_true(exponent > v128.load(table, SMALL_EXPONENT));
    scale *= isLarge ? decay(exponent, table) : decayOfSmall(exponent, table);
  }
  v128.store(vx + row, u * scale);
  v128.store(vy + row, v * scale);
}

/** Stops the movers of one row that are slow and not being pushed, and moves the rest. */
function move(
  row: u32,
  isFull: bool,
  table: usize,
  movers: u32,
  x: usize,
  y: usize,
  vx: usize,
  vy: usize,
  pushed: u32,
  ax: usize,
  ay: usize,
  dt: Floats,
): void {
  let u = v128.load(vx + row);
  let v = v128.load(vy + row);
  const rest = v128.load(table, REST_SQUARED);
  if (v128.any_true(only(f32x4.pmin(u * u, v * v) < rest, table, movers, row, isFull))) {
    const push = only(v128.load(ax + row) | v128.load(ay + row), table, pushed, row, isFull);
    const resting = (u * u + v * v < rest) & f32x4.eq(push, splat(0));
    // A damped axis would otherwise decay into subnormal numbers, which some processors handle a hundred times slower.
    const negligible = splat(1e-30);
    u = v128.andnot(u, only(resting | (u * u < negligible), table, movers, row, isFull));
    v = v128.andnot(v, only(resting | (v * v < negligible), table, movers, row, isFull));
    v128.store(vx + row, u);
    v128.store(vy + row, v);
  }
  v128.store(x + row, v128.load(x + row) + only(u * dt, table, movers, row, isFull));
  v128.store(y + row, v128.load(y + row) + only(v * dt, table, movers, row, isFull));
}

export function integrate(
  block: Block,
  table: usize,
  movers: Column<u32>,
  x: usize,
  y: usize,
  vx: usize,
  vy: usize,
  accelerating: Column<u32>,
  ax: usize,
  ay: usize,
  capping: Column<u32>,
  maxSpeed: usize,
  damps: Column<u32>,
  damping: usize,
  dt: Floats,
): void {
  const bits = movers[block];
  const pushed = accelerating[block] & bits;
  const capped = capping[block] & bits;
  const damped = damps[block] & bits;
  const at = block << 7;
  x += at;
  y += at;
  vx += at;
  vy += at;
  ax += at;
  ay += at;
  maxSpeed += at;
  damping += at;

  if ((pushed & capped & damped) === ALL && isLightlyDamped(table, damping, dt)) {
    // Written out, which takes a sixth off the time of two loops.
    steer(0, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(16, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(32, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(48, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(64, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(80, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(96, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    steer(112, true, table, vx, vy, ALL, ax, ay, ALL, maxSpeed, ALL, damping, dt);
    move(0, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(16, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(32, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(48, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(64, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(80, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(96, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    move(112, true, table, ALL, x, y, vx, vy, ALL, ax, ay, dt);
    return;
  }
  if ((pushed | capped | damped) !== 0) {
    for (let row: u32 = 0; row < 128; row += 16)
      steer(row, false, table, vx, vy, pushed, ax, ay, capped, maxSpeed, damped, damping, dt);
  }
  for (let row: u32 = 0; row < 128; row += 16) move(row, false, table, bits, x, y, vx, vy, pushed, ax, ay, dt);
}
