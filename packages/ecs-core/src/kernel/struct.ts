import { check, CratonError } from '@craton/timer';
import type { TypedArray, WorldMemory } from '../memory/heap.ts';
import { arrayNameFor } from './arguments.ts';

/** Where the kernel compiler put the fields of an unmanaged class. An `.as` file exports these as `layouts`. */
export interface StructLayout {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  /** Each field's offset in bytes, and its type. A field that refers to another struct is a `usize`. */
  readonly fields: Readonly<Record<string, readonly [offset: number, type: string]>>;
}

const BYTES: Record<string, number | undefined> = {
  bool: 1,
  u8: 1,
  i8: 1,
  u16: 2,
  i16: 2,
  f64: 8,
  u64: 8,
  i64: 8,
  v128: 8,
};

function fieldOf(layout: StructLayout, name: string): StructLayout['fields'][string] {
  if (Object.hasOwn(layout.fields, name)) return layout.fields[name];
  const known = Object.keys(layout.fields).join(', ');
  throw new CratonError('unknown-name', `The kernel's ${layout.name} has no field "${name}". Its fields: ${known}.`);
}

/** A field's index in a typed array of its own type that starts where the struct does. A vector counts as doubles. */
export function fieldIndex(layout: StructLayout, name: string): number {
  const [offset, type] = fieldOf(layout, name);
  return offset / (BYTES[type] ?? 4);
}

/** An instance of a kernel's unmanaged class in a world's memory, whose fields are read and written by name. */
export class KernelStruct {
  /** What to pass to the kernel. */
  readonly address: number;
  /** All of its bytes, for `defineKernel`'s `args` and for `world.memory.free`. */
  readonly bytes: Uint8Array;
  readonly #layout: StructLayout;
  readonly #view: DataView;

  /** Every `Column` field must be given: an array, or 0 if it is set later. Other fields start at 0. */
  constructor(memory: WorldMemory, layout: StructLayout, values: Readonly<Record<string, TypedArray | number>> = {}) {
    if (!layout?.fields) check.fail('KernelStruct', 'layout', 'one of the layouts that an .as file exports', layout);
    for (const [name, [, type]] of Object.entries(layout.fields)) {
      if (!type.startsWith('Column<') || Object.hasOwn(values, name)) continue;
      check.fail('KernelStruct', `${layout.name}.${name}`, 'given', undefined);
    }
    this.#layout = layout;
    this.bytes = memory.allocate(Uint8Array, layout.size);
    this.address = this.bytes.byteOffset;
    this.#view = new DataView(this.bytes.buffer, this.address, layout.size);
    for (const [name, value] of Object.entries(values)) {
      const wanted = arrayNameFor(fieldOf(layout, name)[1]);
      const given = ArrayBuffer.isView(value) ? value[Symbol.toStringTag] : value;
      const fits = typeof value === 'number' || (ArrayBuffer.isView(value) && (!wanted || given === wanted));
      if (!fits)
        check.fail('KernelStruct', `${layout.name}.${name}`, `a number or a ${wanted ?? 'typed array'}`, given);
      this.set(name, value);
    }
  }

  /** An array, which must be in the world's memory, is stored as its address. */
  set(name: string, value: TypedArray | number): void {
    const field = fieldOf(this.#layout, name);
    const number = typeof value === 'number' ? value : value.byteOffset;
    const type = field[1];
    if (type === 'f64') this.#view.setFloat64(field[0], number, true);
    else if (type === 'f32') this.#view.setFloat32(field[0], number, true);
    else if (type === 'bool' || type === 'u8' || type === 'i8') this.#view.setUint8(field[0], number);
    else if (type === 'u16' || type === 'i16') this.#view.setUint16(field[0], number, true);
    else this.#view.setUint32(this.#wordOffset(name), number, true);
  }

  get(name: string): number {
    const field = fieldOf(this.#layout, name);
    switch (field[1]) {
      case 'f64':
        return this.#view.getFloat64(field[0], true);
      case 'f32':
        return this.#view.getFloat32(field[0], true);
      case 'bool':
      case 'u8':
        return this.#view.getUint8(field[0]);
      case 'i8':
        return this.#view.getInt8(field[0]);
      case 'u16':
        return this.#view.getUint16(field[0], true);
      case 'i16':
        return this.#view.getInt16(field[0], true);
      case 'i32':
        return this.#view.getInt32(field[0], true);
      default:
        return this.#view.getUint32(this.#wordOffset(name), true);
    }
  }

  #wordOffset(name: string): number {
    const field = this.#layout.fields[name];
    const type = field[1];
    if (type === 'u64' || type === 'i64' || type === 'v128')
      check.fail('KernelStruct', `${this.#layout.name}.${name}`, 'of a type that fits a JavaScript number', type);
    return field[0];
  }
}
