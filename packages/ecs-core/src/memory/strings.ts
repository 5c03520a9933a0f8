const FIRST_SWEEP = 1024;
/** An entry's own cost, counted in characters, so that many short strings and a few long ones both trigger a sweep. */
const ENTRY_WEIGHT = 32;

function deepFreeze(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Interned strings, so that a column holds only an id. Id 0 is the empty string. */
export class Strings {
  /**
   * By id. An entry never changes: a sweep makes a new array. So a snapshot keeps this array without copying it,
   * and its ids still hold if the array is still the current one.
   */
  values: (string | undefined)[] = [''];
  /** Each string's hash, filled in on demand. */
  readonly hashes: (number | undefined)[] = [];
  readonly #parsed = new Map<number, unknown>();
  readonly #ids = new Map<string, number>([['', 0]]);
  #freeIds: number[] = [];
  #weight = 0;
  #sweepAt = FIRST_SWEEP * ENTRY_WEIGHT;

  intern(text: string): number {
    let id = this.#ids.get(text);
    if (id === undefined) {
      id = this.#freeIds.pop() ?? this.values.length;
      this.values[id] = text;
      this.#ids.set(text, id);
      this.#weight += text.length + ENTRY_WEIGHT;
    }
    return id;
  }

  text(id: number): string {
    return this.values[id] ?? '';
  }

  /** The string parsed as JSON. It is frozen, since every reader shares it. */
  json(id: number): unknown {
    let value = this.#parsed.get(id);
    if (value === undefined) this.#parsed.set(id, (value = deepFreeze(JSON.parse(this.text(id) || 'null'))));
    return value;
  }

  get needsSweep(): boolean {
    return this.#weight > this.#sweepAt;
  }

  /** Drops every string whose id is not marked. */
  sweep(marks: Uint8Array): void {
    this.#freeIds = [];
    this.values = this.values.map((text, id) => {
      if (id === 0 || (marks[id] && text !== undefined)) return text;
      if (text !== undefined) {
        this.#ids.delete(text);
        this.#parsed.delete(id);
        this.hashes[id] = undefined;
        this.#weight -= text.length + ENTRY_WEIGHT;
      }
      this.#freeIds.push(id);
      return undefined;
    });
    this.#sweepAt = Math.max(FIRST_SWEEP * ENTRY_WEIGHT, 2 * this.#weight);
  }
}
