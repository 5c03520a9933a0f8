/** What a loop has done in real time since it was made or reset. Rates are per second. */
export interface LoopStats {
  readonly ticks: number;
  readonly frames: number;
  /** These two are measured over the last half second. */
  readonly logicRate: number;
  readonly renderRate: number;
  readonly averageLogicRate: number;
  readonly averageRenderRate: number;
  /** Real seconds that the loop has run, as of its last wake-up: it does not change during a tick or a frame. */
  readonly time: number;
  /** Seconds that were missed and not caught up. */
  readonly droppedTime: number;
  /** All of it in one line, for a log. */
  toString(): string;
}

const WINDOW = 0.5;

export class LoopMeter implements LoopStats {
  ticks = 0;
  frames = 0;
  logicRate = 0;
  renderRate = 0;
  time = 0;
  droppedTime = 0;
  #windowTime = 0;
  #ticksBefore = 0;
  #framesBefore = 0;

  get averageLogicRate(): number {
    return this.time > 0 ? this.ticks / this.time : 0;
  }

  get averageRenderRate(): number {
    return this.time > 0 ? this.frames / this.time : 0;
  }

  reset(): void {
    this.ticks = this.frames = this.logicRate = this.renderRate = this.time = this.droppedTime = 0;
    this.#windowTime = this.#ticksBefore = this.#framesBefore = 0;
  }

  toString(): string {
    const rates = (now: number, average: number): string => `${now.toFixed(1)}/s now, ${average.toFixed(1)} on average`;
    return (
      `${this.ticks} ticks (${rates(this.logicRate, this.averageLogicRate)}) and ` +
      `${this.frames} frames (${rates(this.renderRate, this.averageRenderRate)}) ` +
      `in ${this.time.toFixed(2)} s, with ${this.droppedTime.toFixed(2)} s dropped`
    );
  }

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
