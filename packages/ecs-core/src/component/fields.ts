import type { Entity } from '../entity/entity-table.ts';
import type { TypedArray, TypedArrayType } from '../memory/heap.ts';

export type FieldKind = 'float' | 'integer' | 'bool' | 'choice' | 'string' | 'json' | 'entity';

/** One value per entity: its type, its default, and the array that holds it. */
export interface Field<Value = unknown, Column extends TypedArray = TypedArray> {
  readonly kind: FieldKind;
  readonly initial: Value;
  readonly column: TypedArrayType<Column>;
  /** The least and greatest value of an integer field. */
  readonly range?: readonly [number, number];
  readonly choices?: readonly string[];
}

/** One array per entity, reached with `world.buffer`. */
export interface BufferField<Element extends TypedArray = TypedArray> {
  readonly kind: 'buffer';
  readonly element: TypedArrayType<Element>;
}

export type Fields = Readonly<Record<string, Field | BufferField>>;

/** The plain object that a set of fields describes. Buffers are not part of it. */
export type Values<F extends Fields> = {
  -readonly [K in keyof F as F[K] extends BufferField ? never : K]: F[K] extends Field<infer Value> ? Value : unknown;
};

/** One typed array per field, indexed by entity. */
export type Columns<F extends Fields> = {
  readonly [K in keyof F as F[K] extends BufferField ? never : K]: F[K] extends Field<unknown, infer C> ? C : never;
};

function integer<C extends TypedArray>(
  column: TypedArrayType<C>,
  min: number,
  max: number,
  initial: number,
): Field<number, C> {
  return { kind: 'integer', initial, column, range: [min, max] };
}

export const f32 = (initial = 0): Field<number, Float32Array> => ({ kind: 'float', initial, column: Float32Array });
export const f64 = (initial = 0): Field<number, Float64Array> => ({ kind: 'float', initial, column: Float64Array });
export const i8 = (initial = 0): Field<number, Int8Array> => integer(Int8Array, -0x80, 0x7f, initial);
export const u8 = (initial = 0): Field<number, Uint8Array> => integer(Uint8Array, 0, 0xff, initial);
export const i16 = (initial = 0): Field<number, Int16Array> => integer(Int16Array, -0x8000, 0x7fff, initial);
export const u16 = (initial = 0): Field<number, Uint16Array> => integer(Uint16Array, 0, 0xffff, initial);
export const i32 = (initial = 0): Field<number, Int32Array> => integer(Int32Array, -0x8000_0000, 0x7fff_ffff, initial);
export const u32 = (initial = 0): Field<number, Uint32Array> => integer(Uint32Array, 0, 0xffff_ffff, initial);

/** Its column holds 0 or 1. */
export const bool = (initial = false): Field<boolean, Uint8Array> => ({ kind: 'bool', initial, column: Uint8Array });

/** Its column holds ids: see `world.intern` and `world.text`. */
export const string = (initial = ''): Field<string, Uint32Array> => ({ kind: 'string', initial, column: Uint32Array });

/** One of up to 256 words, the first by default. Its column holds the word's index. */
export function oneOf<const Word extends string>(
  choices: readonly Word[],
  initial: NoInfer<Word> = choices[0],
): Field<Word, Uint8Array> {
  return { kind: 'choice', initial, column: Uint8Array, choices };
}

/** Structured data that seldom changes. It is interned as JSON text, and read back frozen. */
export function json<Value>(initial: Value): Field<Value, Uint32Array> {
  return { kind: 'json', initial, column: Uint32Array };
}

/** Another entity, which reads as undefined once that is despawned. Its column holds refs: see `world.deref`. */
export const entity = (): Field<Entity | undefined, Float64Array> => ({
  kind: 'entity',
  initial: undefined,
  column: Float64Array,
});

/** An array of any length that each entity owns; it starts empty. */
export function buffer<Element extends TypedArray>(element: TypedArrayType<Element>): BufferField<Element> {
  return { kind: 'buffer', element };
}

/** What a field accepts, if `value` is not among it. */
export function unmetExpectation(field: Field, value: unknown): string | undefined {
  switch (field.kind) {
    case 'float':
      return typeof value === 'number' && !Number.isNaN(value) ? undefined : 'a number';
    case 'integer': {
      const range = field.range as readonly [number, number];
      const fits = Number.isInteger(value) && (value as number) >= range[0] && (value as number) <= range[1];
      return fits ? undefined : `a whole number from ${range[0]} to ${range[1]}`;
    }
    case 'bool':
      return typeof value === 'boolean' ? undefined : 'true or false';
    case 'choice':
      return field.choices?.includes(value as string) ? undefined : `one of ${field.choices?.join(', ')}`;
    case 'string':
      return typeof value === 'string' ? undefined : 'a string';
    case 'json':
      return value === undefined || typeof value === 'function' ? 'data that JSON can hold' : undefined;
    case 'entity':
      return value === undefined || (Number.isInteger(value) && (value as number) > 0) ? undefined : 'an entity';
  }
}
