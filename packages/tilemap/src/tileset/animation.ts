export interface TileFrame {
  /** A tile of the same tileset. */
  readonly id: number;
  /** Seconds. */
  readonly duration: number;
}

export interface TileAnimation {
  readonly frames: readonly TileFrame[];
  /** `pingPong` runs 0 1 2 1 0 1; `once` stays on its last frame. */
  readonly cycle: 'repeat' | 'once' | 'pingPong';
  /** When it began, on the map's clock. */
  readonly start: number;
}

/** A clock that is a sum of ticks can fall short of a frame's end by rounding. */
const SLACK = 1e-7;

/** The frame at one step of a cycle, which for ping-pong goes on past the last frame and back. */
export function frameOfStep({ frames }: TileAnimation, step: number): number {
  return step < frames.length ? step : 2 * frames.length - 2 - step;
}

export function stepCount({ frames, cycle }: TileAnimation): number {
  return cycle === 'pingPong' ? Math.max(1, 2 * frames.length - 2) : frames.length;
}

export function frameIndexAt(animation: TileAnimation, time: number): number {
  const { frames, cycle, start } = animation;
  const steps = stepCount(animation);
  let period = 0;
  let holds = cycle === 'once';
  for (let step = 0; step < steps; step++) {
    const { duration } = frames[frameOfStep(animation, step)];
    period += duration;
    // As in Tiled, a frame with no duration is never left.
    holds ||= duration === 0;
  }
  let rest = Math.max(0, time - start) + SLACK;
  if (!holds) rest %= period;
  for (let step = 0; step < steps - 1; step++) {
    const { duration } = frames[frameOfStep(animation, step)];
    if (duration === 0 || rest < duration) return frameOfStep(animation, step);
    rest -= duration;
  }
  return frameOfStep(animation, steps - 1);
}
