// docs/saves.md describes this format. A change to it needs a new format number, and a reader for the old one.
import { MAX_LOGIC_RATE } from '@craton/timer/internal';
import * as z from 'zod/mini';
import { LAST_GENERATION, MAX_CAPACITY } from '../entity/entity-table.ts';
import type { TypedArray, TypedArrayType } from '../memory/heap.ts';
import { type FileKind, malformed } from './container.ts';

export const SAVE: FileKind = { name: 'save', magic: 'CRATONSV', format: 1 };

export const ARRAY_TYPES = {
  ...{ f32: Float32Array, f64: Float64Array, i8: Int8Array, u8: Uint8Array },
  ...{ i16: Int16Array, u16: Uint16Array, i32: Int32Array, u32: Uint32Array },
} as const;
export type ArrayTypeName = keyof typeof ARRAY_TYPES;
const TYPE_NAMES = Object.keys(ARRAY_TYPES) as ArrayTypeName[];

export function nameOfType(type: TypedArrayType): ArrayTypeName {
  return TYPE_NAMES.find(
    (name) => ARRAY_TYPES[name].name === (type as unknown as { name: string }).name,
  ) as ArrayTypeName;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schema is where the type comes from
export function directorySchema() {
  const whole = (max = Number.MAX_SAFE_INTEGER): z.ZodMiniNumber<number> => z.int().check(z.gte(0), z.lte(max));
  const word = whole(0xffff_ffff);
  const field = z.object({
    name: z.string(),
    kind: z.enum(['float', 'integer', 'bool', 'choice', 'string', 'json', 'entity', 'buffer']),
    type: z.enum(TYPE_NAMES),
    choices: z.optional(z.array(z.string())),
  });
  const table = z.object({
    kind: z.enum(['component', 'resource', 'event']),
    name: z.string(),
    rows: whole(MAX_CAPACITY),
    fields: z.array(field),
    /** A resource that is all defaults, which a game that lacks it loses nothing by. */
    untouched: z.optional(z.boolean()),
    /** How many of the events each system has read. */
    seen: z.optional(z.array(z.tuple([z.string(), whole()]))),
  });
  return z.object({
    migrations: whole(),
    time: z.tuple([whole(), z.number().check(z.gte(0), z.lte(MAX_LOGIC_RATE)), z.number().check(z.gte(0)), whole()]),
    random: z.tuple([word, word, word, word]),
    lastGeneration: whole(LAST_GENERATION),
    alive: whole(MAX_CAPACITY),
    held: whole(MAX_CAPACITY),
    strings: z.array(z.string()),
    functions: z.array(z.string()),
    tables: z.array(table),
  });
}

export type Directory = z.infer<ReturnType<typeof directorySchema>>;
export type TableEntry = Directory['tables'][number];

/** Each element's first byte, then each one's second, and so on: neighbours' high bytes are alike, and pack well. */
export function toPlanes(values: TypedArray): Uint8Array {
  const size = values.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const planes = new Uint8Array(bytes.length);
  for (let plane = 0, to = 0; plane < size; plane++)
    for (let from = plane; from < bytes.length; from += size) planes[to++] = bytes[from];
  return planes;
}

/** Reads the blocks of a body in turn. */
export class BlockReader {
  readonly #body: Uint8Array;
  #at = 0;

  constructor(body: Uint8Array) {
    this.#body = body;
  }

  get isAtEnd(): boolean {
    return this.#at === this.#body.length;
  }

  read(type: ArrayTypeName, length: number): TypedArray {
    const size = ARRAY_TYPES[type].BYTES_PER_ELEMENT;
    if (this.#at + size * length > this.#body.length)
      throw malformed(SAVE, 'it is damaged: it lists more data than it has');
    const values = new ARRAY_TYPES[type](length);
    const bytes = new Uint8Array(values.buffer);
    for (let plane = 0; plane < size; plane++)
      for (let to = plane; to < bytes.length; to += size) bytes[to] = this.#body[this.#at++];
    return values;
  }

  /** Ascending numbers are kept as the step from each to the next. */
  readSteps(length: number): number[] {
    let sum = 0;
    return Array.from(this.read('u32', length), (step) => (sum += step));
  }
}

export function toSteps(ascending: readonly number[]): Uint32Array {
  return Uint32Array.from(ascending, (value, index) => value - (ascending[index - 1] ?? 0));
}
