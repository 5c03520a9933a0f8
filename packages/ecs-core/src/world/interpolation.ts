import type { FrameMoment } from '@craton/timer/internal';
import type { Store } from '../component/store.ts';
import type { Entity, EntityTable } from '../entity/entity-table.ts';
import { lowestBit, setBit } from '../memory/bits.ts';
import type { Bulk } from '../memory/bulk.ts';
import type { Heap, TypedArray, TypedArrayType } from '../memory/heap.ts';

interface Tracked {
  readonly store: Store;
  readonly current: TypedArray[];
  readonly previous: TypedArray[];
  /** Entities that jumped, and so are drawn where they are now. */
  readonly snapped: Uint32Array;
  anySnapped: boolean;
}

/** Columns as they were before the last tick, for those that drawing has asked about. */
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
  readonly #onTrack: () => void;

  constructor(heap: Heap, entities: EntityTable, bulk: Bulk, onTrack: () => void) {
    this.#onTrack = onTrack;
    this.#heap = heap;
    this.#entities = entities;
    this.#bulk = bulk;
  }

  previous(store: Store, column: TypedArray): TypedArray {
    const tracked = this.#byStoreId[store.id] ?? this.#track(store);
    let index = tracked.current.indexOf(column);
    if (index < 0) {
      tracked.previous.push(this.#heap.allocate(column.constructor as TypedArrayType, column.length));
      index = tracked.current.push(column) - 1;
      this.#copy(tracked, index);
    }
    return this.#valid ? tracked.previous[index] : column;
  }

  /** Call before a tick that will be drawn. */
  capture(): void {
    for (let at = 0; at < this.#tracked.length; at++) {
      const tracked = this.#tracked[at];
      for (let index = 0; index < tracked.current.length; index++) this.#copy(tracked, index);
      if (tracked.anySnapped) tracked.snapped.fill(0);
      tracked.anySnapped = false;
    }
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

  /** The bitset that `snapIn` sets, if the store has one. Call `noteSnaps` after setting it directly. */
  snapBits(store: Store): Uint32Array[] {
    const tracked = this.#byStoreId[store.id];
    return tracked ? [tracked.snapped] : [];
  }

  noteSnaps(): void {
    for (let at = 0; at < this.#tracked.length; at++) this.#tracked[at].anySnapped = true;
  }

  snap(entity: Entity): void {
    for (let at = 0; at < this.#tracked.length; at++) this.snapIn(this.#tracked[at].store, entity);
  }

  beginFrame({ alpha }: FrameMoment): void {
    this.alpha = this.#valid ? alpha : 1;
    for (let at = 0; at < this.#tracked.length; at++) {
      if (this.#valid && this.#tracked[at].anySnapped) this.#settle(this.#tracked[at]);
    }
  }

  #settle({ current, previous, snapped }: Tracked): void {
    for (let at = 0; at < this.#entities.words; at++) {
      for (let word = snapped[at] | 0; word !== 0; word &= word - 1) {
        const entity = at * 32 + lowestBit(word);
        for (let index = 0; index < current.length; index++) previous[index][entity] = current[index][entity];
      }
    }
  }

  #copy({ current, previous }: Tracked, index: number): void {
    const bytes = this.#entities.words * 32 * current[index].BYTES_PER_ELEMENT;
    this.#bulk.copy(previous[index].byteOffset, current[index].byteOffset, bytes);
  }

  #track(store: Store): Tracked {
    this.#onTrack();
    const tracked = {
      store,
      current: [],
      previous: [],
      snapped: this.#heap.allocate(Uint32Array, this.#entities.rows / 32),
      anySnapped: false,
    };
    this.#tracked.push(tracked);
    return (this.#byStoreId[store.id] = tracked);
  }
}
