// Advances tweens that are in the middle of a leg. Beginnings, ends and other curves are left to run-tweens.ts.

@unmanaged
class TweenJob {
  /** What this run of tweens shares: string ids, the easing's power and way, and where the values go. */
  componentId: u32;
  fieldId: u32;
  easingId: u32;
  power: u32;
  way: u32;
  members: usize;
  column: usize;
  spawnOrder: usize;
  tweens: usize;
  component: usize;
  field: usize;
  easing: usize;
  target: usize;
  isReturning: usize;
  elapsed: usize;
  duration: usize;
  from: usize;
  to: usize;
}

const OUT: u32 = 1;
const IN_OUT: u32 = 2;

/** The same operations, in the same order, as the core's curve, so the result does not depend on who works it out. */
function ease(t: v128, power: u32, way: u32): v128 {
  if (power === 1) return t;
  const one = f64x2.splat(1);
  const isTurned = way === IN_OUT ? f64x2.gt(t, f64x2.splat(0.5)) : i32x4.splat(way === OUT ? -1 : 0);
  let x = v128.bitselect(f64x2.sub(one, t), t, isTurned);
  if (way === IN_OUT) x = f64x2.add(x, x);
  let raised = f64x2.mul(x, x);
  if (power > 2) raised = f64x2.mul(raised, x);
  if (power > 3) raised = f64x2.mul(raised, x);
  if (power > 4) raised = f64x2.mul(raised, x);
  if (way === IN_OUT) raised = f64x2.mul(raised, f64x2.splat(0.5));
  return v128.bitselect(f64x2.sub(one, raised), raised, isTurned);
}

function pair(column: usize, a: u32, b: u32): v128 {
  return v128.load64_lane(column + (b << 3), v128.load64_zero(column + (a << 3)), 1);
}

/** 0 if the tween is of this run. */
function differenceFromRun(job: TweenJob, t: u32): u32 {
  return (
    (load<u32>(job.component + (t << 2)) ^ job.componentId) |
    (load<u32>(job.field + (t << 2)) ^ job.fieldId) |
    (load<u32>(job.easing + (t << 2)) ^ job.easingId)
  );
}

/** 0 if a ref's entity is alive and has the component. */
function absence(job: TweenJob, ref: u64): u32 {
  const e = (<u32>ref) & 0xffffff;
  const isMember = (load<u32>(job.members + ((e >> 5) << 2)) >> e) & 1;
  return (load<u32>(job.spawnOrder + (e << 2)) ^ (<u32>(ref >> 24))) | (isMember ^ 1);
}

/**
 * Goes through the tweens from entity `first` on, two at a time, and returns the first that it leaves alone, or 0
 * after the last. An odd one out is paired with itself.
 */
export function advance(job: TweenJob, first: u32, words: u32, dt: f64, slack: f64): u32 {
  const power = job.power;
  const way = job.way;
  const slacks = f64x2.splat(slack);
  let skipped = first & 31;
  for (let word = first >> 5; word < words; word++, skipped = 0) {
    for (let bits = load<u32>(job.tweens + (word << 2)) & (-1 << skipped); bits !== 0; bits &= bits - 1) {
      const a = (word << 5) | ctz(bits);
      bits &= bits - 1;
      const b = bits === 0 ? a : (word << 5) | ctz(bits);
      // Adding 2^52 leaves a whole number in the low bits.
      const bias = f64x2.splat(4503599627370496);
      const refs = v128.xor(f64x2.add(pair(job.target, a, b), bias), bias);
      const refA: u64 = i64x2.extract_lane(refs, 0);
      const refB: u64 = i64x2.extract_lane(refs, 1);
      const before = pair(job.elapsed, a, b);
      const time = f64x2.add(before, f64x2.splat(dt));
      const duration = pair(job.duration, a, b);
      const isUnderWay = v128.and(f64x2.gt(before, slacks), f64x2.lt(time, f64x2.sub(duration, slacks)));
      if ((differenceFromRun(job, a) | differenceFromRun(job, b) | absence(job, refA) | absence(job, refB)) !== 0)
        return a;
      if (!i64x2.all_true(isUnderWay)) return a;

      const progress = f64x2.div(time, duration);
      const isReturning = i64x2(-(<i64>load<u8>(job.isReturning + a)), -(<i64>load<u8>(job.isReturning + b)));
      const share = ease(v128.bitselect(f64x2.sub(f64x2.splat(1), progress), progress, isReturning), power, way);
      const from = pair(job.from, a, b);
      const values = f32x4.demote_f64x2_zero(f64x2.add(from, f64x2.mul(f64x2.sub(pair(job.to, a, b), from), share)));
      v128.store64_lane(job.elapsed + (a << 3), time, 0);
      v128.store64_lane(job.elapsed + (b << 3), time, 1);
      v128.store32_lane(job.column + (((<u32>refA) & 0xffffff) << 2), values, 0);
      v128.store32_lane(job.column + (((<u32>refB) & 0xffffff) << 2), values, 1);
    }
  }
  return 0;
}
