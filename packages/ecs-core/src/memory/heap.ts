import { CratonError, messageOf } from '@craton/timer';

export type TypedArray =
  Float32Array | Float64Array | Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array;

export interface TypedArrayType<T extends TypedArray = TypedArray> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

/** A world's memory, for scratch space that kernels can reach. What is allocated here is neither hashed nor saved. */
export interface WorldMemory {
  /** Bytes allocated now. Pages that were never written cost no physical memory. */
  readonly used: number;
  /** A zeroed array, aligned to 64 bytes. Its `byteOffset` is its address in a kernel. */
  allocate<T extends TypedArray>(type: TypedArrayType<T>, length: number): T;
  free(array: TypedArray): void;
  /** Throws the error that allocating this many bytes would, and allocates nothing. */
  reserve(bytes: number): void;
}

const WASM_PAGE = 65_536;
const ALIGNMENT = 64;
const MIB = 1024 * 1024;
export const DEFAULT_MAX_MEMORY = 1024 * MIB;

interface Block {
  start: number;
  size: number;
}

/** First-fit allocation in one shared WebAssembly memory, whose views stay valid as it grows. */
export class Heap implements WorldMemory {
  readonly memory: WebAssembly.Memory;
  used = 0;
  readonly #limit: number;
  /** Sorted by address, and never adjacent. */
  readonly #freeBlocks: Block[] = [];
  readonly #sizes = new Map<number, number>();
  /** Growth gives the memory a new buffer object, and older views keep the old one. */
  readonly #buffers = new WeakSet<object>();
  /** Address 0 is left unused, so that kernels can take it to mean "none". */
  #top = ALIGNMENT;
  /** Memory from here on was never handed out, so it is still zero. */
  #untouched = ALIGNMENT;

  constructor(maxMemory: number) {
    const maximum = Math.ceil(maxMemory / WASM_PAGE);
    this.#limit = maximum * WASM_PAGE;
    try {
      this.memory = new WebAssembly.Memory({ initial: 1, maximum, shared: true });
    } catch (cause) {
      throw new CratonError(
        'out-of-memory',
        `The platform refused to reserve ${maxMemory} bytes (${messageOf(cause)}). Lower the maxMemory option.`,
        { cause },
      );
    }
  }

  allocate<T extends TypedArray>(type: TypedArrayType<T>, length: number): T {
    const size = Math.max(1, Math.ceil((length * type.BYTES_PER_ELEMENT) / ALIGNMENT)) * ALIGNMENT;
    const start = this.#reuse(size) ?? this.#extend(size);
    const { buffer } = this.memory;
    if (start < this.#untouched) new Uint8Array(buffer, start, Math.min(size, this.#untouched - start)).fill(0);
    this.#untouched = Math.max(this.#untouched, start + size);
    this.#sizes.set(start, size);
    this.used += size;
    this.#buffers.add(buffer);
    return new type(buffer, start, length);
  }

  holds(array: TypedArray): boolean {
    return this.#buffers.has(array.buffer);
  }

  reserve(bytes: number): void {
    if (!this.#freeBlocks.some(({ size }) => size >= bytes)) this.#top = this.#extend(bytes);
  }

  free(array: TypedArray): void {
    const size = this.#sizes.get(array.byteOffset);
    if (size === undefined) {
      throw new CratonError('invalid-argument', 'memory.free: the array is already freed, or is not from allocate.');
    }
    this.#sizes.delete(array.byteOffset);
    this.used -= size;

    const blocks = this.#freeBlocks;
    const block = { start: array.byteOffset, size };
    let at = blocks.findIndex((other) => other.start > block.start);
    if (at < 0) at = blocks.length;
    if (blocks[at]?.start === block.start + size) block.size += blocks.splice(at, 1)[0].size;
    if (at > 0 && blocks[at - 1].start + blocks[at - 1].size === block.start) {
      const [before] = blocks.splice(--at, 1);
      block.start = before.start;
      block.size += before.size;
    }
    if (block.start + block.size === this.#top) this.#top = block.start;
    else blocks.splice(at, 0, block);
  }

  #reuse(size: number): number | undefined {
    const at = this.#freeBlocks.findIndex((block) => block.size >= size);
    if (at < 0) return undefined;
    const block = this.#freeBlocks[at];
    block.start += size;
    block.size -= size;
    if (block.size === 0) this.#freeBlocks.splice(at, 1);
    return block.start - size;
  }

  #extend(size: number): number {
    const start = this.#top;
    if (start + size > this.#limit) {
      throw new CratonError(
        'out-of-memory',
        `The world needs ${size} more bytes, but ${this.used} of its ${this.#limit} are in use. ` +
          'Raise the maxMemory option, or lower the capacity option.',
      );
    }
    const missing = start + size - this.memory.buffer.byteLength;
    try {
      if (missing > 0) this.memory.grow(Math.ceil(missing / WASM_PAGE));
    } catch (cause) {
      throw new CratonError('out-of-memory', `The platform has no room for ${size} more bytes.`, { cause });
    }
    this.#top += size;
    return start;
  }
}
