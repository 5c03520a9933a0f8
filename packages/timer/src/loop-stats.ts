/** What a loop has done in real time. Rates are per second, measured over the last half second. */
export interface LoopStats {
  readonly ticks: number;
  readonly frames: number;
  readonly logicRate: number;
  readonly renderRate: number;
  /** Seconds that were missed and not caught up. */
  readonly droppedTime: number;
}

const WINDOW = 0.5;

export class LoopMeter implements LoopStats {
  ticks = 0;
  frames = 0;
  logicRate = 0;
  renderRate = 0;
  droppedTime = 0;
  #windowTime = 0;
  #ticksBefore = 0;
  #framesBefore = 0;

  elapse(seconds: number): void {
    this.#windowTime += seconds;
    if (this.#windowTime < WINDOW) return;
    this.logicRate = (this.ticks - this.#ticksBefore) / this.#windowTime;
    this.renderRate = (this.frames - this.#framesBefore) / this.#windowTime;
    this.#ticksBefore = this.ticks;
    this.#framesBefore = this.frames;
    this.#windowTime = 0;
  }
}
