import { type Filter, Taps } from './filter.ts';
import type { Pace } from './pace.ts';

/** The most weights that are worked out ahead for all phases. Usual pairs of rates need far fewer. */
const MAX_TABLE = 65_536;
/** Bounds the filter's memory. Downsampling by more than this is filtered as if by this much. */
const MAX_STRETCH = 1024;

/** Turns interleaved frames at one rate into frames at another, with no delay. */
export class Resampler {
  readonly #filter: Filter;
  readonly #taps: Taps;
  #weights = new Float64Array(0);
  /** The pace that the weights are for. */
  #step = 0;
  #phases = 0;
  #tabled = false;

  constructor(filter: Filter) {
    this.#filter = filter;
    this.#taps = new Taps(filter);
  }

  /** How many input frames on each side of an output frame are read, with `speed` input frames to each output. */
  reachAt(speed: number): number {
    return Math.ceil(this.#filter.reach * this.#stretchAt(speed));
  }

  /**
   * `from` starts `reach - 1` frames before the cursor. The pace is not advanced.
   *
   * Reading the arrays is most of the cost, so two frames of two channels are summed at once and share each read; an
   * odd one out is paired with itself. Every sum adds its taps in order, so the pairing never changes a result.
   */
  run(pace: Pace, channels: number, from: Float64Array, to: Float64Array, frames: number): void {
    const { step, phases } = pace;
    if (step !== this.#step || phases !== this.#phases) this.#prepare(step, phases);
    const weights = this.#weights;
    const count = (2 * this.#taps.reach) | 0;
    const part = step % phases;
    const whole = (step - part) / phases;
    let { phase } = pace;
    let position = 0;

    for (let frame = 0; frame < frames; frame += 2) {
      const start = position;
      const rowA = this.#tabled ? (phase * count) | 0 : 0;
      if (!this.#tabled) this.#taps.write(phase, phases, weights, 0);
      const paired = frame + 1 < frames ? 1 : 0;
      phase += paired * part;
      const shift = (paired * whole + (phase >= phases ? 1 : 0)) | 0;
      if (phase >= phases) phase -= phases;
      const rowB = this.#tabled ? (phase * count) | 0 : count;
      if (!this.#tabled) this.#taps.write(phase, phases, weights, count);
      phase += part;
      position = (position + shift + whole + (phase >= phases ? 1 : 0)) | 0;
      if (phase >= phases) phase -= phases;
      const alone = shift < count ? shift : count;

      for (let channel = 0; channel < channels; channel += 2) {
        const side = channel + 1 < channels ? 1 : 0;
        let leftA = 0;
        let rightA = 0;
        let leftB = 0;
        let rightB = 0;
        let at = (start * channels + channel) | 0;
        let a = rowA;
        let b = rowB;
        for (; a < rowA + alone; a++, at += channels) {
          leftA += weights[a] * from[at];
          rightA += weights[a] * from[at + side];
        }
        at = ((start + shift) * channels + channel) | 0;
        // Two taps a turn, and `| 0` to spare the checks for overflow: both are measurably faster.
        for (const last = (rowA + count - 1) | 0; a < last; a = (a + 2) | 0, b = (b + 2) | 0) {
          const next = (at + channels) | 0;
          const left = from[at];
          const right = from[(at + side) | 0];
          const weightA = weights[a];
          const weightB = weights[b];
          const nextLeft = from[next];
          const nextRight = from[(next + side) | 0];
          const nextA = weights[(a + 1) | 0];
          const nextB = weights[(b + 1) | 0];
          leftA = leftA + weightA * left + nextA * nextLeft;
          rightA = rightA + weightA * right + nextA * nextRight;
          leftB = leftB + weightB * left + nextB * nextLeft;
          rightB = rightB + weightB * right + nextB * nextRight;
          at = (next + channels) | 0;
        }
        if (a < rowA + count) {
          leftA += weights[a] * from[at];
          rightA += weights[a] * from[at + side];
        }
        for (; b < rowB + count; b++, at += channels) {
          leftB += weights[b] * from[at];
          rightB += weights[b] * from[at + side];
        }
        const out = frame * channels + channel;
        to[out] = leftA;
        to[out + side] = rightA;
        to[out + paired * channels] = leftB;
        to[out + paired * channels + side] = rightB;
      }
    }
  }

  #stretchAt(speed: number): number {
    return this.#filter.stretches ? Math.max(1, Math.min(MAX_STRETCH, speed)) : 1;
  }

  #prepare(step: number, phases: number): void {
    this.#step = step;
    this.#phases = phases;
    this.#taps.stretch(this.#stretchAt(step / phases));
    const count = 2 * this.#taps.reach;
    this.#tabled = phases * count <= MAX_TABLE;
    const size = count * (this.#tabled ? phases : 2);
    if (this.#weights.length < size) this.#weights = new Float64Array(size);
    for (let phase = 0; this.#tabled && phase < phases; phase++) {
      this.#taps.write(phase, phases, this.#weights, phase * count);
    }
  }
}
