import type { Bounds } from './visitor.ts';

/** A box that would cover more cells than this is tried against everything instead. */
const MOST_CELLS = 256;

export function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (array.length >= length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

export interface PairVisitor {
  /** The two are indexes in the order of adding, the lower first. */
  visitPair(first: number, second: number): void;
}

/**
 * Boxes sorted into a grid that wraps round, by counting, so its size follows the number of boxes and not how far
 * apart they are. It is built anew each tick, and what it finds depends on the boxes alone.
 */
export class BoxGrid {
  count = 0;
  /** Left, top, right and bottom of each. */
  boxes = new Float64Array(0);
  /** After `search`, the indexes that it found, ascending. */
  found = new Int32Array(0);
  #starts = new Int32Array(0);
  #entries = new Int32Array(0);
  /** Each box's first and last cell on each axis. */
  #cells = new Int32Array(0);
  #huge = new Int32Array(0);
  #hugeCount = 0;
  #seen = new Int32Array(0);
  #searches = 0;
  #perPixel = 1;
  #shift = 0;

  /** Empties it, and makes room in `boxes` for the caller to write this many. */
  reset(count: number): void {
    this.count = count;
    this.boxes = grown(this.boxes, 4 * count);
    this.#cells = grown(this.#cells, 4 * count);
    this.#huge = grown(this.#huge, count);
    this.#seen = grown(this.#seen, count);
    this.found = grown(this.found, count);
  }

  build(): void {
    const { count, boxes } = this;
    if (count === 0) return;
    this.#chooseCells();
    const perPixel = this.#perPixel;
    const shift = this.#shift;
    const mask = (1 << shift) - 1;
    const cells = this.#cells;
    const cellCount = 1 << (2 * shift);
    const starts = (this.#starts = grown(this.#starts, cellCount + 1)).fill(0, 0, cellCount + 1);
    this.#hugeCount = 0;
    for (let at = 0; at < 4 * count; at += 4) {
      const left = (cells[at] = Math.floor(boxes[at] * perPixel));
      const top = (cells[at + 1] = Math.floor(boxes[at + 1] * perPixel));
      const across = Math.floor(boxes[at + 2] * perPixel) - left;
      const down = Math.floor(boxes[at + 3] * perPixel) - top;
      const fits =
        across <= mask && down <= mask && across * down <= MOST_CELLS && Math.abs(left) + Math.abs(top) < 0x2000_0000;
      cells[at + 2] = fits ? cells[at] + across : cells[at] - 1;
      cells[at + 3] = fits ? cells[at + 1] + down : cells[at + 1] - 1;
      if (!fits) this.#huge[this.#hugeCount++] = at >> 2;
      for (let y = cells[at + 1]; y <= cells[at + 3]; y++) {
        for (let x = cells[at]; x <= cells[at + 2]; x++) starts[((y & mask) << shift) | (x & mask)]++;
      }
    }
    for (let cell = 1; cell <= cellCount; cell++) starts[cell] += starts[cell - 1];
    const entries = (this.#entries = grown(this.#entries, starts[cellCount]));
    for (let at = 4 * count - 4; at >= 0; at -= 4) {
      for (let y = cells[at + 1]; y <= cells[at + 3]; y++) {
        for (let x = cells[at]; x <= cells[at + 2]; x++)
          entries[--starts[((y & mask) << shift) | (x & mask)]] = at >> 2;
      }
    }
  }

  /** Visits each pair of boxes that touch, once. */
  forEachPair(visitor: PairVisitor): void {
    if (this.count < 2) return;
    const cells = this.#cells;
    const starts = this.#starts;
    const entries = this.#entries;
    const shift = this.#shift;
    const mask = (1 << shift) - 1;
    for (let cell = 0; cell < 1 << (2 * shift); cell++) {
      const end = starts[cell + 1];
      for (let first = starts[cell]; first < end - 1; first++) {
        const a = entries[first];
        for (let second = first + 1; second < end; second++) {
          const b = entries[second];
          if (!this.#touch(a, b)) continue;
          // Only the cell that holds the corner of their overlap reports them.
          const x = Math.max(cells[4 * a], cells[4 * b]) & mask;
          const y = Math.max(cells[4 * a + 1], cells[4 * b + 1]) & mask;
          if (((y << shift) | x) === cell) visitor.visitPair(a, b);
        }
      }
    }
    for (let index = 0; index < this.#hugeCount; index++) {
      const huge = this.#huge[index];
      for (let other = 0; other < this.count; other++) {
        const isHuge = cells[4 * other + 2] < cells[4 * other];
        if ((!isHuge || other > huge) && this.#touch(huge, other))
          visitor.visitPair(Math.min(huge, other), Math.max(huge, other));
      }
    }
  }

  /** Finds the boxes that touch an area, and returns how many. */
  search(area: Bounds): number {
    if (this.count === 0) return 0;
    const shift = this.#shift;
    const mask = (1 << shift) - 1;
    const left = Math.floor(area.left * this.#perPixel) | 0;
    const top = Math.floor(area.top * this.#perPixel) | 0;
    const right =
      left + Math.min(mask, Math.floor(area.right * this.#perPixel) - Math.floor(area.left * this.#perPixel));
    const bottom =
      top + Math.min(mask, Math.floor(area.bottom * this.#perPixel) - Math.floor(area.top * this.#perPixel));
    if (++this.#searches === 0x3fff_ffff) this.#seen.fill((this.#searches = 1) - 1);
    let found = 0;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const cell = ((y & mask) << shift) | (x & mask);
        for (let at = this.#starts[cell]; at < this.#starts[cell + 1]; at++)
          found = this.#offer(this.#entries[at], area, found);
      }
    }
    for (let index = 0; index < this.#hugeCount; index++) found = this.#offer(this.#huge[index], area, found);
    return found;
  }

  #offer(index: number, area: Bounds, count: number): number {
    const { boxes, found } = this;
    if (this.#seen[index] === this.#searches) return count;
    this.#seen[index] = this.#searches;
    if (!(
      boxes[4 * index] <= area.right &&
      boxes[4 * index + 2] >= area.left &&
      boxes[4 * index + 1] <= area.bottom &&
      boxes[4 * index + 3] >= area.top
    ))
      return count;
    let at = count;
    for (; at > 0 && found[at - 1] > index; at--) found[at] = found[at - 1];
    found[at] = index;
    return count + 1;
  }

  #touch(a: number, b: number): boolean {
    const { boxes } = this;
    return (
      boxes[4 * a] <= boxes[4 * b + 2] &&
      boxes[4 * b] <= boxes[4 * a + 2] &&
      boxes[4 * a + 1] <= boxes[4 * b + 3] &&
      boxes[4 * b + 1] <= boxes[4 * a + 3]
    );
  }

  /** Cells are a few times a typical box, and at least as many as the boxes. */
  #chooseCells(): void {
    const { count, boxes } = this;
    const stride = Math.ceil(count / 64);
    let sum = 0;
    let sampled = 0;
    for (let at = 0; at < 4 * count; at += 4 * stride, sampled++) {
      // The mean of the reciprocals, so that a few huge boxes count for little.
      sum += 1 / Math.max(1, Math.min(1e6, Math.max(boxes[at + 2] - boxes[at], boxes[at + 3] - boxes[at + 1]) || 1));
    }
    this.#perPixel = sum / sampled / 3;
    this.#shift = Math.max(3, (33 - Math.clz32(count)) >> 1);
  }
}
