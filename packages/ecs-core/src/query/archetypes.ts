// The only file that touches bitECS. Its structural changes cost microseconds, so it is given one entity for each
// distinct set of components (an archetype) and decides which queries that set matches. A game's entities then
// move between archetypes with a few array writes.
import { addComponent, addEntity, createWorld, Not, observe, onAdd, Or, query } from 'bitecs';
import { byName } from '../component/layout.ts';
import type { Store } from '../component/store.ts';
import type { Entity, EntityTable } from '../entity/entity-table.ts';
import { forEachBit } from '../memory/bits.ts';
import type { Heap } from '../memory/heap.ts';
import { Matches } from './matches.ts';

export interface Archetype {
  /** bitECS's entity; 0 for the archetype of the dead, which matches nothing. */
  readonly id: number;
  /** In order of name, so that hooks fire in an order that does not depend on history. */
  readonly stores: readonly Store[];
  readonly queries: Matches[];
  /** By query id. */
  readonly matched: (true | undefined)[];
  /** By store id: the archetype with that component added or taken away. */
  readonly neighbours: (Archetype | undefined)[];
}

export interface StoreQuery {
  readonly all: readonly Store[];
  readonly any: readonly (readonly Store[])[];
  readonly not: readonly Store[];
}

const keyOf = (stores: readonly Store[]): string => [...new Set(stores.map(({ id }) => id))].sort().join();

export class Archetypes {
  readonly dead: Archetype = { id: 0, stores: [], queries: [], matched: [], neighbours: [] };
  readonly empty: Archetype;
  readonly #matcher = createWorld();
  /** Added last and required by every query, so that observers never see half an archetype. */
  readonly #complete = {};
  readonly #tokens: object[] = [];
  readonly #byId: Archetype[] = [this.dead];
  readonly #byKey = new Map<string, Archetype>();
  readonly #queries = new Map<string, Matches>();
  readonly idOfEntity: Uint32Array;
  readonly #heap: Heap;
  readonly #entities: EntityTable;

  constructor(heap: Heap, entities: EntityTable) {
    this.#heap = heap;
    this.#entities = entities;
    this.idOfEntity = heap.allocate(Uint32Array, entities.rows);
    this.empty = this.#find([]);
  }

  of(entity: Entity): Archetype {
    return this.#byId[this.idOfEntity[entity]];
  }

  toggled(from: Archetype, store: Store): Archetype {
    return from.neighbours[store.id] ?? this.#link(from, store);
  }

  move(entity: Entity, to: Archetype): void {
    const from = this.of(entity);
    if (from === to) return;
    this.idOfEntity[entity] = to.id;
    for (let index = 0; index < from.queries.length; index++) {
      if (!to.matched[from.queries[index].id]) from.queries[index].delete(entity);
    }
    for (let index = 0; index < to.queries.length; index++) {
      if (!from.matched[to.queries[index].id]) to.queries[index].add(entity);
    }
  }

  /** Queries with the same terms share one result. */
  matches(terms: StoreQuery): Matches {
    const key = [terms.all, terms.not, ...terms.any].map(keyOf).join('|');
    let matches = this.#queries.get(key);
    if (!matches) this.#queries.set(key, (matches = this.#register(terms)));
    return matches;
  }

  #register(terms: StoreQuery): Matches {
    const matches = new Matches(this.#queries.size, this.#heap.allocate(Uint32Array, this.#entities.rows / 32));
    const tokens = (stores: readonly Store[]): object[] => [...new Set(stores)].map((store) => this.#token(store));
    // bitECS merges all the `Or`s of a query into one, so each is a query of its own, and all must match.
    const clauses = [
      [this.#complete, ...tokens(terms.all), ...(terms.not.length > 0 ? [Not(...tokens(terms.not))] : [])],
      ...terms.any.map((stores) => [this.#complete, Or(...tokens(stores))]),
    ];
    const clausesMet = new Map<number, number>();
    const onMatch = (id: number): void => {
      const met = (clausesMet.get(id) ?? 0) + 1;
      clausesMet.set(id, met);
      if (met < clauses.length) return;
      this.#byId[id].queries.push(matches);
      this.#byId[id].matched[matches.id] = true;
    };
    for (const clause of clauses) {
      for (const id of query(this.#matcher, clause)) onMatch(id);
      observe(this.#matcher, onAdd(...clause), onMatch);
    }
    forEachBit(this.#entities.alive, this.#entities.words, (entity) => {
      if (this.of(entity).matched[matches.id]) matches.add(entity);
    });
    return matches;
  }

  #link(from: Archetype, store: Store): Archetype {
    const without = from.stores.filter((other) => other !== store);
    const to = this.#find(without.length < from.stores.length ? without : [...without, store].sort(byName));
    to.neighbours[store.id] = from;
    return (from.neighbours[store.id] = to);
  }

  #find(stores: Store[]): Archetype {
    const key = keyOf(stores);
    let archetype = this.#byKey.get(key);
    if (archetype) return archetype;
    archetype = { id: addEntity(this.#matcher), stores, queries: [], matched: [], neighbours: [] };
    this.#byKey.set(key, archetype);
    this.#byId[archetype.id] = archetype;
    for (const store of stores) addComponent(this.#matcher, archetype.id, this.#token(store));
    addComponent(this.#matcher, archetype.id, this.#complete);
    return archetype;
  }

  #token(store: Store): object {
    return (this.#tokens[store.id] ??= {});
  }
}
