import type { Slot } from '../component/layout.ts';
import type { Store } from '../component/store.ts';
import type { EventRows } from '../event/event-queue.ts';
import { forEachBit, usedWords } from '../memory/bits.ts';
import { PAGE_BYTES, type PagedBuffer } from '../memory/entity-buffer.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { WorldState } from '../world/state.ts';
import { Hasher } from './hasher.ts';

const DIGEST_WORDS = 16;

/** Hashes what a world holds, by name and entity, and nothing about how it came to hold it. */
export class WorldHasher {
  readonly #state: WorldState;
  readonly #digest: Uint32Array;

  constructor(state: WorldState) {
    this.#state = state;
    this.#digest = state.heap.allocate(Uint32Array, DIGEST_WORDS);
  }

  hash(): string {
    const hasher = new Hasher();
    this.#visit(() => hasher);
    return hasher.toString();
  }

  parts(): Record<string, string> {
    const hashers: [string, Hasher][] = [];
    this.#visit((name) => hashers[hashers.push([name, new Hasher()]) - 1][1]);
    const empty = new Hasher().toString();
    return Object.fromEntries(
      hashers.map(([name, hasher]) => [name, hasher.toString()]).filter(([, hash]) => hash !== empty),
    );
  }

  #visit(hasherFor: (part: string) => Hasher): void {
    const { time, random, entities, registry } = this.#state;
    hasherFor('(time)').number(time.tick).number(time.logicRate).number(time.seconds);
    const ofRandom = hasherFor('(random)');
    for (const word of random.state) ofRandom.word(word);
    const ofIds = hasherFor('(entities)').word(entities.lastGeneration);
    this.#bits(ofIds, entities.taken);
    this.#column(ofIds, entities.generations, entities.alive, this.#bits(ofIds, entities.alive));

    for (const store of registry.components)
      if (!store.definition.transient) this.#component(hasherFor(store.name), store);
    for (const store of registry.resources) {
      const { transient, unhashed } = store.definition;
      if (!transient && !unhashed) this.#resource(hasherFor(`resource ${store.name}`), store);
    }
    for (const queue of registry.events) this.#events(hasherFor(`event ${queue.name}`), queue.forTicks);
  }

  #component(hasher: Hasher, store: Store): void {
    if (usedWords(store.members, this.#state.entities.words) === 0) return;
    const words = this.#bits(hasher.text(store.name), store.members);
    for (const slot of store.layout.slotsByName) {
      const column = store.arrays[slot.index];
      hasher.text(slot.name);
      if (slot.holdsStrings) forEachBit(store.members, words, (entity) => this.#value(hasher, slot, column[entity]));
      else this.#column(hasher, column, store.members, words);
    }
    this.#buffers(hasher, store);
  }

  #buffers(hasher: Hasher, store: Store): void {
    for (const { name, byEntity } of store.bufferSlots) {
      for (const [entity, buffer] of [...byEntity].sort(([a], [b]) => a - b)) {
        if (buffer.view.length > 0) this.#buffer(hasher.text(store.name).text(name).word(entity), buffer);
      }
    }
  }

  /** A field at its default counts as absent, so merely reading a resource changes nothing. */
  #resource(hasher: Hasher, store: Store): void {
    for (const slot of store.layout.slotsByName) {
      const value = store.arrays[slot.index][0];
      const initial = slot.field.column === Float32Array ? Math.fround(slot.initial) : slot.initial;
      if (!Object.is(value, initial)) this.#value(hasher.text(store.name).text(slot.name), slot, value);
    }
    this.#buffers(hasher, store);
  }

  #events(hasher: Hasher, { layout, count, data }: EventRows): void {
    if (count === 0) return;
    hasher.text(layout.name).word(count);
    for (const slot of layout.slotsByName) {
      for (let row = 0; row < count; row++) this.#value(hasher, slot, data[row * layout.slots.length + slot.index]);
    }
  }

  #value(hasher: Hasher, slot: Slot, raw: number): void {
    const { strings } = this.#state;
    hasher.number(slot.holdsStrings ? (strings.hashes[raw] ??= new Hasher().text(strings.text(raw)).toNumber()) : raw);
  }

  #buffer(hasher: Hasher, { view, pageHashes }: PagedBuffer): void {
    const perPage = PAGE_BYTES / view.BYTES_PER_ELEMENT;
    hasher.number(view.length);
    for (let page = 0; page < pageHashes.length; page++) {
      pageHashes[page] ??= this.#page(view.subarray(page * perPage, (page + 1) * perPage));
      hasher.number(pageHashes[page] as number);
    }
  }

  #page(elements: TypedArray): number {
    const hasher = new Hasher();
    this.#column(hasher, elements, undefined, Math.ceil(elements.length / 32));
    return hasher.toNumber();
  }

  /** Returns how many words are in use. */
  #bits(hasher: Hasher, bits: Uint32Array): number {
    const words = usedWords(bits, this.#state.entities.words);
    hasher.word(words);
    for (let word = 0; word < words; word++) if (~bits[word] !== 0) hasher.word(word).word(bits[word]);
    hasher.word(-1);
    return words;
  }

  #column(hasher: Hasher, column: TypedArray, members: Uint32Array | undefined, words: number): void {
    const shift = 31 - Math.clz32(column.BYTES_PER_ELEMENT);
    const isFloat = column instanceof Float32Array || column instanceof Float64Array ? 1 : 0;
    this.#state.bulk.digest(
      this.#digest.byteOffset,
      column.byteOffset,
      members?.byteOffset ?? 0,
      words,
      shift,
      isFloat,
    );
    for (const word of this.#digest) hasher.word(word);
  }
}
