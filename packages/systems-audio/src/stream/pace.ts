/** The least number of parts that a rate, or a frame that must keep its fraction, is divided into. */
const FINE = 1_000_000;

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/**
 * How output frames fall among input frames: each is `step / phases` of a frame after the last.
 * All three numbers are whole, so the position never drifts and does not depend on how the audio is chunked.
 */
export class Pace {
  step = 1;
  phases = 1;
  /** The next output frame is `phase / phases` of a frame past the input's cursor. */
  phase = 0;
  #from = 0;
  #to = 0;

  /** Whether output frames are the input frames themselves. */
  get inStep(): boolean {
    return this.step === this.phases && this.phase === 0;
  }

  /** Keeps the position, so that a change of speed makes no click. */
  setRates(from: number, to: number): void {
    if (from === this.#from && to === this.#to) return;
    this.#from = from;
    this.#to = to;
    let scale = 1;
    while (Math.min(from, to) * scale < FINE) scale *= 10;
    const divisor = greatestCommonDivisor(Math.round(from * scale), Math.round(to * scale));
    const phases = Math.round(to * scale) / divisor;
    const finer = (this.phase * phases) % this.phases === 0 ? 1 : Math.ceil(FINE / phases);
    this.phase = Math.floor((this.phase * phases * finer) / this.phases);
    this.step = (Math.round(from * scale) / divisor) * finer;
    this.phases = phases * finer;
  }

  /** How many output frames fall before the input frame that is `inputFrames` past the cursor. */
  outputsWithin(inputFrames: number): number {
    return Math.max(0, Math.ceil((inputFrames * this.phases - this.phase) / this.step));
  }

  /** How many whole frames the cursor moves on in this many output frames. */
  inputsPassed(outputFrames: number): number {
    return Math.floor((this.phase + outputFrames * this.step) / this.phases);
  }

  /** Returns what `inputsPassed` would. */
  advance(outputFrames: number): number {
    const passed = this.inputsPassed(outputFrames);
    this.phase = (this.phase + outputFrames * this.step) % this.phases;
    return passed;
  }
}
