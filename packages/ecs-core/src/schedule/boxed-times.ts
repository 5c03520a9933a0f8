const KEPT = 509;

/**
 * A fraction that is passed to a system is boxed anew each time, unless it is boxed already. Ticks and frames have few
 * distinct lengths, so those are kept boxed, and a steady frame makes no garbage.
 */
export class BoxedTimes {
  // An array that holds more than numbers keeps each as it was given.
  readonly #frames: (number | null)[] = new Array<null>(KEPT).fill(null);
  readonly #tick: (number | null)[] = [null];

  tickLength(rate: number): number {
    return this.#tick[0] === 1 / rate ? this.#tick[0] : (this.#tick[0] = 1 / rate);
  }

  frameLength(microseconds: number): number {
    const at = microseconds % KEPT;
    const kept = this.#frames[at];
    return kept === microseconds / 1e6 ? kept : (this.#frames[at] = microseconds / 1e6);
  }
}
