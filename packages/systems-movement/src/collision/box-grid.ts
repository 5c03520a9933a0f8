import type { World } from '@craton/ecs-core';
import kernels from './box-grid.as';
import { grown, roomFor } from './scratch.ts';
import type { Bounds } from './visitor.ts';

export interface PairVisitor {
  /** Each pair is two indexes in the order of adding, the lower first. The list is in the world's memory. */
  visitPairs(pairs: Int32Array, count: number): void;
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
  /** A box and its cell for each, and one to spare. */
  #entries = new Int32Array(0);
  /** Each box in four bytes, to rule out most pairs cheaply; and the same by entry. */
  #sketches = new Int32Array(0);
  #entrySketches = new Int32Array(0);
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
    this.#sketches = roomFor(this.#world, this.#sketches, count);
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
    const sketches = this.#sketches.byteOffset;
    countEntries(
      boxes.byteOffset,
      count,
      this.#perPixel,
      shift,
      cells,
      sketches,
      starts.byteOffset,
      this.#huge.byteOffset,
    );
    this.#entries = roomFor(this.#world, this.#entries, 2 * starts[1 << (2 * shift)] + 2);
    fillEntries(count, shift, cells, starts.byteOffset, this.#entries.byteOffset);
  }

  /** Visits each pair of boxes that touch, once, in an order that depends on the boxes alone. */
  forEachPair(visitor: PairVisitor): void {
    if (this.count < 2) return;
    const world = this.#world;
    const sketchEntries = world.kernelFunction(kernels.sketchEntries);
    const findPairs = world.kernelFunction(kernels.findPairs);
    const total = this.#starts[1 << (2 * this.#shift)];
    const resume = (this.#resume = roomFor(world, this.#resume, 1));
    const sketches = (this.#entrySketches = roomFor(world, this.#entrySketches, total + 8));
    // All the pairs of any one box fit.
    const pairs = (this.#pairs = roomFor(world, this.#pairs, 2 * this.count));
    sketchEntries(total, this.#entries.byteOffset, this.#sketches.byteOffset, sketches.byteOffset);
    for (resume[0] = 0; resume[0] < total;) {
      const found = findPairs(
        this.boxes.byteOffset,
        this.#shift,
        this.#cells.byteOffset,
        this.#starts.byteOffset,
        this.#entries.byteOffset,
        sketches.byteOffset,
        pairs.byteOffset,
        pairs.length >> 1,
        resume.byteOffset,
      );
      visitor.visitPairs(pairs, found);
    }
    for (let index = 1; index <= this.#huge[0]; index++) visitor.visitPairs(pairs, this.#pairHuge(this.#huge[index]));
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
          found = this.#offer(this.#entries[2 * at], area, found);
      }
    }
    for (let index = 1; index <= this.#huge[0]; index++) found = this.#offer(this.#huge[index], area, found);
    return found;
  }

  /** Lists the pairs of a box that is not in the grid, and returns how many. */
  #pairHuge(huge: number): number {
    const cells = this.#cells;
    let found = 0;
    for (let other = 0; other < this.count; other++) {
      const isHuge = cells[4 * other + 2] < cells[4 * other];
      if ((isHuge && other <= huge) || !this.#touch(huge, other)) continue;
      this.#pairs[2 * found] = Math.min(huge, other);
      this.#pairs[2 * found++ + 1] = Math.max(huge, other);
    }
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
