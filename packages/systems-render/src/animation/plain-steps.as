// Runs down each animation's time, and takes the steps that only change its frame.

@unmanaged
class Columns {
  animated: usize;
  clips: usize;
  image: usize;
  frame: usize;
  clip: usize;
  step: usize;
  remaining: usize;
  speed: usize;
  paused: usize;
  queue: usize;
}

/** A place in the table of clips; the frame and the seconds of each step follow it. A frame of -1 has a cue. */
@unmanaged
class Clip {
  image: f64;
  name: f64;
  steps: f64;
  repeats: f64;
}

const PLACES: u32 = 64;
const MOST_STEPS: u32 = 30;

/** Takes a due step as `Stepper.advance` would, if it is a plain one. Returns whether it did. */
function advance(columns: Columns, e: u32, emptyQueue: i32): bool {
  const image = load<u32>(columns.image + (e << 2));
  const name = load<u32>(columns.clip + (e << 2));
  const place = columns.clips + ((image * 7 + name) & (PLACES - 1)) * (offsetof<Clip>() + (MOST_STEPS << 4));
  const clip = changetype<Clip>(place);
  if (clip.image !== <f64>image || clip.name !== <f64>name) return false;
  const last = load<u32>(columns.step + (e << 2));
  const goesOn = <f64>last + 1 < clip.steps;
  const repeats = clip.repeats !== 0 && load<i32>(columns.queue + (e << 2)) === emptyQueue;
  const step = select<u32>(last + 1, 0, goesOn);
  const frame = load<f64>(place + (step << 4), offsetof<Clip>());
  if (((<i32>goesOn) | (<i32>repeats)) === 0 || frame < 0) return false;
  const seconds = load<f64>(place + (step << 4), offsetof<Clip>() + 8);
  store<u32>(columns.step + (e << 2), step);
  store<u32>(columns.frame + (e << 2), <u32>frame);
  store<f32>(columns.remaining + (e << 2), <f32>(<f64>load<f32>(columns.remaining + (e << 2)) + seconds));
  return true;
}

/** Goes through the entities after `after`. Stops at one whose due step is not plain and returns it, or else 0. */
export function run(columns: Columns, words: u32, after: u32, dt: f64, slack: f64, emptyQueue: i32): u32 {
  const remaining = columns.remaining;
  const speed = columns.speed;
  const paused = columns.paused;
  let wanted: u32 = -2 << (after & 31);
  for (let word = after >> 5; word < words; word++) {
    for (let bits = load<u32>(columns.animated + (word << 2)) & wanted; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      if (load<u8>(paused + e) !== 0) continue;
      const at = remaining + (e << 2);
      store<f32>(at, <f32>(<f64>load<f32>(at) - dt * <f64>load<f32>(speed + (e << 2))));
      while (<f64>load<f32>(at) <= slack) if (!advance(columns, e, emptyQueue)) return e;
    }
    wanted = u32.MAX_VALUE;
  }
  return 0;
}
