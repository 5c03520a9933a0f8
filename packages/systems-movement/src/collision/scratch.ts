import { KernelStruct, type StructLayout, type TypedArray, type World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';

const GROWTH = 1.5;

/** A kernel's struct, with arrays that grow on demand and with vector fields. */
export class ScratchStruct extends KernelStruct {
  /** The struct as doubles. Writing through this makes no garbage. */
  readonly doubles: Float64Array;
  readonly #world: World;
  readonly #layout: StructLayout;
  readonly #blocks = new Map<string, Float64Array>();

  /** `grown` names the columns that `reserve` will provide. */
  constructor(
    world: World,
    layout: StructLayout,
    values: Readonly<Record<string, TypedArray | number>> = {},
    grown: readonly string[] = [],
  ) {
    super(world.memory, layout, { ...Object.fromEntries(grown.map((name) => [name, 0])), ...values });
    this.#world = world;
    this.#layout = layout;
    this.doubles = new Float64Array(this.bytes.buffer, this.address, layout.size >> 3);
  }

  /** Points a field at no fewer bytes than these, and returns them. If they must grow, they are zeroed or else kept. */
  reserve(name: string, bytes: number, keepsContents = false): Float64Array {
    const old = this.#blocks.get(name);
    if (old && old.byteLength >= bytes) return old;
    const block = this.#world.memory.allocate(Float64Array, Math.ceil((bytes * GROWTH) / 8) + 4);
    if (old && keepsContents) new Uint8Array(block.buffer, block.byteOffset).set(bytesOf(old));
    if (old) this.#world.memory.free(old);
    this.#blocks.set(name, block);
    this.set(name, block);
    return block;
  }

  setVector(name: string, x: number, y: number): void {
    const at = fieldIndex(this.#layout, name);
    this.doubles[at] = x;
    this.doubles[at + 1] = y;
  }

  free(): void {
    for (const block of this.#blocks.values()) this.#world.memory.free(block);
    this.#world.memory.free(this.bytes);
  }
}

function bytesOf(array: TypedArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function wordsOf(array: TypedArray): Uint32Array {
  return new Uint32Array(array.buffer, array.byteOffset, array.byteLength >> 2);
}

/** A bit for each entity that the world can hold. */
export function allocateBitset(world: World): Uint32Array {
  return world.memory.allocate(Uint32Array, world.spawnOrder.length / 32);
}
