import { check, CratonError } from '@craton/timer';
import type { Heap, TypedArray, TypedArrayType } from './heap.ts';

/** An array of any length that one entity owns, such as a layer's cells. It is hashed, saved and freed with it. */
export interface EntityBuffer<T extends TypedArray = TypedArray> {
  /** The contents, to read. A resize or a restore may replace this view. */
  readonly view: T;
  /** Changes whenever the contents may have, and never repeats within a world. */
  readonly version: number;
  /** Returns `view`, to write elements `start` to `end` now. A write that is not declared misses snapshots. */
  edit(start?: number, end?: number): T;
  /** Keeps the elements that fit; new ones are zero. */
  resize(length: number): void;
  /** Like `version`, for the 4,096 bytes around one element. */
  versionAt(index: number): number;
}

export const PAGE_BYTES = 4096;
/** The digest kernel reads whole groups of 32 elements, so this much past the end is kept allocated and zero. */
const TAIL_BYTES = 256;
const GROWTH = 1.5;
/** A buffer remembers at least this many of its latest edits. */
const REMEMBERED_EDITS = 64;

/** An immutable copy of a buffer. Images share the pages that did not change between them. */
export interface BufferImage {
  readonly length: number;
  readonly pages: readonly Uint8Array[];
}

export interface BufferHost {
  readonly heap: Heap;
  nextVersion(): number;
}

export class PagedBuffer<T extends TypedArray = TypedArray> implements EntityBuffer<T> {
  view: T;
  version: number;
  /** Each page's hash, or undefined once it is edited. */
  readonly pageHashes: (number | undefined)[] = [];
  readonly #host: BufferHost;
  readonly #type: TypedArrayType<T>;
  readonly #perPage: number;
  readonly #pageVersions: number[] = [];
  readonly #pageImages: (Uint8Array | undefined)[] = [];
  /** A ring of the latest edits: the version that each replaced, its first page and its end page. */
  readonly #edits: number[] = [];
  #nextEdit = 0;
  #image: BufferImage | undefined;
  #block: Uint8Array | undefined;
  #freed = false;

  constructor(host: BufferHost, type: TypedArrayType<T>) {
    this.#host = host;
    this.#type = type;
    this.#perPage = PAGE_BYTES / type.BYTES_PER_ELEMENT;
    this.view = new type(new ArrayBuffer(0), 0, 0);
    this.version = host.nextVersion();
  }

  edit(start = 0, end = this.view.length): T {
    check.integer('buffer.edit', 'end', end, 0, this.view.length);
    check.integer('buffer.edit', 'start', start, 0, end);
    this.#touch(Math.floor(start / this.#perPage), Math.ceil(end / this.#perPage));
    return this.view;
  }

  versionAt(index: number): number {
    return this.#pageVersions[Math.floor(index / this.#perPage)];
  }

  /** The pages that have changed since a version. Unless that was many edits ago, it costs only what they touched. */
  pagesEditedSince(version: number): number[] {
    const edits = this.#edits;
    const pageCount = this.#pageVersions.length;
    const pages = new Set<number>();
    let isRemembered = false;
    for (let at = 0; at < edits.length; at += 3) {
      if (edits[at] === version) isRemembered = true;
      if (edits[at] < version) continue;
      for (let page = edits[at + 1]; page < Math.min(edits[at + 2], pageCount); page++) pages.add(page);
    }
    for (let page = 0; !isRemembered && page < pageCount; page++)
      if (this.#pageVersions[page] > version) pages.add(page);
    return [...pages];
  }

  resize(length: number): void {
    check.integer('buffer.resize', 'length', length, 0);
    if (this.#freed) throw new CratonError('invalid-state', 'buffer.resize: its entity no longer has this buffer.');
    const before = this.view.length;
    if (length === before) return;
    const block = this.#blockFor(length * this.#type.BYTES_PER_ELEMENT);
    this.view = new this.#type(block.buffer as ArrayBuffer, block.byteOffset, length);
    const pages = Math.ceil(length / this.#perPage);
    this.#pageVersions.length = this.#pageImages.length = this.pageHashes.length = pages;
    this.#touch(Math.floor(Math.min(length, before) / this.#perPage), pages);
  }

  capture(): BufferImage {
    return (this.#image ??= {
      length: this.view.length,
      pages: Array.from(
        this.#pageImages,
        (image, page) => image ?? (this.#pageImages[page] = this.#page(page).slice()),
      ),
    });
  }

  restore(image: BufferImage): void {
    if (image === this.#image) return;
    this.resize(image.length);
    image.pages.forEach((bytes, page) => {
      if (this.#pageImages[page] === bytes) return;
      this.#page(page).set(bytes);
      this.#touch(page, page + 1);
      this.#pageImages[page] = bytes;
    });
    this.#image = image;
  }

  free(): void {
    if (this.#block) this.#host.heap.free(this.#block);
    this.#block = undefined;
    this.#freed = true;
    this.version = this.#host.nextVersion();
    this.view = new this.#type(new ArrayBuffer(0), 0, 0);
  }

  #blockFor(bytes: number): Uint8Array {
    const old = this.#block;
    const kept = Math.min(bytes, this.view.byteLength);
    const needed = Math.ceil(bytes / TAIL_BYTES) * TAIL_BYTES;
    if (old && needed <= old.length && needed * 4 > old.length) return old.fill(0, kept, this.view.byteLength);
    // Growing by a factor keeps appending linear; the first size is exact, since most buffers never grow.
    const size = old && needed > old.length ? Math.max(needed, Math.ceil(old.length * GROWTH)) : needed;
    this.#block = this.#host.heap.allocate(Uint8Array, size);
    if (old) {
      this.#block.set(old.subarray(0, kept));
      this.#host.heap.free(old);
    }
    return this.#block;
  }

  #page(page: number): Uint8Array {
    const { buffer, byteOffset, byteLength } = this.view;
    const start = page * PAGE_BYTES;
    return new Uint8Array(buffer, byteOffset + start, Math.min(PAGE_BYTES, byteLength - start));
  }

  #touch(firstPage: number, endPage: number): void {
    this.#edits[this.#nextEdit] = this.version;
    this.#edits[this.#nextEdit + 1] = firstPage;
    this.#edits[this.#nextEdit + 2] = endPage;
    this.#nextEdit = (this.#nextEdit + 3) % (3 * REMEMBERED_EDITS);
    this.version = this.#host.nextVersion();
    this.#image = undefined;
    for (let page = firstPage; page < endPage; page++) {
      this.#pageVersions[page] = this.version;
      this.#pageImages[page] = this.pageHashes[page] = undefined;
    }
  }
}

/** The pages of 4,096 bytes that have changed since a buffer had this version, in no order. */
export function editedPages(buffer: EntityBuffer, version: number): number[] {
  return (buffer as PagedBuffer).pagesEditedSince(version);
}
