import { check } from './check.ts';
import type { Clock } from './clock.ts';
import { LoopMeter, type LoopStats } from './loop-stats.ts';

export const MAX_LOGIC_RATE = 20_000;
export const MAX_RENDER_RATE = 500;

/** Seconds of missed time that one wake-up catches up, so that a hidden tab comes back without a freeze. */
export const MAX_CATCH_UP = 0.25;
/** Seconds between wake-ups where there is no display to set the pace. */
const IDLE_DELAY = 1 / 60;
/** In ticks: a sum of frame times that should be whole can fall short by rounding. */
const TICK_SLACK = 1e-6;
/** In frames: lets a cap equal to the display's rate draw every frame despite timestamp jitter. */
const FRAME_SLACK = 0.1;

/** One is reused, since a fraction that is passed as an argument is often boxed, and so is garbage. */
export class FrameMoment {
  /** How far real time has gone into the next tick, from 0 to 1. */
  alpha = 1;
  /** Seconds since the last frame. */
  elapsed = 0;
}

/** What a loop drives. */
export interface LoopHost {
  /** Ticks per second, or 0 for one tick of measured length per wake-up. */
  readonly logicRate: number;
  /** `elapsed` is the tick's length, given only when the logic rate is 0. */
  tick(elapsed?: number): void;
  frame(moment: FrameMoment): void;
  /** Called, after the loop has stopped, with what `tick` or `frame` threw. */
  fail(error: unknown): void;
}

/** Runs ticks at a fixed rate and frames at a free or capped one. Under load it drops frames before ticks. */
export class Loop {
  /** While true, frames are drawn and no tick runs. */
  paused = false;
  readonly #clock: Clock;
  readonly #host: LoopHost;
  readonly #meter = new LoopMeter();
  readonly #moment = new FrameMoment();
  #running = false;
  /** Counts starts, so that a stop and start from inside a tick leaves one chain of wake-ups. */
  #run = 0;
  #timeScale = 1;
  #renderRate = 0;
  #lastWake = 0;
  /** The clock's reading up to which the meter has counted time. */
  #meteredUntil = 0;
  #elapsed = 0;
  #ticksDue = 0;
  #framesDue = 0;

  constructor(clock: Clock, host: LoopHost) {
    this.#clock = clock;
    this.#host = host;
  }

  get running(): boolean {
    return this.#running;
  }

  get stats(): LoopStats {
    return this.#meter;
  }

  /** As `stats.time`, but read from the clock at this moment. */
  get timeNow(): number {
    return this.#meter.time + (this.#running ? Math.max(0, this.#clock.now() - this.#meteredUntil) : 0);
  }

  /** Multiplies how often ticks run; their length stays the same. */
  get timeScale(): number {
    return this.#timeScale;
  }

  set timeScale(scale: number) {
    check.number('timeScale', 'the scale', scale, 0, 1000);
    this.#timeScale = scale;
  }

  /** The most frames per second, or 0 to draw at every wake-up. */
  get renderRate(): number {
    return this.#renderRate;
  }

  set renderRate(rate: number) {
    check.number('renderRate', 'the rate', rate, 0, MAX_RENDER_RATE);
    this.#renderRate = rate;
  }

  start(): void {
    if (this.#running) return;
    this.#running = true;
    this.#run++;
    this.#lastWake = this.#meteredUntil = this.#clock.now();
    this.#framesDue = 0;
    this.#clock.request(this.#wake, this.#delay);
  }

  stop(): void {
    this.#meter.time = this.timeNow;
    this.#running = false;
    this.#clock.cancel();
  }

  resetStats(): void {
    this.#meter.reset();
    this.#meteredUntil = this.#clock.now();
  }

  readonly #wake = (now: number): void => {
    const run = this.#run;
    // A browser's frame timestamp can precede the `now()` that `start` read.
    const passed = Math.max(0, now - this.#lastWake);
    this.#elapsed = Math.min(passed, MAX_CATCH_UP);
    this.#lastWake += passed;
    const unmetered = Math.max(0, now - this.#meteredUntil);
    this.#meter.time += unmetered;
    this.#meteredUntil += unmetered;
    try {
      if (!this.paused) {
        this.#meter.droppedTime += passed - this.#elapsed;
        this.#runTicks();
      }
      if (this.#running) this.#runFrame();
    } catch (error) {
      this.stop();
      this.#host.fail(error);
      return;
    }
    this.#meter.elapse(passed);
    if (this.#running && run === this.#run) this.#clock.request(this.#wake, this.#delay);
  };

  #runTicks(): void {
    const elapsed = this.#elapsed * this.#timeScale;
    const rate = this.#host.logicRate;
    if (rate === 0) {
      if (elapsed === 0) return;
      this.#host.tick(elapsed);
      this.#meter.ticks++;
      return;
    }
    this.#ticksDue += elapsed * rate;
    while (this.#ticksDue >= 1 - TICK_SLACK) {
      if (!this.#running || this.paused || this.#host.logicRate !== rate) {
        this.#ticksDue = 0;
        return;
      }
      this.#ticksDue -= 1;
      this.#host.tick();
      this.#meter.ticks++;
    }
  }

  #runFrame(): void {
    const moment = this.#moment;
    moment.elapsed += this.#elapsed;
    if (this.#renderRate > 0) {
      this.#framesDue += this.#elapsed * this.#renderRate;
      if (this.#framesDue < 1 - FRAME_SLACK) return;
      this.#framesDue = Math.min(this.#framesDue - 1, 1 - 2 * FRAME_SLACK);
    }
    moment.alpha = this.#host.logicRate === 0 ? 1 : Math.max(0, this.#ticksDue);
    this.#host.frame(moment);
    moment.elapsed = 0;
    this.#meter.frames++;
  }

  readonly #delay = (): number => {
    const ticksPerSecond = this.#host.logicRate * this.#timeScale;
    let delay = IDLE_DELAY;
    if (!this.paused && this.#timeScale > 0) {
      delay = ticksPerSecond === 0 ? 0 : Math.min(delay, (1 - this.#ticksDue) / ticksPerSecond);
    }
    if (this.#renderRate > 0) delay = Math.min(delay, (1 - this.#framesDue) / this.#renderRate);
    return Math.max(0, delay - (this.#clock.now() - this.#lastWake));
  };
}
