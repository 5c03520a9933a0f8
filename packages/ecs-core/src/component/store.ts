import { check } from '@craton/timer';
import type { Journal } from '../change/journal.ts';
import type { Entity } from '../entity/entity-table.ts';
import { clearBit, hasBit, setBit } from '../memory/bits.ts';
import { type BufferHost, PagedBuffer } from '../memory/entity-buffer.ts';
import type { Heap, TypedArray, TypedArrayType } from '../memory/heap.ts';
import type { Definition } from './definition.ts';
import { byName, type Layout } from './layout.ts';

export interface BufferSlot {
  readonly name: string;
  readonly element: TypedArrayType;
  readonly byEntity: Map<Entity, PagedBuffer>;
}

export type Hook = (entity: Entity) => void;

const CACHE_LINE = 64;
const CACHE_STRIDE = 4096;

/** One block with a column for each slot, so that running out of memory leaves nothing half made. */
function allocateColumns(heap: Heap, types: readonly TypedArrayType[], rows: number): TypedArray[] {
  const sizes = types.map((type) => {
    const size = Math.ceil((rows * type.BYTES_PER_ELEMENT) / CACHE_LINE) * CACHE_LINE;
    // Columns a multiple of 4 kB apart compete for the same cache sets.
    return size % CACHE_STRIDE === 0 ? size + 3 * CACHE_LINE : size;
  });
  const block = heap.allocate(
    Uint8Array,
    sizes.reduce((sum, size) => sum + size, 0),
  );
  let at = block.byteOffset;
  return types.map((type, index) => {
    at += sizes[index];
    return new type(block.buffer as ArrayBuffer, at - sizes[index], rows);
  });
}

/** One world's data for one component or resource. A resource is row 0 of its store. */
export class Store {
  readonly id: number;
  readonly name: string;
  readonly definition: Definition;
  readonly layout: Layout;
  readonly members: Uint32Array;
  /** By slot index. */
  readonly arrays: readonly TypedArray[];
  readonly columns: Record<string, TypedArray>;
  /** In order of name. */
  readonly bufferSlots: readonly BufferSlot[];
  /** Counts adds, removes, sets and restores; writes to columns go unseen. */
  revision = 0;
  /** Those that are told of each entity that is added, removed or set. */
  readonly journals: Journal[] = [];
  /** Replaced, never changed, so that a hook can unsubscribe while hooks run. */
  addHooks: readonly Hook[] = [];
  removeHooks: readonly Hook[] = [];
  /** Entities whose remove hooks have begun. */
  readonly leaving = new Set<Entity>();
  readonly #host: BufferHost;

  constructor(id: number, definition: Definition, layout: Layout, host: BufferHost, rows: number) {
    this.id = id;
    this.name = definition.name;
    this.definition = definition;
    this.layout = layout;
    this.#host = host;
    this.members = host.heap.allocate(Uint32Array, rows / 32);
    try {
      this.arrays = allocateColumns(
        host.heap,
        layout.slots.map(({ field }) => field.column),
        rows,
      );
    } catch (error) {
      host.heap.free(this.members);
      throw error;
    }
    this.columns = Object.freeze(Object.fromEntries(layout.slots.map(({ name, index }) => [name, this.arrays[index]])));
    this.bufferSlots = Object.entries(definition.fields)
      .flatMap(([name, field]) =>
        field.kind === 'buffer' ? [{ name, element: field.element, byEntity: new Map() }] : [],
      )
      .sort(byName);
  }

  has(entity: Entity): boolean {
    return hasBit(this.members, entity);
  }

  /** Makes the entity a member, with default values. */
  insert(entity: Entity): void {
    const { slots } = this.layout;
    for (let index = 0; index < slots.length; index++) this.arrays[index][entity] = slots[index].initial;
    setBit(this.members, entity);
    this.noteWrite(entity);
  }

  erase(entity: Entity): void {
    clearBit(this.members, entity);
    for (let index = 0; index < this.bufferSlots.length; index++) {
      const { byEntity } = this.bufferSlots[index];
      byEntity.get(entity)?.free();
      byEntity.delete(entity);
    }
    this.noteWrite(entity);
  }

  noteWrite(entity: Entity): void {
    this.noteWrites(entity >>> 5, 1 << entity);
  }

  /** For the entities of one block of 32 whose bits are set. */
  noteWrites(block: number, bits: number): void {
    this.revision++;
    for (let index = 0; index < this.journals.length; index++) this.journals[index].note(block, bits);
  }

  read(entity: Entity): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const slot of this.layout.slots) values[slot.name] = this.layout.decode(slot, this.arrays[slot.index][entity]);
    return values;
  }

  bufferNamed(where: string, field: string, entity: Entity): PagedBuffer {
    for (let index = 0; index < this.bufferSlots.length; index++) {
      if (this.bufferSlots[index].name === field) return this.buffer(this.bufferSlots[index], entity);
    }
    return check.fail(where, 'field', `a buffer field of ${this.name}`, field);
  }

  buffer(slot: BufferSlot, entity: Entity): PagedBuffer {
    let buffer = slot.byEntity.get(entity);
    if (!buffer) slot.byEntity.set(entity, (buffer = new PagedBuffer(this.#host, slot.element)));
    return buffer;
  }
}
