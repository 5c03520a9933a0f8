import { type World } from '@craton/ecs-core';
import kernels from './box-grid.as';
import { grown, roomFor } from './scratch.ts';
import type { Bounds } from './visitor.ts';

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
  readonly #world: World;
  #starts = new Int32Array(0);
  #entries = new Int32Array(0);
  /** Each box's first and last cell on each axis. */
  #cells = new Int32Array(0);
  /** How many boxes are too large for the grid, and then which. */
  #huge = new Int32Array(0);
  #pairs = new Int32Array(0);
  #resume = new Int32Array(0);
  #seen = new Int32Array(0);
  #searches = 0;
  #perPixel = 1;
  #shift = 0;

  constructor(world: World) {
    this.#world = world;
  }

  /** Empties it, and makes room in `boxes` for the caller to write this many. */
  reset(count: number): void {
    this.count = count;
    this.boxes = roomFor(this.#world, this.boxes, 4 * count);
    this.#cells = roomFor(this.#world, this.#cells, 4 * count);
    this.#huge = roomFor(this.#world, this.#huge, count + 1);
    this.#seen = grown(this.#seen, count);
    this.found = grown(this.found, count);
  }

  build(): void {
    const { count, boxes } = this;
    if (count === 0) return;
    this.#chooseCells();
    const countEntries = this.#world.kernelFunction(kernels.countEntries);
    const fillEntries = this.#world.kernelFunction(kernels.fillEntries);
    const shift = this.#shift;
    const cells = this.#cells.byteOffset;
    const starts = (this.#starts = roomFor(this.#world, this.#starts, (1 << (2 * shift)) + 1));
    countEntries(boxes.byteOffset, count, this.#perPixel, shift, cells, starts.byteOffset, this.#huge.byteOffset);
    this.#entries = roomFor(this.#world, this.#entries, starts[1 << (2 * shift)]);
    fillEntries(count, shift, cells, starts.byteOffset, this.#entries.byteOffset);
  }

  /** Visits each pair of boxes that touch, once. */
  forEachPair(visitor: PairVisitor): void {
    if (this.count < 2) return;
    const world = this.#world;
    const cells = this.#cells;
    const shift = this.#shift;
    const resume = (this.#resume = roomFor(world, this.#resume, 1));
    this.#pairs = roomFor(world, this.#pairs, 2 * this.count);
    for (resume[0] = 0; resume[0] < 1 << (2 * shift);) {
      const pairs = this.#pairs;
      const found = world.kernelFunction(kernels.findPairs)(
        this.boxes.byteOffset,
        shift,
        cells.byteOffset,
        this.#starts.byteOffset,
        this.#entries.byteOffset,
        pairs.byteOffset,
        pairs.length >> 1,
        resume.byteOffset,
      );
      for (let at = 0; at < 2 * found; at += 2) visitor.visitPair(pairs[at], pairs[at + 1]);
      // One cell has more pairs than there is room for.
      if (found === 0 && resume[0] < 1 << (2 * shift)) this.#pairs = roomFor(world, pairs, 2 * pairs.length);
    }
    for (let index = 1; index <= this.#huge[0]; index++) {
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
    for (let index = 1; index <= this.#huge[0]; index++) found = this.#offer(this.#huge[index], area, found);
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
