const WORD = 0x1_0000_0000;
/** Rounds thrown away after seeding, so that neighbouring seeds give unrelated streams. */
const WARM_UP = 16;

/** The sfc32 generator: 128 bits of state and only 32-bit integer steps, so every engine gives the same stream. */
export class Random {
  readonly state = new Uint32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / WORD), 1]);
    for (let round = 0; round < WARM_UP; round++) this.next();
  }

  /** From 0 up to but not including 1. */
  next(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return (result >>> 0) / WORD;
  }
}
