import { defineCache, type Entity, type EventType, type World } from '@craton/ecs-core';
import { ContactEnded, Contacts, ContactStarted } from './components.ts';
import kernels, { layouts } from './kernel/main.as';
import { allocateBitset, ScratchStruct } from './scratch.ts';

/** This tick's contacts, which the kernel adds to, and the events that tell them from the last tick's. */
export class ContactList {
  readonly struct: ScratchStruct;
  readonly #world: World;
  readonly #event = new Float64Array(4);

  constructor(world: World) {
    this.#world = world;
    this.struct = new ScratchStruct(world, layouts.ContactList, { owners: allocateBitset(world) }, [
      'heads',
      'pairs',
      'started',
      'ended',
    ]);
  }

  beginTick(): void {
    this.struct.reserve('heads', 4 * 32 * this.#world.bitWords);
  }

  /** Makes room for this many more contacts. */
  reserve(more: number): void {
    const { size } = layouts.Contact;
    const block = this.struct.reserve('contacts', (this.struct.get('count') + more + 2) * size, true);
    this.struct.set('room', Math.floor(block.byteLength / size) - 1);
  }

  /** Raises the events, and keeps the pairs for the next tick. */
  endTick(step: ScratchStruct): void {
    const world = this.#world;
    const { struct } = this;
    const stored = world.resourceBuffer(Contacts, 'pairs');
    const old = stored.view;
    const count = struct.get('count');
    struct.reserve('pairs', 8 * (old.length + 2 * count));
    const started = struct.reserve('started', 8 * 4 * count);
    const ended = struct.reserve('ended', 8 * old.length);
    world.kernelFunction(kernels.compareContacts)(step.address, old.byteOffset, old.length);
    const startedLength = struct.get('startedLength');
    const endedLength = struct.get('endedLength');
    if (startedLength + endedLength === 0) return;
    this.#emit(ContactStarted, started, startedLength, 4);
    this.#emit(ContactEnded, ended, endedLength, 2);

    // The length is a power of two, and zeros fill the rest, so that it seldom changes.
    const length = 1 << (32 - Math.clz32(struct.get('pairLength') | 8));
    if (length > old.length || length * 4 < old.length) stored.resize(length);
    const view = stored.edit();
    world.kernelFunction(kernels.storePairs)(struct.address, view.byteOffset, view.length);
  }

  #emit(type: EventType, numbers: Float64Array, length: number, stride: number): void {
    const event = this.#event;
    for (let at = 0; at < length; at += stride) {
      for (let field = 0; field < stride; field++) event[field] = numbers[at + field];
      this.#world.emitNumbers(type, event);
    }
  }
}

/** The places in the stored pairs at which each entity stands. It is built when first asked for after a change. */
class ContactIndex {
  readonly #world: World;
  /** By entity: its last place plus 1. One that is in no pair has a leftover. */
  readonly #heads: Uint32Array;
  /** By place: the entity's place before it, plus 1. */
  #links: Uint32Array;
  #version = -1;

  constructor(world: World) {
    this.#world = world;
    this.#heads = world.memory.allocate(Uint32Array, world.capacity + 1);
    this.#links = world.memory.allocate(Uint32Array, 0);
  }

  partnersOf(entity: Entity): Entity[] {
    const world = this.#world;
    const { view: pairs, version } = world.resourceBuffer(Contacts, 'pairs');
    if (version !== this.#version) this.#rebuild(pairs);
    this.#version = version;
    const partners: Entity[] = [];
    for (let at = this.#heads[entity] - 1; at >= 0 && at < pairs.length; at = this.#links[at] - 1) {
      if (pairs[at] % ID_RANGE !== entity) break;
      const partner = world.referent(pairs, at) === entity ? world.referent(pairs, at ^ 1) : undefined;
      if (partner !== undefined) partners.push(partner);
    }
    return partners.sort((a, b) => a - b);
  }

  #rebuild(pairs: Float64Array): void {
    const world = this.#world;
    if (this.#links.length < pairs.length) {
      const longer = world.memory.allocate(Uint32Array, pairs.length);
      world.memory.free(this.#links);
      this.#links = longer;
    }
    const indexPairs = world.kernelFunction(kernels.indexPairs);
    indexPairs(pairs.byteOffset, pairs.length, this.#heads.byteOffset, this.#links.byteOffset, world.capacity);
  }
}

/** A ref is a multiple of this, plus the id. */
const ID_RANGE = 0x100_0000;
const indexes = defineCache((world) => new ContactIndex(world));

/** What a body or a tile layer touched at the end of the last tick, by ascending id. */
export function contactsOf(world: World, entity: Entity): Entity[] {
  world.expect('contactsOf', entity);
  return world.cache(indexes).partnersOf(entity);
}
