import { check } from '@craton/timer';
import { A_PART, type Part } from '../component/definition.ts';
import type { Store } from '../component/store.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { Registry } from './registry.ts';

/** Checks and encodes a whole change before any of it is written, so that a bad one leaves the world as it was. */
export class Staging {
  /** Only the first `storeCount` are current; the arrays are kept so that staging allocates nothing. */
  readonly stores: Store[] = [];
  storeCount = 0;
  readonly #columns: TypedArray[] = [];
  #values = new Float64Array(64);
  #writeCount = 0;
  readonly #registry: Registry;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  clear(): void {
    this.storeCount = this.#writeCount = 0;
  }

  addPart(where: string, part: Part): void {
    switch (part?.kind) {
      case 'component':
        return this.addValues(where, this.#registry.store(where, part), undefined);
      case 'values':
        return this.addValues(where, this.#registry.store(where, part.component), part.values);
      case 'prefab':
        for (let index = 0; index < part.parts.length; index++) this.addPart(where, part.parts[index]);
        return;
      default:
        check.fail(where, 'each part', A_PART, part);
    }
  }

  addValues(where: string, store: Store, values: object | undefined): void {
    this.stores[this.storeCount++] = store;
    if (values === undefined) return;
    const { layout } = store;
    layout.checkValues(where, values);
    for (const name in values) {
      const value = (values as Record<string, unknown>)[name];
      const slot = layout.slotFor(where, name, value);
      if (!slot) continue;
      if (this.#writeCount === this.#values.length) this.#grow();
      this.#values[this.#writeCount] = layout.encode(where, slot, value);
      this.#columns[this.#writeCount++] = store.arrays[slot.index];
    }
  }

  /** The last value staged for a column. */
  valueFor(column: TypedArray): number | undefined {
    for (let index = this.#writeCount - 1; index >= 0; index--) {
      if (this.#columns[index] === column) return this.#values[index];
    }
    return undefined;
  }

  write(entity: Entity): void {
    for (let index = 0; index < this.#writeCount; index++) this.#columns[index][entity] = this.#values[index];
    for (let index = 0; index < this.storeCount; index++) this.stores[index].noteWrite(entity);
  }

  #grow(): void {
    const grown = new Float64Array(this.#values.length * 2);
    grown.set(this.#values);
    this.#values = grown;
  }
}
