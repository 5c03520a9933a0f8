const TICK = 0;
const RATE = 1;
const BASE_TIME = 2;
const BASE_TICK = 3;

/** The tick count and the logic rate. Time is worked out from them, since summing `dt` would drift. */
export class GameTime {
  readonly state = new Float64Array(4);

  constructor(logicRate: number) {
    this.state[RATE] = logicRate;
  }

  get tick(): number {
    return this.state[TICK];
  }

  get seconds(): number {
    const { state } = this;
    return state[BASE_TIME] + (state[RATE] === 0 ? 0 : (state[TICK] - state[BASE_TICK]) / state[RATE]);
  }

  get logicRate(): number {
    return this.state[RATE];
  }

  set logicRate(rate: number) {
    if (rate === this.logicRate) return;
    this.state[BASE_TIME] = this.seconds;
    this.state[BASE_TICK] = this.tick;
    this.state[RATE] = rate;
  }

  advance(dt: number): void {
    this.state[TICK]++;
    if (this.state[RATE] === 0) this.state[BASE_TIME] += dt;
  }
}
