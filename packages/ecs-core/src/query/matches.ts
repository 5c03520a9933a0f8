import type { Entity } from '../entity/entity-table.ts';
import { clearBit, lowestBit, setBit } from '../memory/bits.ts';

/** Numbers the spans for which a query's result must stay as it was handed out. */
export interface Leases {
  /** Changes when a system returns. */
  system: number;
  /** Changes at each step and restore. */
  outside: number;
  inSystem: boolean;
}

const UNCHANGED = 0x3fff_ffff;
/** Views are kept by length, so that a count that hovers allocates nothing. */
const KEPT_VIEWS = 256;

class IdList {
  readonly ids: Uint32Array;
  systemLease = -1;
  outsideLease = -1;
  readonly #views: (Uint32Array | undefined)[] = new Array<undefined>(KEPT_VIEWS);

  constructor(room: number) {
    this.ids = new Uint32Array(room);
  }

  isLent(leases: Leases): boolean {
    return this.systemLease === leases.system || this.outsideLease === leases.outside;
  }

  view(length: number): Uint32Array {
    const kept = this.#views[length % KEPT_VIEWS];
    return kept?.length === length ? kept : (this.#views[length % KEPT_VIEWS] = this.ids.subarray(0, length));
  }
}

function firstAtLeast(sorted: Uint32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The entities that match one query: a bitset that is always current, and a sorted list made on demand. */
export class Matches {
  readonly id: number;
  readonly bits: Uint32Array;
  count = 0;
  /** Changes whenever `bits` does. */
  revision = 0;
  #list = new IdList(0);
  #spare = new IdList(0);
  #view = this.#list.view(0);
  #firstChanged = UNCHANGED;

  constructor(id: number, bits: Uint32Array) {
    this.id = id;
    this.bits = bits;
  }

  add(entity: Entity): void {
    setBit(this.bits, entity);
    this.count++;
    this.revision++;
    if (entity < this.#firstChanged) this.#firstChanged = entity;
  }

  delete(entity: Entity): void {
    clearBit(this.bits, entity);
    this.count--;
    this.revision++;
    if (entity < this.#firstChanged) this.#firstChanged = entity;
  }

  /** Accounts for bits that were changed directly. */
  note(growth: number, firstChanged: Entity): void {
    this.count += growth;
    this.revision++;
    if (firstChanged < this.#firstChanged) this.#firstChanged = firstChanged;
  }

  lend(leases: Leases): Uint32Array {
    if (this.#firstChanged !== UNCHANGED) this.#rebuild(leases);
    if (leases.inSystem) this.#list.systemLease = leases.system;
    else this.#list.outsideLease = leases.outside;
    return this.#view;
  }

  #rebuild(leases: Leases): void {
    const { bits, count } = this;
    const old = this.#list;
    let kept = firstAtLeast(this.#view, this.#firstChanged);
    // Appending leaves every view that was handed out as it is; any other change to a lent list needs a second one.
    const disturbs = kept < this.#view.length && old.isLent(leases);
    if (disturbs || count > old.ids.length) {
      const spareFits = this.#spare.ids.length >= count && !this.#spare.isLent(leases);
      this.#list = spareFits ? this.#spare : new IdList(Math.ceil(count * 1.5) + 16);
      this.#spare = old;
      kept = this.#firstChanged = 0;
    }

    const { ids } = this.#list;
    let at = this.#firstChanged >>> 5;
    let word = bits[at] & (-1 << this.#firstChanged);
    for (let filled = kept; filled < count; word &= word - 1) {
      while (word === 0) word = bits[++at] | 0;
      ids[filled++] = at * 32 + lowestBit(word);
    }
    this.#view = this.#list.view(count);
    this.#firstChanged = UNCHANGED;
  }
}
