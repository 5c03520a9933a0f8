const BITS_53 = 0x20_0000;
const WORD = 0x1_0000_0000;

function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

/** A 64-bit running hash. It tells states apart; it is no defence against forgery. */
export class Hasher {
  #low = 0x243f6a88;
  #high = 0x13198a2e;
  readonly #double = new DataView(new ArrayBuffer(8));

  word(word: number): this {
    const low = Math.imul(this.#low ^ word, 0x9e3779b1);
    const high = Math.imul(this.#high + word, 0x85ebca77);
    this.#low = ((low << 15) | (low >>> 17)) + high;
    this.#high = (high << 13) | (high >>> 19);
    this.#high ^= this.#low;
    return this;
  }

  number(value: number): this {
    this.#double.setFloat64(0, value);
    return Number.isNaN(value)
      ? this.word(-1).word(-1)
      : this.word(this.#double.getInt32(0)).word(this.#double.getInt32(4));
  }

  text(text: string): this {
    for (let index = 0; index < text.length; index++) this.word(text.charCodeAt(index));
    return this.word(~text.length);
  }

  /** 53 bits, so that it fits a number. */
  toNumber(): number {
    return (avalanche(this.#high) % BITS_53) * WORD + avalanche(this.#low);
  }

  toString(): string {
    return [this.#high, this.#low].map((half) => avalanche(half).toString(16).padStart(8, '0')).join('');
  }
}
