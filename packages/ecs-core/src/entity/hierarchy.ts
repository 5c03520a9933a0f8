import { CratonError } from '@craton/timer';
import type { ChangeTracker } from '../change/change-tracker.ts';
import { defineComponent } from '../component/definition.ts';
import { entity } from '../component/fields.ts';
import type { Store } from '../component/store.ts';
import { clearBit, forEachBit, hasBit, setBit } from '../memory/bits.ts';
import type { Leases } from '../query/matches.ts';
import type { Entity, EntityRef, EntityTable } from './entity-table.ts';

/** Makes an entity a child, which is despawned with its parent. Change it with `add` or `set`, which refuse a cycle. */
export const ChildOf = defineComponent('ChildOf', { parent: entity() });

/** Each parent's children, derived from `ChildOf`. */
export class Hierarchy {
  readonly store: Store;
  readonly parents: Float64Array;
  /** Made once a game has asked for the column of parents, since only then can it write there. */
  tracker: ChangeTracker | undefined;
  readonly #entities: EntityTable;
  readonly #leases: Leases;
  /** By child: the parent that it is listed under, or 0. */
  readonly #listedUnder: Uint32Array;
  readonly #hasChildren: Uint32Array;
  #children: Map<Entity, Set<Entity>> | undefined;

  constructor(store: Store, entities: EntityTable, leases: Leases) {
    this.#leases = leases;
    this.store = store;
    this.parents = store.arrays[0] as Float64Array;
    this.#entities = entities;
    this.#listedUnder = new Uint32Array(entities.rows);
    this.#hasChildren = new Uint32Array(entities.rows / 32);
  }

  parentOf(child: Entity): Entity | undefined {
    return this.store.has(child) ? this.#entities.deref(this.parents[child]) : undefined;
  }

  hasChildren(parent: Entity): boolean {
    this.#index();
    return hasBit(this.#hasChildren, parent);
  }

  /** A bit for each of the 32 entities of a block that has children. */
  parentsIn(block: number): number {
    this.#index();
    return this.#hasChildren[block] | 0;
  }

  childrenOf(parent: Entity): Entity[] {
    return [...(this.#index().get(parent) ?? [])].sort((a, b) => a - b);
  }

  checkNoCycle(where: string, child: Entity, parentRef: EntityRef): void {
    const parent = this.#entities.deref(parentRef);
    if (parent !== child && !this.hasChildren(child)) return;
    for (let ancestor = parent; ancestor !== undefined; ancestor = this.parentOf(ancestor)) {
      if (ancestor !== child) continue;
      const message = `${where}: entity ${child} cannot be a child of ${parent}: it would be its own ancestor.`;
      throw new CratonError('invalid-argument', message);
    }
  }

  link(child: Entity): void {
    const parent = this.parentOf(child);
    if (parent === undefined || !this.#children) return;
    this.#children.set(parent, (this.#children.get(parent) ?? new Set<Entity>()).add(child));
    this.#listedUnder[child] = parent;
    setBit(this.#hasChildren, parent);
  }

  unlink(child: Entity): void {
    const parent = this.#listedUnder[child];
    if (parent === 0) return;
    this.#listedUnder[child] = 0;
    const siblings = this.#children?.get(parent);
    if (!siblings?.delete(child) || siblings.size > 0) return;
    this.#children?.delete(parent);
    clearBit(this.#hasChildren, parent);
  }

  /** Makes the next use look for writes to the column, as from now on the first in each system does, and each outside one. */
  expectColumnWrites(tracker: ChangeTracker): void {
    this.tracker = tracker;
    tracker.expectColumnWrites();
  }

  invalidate(): void {
    this.#children = undefined;
  }

  #index(): Map<Entity, Set<Entity>> {
    const { tracker } = this;
    const count = !tracker ? 0 : this.#leases.inSystem ? tracker.pollLazily() : tracker.poll();
    if (!this.#children) return this.#rebuild();
    for (let index = 0; tracker && index < count; index++) {
      this.unlink(tracker.changed[index]);
      this.link(tracker.changed[index]);
    }
    return this.#children;
  }

  #rebuild(): Map<Entity, Set<Entity>> {
    const children = (this.#children = new Map());
    this.#hasChildren.fill(0);
    forEachBit(this.store.members, this.#entities.words, (child) => this.link(child));
    return children;
  }
}
