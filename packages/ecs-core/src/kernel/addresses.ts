import type { TypedArray } from '../memory/heap.ts';
import type { World } from '../world/world.ts';

/** Where each array starts, for a kernel to read as a class of addresses. */
export function addressesOf(world: World, arrays: readonly TypedArray[]): number {
  const addresses = world.memory.allocate(Uint32Array, arrays.length);
  addresses.set(arrays.map(({ byteOffset }) => byteOffset));
  return addresses.byteOffset;
}
