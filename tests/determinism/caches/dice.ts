/** Seeded choices from outside any world, so that two worlds can be given the same ones. */
export class Dice {
  #state;

  constructor(seed) {
    this.#state = seed | 0;
  }

  /** Another seed. */
  seed() {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  }

  chance(probability = 0.5) {
    return this.seed() < probability * 2 ** 32;
  }

  integer(least, most) {
    return least + (this.seed() % (most - least + 1));
  }

  /** Half are whole, since round numbers land exactly on edges. */
  number(least, most) {
    const value = least + ((most - least) * this.seed()) / 2 ** 32;
    return this.chance() && most - least >= 4 ? Math.ceil(value) + 0 : value;
  }

  /** Undefined for an empty list. */
  pick(list) {
    return list[this.seed() % Math.max(1, list.length)];
  }

  /** A point in or just round the maps. */
  point() {
    return { x: this.number(-16, 272), y: this.number(-16, 176) };
  }

  vector(most) {
    return { x: this.number(-most, most), y: this.number(-most, most) };
  }

  cell() {
    return { column: this.integer(0, 15), row: this.integer(0, 9) };
  }

  timing() {
    return { duration: this.number(0.02, 0.5), easing: this.pick(['linear', 'easeInQuad', 'easeOutBack']) };
  }
}
