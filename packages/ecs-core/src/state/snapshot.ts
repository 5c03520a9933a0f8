import { CratonError } from '@craton/timer';
import type { AnyComponent, EventType, Resource } from '../component/definition.ts';
import type { Store } from '../component/store.ts';
import type { Entity, EntityTableImage } from '../entity/entity-table.ts';
import type { EventQueue, EventRowsImage } from '../event/event-queue.ts';
import { forEachBit, lowestBit, usedWords } from '../memory/bits.ts';
import type { BufferImage } from '../memory/entity-buffer.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { WorldState } from '../world/state.ts';
import type { ColumnCopies } from './column-copies.ts';
import { mapStoreStrings } from './string-ids.ts';

/** All of a world's state at one moment. It never changes, and any world with room for it can restore it. */
export interface Snapshot {
  readonly kind: 'snapshot';
  readonly tick: number;
}

export interface StoreImage {
  readonly members: Uint32Array;
  /** The row that each of `arrays` starts at: no member comes before it. */
  readonly firstRow: number;
  readonly arrays: readonly TypedArray[];
  readonly buffers: readonly ReadonlyMap<Entity, BufferImage>[];
}

export interface WorldImage extends Snapshot {
  readonly time: Float64Array;
  readonly random: Uint32Array;
  readonly strings: readonly (string | undefined)[];
  readonly entities: EntityTableImage;
  readonly components: ReadonlyMap<AnyComponent, StoreImage>;
  readonly resources: ReadonlyMap<Resource, StoreImage>;
  readonly events: ReadonlyMap<EventType, EventRowsImage>;
}

const NO_MEMBERS = new Uint32Array(0);

function captureStore(store: Store, words: number, copies: ColumnCopies): StoreImage {
  let firstWord = 0;
  while (store.members[firstWord] === 0) firstWord++;
  return {
    members: store.members.slice(0, words),
    firstRow: firstWord * 32,
    arrays: store.arrays.map((column) => copies.of(column, firstWord * 32, words * 32)),
    buffers: store.bufferSlots.map(
      ({ byEntity }) => new Map(Array.from(byEntity, ([entity, buffer]) => [entity, buffer.capture()])),
    ),
  };
}

export function takeSnapshot({ registry, entities, time, random, strings, copies }: WorldState): Snapshot {
  const components = new Map<AnyComponent, StoreImage>();
  for (const store of registry.components) {
    const words = store.definition.transient ? 0 : usedWords(store.members, entities.words);
    if (words > 0) components.set(store.definition as AnyComponent, captureStore(store, words, copies));
  }
  const resources = registry.resources.filter(({ definition }) => !definition.transient);
  const image: WorldImage = {
    kind: 'snapshot',
    tick: time.tick,
    time: time.state.slice(),
    random: random.state.slice(),
    strings: strings.values,
    entities: entities.capture(),
    components,
    resources: new Map(resources.map((store) => [store.definition as Resource, captureStore(store, 1, copies)])),
    events: new Map(
      registry.events.map(({ name, forTicks }) => [registry.lookUp('event', name) as EventType, forTicks.capture()]),
    ),
  };
  return image;
}

/** Visits the ids whose bit differs between two bitsets; words past the end of `wanted` count as zero. */
function forEachDifference(
  now: Uint32Array,
  wanted: Uint32Array,
  words: number,
  visit: (entity: Entity) => void,
): void {
  for (let at = 0; at < words; at++) {
    let word = now[at] ^ (at < wanted.length ? wanted[at] : 0);
    for (; word !== 0; word &= word - 1) visit(at * 32 + lowestBit(word));
  }
}

function restoreValues(store: Store, image: StoreImage): void {
  store.arrays.forEach((column, slot) => column.set(image.arrays[slot], image.firstRow));
  store.bufferSlots.forEach((slot, index) => {
    const wanted = image.buffers[index];
    for (const [entity, buffer] of slot.byEntity) if (!wanted.has(entity)) buffer.resize(0);
    for (const [entity, contents] of wanted) store.buffer(slot, entity).restore(contents);
  });
  store.revision++;
}

/** Brings membership, and so every query, to the snapshot's by touching only the entities that differ. */
function restoreMembership({ registry, entities, archetypes }: WorldState, image: WorldImage): void {
  const { alive, generations } = image.entities;
  const words = Math.max(entities.words, alive.length);
  const toggle = (store: Store, entity: Entity): void => {
    if (store.has(entity)) store.erase(entity);
    else store.insert(entity);
    archetypes.move(entity, archetypes.toggled(archetypes.of(entity), store));
  };

  forEachDifference(entities.alive, alive, words, (entity) => {
    if (!entities.isAlive(entity)) archetypes.move(entity, archetypes.empty);
  });
  for (const store of registry.components) {
    if (store.definition.transient) {
      forEachBit(store.members, entities.words, (entity) => {
        if (generations[entity] !== entities.generations[entity]) toggle(store, entity);
      });
    } else {
      const wanted = image.components.get(store.definition as AnyComponent)?.members ?? NO_MEMBERS;
      forEachDifference(store.members, wanted, words, (entity) => toggle(store, entity));
    }
  }
  forEachDifference(entities.alive, alive, words, (entity) => {
    if (entities.isAlive(entity)) archetypes.move(entity, archetypes.dead);
  });
  entities.restore(image.entities);
}

function checkRoom({ entities }: WorldState, { taken }: EntityTableImage): void {
  const highest = taken.length * 32 - 1 - Math.clz32(taken.at(-1) ?? 0);
  if (highest <= entities.capacity) return;
  const message = `world.restore: the snapshot uses entity ${highest}, but the capacity option is ${entities.capacity}.`;
  throw new CratonError('world-full', message);
}

/** No hook fires: a restore is a return to a state, not a change made to it. */
export function restoreSnapshot(state: WorldState, snapshot: Snapshot): void {
  const image = snapshot as WorldImage;
  const { registry, strings } = state;
  const where = 'world.restore';
  checkRoom(state, image.entities);
  const stores = [
    ...Array.from(image.components, ([component, data]) => [registry.store(where, component), data] as const),
    ...Array.from(image.resources, ([resource, data]) => [registry.resource(where, resource), data] as const),
  ];
  const events = new Map<EventQueue, EventRowsImage>();
  for (const [event, rows] of image.events) events.set(registry.queue(where, event), rows);

  restoreMembership(state, image);
  for (const store of registry.resources) {
    if (store.definition.transient || image.resources.has(store.definition as Resource)) continue;
    store.insert(0);
    for (const { byEntity } of store.bufferSlots) byEntity.get(0)?.resize(0);
  }
  for (const [store, data] of stores) restoreValues(store, data);
  for (const queue of registry.events) queue.restore(events.get(queue));

  if (image.strings !== strings.values) {
    const translate = (id: number): number => strings.intern(image.strings[id] ?? '');
    for (const [store, data] of stores) mapStoreStrings(store, data.members.length, translate);
    for (const queue of events.keys()) queue.forTicks.mapStrings(translate);
  }
  state.time.state.set(image.time);
  state.random.state.set(image.random);
  state.hierarchy.invalidate();
  state.interpolation.invalidate();
  state.leases.outside++;
  state.restores++;
}
