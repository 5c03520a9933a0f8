import { sin } from '@craton/ecs-core';

/** A Kaiser-windowed sinc. */
export interface Filter {
  /** Frames on each side of the centre. */
  readonly reach: number;
  /** As a share of the Nyquist rate. */
  readonly cutoff: number;
  readonly beta: number;
  /** Whether it widens when downsampling, so that its cutoff follows the lower rate. */
  readonly stretches: boolean;
}

/** SDL's. It passes through every input sample, and removes nothing when downsampling. */
export const INTERPOLATING: Filter = { reach: 6, cutoff: 1, beta: 7.857, stretches: false };

/** Flat to 80% of the lower Nyquist rate, and over 90 dB down from that rate on. */
export const ANTI_ALIASING: Filter = { reach: 32, cutoff: 0.9, beta: 10, stretches: true };

/** Points per frame in a curve. Straight lines between them are within 1e-6 of the filter. */
const RESOLUTION = 1024;
const curves = new Map<Filter, Float64Array>();

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > sum * 1e-16; k++) sum += term *= (x * x) / (4 * k * k);
  return sum;
}

/** One side of the filter, from its centre, followed by a frame of zeros. */
function curveOf(filter: Filter): Float64Array {
  const known = curves.get(filter);
  if (known) return known;
  const { reach, cutoff, beta } = filter;
  const curve = new Float64Array((reach + 1) * RESOLUTION + 2);
  curve[0] = besselI0(beta);
  for (let point = 1; point < reach * RESOLUTION; point++) {
    const crossings = (point / RESOLUTION) * cutoff;
    const along = point / RESOLUTION / reach;
    const sinc = Number.isInteger(crossings) ? 0 : sin(Math.PI * crossings) / (Math.PI * crossings);
    curve[point] = sinc * besselI0(beta * Math.sqrt(1 - along * along));
  }
  curves.set(filter, curve);
  return curve;
}

/** A filter at some width, which gives the weight of each input frame around a point between two of them. */
export class Taps {
  /** Frames on each side. */
  reach = 0;
  readonly #filter: Filter;
  #curve: Float64Array | undefined;
  #pointsPerFrame = RESOLUTION;

  constructor(filter: Filter) {
    this.#filter = filter;
  }

  stretch(factor: number): void {
    this.reach = Math.ceil(this.#filter.reach * factor);
    this.#pointsPerFrame = RESOLUTION / factor;
  }

  /** Writes `2 * reach` weights, for the point `phase / phases` of a frame past the last frame of the first half. */
  write(phase: number, phases: number, to: Float64Array, at: number): void {
    const curve = (this.#curve ??= curveOf(this.#filter));
    const count = 2 * this.reach;
    const centre = this.reach - 1 + phase / phases;
    const pointsPerFrame = this.#pointsPerFrame;
    let sum = 0;
    for (let tap = 0; tap < count; tap++) {
      const position = (tap < centre ? centre - tap : tap - centre) * pointsPerFrame;
      const point = position | 0;
      sum += to[at + tap] = curve[point] + (curve[point + 1] - curve[point]) * (position - point);
    }
    // Weights that sum to 1 at every phase keep a constant signal constant.
    const scale = 1 / sum;
    for (let tap = 0; tap < count; tap++) to[at + tap] *= scale;
  }
}
