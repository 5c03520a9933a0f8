import { allocateColumns, nameColumns, type Store } from '../component/store.ts';
import type { Entity, EntityTable } from '../entity/entity-table.ts';
import { lowestBit, setBit } from '../memory/bits.ts';
import type { Bulk } from '../memory/bulk.ts';
import type { Heap, TypedArray } from '../memory/heap.ts';

interface Tracked {
  readonly store: Store;
  readonly arrays: readonly TypedArray[];
  readonly columns: Record<string, TypedArray>;
  /** Entities that jumped, and so are drawn where they are now. */
  readonly snapped: Uint32Array;
  anySnapped: boolean;
}

/** Columns as they were before the last tick, for the components that drawing has asked about. */
export class Interpolation {
  /** How far drawing is from the previous tick to the last one. */
  alpha = 1;
  /** False when the previous values say nothing about the present: after `step`, a restore or a pause. */
  #valid = false;
  readonly #tracked: Tracked[] = [];
  readonly #byStoreId: (Tracked | undefined)[] = [];
  readonly #heap: Heap;
  readonly #entities: EntityTable;
  readonly #bulk: Bulk;

  constructor(heap: Heap, entities: EntityTable, bulk: Bulk) {
    this.#heap = heap;
    this.#entities = entities;
    this.#bulk = bulk;
  }

  previous(store: Store): Record<string, TypedArray> {
    if (!this.#byStoreId[store.id]) this.#track(store);
    return this.#valid ? (this.#byStoreId[store.id] as Tracked).columns : store.columns;
  }

  /** Call before a tick that will be drawn. */
  capture(): void {
    for (let index = 0; index < this.#tracked.length; index++) this.#copy(this.#tracked[index]);
    this.#valid = true;
  }

  invalidate(): void {
    this.#valid = false;
    this.alpha = 1;
  }

  snapIn(store: Store, entity: Entity): void {
    const tracked = this.#byStoreId[store.id];
    if (!tracked) return;
    setBit(tracked.snapped, entity);
    tracked.anySnapped = true;
  }

  snap(entity: Entity): void {
    for (let index = 0; index < this.#tracked.length; index++) this.snapIn(this.#tracked[index].store, entity);
  }

  beginFrame(alpha: number): void {
    this.alpha = this.#valid ? alpha : 1;
    for (let index = 0; index < this.#tracked.length; index++) {
      if (this.#valid && this.#tracked[index].anySnapped) this.#settle(this.#tracked[index]);
    }
  }

  #settle({ store, arrays, snapped }: Tracked): void {
    for (let at = 0; at < this.#entities.words; at++) {
      for (let word = snapped[at] | 0; word !== 0; word &= word - 1) {
        const entity = at * 32 + lowestBit(word);
        for (let slot = 0; slot < arrays.length; slot++) arrays[slot][entity] = store.arrays[slot][entity];
      }
    }
  }

  #copy(tracked: Tracked): void {
    const { store, arrays } = tracked;
    const rows = this.#entities.words * 32;
    for (let slot = 0; slot < arrays.length; slot++) {
      this.#bulk.copy(arrays[slot].byteOffset, store.arrays[slot].byteOffset, rows * arrays[slot].BYTES_PER_ELEMENT);
    }
    if (tracked.anySnapped) tracked.snapped.fill(0);
    tracked.anySnapped = false;
  }

  #track(store: Store): void {
    const { rows } = this.#entities;
    const arrays = allocateColumns(
      this.#heap,
      store.layout.slots.map(({ field }) => field.column),
      rows,
    );
    const columns = nameColumns(store.layout, arrays);
    const tracked = { store, arrays, columns, snapped: new Uint32Array(rows / 32), anySnapped: false };
    this.#copy(tracked);
    this.#tracked.push((this.#byStoreId[store.id] = tracked));
  }
}
