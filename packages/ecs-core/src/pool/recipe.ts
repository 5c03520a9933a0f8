import type { Prefab } from '../component/definition.ts';
import type { DirectKernel } from '../kernel/definition.ts';
import { lowestBit } from '../memory/bits.ts';
import type { TypedArray, TypedArrayType } from '../memory/heap.ts';
import type { Archetype } from '../query/archetypes.ts';
import type { WorldState } from '../world/state.ts';
import writes from './block-writes.as';

const ENTRY_WORDS = 4;

/** Every write that spawns or despawns a prefab, worked out once, and made for up to 32 entities at a time. */
export class Recipe {
  readonly version: number;
  readonly archetype: Archetype;
  /** False if there is more to do than writes: hooks to call, entities to refer to, or buffers to free. */
  readonly canSpawn: boolean;
  readonly canDespawn: boolean;
  /** The addresses of the bitsets, after an entry for each column. */
  readonly #table: Uint32Array;
  readonly #entries: number;
  readonly #bitsets: number;
  readonly #end: number;
  readonly #stamp: DirectKernel;
  readonly #mark: DirectKernel;
  readonly #number: DirectKernel;
  readonly #generations: number;
  readonly #archetypeIds: number;
  readonly #state: WorldState;

  constructor(state: WorldState, where: string, prefab: Prefab) {
    const { staging, archetypes, hierarchy, interpolation, heap, kernels } = state;
    staging.clear();
    staging.addPart(where, prefab);
    const stores = [...new Set(staging.stores.slice(0, staging.storeCount))];
    const archetype = stores.reduce((from, store) => archetypes.toggled(from, store), archetypes.empty);
    const slots = stores.flatMap(({ layout, arrays }) =>
      layout.slots.map((slot) => [slot, arrays[slot.index]] as const),
    );
    const refers = slots.some(([{ field }, column]) => field.kind === 'entity' && staging.valueFor(column));
    const isChild = stores.includes(hierarchy.store);
    const bitsets = [
      ...stores.flatMap((store) => [store.members, ...interpolation.snapBits(store)]),
      ...archetype.queries.map(({ bits }) => bits),
    ];

    const table = heap.allocate(Uint32Array, ENTRY_WORDS * slots.length + bitsets.length);
    slots.forEach(([{ initial }, column], index) =>
      writeEntry(table, index, column, staging.valueFor(column) ?? initial),
    );
    bitsets.forEach(({ byteOffset }, index) => (table[ENTRY_WORDS * slots.length + index] = byteOffset));
    this.version = state.recipeVersion;
    this.archetype = archetype;
    this.canSpawn = !refers && stores.every(({ addHooks }) => addHooks.length === 0);
    this.canDespawn = !isChild && stores.every((store) => store.removeHooks.length + store.bufferSlots.length === 0);
    this.#table = table;
    this.#entries = table.byteOffset;
    this.#bitsets = table.byteOffset + 4 * ENTRY_WORDS * slots.length;
    this.#end = table.byteOffset + table.byteLength;
    this.#stamp = kernels.functionOf(writes.stamp);
    this.#mark = kernels.functionOf(writes.mark);
    this.#number = kernels.functionOf(writes.number);
    this.#generations = state.entities.generations.byteOffset;
    this.#archetypeIds = archetypes.idOfEntity.byteOffset;
    this.#state = state;
  }

  /** Writes the values to rows that are still free. */
  stamp(block: number, bits: number): void {
    this.#stamp(this.#entries, this.#bitsets, block, bits);
  }

  spawn(block: number, bits: number): void {
    const { entities } = this.#state;
    const count = this.#number(this.#generations, block, bits, entities.lastGeneration + 1, 1);
    this.#number(this.#archetypeIds, block, bits, this.archetype.id, 0);
    this.#mark(this.#bitsets, this.#end, block, bits, 1);
    entities.noteCreated(block, bits, count);
    this.#note(block, bits, count);
  }

  despawn(block: number, bits: number): void {
    const count = this.#number(this.#generations, block, bits, 0, 0);
    this.#number(this.#archetypeIds, block, bits, 0, 0);
    this.#mark(this.#bitsets, this.#end, block, bits, 0);
    this.#state.entities.noteDestroyed(block, bits, count);
    this.#note(block, bits, -count);
  }

  free(): void {
    this.#state.heap.free(this.#table);
  }

  #note(block: number, bits: number, growth: number): void {
    const first = 32 * block + lowestBit(bits);
    const { stores, queries } = this.archetype;
    for (let index = 0; index < queries.length; index++) queries[index].note(growth, first);
    for (let index = 0; index < stores.length; index++) stores[index].noteWrites(block, bits);
    this.#state.interpolation.noteSnaps();
  }
}

function writeEntry(table: Uint32Array, index: number, column: TypedArray, value: number): void {
  const size = column.BYTES_PER_ELEMENT;
  const at = ENTRY_WORDS * index;
  table.set([column.byteOffset, lowestBit(size)], at);
  const type = column.constructor as TypedArrayType;
  new type(table.buffer as ArrayBuffer, table.byteOffset + 4 * at + 8, 8 / size).fill(value);
}
