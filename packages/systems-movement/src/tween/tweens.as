// Advances tweens that are in the middle of a leg. Beginnings, ends and other curves are left to run-tweens.ts.

/** In the order that bulk-tweens.ts writes them. */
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
  after: usize;
  hasFrom: usize;
  isReturning: usize;
  elapsed: usize;
  duration: usize;
  from: usize;
  to: usize;
}

const OUT: u32 = 1;
const IN_OUT: u32 = 2;

/** The same operations, in the same order, as the core's curve, so the result does not depend on who works it out. */
function ease(t: f64, power: u32, way: u32): f64 {
  if (power === 1) return t;
  const isTurned = way === OUT || (way === IN_OUT && t > 0.5);
  const x = (isTurned ? 1 - t : t) * (way === IN_OUT ? 2 : 1);
  const raised = x * x * (power > 2 ? x : 1) * (power > 3 ? x : 1) * (power > 4 ? x : 1) * (way === IN_OUT ? 0.5 : 1);
  return isTurned ? 1 - raised : raised;
}

/** Goes through the tweens from entity `first` on, and returns the first that it leaves alone, or 0 after the last. */
export function advance(job: TweenJob, first: u32, words: u32, dt: f64, slack: f64): u32 {
  const power = job.power;
  const way = job.way;
  let skipped = first & 31;
  for (let word = first >> 5; word < words; word++, skipped = 0) {
    for (let bits = load<u32>(job.tweens + (word << 2)) & (-1 << skipped); bits !== 0; bits &= bits - 1) {
      const t = (word << 5) | ctz(bits);
      const differs =
        (load<u32>(job.component + (t << 2)) ^ job.componentId) |
        (load<u32>(job.field + (t << 2)) ^ job.fieldId) |
        (load<u32>(job.easing + (t << 2)) ^ job.easingId);
      if (differs !== 0 || load<u8>(job.hasFrom + t) === 0 || load<u64>(job.after + (t << 3)) !== 0) return t;
      // Adding 2^52 leaves a whole number in the low bits.
      const ref = reinterpret<u64>(load<f64>(job.target + (t << 3)) + 4503599627370496) & 0xfffffffffffff;
      const e = (<u32>ref) & 0xffffff;
      const isMember = (load<u32>(job.members + ((e >> 5) << 2)) >> e) & 1;
      const time = load<f64>(job.elapsed + (t << 3)) + dt;
      const duration = load<f64>(job.duration + (t << 3));
      if (load<u32>(job.spawnOrder + (e << 2)) !== <u32>(ref >> 24) || !isMember) return t;
      if (!(time > slack && time < duration - slack)) return t;
      store<f64>(job.elapsed + (t << 3), time);
      const share = ease(load<u8>(job.isReturning + t) ? 1 - time / duration : time / duration, power, way);
      const from = load<f64>(job.from + (t << 3));
      store<f32>(job.column + (e << 2), <f32>(from + (load<f64>(job.to + (t << 3)) - from) * share));
    }
  }
  return 0;
}
