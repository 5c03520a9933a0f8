// The one way in which caches learn of changes. Nothing reports a write to a column, so a tracker keeps a copy of what
// it watches and compares the two. That cannot miss a change, however it was made, and a component that no tracker
// watches costs nothing.
import { check, CratonError } from '@craton/timer';
import type { AnyComponent } from '../component/definition.ts';
import type { Slot } from '../component/layout.ts';
import type { Store } from '../component/store.ts';
import type { Entity } from '../entity/entity-table.ts';
import type { DirectKernel } from '../kernel/definition.ts';
import { fieldIndex, KernelStruct } from '../kernel/struct.ts';
import { hasBit, lowestBit, setBit } from '../memory/bits.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { Matches } from '../query/matches.ts';
import type { WorldState } from '../world/state.ts';
import kernels, { layouts } from './compare.as';
import { Journal } from './journal.ts';

/** A component with all of its fields, or with the named ones. With none named, only having it is watched. */
export type Watched = AnyComponent | readonly [component: AnyComponent, ...fields: string[]];

interface Source {
  readonly column: TypedArray;
  readonly members: Uint32Array;
  readonly holdsStrings: boolean;
}

const WHERE = 'world.trackChanges';
const MOST_COPIES_AT_ONCE = 64;

function slotsOf({ layout }: Store, watched: Watched): readonly Slot[] {
  if (!Array.isArray(watched)) return layout.slots;
  return watched.slice(1).map((name: string) => layout.slotFor(WHERE, name, 0) as Slot);
}

/**
 * Finds the entities that have changed since it last looked: those that began or ceased to match its query, were
 * respawned, gained or lost a watched component, or have a different value in a watched field. At first, all that match
 * have changed. A buffer is not compared: it has a `version`.
 */
export class ChangeTracker {
  /** After a poll, the entities that it counted come first here, in ascending id. Do not write to it. */
  changed: Uint32Array;
  readonly #state: WorldState;
  readonly #matches: Matches;
  readonly #sources: readonly Source[];
  readonly #stores: readonly Store[];
  readonly #struct: KernelStruct;
  readonly #included: Uint32Array;
  readonly #copies: Uint32Array;
  readonly #activeBlocks: Uint32Array;
  readonly #headerBytes: number;
  readonly #copyBytes: number;
  readonly #compareAll: DirectKernel;
  readonly #compareBlock: DirectKernel;
  #copyCount = 0;
  /** Memory that is allocated for copies and not yet used. */
  #spareAddress = 0;
  #spareCopies = 0;
  /** No block from here on has ever had anything to track. */
  #blockEnd = 0;
  /** The revision of the matches for which the active blocks were listed. */
  #listedAt = -1;
  #journal: Journal | undefined;
  /** Stands for the system, or the time between two ticks, in which all was last compared. */
  #comparedIn = -1;

  /** @internal */
  constructor(state: WorldState, matches: Matches, terms: readonly AnyComponent[], watched: readonly Watched[]) {
    const { heap, registry, entities, kernels: host } = state;
    const stores = watched.map((each) => registry.store(WHERE, Array.isArray(each) ? each[0] : each));
    const fields = stores.flatMap((store, index) =>
      slotsOf(store, watched[index]).map((slot) => ({
        column: store.arrays[slot.index],
        members: store.members,
        holdsStrings: slot.holdsStrings,
      })),
    );
    const blockCount = entities.rows / 32;
    this.#state = state;
    this.#matches = matches;
    this.#stores = [...new Set([...stores, ...terms.map((term) => registry.store(WHERE, term))])];
    this.#sources = [{ column: entities.generations, members: entities.alive, holdsStrings: false }, ...fields];
    this.#headerBytes = (4 * stores.length + 16) & ~15;
    this.#copyBytes = this.#sources.reduce((sum, { column }) => sum + 32 * column.BYTES_PER_ELEMENT, this.#headerBytes);
    this.#included = heap.allocate(Uint32Array, blockCount);
    this.#copies = heap.allocate(Uint32Array, blockCount);
    this.#activeBlocks = heap.allocate(Uint32Array, blockCount);
    this.changed = heap.allocate(Uint32Array, 32);
    const bitsets = heap.allocate(Uint32Array, stores.length);
    bitsets.set(stores.map(({ members }) => members.byteOffset));
    this.#struct = new KernelStruct(heap, layouts.Tracker, {
      matches: matches.bits,
      included: this.#included,
      alive: entities.alive,
      bitsets,
      bitsetCount: stores.length,
      sources: this.#describeSources(),
      sourceCount: this.#sources.length,
      copies: this.#copies,
      activeBlocks: this.#activeBlocks,
      changed: this.changed,
    });
    this.#compareAll = host.functionOf(kernels.compareAll);
    this.#compareBlock = host.functionOf(kernels.compareBlock);
    state.trackers.push(this);
  }

  /** Compares every tracked entity, and returns how many have changed. */
  poll(): number {
    this.#state.settled();
    if (this.#listedAt !== this.#matches.revision) this.#listBlocks();
    this.#journal?.clear();
    return this.#compareAll(this.#struct.address);
  }

  /** Compares one entity, and returns whether it has changed. A later poll does not count that change again. */
  pollEntity(entity: Entity): boolean {
    this.#checkId('tracker.pollEntity', entity);
    this.#state.settled();
    return this.#compare(entity >>> 5, 1 << entity, 0) > 0;
  }

  /**
   * As `poll`, the first time in each system and between two ticks. After that it compares only the entities that were
   * spawned, despawned, set, added to or removed from. So a write to a column shows from the next system on.
   */
  pollLazily(): number {
    const { leases } = this.#state.settled();
    const journal = this.#journal ?? this.#startJournal();
    const now = leases.system + leases.outside;
    if (this.#comparedIn !== now) {
      this.#comparedIn = now;
      return this.poll();
    }
    if (journal.count === 0) return 0;
    if (journal.count > 1) journal.blocks.subarray(0, journal.count).sort();
    let listed = 0;
    for (let index = 0; index < journal.count; index++) {
      const block = journal.blocks[index];
      listed = this.#compare(block, journal.bits[block], listed);
    }
    journal.clear();
    return listed;
  }

  /** Tracks an entity that does not match the query as well, such as a parent that a result was worked out from. */
  include(entity: Entity): void {
    this.#checkId('tracker.include', entity);
    if (hasBit(this.#included, entity)) return;
    setBit(this.#included, entity);
    this.#listedAt = -1;
  }

  /** @internal Makes the next lazy poll compare everything. */
  expectColumnWrites(): void {
    this.#comparedIn = -1;
  }

  /** @internal Visits each string id in the copies. */
  visitStrings(visit: (id: number) => void): void {
    const { buffer } = this.#state.heap.memory;
    let offset = this.#headerBytes;
    for (const { column, holdsStrings } of this.#sources) {
      for (let block = 0; holdsStrings && block < this.#blockEnd; block++) {
        if (this.#copies[block] !== 0) new Uint32Array(buffer, this.#copies[block] + offset, 32).forEach(visit);
      }
      offset += 32 * column.BYTES_PER_ELEMENT;
    }
  }

  #checkId(where: string, entity: Entity): void {
    const { entities } = this.#state;
    if (entity >>> 0 === entity && entity <= entities.capacity) return;
    entities.checkId(where, entity);
    check.fail(where, 'the entity', `at most the capacity, ${entities.capacity}`, entity);
  }

  #compare(block: number, bits: number, listed: number): number {
    if (this.#copies[block] === 0) {
      if (((this.#matches.bits[block] | this.#included[block]) & bits) === 0) return listed;
      this.#addCopy(block);
    }
    return this.#compareBlock(this.#struct.address, block, bits, listed);
  }

  #describeSources(): Uint32Array {
    const layout = layouts.Source;
    const table = this.#state.heap.allocate(Uint32Array, (this.#sources.length * layout.size) / 4);
    this.#sources.forEach(({ column, members }, index) => {
      const at = (index * layout.size) / 4;
      table[at + fieldIndex(layout, 'address')] = column.byteOffset;
      table[at + fieldIndex(layout, 'shift')] = lowestBit(column.BYTES_PER_ELEMENT);
      table[at + fieldIndex(layout, 'members')] = members.byteOffset;
    });
    return table;
  }

  #startJournal(): Journal {
    if (this.#stores.length === 0) {
      const message = 'tracker.pollLazily: the tracker names no component, so nothing reports to it. Use poll.';
      throw new CratonError('invalid-state', message);
    }
    this.#journal = new Journal(this.#copies.length);
    for (const store of this.#stores) store.journals.push(this.#journal);
    return this.#journal;
  }

  #listBlocks(): void {
    const { entities, kernels: host } = this.#state;
    const end = Math.max(this.#blockEnd, entities.words);
    const uncopied = host.functionOf(kernels.findActiveBlocks)(this.#struct.address, end);
    const count = uncopied > 0 ? this.#struct.get('activeCount') : 0;
    for (let index = 0; index < count; index++) {
      if (this.#copies[this.#activeBlocks[index]] === 0) this.#addCopy(this.#activeBlocks[index]);
    }
    this.#listedAt = this.#matches.revision;
  }

  #addCopy(block: number): void {
    const { heap } = this.#state;
    if (this.#spareCopies === 0) {
      const copies = Math.min(MOST_COPIES_AT_ONCE, this.#copyCount + 1);
      this.#spareAddress = heap.allocate(Uint8Array, copies * this.#copyBytes).byteOffset;
      this.#spareCopies = copies;
    }
    if (this.changed.length < 32 * (this.#copyCount + 1)) {
      const longer = heap.allocate(Uint32Array, 2 * this.changed.length);
      longer.set(this.changed);
      heap.free(this.changed);
      this.changed = longer;
      this.#struct.set('changed', longer);
    }
    this.#copies[block] = this.#spareAddress;
    this.#spareAddress += this.#copyBytes;
    this.#spareCopies--;
    this.#copyCount++;
    this.#blockEnd = Math.max(this.#blockEnd, block + 1);
  }
}
