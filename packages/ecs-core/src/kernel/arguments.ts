import { check, CratonError } from '@craton/timer';
import type { Heap, TypedArray } from '../memory/heap.ts';
import type { World } from '../world/world.ts';
import type { DirectKernel, Kernel } from './definition.ts';

const NUMBER = /^(Floats|Entity|bool|f32|f64|[iu](8|16|32))$/;
const ARRAYS: Record<string, string | undefined> = {
  f32: 'Float32Array',
  f64: 'Float64Array',
  i8: 'Int8Array',
  u8: 'Uint8Array',
  bool: 'Uint8Array',
  i16: 'Int16Array',
  u16: 'Uint16Array',
  i32: 'Int32Array',
  u32: 'Uint32Array',
  Entity: 'Uint32Array',
};

/** The kind of typed array that a column of a kernel's type takes; undefined if any will do. */
export function arrayNameFor(type: string): string | undefined {
  return ARRAYS[type === 'LaneColumn' ? 'f32' : (/^Column<(\w+)>$/.exec(type)?.[1] ?? '')];
}

/**
 * What the compiler's wrapper reads, in slots of 8 bytes: the address of the query's bits, then each argument. A number
 * is a double, and an address a 32-bit integer.
 */
export class ArgumentBlock {
  readonly address: number;
  readonly #numbers: Float64Array;
  /** Arrays of one element, and where each goes. */
  readonly #read: TypedArray[] = [];
  readonly #readSlots: number[] = [];
  readonly #isNumber: readonly boolean[];
  readonly #plain: number[];
  #dtSlot = 0;

  constructor(where: string, { kernel, query, args }: Kernel, world: World, heap: Heap) {
    const names = Object.keys(kernel.parameters);
    const values = args ? args(world) : {};
    if (typeof values !== 'object' || values === null) check.fail(where, 'the result of args', 'an object', values);
    const stranger = Object.keys(values).find((name) => !names.includes(name));
    if (stranger) {
      throw new CratonError('unknown-name', `${where} has no parameter "${stranger}". It takes ${names.join(', ')}.`);
    }
    const numbers = (this.#numbers = heap.allocate(Float64Array, 1 + names.length));
    const addresses = new Uint32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
    this.address = numbers.byteOffset;
    if (query) addresses[0] = world.bits(query).byteOffset;
    names.forEach((name, index) => {
      const [slot, type, value] = [index + 1, kernel.parameters[name], values[name]];
      if (!NUMBER.test(type)) addresses[2 * slot] = addressOf(where, name, type, value, heap, world.spawnOrder.length);
      else if (typeof value === 'number') numbers[slot] = value;
      else if (name === 'dt' && value === undefined) this.#dtSlot = slot;
      else if (!ArrayBuffer.isView(value) || value.length === 0) check.fail(where, name, 'a number or a column', value);
      else {
        this.#read.push(value.subarray(0, 1));
        this.#readSlots.push(slot);
      }
    });
    this.#isNumber = names.map((name) => NUMBER.test(kernel.parameters[name]));
    this.#plain = names.map((_, index) => addresses[2 * index + 2]);
  }

  /** For a function that is no loop, and so has no wrapper. */
  call(kernel: DirectKernel): void {
    const { length } = this.#plain;
    for (let at = 0; at < length; at++) if (this.#isNumber[at]) this.#plain[at] = this.#numbers[at + 1];
    kernel(...this.#plain);
  }

  refresh(dt: number): void {
    if (this.#dtSlot > 0) this.#numbers[this.#dtSlot] = dt;
    // `set` converts any kind of array without making garbage.
    for (let at = 0; at < this.#read.length; at++) this.#numbers.set(this.#read[at], this.#readSlots[at]);
  }
}

function addressOf(where: string, name: string, type: string, value: unknown, heap: Heap, rows: number): number {
  const array = ArrayBuffer.isView(value) ? (value as TypedArray) : undefined;
  const given = array?.[Symbol.toStringTag];
  const wanted = arrayNameFor(type);
  if (!array || (wanted && given !== wanted)) check.fail(where, name, `a ${wanted ?? 'typed array'}`, given ?? value);
  const { byteOffset, length } = array as TypedArray;
  if (!heap.holds(array as TypedArray)) {
    check.fail(where, name, "one of this world's columns, or from world.memory.allocate", `another ${given}`);
  }
  if (type === 'LaneColumn' && length < rows)
    check.fail(where, `the length of ${name}`, `${rows}, as a column's is`, length);
  return byteOffset;
}
