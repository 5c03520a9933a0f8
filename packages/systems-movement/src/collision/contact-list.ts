import type { Entity, World } from '@craton/ecs-core';
import { lowestBit } from '@craton/ecs-core/internal';
import { grown } from './scratch.ts';
import { ContactEnded, Contacts, ContactStarted } from './components.ts';

/** Says whether a contact of the last tick, which nothing renewed, still holds. */
export interface ContactJudge {
  stillTouches(a: Entity, b: Entity): boolean;
}

/** This tick's contacts, and the events that tell them from the last tick's. */
export class ContactList {
  /** The normal of the next contact to be added. */
  normalX = 0;
  normalY = 0;
  readonly #world: World;
  /** By entity: its first contact, in a list by ascending partner; 0 for none. */
  readonly #heads: Int32Array;
  /** A bit for each entity that has a first contact. */
  readonly #owners: Int32Array;
  /** Each contact's partner and the contact after it. Contact 0 is not used. */
  #links = new Int32Array(0);
  #normals = new Float64Array(0);
  #count = 0;
  #pairs = new Float64Array(0);
  #pairCount = 0;
  readonly #event = new Float64Array(4);

  constructor(world: World) {
    this.#world = world;
    this.#heads = new Int32Array(world.capacity + 1);
    this.#owners = new Int32Array((world.capacity >> 5) + 1);
  }

  /** Adding a pair again changes nothing. */
  add(a: Entity, b: Entity): void {
    const contact = this.#count + 1;
    if (2 * contact + 2 > this.#links.length) {
      this.#links = grown(this.#links, 2 * contact + 2);
      this.#normals = grown(this.#normals, this.#links.length);
    }
    const links = this.#links;
    let before = 0;
    let after = this.#heads[a];
    for (; after !== 0 && links[2 * after] < b; after = links[2 * after + 1]) before = after;
    if (after !== 0 && links[2 * after] === b) return;
    this.#owners[a >> 5] |= 1 << a;
    if (before === 0) this.#heads[a] = contact;
    else links[2 * before + 1] = contact;
    links[2 * contact] = b;
    links[2 * contact + 1] = after;
    this.#normals[2 * contact] = this.normalX;
    this.#normals[2 * contact + 1] = this.normalY;
    this.#count = contact;
  }

  /** Raises the events, and keeps the list for the next tick. */
  finish(judge: ContactJudge): void {
    const world = this.#world;
    const stored = world.resourceBuffer(Contacts, 'pairs');
    const old = stored.view;
    const links = this.#links;
    this.#pairs = grown(this.#pairs, old.length + 2 * this.#count);
    this.#pairCount = 0;
    let at = 0;
    let hasChanged = false;
    for (let a = this.#takeOwner(0); a !== 0; a = this.#takeOwner(a)) {
      for (let contact = this.#heads[a]; contact !== 0; contact = links[2 * contact + 1]) {
        const b = links[2 * contact];
        let isOld = false;
        for (; old[at] > 0; at += 2) {
          const oldA = world.referent(old, at);
          const oldB = world.referent(old, at + 1);
          if (oldA !== undefined && oldB !== undefined && (oldA > a || (oldA === a && oldB > b))) break;
          if (oldA === a && oldB === b) isOld = true;
          else hasChanged = this.#review(old, at, judge) || hasChanged;
        }
        world.writeRef(this.#pairs, this.#pairCount++, a);
        world.writeRef(this.#pairs, this.#pairCount++, b);
        if (!isOld) this.#start(contact);
        hasChanged ||= !isOld;
      }
      this.#heads[a] = 0;
    }
    for (; old[at] > 0; at += 2) hasChanged = this.#review(old, at, judge) || hasChanged;
    this.#count = 0;
    if (!hasChanged) return;

    // The length is a power of two, and zeros fill the rest, so that it seldom changes.
    const length = this.#pairCount === 0 && old.length === 0 ? 0 : 1 << (32 - Math.clz32(this.#pairCount | 8));
    if (length > old.length || length * 4 < old.length) stored.resize(length);
    const view = stored.edit();
    const pairs = this.#pairs;
    for (let index = 0, count = this.#pairCount; index < count; index++) view[index] = pairs[index];
    view.fill(0, this.#pairCount);
  }

  /** Forgets the lowest entity with a contact, and returns it, or 0. None is below `from`. */
  #takeOwner(from: Entity): Entity {
    const owners = this.#owners;
    for (let word = from >> 5, end = this.#count > 0 ? this.#world.bitWords : 0; word < end; word++) {
      const bits = owners[word];
      if (bits === 0) continue;
      owners[word] = bits & (bits - 1);
      return (word << 5) | lowestBit(bits);
    }
    return 0;
  }

  #start(contact: number): void {
    const event = this.#event;
    event[0] = this.#pairs[this.#pairCount - 2];
    event[1] = this.#pairs[this.#pairCount - 1];
    event[2] = Math.fround(this.#normals[2 * contact]) + 0;
    event[3] = Math.fround(this.#normals[2 * contact + 1]) + 0;
    this.#world.emitNumbers(ContactStarted, event);
  }

  /** Keeps or ends an old contact. Returns whether it ended. */
  #review(old: Float64Array, at: number, judge: ContactJudge): boolean {
    const a = this.#world.referent(old, at);
    const b = this.#world.referent(old, at + 1);
    const holds = a !== undefined && b !== undefined && judge.stillTouches(a, b);
    const into = holds ? this.#pairs : this.#event;
    const start = holds ? (this.#pairCount += 2) - 2 : 0;
    into[start] = old[at];
    into[start + 1] = old[at + 1];
    if (!holds) this.#world.emitNumbers(ContactEnded, this.#event);
    return !holds;
  }
}
