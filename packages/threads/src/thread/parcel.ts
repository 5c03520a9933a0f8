import { Mutex } from '../sync/mutex.ts';
import { Semaphore } from '../sync/semaphore.ts';
import { ThreadLocal } from './thread-local.ts';

/**
 * A value on its way to another thread. Cloning strips an object of its methods but keeps its identity within one
 * message, so a list beside the value is enough to give them back, wherever in the value the object lies.
 */
export interface Parcel {
  readonly value: unknown;
  readonly shared: readonly (readonly [object, keyof typeof SHARED])[];
}

const SHARED = { Mutex, Semaphore, ThreadLocal };

function contentsOf(object: object): Iterable<unknown> {
  if (ArrayBuffer.isView(object)) return [];
  // Unlike instanceof, the tag holds for an object from another realm.
  const tag = Object.prototype.toString.call(object);
  if (tag === '[object Map]' || tag === '[object Set]') {
    const collection = object as Map<unknown, unknown>;
    return [...collection.keys(), ...collection.values()];
  }
  return Object.values(object);
}

export function pack(value: unknown): Parcel {
  const kinds = Object.keys(SHARED) as (keyof typeof SHARED)[];
  const shared: [object, keyof typeof SHARED][] = [];
  const found = new Set<object>([[value]]);
  for (const object of found) {
    const kind = kinds.find((name) => object instanceof SHARED[name]);
    if (kind) shared.push([object, kind]);
    else for (const part of contentsOf(object)) if (typeof part === 'object' && part !== null) found.add(part);
  }
  return { value, shared };
}

export function unpack({ value, shared }: Parcel): unknown {
  for (const [object, kind] of shared) Object.setPrototypeOf(object, SHARED[kind].prototype);
  return value;
}
