import type { Clock } from './clock.ts';

/** Reads a clock straight into an array, since a fraction that is returned is often boxed, and so is garbage. */
export class ClockReader {
  readonly #clock: Pick<Clock, 'now'> | undefined;
  /** In a page, looking up the global costs twice what the reading does. */
  readonly #performance = performance;
  /** Node's `performance.now` boxes its result, but its counter can be stored and read back as two words. */
  readonly #counter = globalThis.process?.hrtime?.bigint as (() => bigint) | undefined;
  readonly #nanoseconds = new BigUint64Array(1);
  readonly #words = new Uint32Array(this.#nanoseconds.buffer);
  readonly #origin = this.#counter ? Number(this.#counter()) - performance.now() * 1e6 : 0;

  /** Without a clock, it reads real time as `performance.now` counts it. */
  constructor(clock?: Pick<Clock, 'now'>) {
    this.#clock = clock;
  }

  /** Writes milliseconds to `times[at]`. */
  read(times: Float64Array, at: number): void {
    if (this.#clock) times[at] = this.#clock.now() * 1000;
    else if (!this.#counter) times[at] = this.#performance.now();
    else {
      this.#nanoseconds[0] = this.#counter();
      times[at] = (this.#words[1] * 0x1_0000_0000 + this.#words[0] - this.#origin) / 1e6;
    }
  }
}
