import { check, CratonError } from '@craton/timer';
import { hasBit, lowestBit, usedWords } from '../memory/bits.ts';
import type { Heap } from '../memory/heap.ts';

/** An index into columns, from 1 up to the world's capacity. Ids are reused: to keep one across ticks, use a ref. */
export type Entity = number;

/** An entity with its generation, so it never comes to mean another. 0 refers to nothing. */
export type EntityRef = number;

export const MAX_CAPACITY = 16_000_000;
/** A ref is `generation * REF_STRIDE + entity`, which is exact in a double. */
export const REF_STRIDE = 0x100_0000;
export const LAST_GENERATION = 0x1fff_ffff;

export interface EntityTableImage {
  readonly alive: Uint32Array;
  readonly taken: Uint32Array;
  readonly generations: Uint32Array;
  readonly count: number;
  readonly held: number;
  readonly lastGeneration: number;
}

/** Which ids are in use. Allocation depends on this state alone, never on history. */
export class EntityTable {
  readonly capacity: number;
  /** The length of every column: whole bitset words, so that kernels need no tail loop. */
  readonly rows: number;
  readonly alive: Uint32Array;
  /** The living, and those despawned since the last tick began. */
  readonly taken: Uint32Array;
  /** The number of each living entity's spawn; 0 for the dead. */
  readonly generations: Uint32Array;
  count = 0;
  /** How many ids are taken but not alive. */
  held = 0;
  lastGeneration = 0;
  /** No bitset has a bit at or past this word. */
  words = 0;
  /** Every word before this one is fully taken. */
  #searchFrom = 0;
  #firstHeldWord = 0;

  constructor(heap: Heap, capacity: number) {
    this.capacity = capacity;
    this.rows = (Math.floor(capacity / 32) + 1) * 32;
    this.alive = heap.allocate(Uint32Array, this.rows / 32);
    this.taken = heap.allocate(Uint32Array, this.rows / 32);
    this.generations = heap.allocate(Uint32Array, this.rows);
  }

  isAlive(entity: Entity): boolean {
    return (entity & (REF_STRIDE - 1)) === entity && hasBit(this.alive, entity);
  }

  checkAlive(where: string, entity: Entity): void {
    if (this.isAlive(entity)) return;
    this.checkId(where, entity);
    throw new CratonError(
      'dead-entity',
      `${where}: entity ${entity} is not alive. To keep an entity across ticks, use world.ref or an entity field.`,
    );
  }

  checkId(where: string, entity: Entity): void {
    if (!Number.isInteger(entity) || entity < 0) check.fail(where, 'the entity', 'an id from world.spawn', entity);
    if (entity >= REF_STRIDE) check.fail(where, 'the entity', 'an id, not a ref (see world.deref)', entity);
  }

  ref(entity: Entity): EntityRef {
    return this.generations[entity] * REF_STRIDE + entity;
  }

  deref(ref: EntityRef): Entity | undefined {
    const entity = ref & (REF_STRIDE - 1);
    return ref >= REF_STRIDE && this.ref(entity) === ref ? entity : undefined;
  }

  lowestFree(): Entity {
    const { taken } = this;
    let word = this.#searchFrom;
    // Bit 0 of word 0 counts as taken: 0 is no entity.
    let free = ~taken[word] & (word === 0 ? ~1 : ~0);
    while (free === 0) free = ~taken[++word];
    this.#searchFrom = word;
    const entity = word * 32 + lowestBit(free);
    if (entity > this.capacity) throw this.#fullError();
    return entity;
  }

  /** The bits of the free ids from `first` to the end of its word. */
  freeFrom(first: Entity): number {
    const word = first >>> 5;
    const allowed = word === this.capacity >>> 5 ? -1 >>> (31 - (this.capacity & 31)) : -1;
    return ~this.taken[word] & (-1 << first) & allowed;
  }

  /** Whether 32 more spawns leave the generation short of wrapping round. */
  get canNumberBlock(): boolean {
    return this.lastGeneration + 32 <= LAST_GENERATION;
  }

  /** Takes the lowest free id. */
  create(): Entity {
    const entity = this.lowestFree();
    if (this.lastGeneration === LAST_GENERATION) this.lastGeneration = 0;
    this.noteCreated(entity >>> 5, 1 << entity, 1);
    this.generations[entity] = this.lastGeneration;
    return entity;
  }

  destroy(entity: Entity): void {
    this.generations[entity] = 0;
    this.noteDestroyed(entity >>> 5, 1 << entity, 1);
  }

  /** All of `create` for some entities of one word, but for writing their generations. */
  noteCreated(word: number, bits: number, count: number): void {
    this.taken[word] |= bits;
    this.alive[word] |= bits;
    if (word >= this.words) this.words = word + 1;
    this.lastGeneration += count;
    this.count += count;
  }

  noteDestroyed(word: number, bits: number, count: number): void {
    this.alive[word] &= ~bits;
    this.#firstHeldWord = Math.min(this.#firstHeldWord, word);
    this.count -= count;
    this.held += count;
  }

  /** Frees the ids of despawned entities for reuse. */
  beginTick(): void {
    const { alive, taken, words } = this;
    for (let word = this.#firstHeldWord; word < words; word++) taken[word] = alive[word];
    this.#searchFrom = Math.min(this.#searchFrom, this.#firstHeldWord);
    this.#firstHeldWord = taken.length;
    this.held = 0;
    this.words = usedWords(taken, words);
  }

  capture(): EntityTableImage {
    const words = usedWords(this.taken, this.words);
    return {
      alive: this.alive.slice(0, words),
      taken: this.taken.slice(0, words),
      generations: this.generations.slice(0, words * 32),
      count: this.count,
      held: this.held,
      lastGeneration: this.lastGeneration,
    };
  }

  restore(image: EntityTableImage): void {
    const words = image.taken.length;
    this.alive.fill(0, words, this.words).set(image.alive);
    this.taken.fill(0, words, this.words).set(image.taken);
    this.generations.fill(0, words * 32, this.words * 32).set(image.generations);
    this.words = words;
    this.count = image.count;
    this.held = image.held;
    this.lastGeneration = image.lastGeneration;
    this.#searchFrom = this.#firstHeldWord = 0;
  }

  #fullError(): CratonError {
    const waiting = this.capacity - this.count;
    const note = waiting > 0 ? ` (${waiting} despawned ids come free at the next tick)` : '';
    return new CratonError(
      'world-full',
      `The world is full: all ${this.capacity} entities are in use${note}. Raise the capacity option of createGame.`,
    );
  }
}
