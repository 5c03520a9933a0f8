import { check, CratonError } from '@craton/timer';
import type { AnyComponent, Definition, EventType, Resource } from '../component/definition.ts';
import { type BufferField, type Field, unmetExpectation } from '../component/fields.ts';
import type { Entity, EntityTableImage } from '../entity/entity-table.ts';
import { REF_STRIDE } from '../entity/entity-table.ts';
import { ChildOf } from '../entity/hierarchy.ts';
import type { EventRowsImage } from '../event/event-queue.ts';
import { hasBit, setBit } from '../memory/bits.ts';
import { type BufferImage, PAGE_BYTES } from '../memory/entity-buffer.ts';
import type { TypedArray } from '../memory/heap.ts';
import type { StoreImage, WorldImage } from '../state/snapshot.ts';
import type { Registry } from '../world/registry.ts';
import { malformed } from './container.ts';
import { ARRAY_TYPES, nameOfType, SAVE } from './format.ts';
import { checkAscending, type OpenedSave, type SavedTable } from './read-save.ts';

const wordsFor = (ascending: readonly Entity[]): number =>
  ascending.length === 0 ? 0 : ((ascending.at(-1) as number) >>> 5) + 1;

function bitsOf(entities: readonly Entity[], words: number): Uint32Array {
  const bits = new Uint32Array(words);
  for (const entity of entities) setBit(bits, entity);
  return bits;
}

function entityImage({ alive, held, generations, directory }: OpenedSave): EntityTableImage {
  const words = Math.max(wordsFor(alive), wordsFor(held));
  const byEntity = new Uint32Array(words * 32);
  alive.forEach((entity, index) => (byEntity[entity] = generations[index]));
  return {
    ...{ alive: bitsOf(alive, words), taken: bitsOf([...alive, ...held], words), generations: byEntity },
    ...{ count: alive.length, held: held.length, lastGeneration: directory.lastGeneration },
  };
}

function misfit(place: string, expected: string, value: unknown): CratonError {
  const message = `world.load: ${place} must be ${expected}, but the save has ${check.show(value)}. Add a migration.`;
  return new CratonError('save-mismatch', message);
}

/** Fits a save's tables to a world's definitions by name, as a snapshot. It changes nothing in the world. */
export class SaveFitter {
  /** What the save has and the world has no place for. */
  readonly strays: string[] = [];
  readonly #registry: Registry;
  readonly #save: OpenedSave;
  readonly #entities: EntityTableImage;
  readonly #ids = new Map<string, number>([['', 0]]);
  readonly #jsonIds = new Map<unknown, number>();

  constructor(registry: Registry, save: OpenedSave) {
    this.#registry = registry;
    this.#save = save;
    this.#entities = entityImage(save);
  }

  fit(): WorldImage {
    const { directory, data } = this.#save;
    const components = this.#match<AnyComponent, StoreImage>('component', data.components, (definition, table) => {
      checkAscending(definition.name, table.entities);
      const dead = table.entities.find((entity) => entity >= REF_STRIDE || !hasBit(this.#entities.alive, entity));
      if (dead !== undefined) throw malformed(SAVE, `entity ${dead} has ${definition.name}, but is not alive`);
      return this.#store(definition, table, wordsFor(table.entities));
    });
    const resources = this.#match<Resource, StoreImage>('resource', data.resources, (definition, table) => {
      if (table.entities.length !== 1) throw malformed(SAVE, `the resource ${definition.name} does not have one row`);
      return this.#store(definition, { ...table, entities: [0] }, 1);
    });
    const events = this.#match<EventType, EventRowsImage>('event', data.events, (definition, table) =>
      this.#events(definition, table),
    );
    this.#checkParents(components.get(ChildOf));
    for (const name of directory.functions) {
      if (this.#ids.has(name) && !this.#registry.lookUp('function', name)) {
        // Dropping it would leave what calls it to fail later.
        throw new CratonError(
          'save-mismatch',
          `world.load: the save needs the function "${name}". List it in createGame, or add a migration.`,
        );
      }
    }
    return {
      ...{
        kind: 'snapshot',
        tick: directory.time[0],
        time: Float64Array.from(directory.time),
        random: Uint32Array.from(directory.random),
      },
      ...{ strings: [...this.#ids.keys()], entities: this.#entities, components, resources, events },
    };
  }

  #match<D extends AnyComponent | Resource | EventType, Image>(
    kind: D['kind'],
    tables: Record<string, SavedTable>,
    toImage: (definition: D, table: SavedTable) => Image,
  ): Map<D, Image> {
    const images = new Map<D, Image>();
    for (const [name, table] of Object.entries(tables)) {
      const definition = this.#registry.lookUp(kind, name) as D | undefined;
      if (!Array.isArray(table?.entities) || !table.fields)
        throw misfit(`the ${kind} ${name}`, 'a table {entities, fields}', table);
      if (!definition || definition.transient) {
        if (!this.#save.entries.get(table)?.untouched) this.strays.push(`the ${kind} ${name}`);
        continue;
      }
      for (const [field, values] of Object.entries(table.fields)) {
        if (!Object.hasOwn(definition.fields, field)) this.strays.push(`the field ${name}.${field}`);
        else if (values?.length !== table.entities.length)
          throw misfit(`${name}.${field}`, 'a value for each row', values);
      }
      images.set(definition, toImage(definition, table));
    }
    return images;
  }

  #store({ name, fields }: Definition, table: SavedTable, words: number): StoreImage {
    const arrays: TypedArray[] = [];
    const buffers: [string, Map<Entity, BufferImage>][] = [];
    for (const [fieldName, field] of Object.entries(fields)) {
      const place = `${name}.${fieldName}`;
      const values = Object.hasOwn(table.fields, fieldName) ? table.fields[fieldName] : undefined;
      if (field.kind === 'buffer') {
        buffers.push([
          fieldName,
          new Map(values?.map((value, row) => [table.entities[row], this.#buffer(place, field, value)])),
        ]);
        continue;
      }
      const column = new ARRAY_TYPES[nameOfType(field.column)](words * 32);
      table.entities.forEach(
        (entity, row) => (column[entity] = this.#encode(place, field, values ? values[row] : field.initial)),
      );
      arrays.push(column);
    }
    buffers.sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      members: bitsOf(table.entities, words),
      firstRow: 0,
      arrays,
      buffers: buffers.map(([, byEntity]) => byEntity),
    };
  }

  #events({ name, fields }: Definition, table: SavedTable): EventRowsImage {
    const slots = Object.entries(fields).filter((entry): entry is [string, Field] => entry[1].kind !== 'buffer');
    const end = table.entities.length;
    const data = new Float64Array(end * slots.length);
    slots.forEach(([fieldName, field], slot) => {
      const values = Object.hasOwn(table.fields, fieldName) ? table.fields[fieldName] : undefined;
      for (let row = 0; row < end; row++)
        data[row * slots.length + slot] = this.#encode(
          `${name}.${fieldName}`,
          field,
          values ? values[row] : field.initial,
        );
    });
    const cursors = new Map(
      this.#save.entries.get(table)?.seen?.map(([reader, count]) => [reader, Math.min(count, end)]),
    );
    return { data, first: 0, end, cursors };
  }

  #encode(place: string, field: Field, value: unknown): number {
    const { kind } = field;
    if (typeof value === 'number' && (kind === 'float' || kind === 'entity')) return value;
    if (typeof value === 'number' && (kind === 'bool' || kind === 'choice') && value === (value & 255)) return value;
    const expected = unmetExpectation(field, value);
    if (expected) throw misfit(place, expected, value);
    if (kind === 'string') return this.#idOf(value as string);
    if (kind === 'choice') return (field.choices as string[]).indexOf(value as string);
    if (kind !== 'json') return Number(value ?? 0);
    if (!this.#jsonIds.has(value)) this.#jsonIds.set(value, this.#idOf(JSON.stringify(value)));
    return this.#jsonIds.get(value) as number;
  }

  #idOf(text: string): number {
    if (!this.#ids.has(text)) this.#ids.set(text, this.#ids.size);
    return this.#ids.get(text) as number;
  }

  #buffer(place: string, { element }: BufferField, value: unknown): BufferImage {
    const type = nameOfType(element);
    if (!ArrayBuffer.isView(value) && !Array.isArray(value)) throw misfit(place, 'an array', value);
    const saved = value as ArrayLike<number>;
    const elements = new ARRAY_TYPES[type](saved.length);
    elements.set(saved);
    const lost = type[0] === 'f' ? -1 : elements.findIndex((kept, index) => kept !== saved[index]);
    if (lost >= 0) throw misfit(`each element of ${place}`, `a ${type}`, saved[lost]);
    const bytes = new Uint8Array(elements.buffer);
    const pages = Array.from({ length: Math.ceil(bytes.length / PAGE_BYTES) }, (_, page) =>
      bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES),
    );
    return { length: elements.length, pages };
  }

  /** A ring of parents would hang whatever climbed it. */
  #checkParents(image: StoreImage | undefined): void {
    if (!image) return;
    const { generations } = this.#entities;
    const reachedFrom = new Uint32Array(generations.length);
    for (const start of this.#save.alive) {
      for (let at = start; reachedFrom[at] === 0 && hasBit(image.members, at);) {
        reachedFrom[at] = start;
        const ref = image.arrays[0][at];
        at = ref & (REF_STRIDE - 1);
        if (ref < REF_STRIDE || generations[at] * REF_STRIDE + at !== ref) break;
        if (reachedFrom[at] === start) throw malformed(SAVE, `entity ${at} is its own ancestor`);
      }
    }
  }
}
