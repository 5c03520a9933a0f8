import type { TypedArray } from '../memory/heap.ts';

/** Up to this size, comparing with the last copy costs less than allocating another. */
const MOST_SHARED_BYTES = 4096;

interface Kept {
  readonly copy: TypedArray;
  readonly start: number;
  /** The bits of the column's rows, and of their copy. */
  readonly live: Int32Array;
  readonly copied: Int32Array;
}

function isCurrent({ live, copied }: Kept): boolean {
  for (let index = 0; index < live.length; index++) if (live[index] !== copied[index]) return false;
  return true;
}

/** Lets snapshots share the copy of a small column that has not changed, as most have not from one tick to the next. */
export class ColumnCopies {
  readonly #kept = new Map<TypedArray, Kept>();

  /** `start` and `end` are multiples of 32. Nothing may write to the result. */
  of(column: TypedArray, start: number, end: number): TypedArray {
    const kept = this.#kept.get(column);
    if (kept?.start === start && kept.copy.length === Math.min(end, column.length) - start && isCurrent(kept))
      return kept.copy;
    const copy = column.slice(start, end);
    if (copy.byteLength <= MOST_SHARED_BYTES && copy.byteLength % 4 === 0) {
      const live = new Int32Array(
        column.buffer,
        column.byteOffset + start * column.BYTES_PER_ELEMENT,
        copy.byteLength / 4,
      );
      this.#kept.set(column, { copy, start, live, copied: new Int32Array(copy.buffer) });
    }
    return copy;
  }
}
