const KEPT = 509;

/**
 * An array that holds more than numbers keeps each as it was given, so a null ends it. The null is never read: a
 * comparison that has once met one boxes its operands from then on.
 */
const boxes = (count: number): number[] => [...new Array<number>(count).fill(0), null] as number[];

/**
 * A fraction that is passed to a system is boxed anew each time, unless it is boxed already. Ticks and frames have few
 * distinct lengths, so those are kept boxed, and a steady frame makes no garbage.
 */
export class BoxedTimes {
  readonly #frames = boxes(KEPT);
  readonly #tick = boxes(1);

  tickLength(rate: number): number {
    return this.#tick[0] === 1 / rate ? this.#tick[0] : (this.#tick[0] = 1 / rate);
  }

  frameLength(microseconds: number): number {
    const at = microseconds % KEPT;
    const kept = this.#frames[at];
    return kept === microseconds / 1e6 ? kept : (this.#frames[at] = microseconds / 1e6);
  }
}
