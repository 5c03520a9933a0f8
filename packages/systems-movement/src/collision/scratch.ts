import type { TypedArray, TypedArrayType, World } from '@craton/ecs-core';

export function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (array.length >= length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.ceil(length * 1.5));
  larger.set(array);
  return larger;
}

/** An array that kernels can reach, of at least this length. What the old one held is lost if it was too short. */
export function roomFor<T extends TypedArray>(world: World, array: T, length: number): T {
  if (array.length >= length) return array;
  const larger = world.memory.allocate(array.constructor as TypedArrayType<T>, Math.ceil(length * 1.5));
  if (array.length > 0) world.memory.free(array);
  return larger;
}
