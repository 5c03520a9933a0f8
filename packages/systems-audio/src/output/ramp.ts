/** Seconds over which a change is spread: too short to hear as a fade, and long enough to join one frame to the next. */
const RAMP_SECONDS = 0.02;
/** Keeps ramps in order when several frames see the same audio time. */
const LEAST_RAMP = 1e-4;

/** An audio parameter that moves without clicks. Ramps are only appended, since cancelling one makes a jump. */
export class Ramp {
  /** The value that it has, or is on its way to. */
  target = 0;
  /** When it gets there. */
  endTime = 0;
  readonly #param: AudioParam;

  constructor(param: AudioParam) {
    this.#param = param;
  }

  jump(value: number, now: number): void {
    this.#param.cancelScheduledValues(now);
    this.#param.setValueAtTime(value, now);
    this.target = value;
    this.endTime = now;
  }

  glide(value: number, now: number): void {
    if (this.endTime < now) this.#param.setValueAtTime(this.target, now);
    this.target = value;
    this.endTime = Math.max(now + RAMP_SECONDS, this.endTime + LEAST_RAMP);
    this.#param.linearRampToValueAtTime(value, this.endTime);
  }
}
