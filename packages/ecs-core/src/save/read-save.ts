import { CratonError } from '@craton/timer';
import { toDotPath } from 'zod/v4/core';
import { type Entity, LAST_GENERATION } from '../entity/entity-table.ts';
import { malformed, unpackFile } from './container.ts';
import { BlockReader, type Directory, directorySchema, SAVE, type TableEntry } from './format.ts';

/** The values of one component, resource or event type. */
export interface SavedTable {
  /** A row for each: a component's entities, ascending; 0 for a resource, and for each event. */
  entities: Entity[];
  /** A value for each row, as `world.get` gives it; but an entity field holds refs, and a buffer is a typed array. */
  fields: Record<string, unknown[]>;
}

/** A save's tables by name, for a migration to change in place. */
export interface SavedData {
  readonly components: Record<string, SavedTable>;
  readonly resources: Record<string, SavedTable>;
  readonly events: Record<string, SavedTable>;
}

/** Brings a save from one version of a game to the next. */
export type Migration = (save: SavedData) => void | Promise<void>;

export interface OpenedSave {
  readonly directory: Directory;
  readonly alive: readonly Entity[];
  readonly generations: Uint32Array;
  readonly held: readonly Entity[];
  readonly data: SavedData;
  /** By the table itself, so that it follows a rename. */
  readonly entries: ReadonlyMap<SavedTable, TableEntry>;
}

/** Names come from the file, so these have no prototype for one to collide with. */
const dictionary = <T>(): Record<string, T> => Object.create(null);

function readField(
  blocks: BlockReader,
  { kind, type, choices }: TableEntry['fields'][number],
  rows: number,
  strings: readonly string[],
): unknown[] {
  if (kind === 'buffer') return Array.from(blocks.read('u32', rows), (length) => blocks.read(type, length));
  const parsed = new Map<number, unknown>();
  return Array.from(blocks.read(type, rows), (raw) => {
    // A column can be written with any number, and one that has no meaning is kept as it is.
    if (kind === 'bool') return raw === 0 || raw === 1 ? raw === 1 : raw;
    if (kind === 'choice') return choices?.[raw] ?? raw;
    if (kind !== 'string' && kind !== 'json') return raw;
    if (strings[raw] === undefined) throw malformed(SAVE, 'it is damaged: a string is missing');
    if (kind === 'string') return strings[raw];
    try {
      if (!parsed.has(raw)) parsed.set(raw, JSON.parse(strings[raw] || 'null'));
      return parsed.get(raw);
    } catch {
      throw malformed(SAVE, 'it is damaged: a JSON field does not parse');
    }
  });
}

export function checkAscending(what: string, entities: readonly Entity[]): void {
  if (entities.every((entity, index) => Number.isInteger(entity) && entity > (entities[index - 1] ?? 0))) return;
  throw malformed(SAVE, `the entities of ${what} are not ids in ascending order`);
}

export function readSave(file: Uint8Array | ArrayBuffer, capacity: number, maxMemory: number): OpenedSave {
  const { directory: unchecked, body } = unpackFile(SAVE, file, maxMemory);
  const { data: directory, error } = directorySchema().safeParse(unchecked);
  if (!directory)
    throw malformed(SAVE, `it is damaged: its ${toDotPath(error.issues[0].path) || 'directory'} is not valid`);
  const blocks = new BlockReader(body);
  const alive = blocks.readSteps(directory.alive);
  const generations = Uint32Array.from(blocks.readSteps(directory.alive));
  const held = blocks.readSteps(directory.held);
  checkAscending(
    'the world',
    [...alive, ...held].sort((a, b) => a - b),
  );
  if (generations.some((generation) => generation === 0 || generation > LAST_GENERATION)) {
    throw malformed(SAVE, 'it is damaged: an entity has no generation');
  }
  const highest = Math.max(alive.at(-1) ?? 0, held.at(-1) ?? 0);
  if (highest > capacity) {
    throw new CratonError(
      'world-full',
      `world.load: the save uses entity ${highest}, but the capacity option is ${capacity}. Raise it.`,
    );
  }

  const data: SavedData = { components: dictionary(), resources: dictionary(), events: dictionary() };
  const entries = new Map<SavedTable, TableEntry>();
  let values = 0;
  for (const entry of directory.tables) {
    const { kind, name, rows } = entry;
    // Each value takes eight bytes until it is in its column.
    if ((values += rows * (entry.fields.length + 1)) * 8 > 2 * maxMemory) {
      throw new CratonError(
        'limit-exceeded',
        'world.load: the save has more values than the maxMemory option has room for.',
      );
    }
    const table: SavedTable = {
      entities: kind === 'component' ? blocks.readSteps(rows) : new Array<Entity>(rows).fill(0),
      fields: dictionary(),
    };
    for (const field of entry.fields) table.fields[field.name] = readField(blocks, field, rows, directory.strings);
    entries.set((data[`${kind}s`][name] = table), entry);
  }
  if (!blocks.isAtEnd) throw malformed(SAVE, 'it is damaged: it has data that it does not list');
  return { directory, alive, generations, held, data, entries };
}
