/** The entities that were added, removed or set since it was last cleared, in blocks of 32 ids. */
export class Journal {
  /** By block: a bit for each entity. */
  readonly bits: Int32Array;
  /** The first `count` are the blocks that have any bit, in no order. */
  readonly blocks: Int32Array;
  count = 0;

  constructor(blockCount: number) {
    this.bits = new Int32Array(blockCount);
    this.blocks = new Int32Array(blockCount);
  }

  note(block: number, bits: number): void {
    if (this.bits[block] === 0) this.blocks[this.count++] = block;
    this.bits[block] |= bits;
  }

  clear(): void {
    for (let index = 0; index < this.count; index++) this.bits[this.blocks[index]] = 0;
    this.count = 0;
  }
}
