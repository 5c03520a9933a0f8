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

  /** `from` starts `reach - 1` frames before the cursor. The pace is not advanced. */
  run(pace: Pace, channels: number, from: Float64Array, to: Float64Array, frames: number): void {
    const { step, phases } = pace;
    if (step !== this.#step || phases !== this.#phases) this.#prepare(step, phases);
    const weights = this.#weights;
    const tabled = this.#tabled;
    const count = 2 * this.#taps.reach;
    const part = step % phases;
    const stride = ((step - part) / phases) * channels;
    let { phase } = pace;

    for (let frame = 0, first = 0; frame < frames; frame++) {
      if (!tabled) this.#taps.write(phase, phases, weights, 0);
      const row = tabled ? (phase * count) | 0 : 0;
      let channel = 0;
      for (; channel + 1 < channels; channel += 2) {
        convolvePair(weights, row, count, from, first + channel, channels, to, frame * channels + channel);
      }
      if (channel < channels) {
        convolveOne(weights, row, count, from, first + channel, channels, to, frame * channels + channel);
      }
      first = (first + stride) | 0;
      if ((phase += part) >= phases) {
        phase -= phases;
        first += channels;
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
    const size = this.#tabled ? phases * count : count;
    if (this.#weights.length < size) this.#weights = new Float64Array(size);
    for (let phase = 0; this.#tabled && phase < phases; phase++) {
      this.#taps.write(phase, phases, this.#weights, phase * count);
    }
  }
}

/** Two neighbouring channels share each weight, and four sums keep the additions from waiting on each other. */
function convolvePair(
  weights: Float64Array,
  row: number,
  count: number,
  from: Float64Array,
  at: number,
  channels: number,
  to: Float64Array,
  out: number,
): void {
  let evenLeft = 0;
  let evenRight = 0;
  let oddLeft = 0;
  let oddRight = 0;
  for (let tap = row, end = row + count; tap < end; tap += 2) {
    const even = weights[tap];
    const odd = weights[tap + 1];
    evenLeft += even * from[at];
    evenRight += even * from[at + 1];
    at += channels;
    oddLeft += odd * from[at];
    oddRight += odd * from[at + 1];
    at += channels;
  }
  to[out] = evenLeft + oddLeft;
  to[out + 1] = evenRight + oddRight;
}

function convolveOne(
  weights: Float64Array,
  row: number,
  count: number,
  from: Float64Array,
  at: number,
  channels: number,
  to: Float64Array,
  out: number,
): void {
  let even = 0;
  let odd = 0;
  for (let tap = row, end = row + count; tap < end; tap += 2, at += 2 * channels) {
    even += weights[tap] * from[at];
    odd += weights[tap + 1] * from[at + channels];
  }
  to[out] = even + odd;
}
