import type { TypedArray, TypedArrayType, World } from '@craton/ecs-core';

/** An array of another length in the world's memory, with as much of the old one's contents as fits. */
export function reallocate<T extends TypedArray>(world: World, old: T, length: number): T {
  const grown = world.memory.allocate(old.constructor as TypedArrayType<T>, length);
  grown.set(old.subarray(0, length));
  world.memory.free(old);
  return grown;
}

export function asFloats({ buffer, byteOffset, length }: Uint32Array): Float32Array {
  return new Float32Array(buffer, byteOffset, length);
}
