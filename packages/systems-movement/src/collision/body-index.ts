import { type ChangeTracker, type Entity, KernelStruct, Position, type World } from '@craton/ecs-core';
import { bodies, Body } from './components.ts';
import kernels, { layouts } from './kernel/main.as';
import type { Space } from './space.ts';

/** The fields of `Body` that say where its box is. */
export const GEOMETRY = [
  'shape',
  'width',
  'height',
  'insetLeft',
  'insetTop',
  'insetRight',
  'insetBottom',
  'offsetX',
  'offsetY',
];
/** The kernel's index has no more levels than this. */
const MOST_LEVELS = 16;

/** Where every body is, for queries that cost only what they touch. Only the bodies that changed are filed again. */
export class BodyIndex {
  readonly struct: KernelStruct;
  readonly #world: World;
  readonly #space: Space;
  readonly #tracker: ChangeTracker;
  /** The objects whose shapes were cut anew since the last refresh. */
  readonly #reshaped = new Set<Entity>();
  readonly #one: Uint32Array;

  constructor(world: World, space: Space) {
    const rows = world.spawnOrder.length;
    const buckets = 1 << (32 - Math.clz32(rows - 1));
    const { memory } = world;
    this.#world = world;
    this.#space = space;
    this.#tracker = world.trackChanges(bodies, Position, [Body, ...GEOMETRY]);
    this.#one = memory.allocate(Uint32Array, 1);
    this.struct = new KernelStruct(memory, layouts.BodyIndex, {
      bounds: memory.allocate(Float32Array, 4 * rows),
      next: memory.allocate(Uint32Array, rows),
      previous: memory.allocate(Uint32Array, rows),
      bucketOfBody: memory.allocate(Uint32Array, rows),
      levelOfBody: memory.allocate(Uint8Array, rows),
      heads: memory.allocate(Uint32Array, buckets),
      bucketMask: buckets - 1,
      levelCounts: memory.allocate(Uint32Array, MOST_LEVELS),
    });
    space.objects.listeners.push((e) => this.#reshaped.add(e));
  }

  /** Call after refreshing the space. */
  refresh(): void {
    const tracker = this.#tracker;
    const count = tracker.pollLazily();
    if (count > 0) this.#refile(tracker.changed, count);
    if (this.#reshaped.size === 0) return;
    for (const e of this.#reshaped) {
      tracker.pollEntity(e);
      this.#one[0] = e;
      this.#refile(this.#one, 1);
    }
    this.#reshaped.clear();
  }

  #refile(entities: Uint32Array, count: number): void {
    const refile = this.#world.kernelFunction(kernels.refileBodies);
    refile(this.struct.address, this.#space.bodies.address, entities.byteOffset, count);
  }
}
