import type { Slot } from '../component/layout.ts';
import type { Store } from '../component/store.ts';
import type { EventRows } from '../event/event-queue.ts';
import { forEachBit, hasBit } from '../memory/bits.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { WorldState } from '../world/state.ts';
import { concatenate, packFile } from './container.ts';
import {
  ARRAY_TYPES,
  type ArrayTypeName,
  type Directory,
  nameOfType,
  SAVE,
  type TableEntry,
  toPlanes,
  toSteps,
} from './format.ts';

function membersOf(bits: Uint32Array, words: number): number[] {
  const members: number[] = [];
  forEachBit(bits, words, (entity) => members.push(entity));
  return members;
}

class SaveWriter {
  readonly blocks: Uint8Array[] = [];
  readonly tables: TableEntry[] = [];
  /** Each string's place in the file, by its id in the world. */
  readonly places = new Map<number, number>();

  add(values: TypedArray): void {
    this.blocks.push(toPlanes(values));
  }

  addStore(kind: 'component' | 'resource', store: Store, rows: readonly number[]): void {
    if (kind === 'component') this.add(toSteps(rows));
    const fields = store.layout.slots.map((slot) =>
      this.#addColumn(slot, nameOfType(slot.field.column), rows.length, (row) => store.arrays[slot.index][rows[row]]),
    );
    for (const { name, element, byEntity } of store.bufferSlots) {
      const views = rows.map((entity) => byEntity.get(entity)?.view);
      this.add(Uint32Array.from(views, (view) => view?.length ?? 0));
      for (const view of views) if (view) this.add(view);
      fields.push({ name, kind: 'buffer', type: nameOfType(element) });
    }
    const isDefault = ({ index, field, initial }: Slot): boolean =>
      store.arrays[index][0] === (field.column === Float32Array ? Math.fround(initial) : initial);
    const untouched =
      kind === 'resource' &&
      store.layout.slots.every(isDefault) &&
      store.bufferSlots.every(({ byEntity }) => !byEntity.get(0)?.view.length);
    this.tables.push({ kind, name: store.name, rows: rows.length, fields, ...(untouched && { untouched }) });
  }

  addEvents(events: EventRows): void {
    const { layout, count } = events;
    const { data, first, cursors } = events.capture();
    const fields = layout.slots.map((slot) =>
      this.#addColumn(slot, 'f64', count, (row) => data[row * layout.slots.length + slot.index]),
    );
    const seen = [...cursors]
      .filter(([, cursor]) => cursor > first)
      .map(([reader, cursor]): [string, number] => [reader, cursor - first]);
    this.tables.push({ kind: 'event', name: layout.name, rows: count, fields, seen });
  }

  #addColumn(
    { name, field, holdsStrings }: Slot,
    type: ArrayTypeName,
    rows: number,
    valueAt: (row: number) => number,
  ): TableEntry['fields'][number] {
    const values = new ARRAY_TYPES[type](rows);
    for (let row = 0; row < rows; row++) values[row] = holdsStrings ? this.#placeOf(valueAt(row)) : valueAt(row);
    this.add(values);
    return { name, kind: field.kind, type, ...(field.choices && { choices: [...field.choices] }) };
  }

  #placeOf(id: number): number {
    if (!this.places.has(id)) this.places.set(id, this.places.size);
    return this.places.get(id) as number;
  }
}

export function writeSave({ entities, registry, strings, time, random, migrations }: WorldState): Uint8Array {
  const writer = new SaveWriter();
  const alive = membersOf(entities.alive, entities.words);
  const held = membersOf(entities.taken, entities.words).filter((entity) => !hasBit(entities.alive, entity));
  writer.add(toSteps(alive));
  writer.add(toSteps(alive.map((entity) => entities.generations[entity])));
  writer.add(toSteps(held));
  for (const store of registry.components) {
    const members = store.definition.transient ? [] : membersOf(store.members, entities.words);
    if (members.length > 0) writer.addStore('component', store, members);
  }
  for (const store of registry.resources) if (!store.definition.transient) writer.addStore('resource', store, [0]);
  for (const { forTicks } of registry.events) if (forTicks.count > 0) writer.addEvents(forTicks);

  const texts = Array.from(writer.places.keys(), (id) => strings.text(id));
  const directory: Directory = {
    migrations: migrations.length,
    time: [...time.state] as Directory['time'],
    random: [...random.state] as Directory['random'],
    lastGeneration: entities.lastGeneration,
    alive: alive.length,
    held: held.length,
    strings: texts,
    functions: texts.filter((text) => registry.lookUp('function', text)),
    tables: writer.tables,
  };
  return packFile(SAVE, directory, concatenate(writer.blocks));
}
