import type { Entity, World } from '@craton/ecs-core';
import { ScratchStruct } from '../collision/scratch.ts';
import { FlowField } from './components.ts';
import kernels, { layouts } from './kernel/main.as';

export const PAGE_CELLS = 256;
export const ENTRY_BYTES = layouts.PageEntry.size;
/** A graph with more pages than this, about 50 MB, is begun afresh. */
const MOST_PAGES = 16_384;
/** So many graphs are kept though no field uses them. */
const MOST_IDLE = 8;

/**
 * Where bodies of one size and filter can go, as the kernel's `Graph`. It is a cache, filled in as searches need it.
 */
export class Graph {
  readonly struct: ScratchStruct;
  readonly #world: World;
  #table: Int32Array;
  #room = 0;

  constructor(world: World, terrain: number, field: Entity) {
    const { width, height, isCircle, group, mask, cellSize } = world.get(field, FlowField);
    this.#world = world;
    this.struct = new ScratchStruct(
      world,
      layouts.Graph,
      { terrain, cellSize, isCircle: Number(isCircle), group, mask },
      ['words'],
    );
    this.struct.setVector('half', width / 2, height / 2);
    this.#table = world.memory.allocate(Int32Array, ENTRY_BYTES / 4);
    this.struct.set('table', this.#table);
    this.reserve(1);
  }

  /** Makes room for this many more pages. */
  reserve(more: number): void {
    const { struct } = this;
    const needed = struct.get('pageCount') + more;
    if (needed <= this.#room) return;
    const world = this.#world;
    const room = 1 << (32 - Math.clz32(needed));
    const table = world.memory.allocate(Int32Array, (2 * room * ENTRY_BYTES) / 4);
    struct.reserve('words', 4 * PAGE_CELLS * room, true);
    struct.reserve('offsets', 8 * PAGE_CELLS * room, true);
    world.kernelFunction(kernels.rehash)(
      this.#table.byteOffset,
      struct.get('tableMask'),
      table.byteOffset,
      2 * room - 1,
    );
    world.memory.free(this.#table);
    this.#table = table;
    this.#room = room;
    struct.set('table', table);
    struct.set('tableMask', 2 * room - 1);
    struct.set('pageRoom', room);
  }

  clear(): void {
    this.#table.fill(0);
    this.struct.set('pageCount', 0);
  }

  free(): void {
    this.#world.memory.free(this.#table);
    this.struct.free();
  }
}

/** The graph of each kind of body that is navigating. */
export class Graphs {
  /** The most recently asked for comes last. */
  readonly #byKey = new Map<string, Graph>();
  #list: Graph[] = [];
  readonly #world: World;
  readonly #terrain: number;

  constructor(world: World, terrain: number) {
    this.#world = world;
    this.#terrain = terrain;
  }

  of(field: Entity): Graph {
    const { width, height, isCircle, group, mask, cellSize } = this.#world.columns(FlowField);
    const key = [width, height, isCircle, group, mask, cellSize].map((column) => column[field]).join();
    const graph = this.#byKey.get(key) ?? new Graph(this.#world, this.#terrain, field);
    this.#byKey.delete(key);
    this.#byKey.set(key, graph);
    if (this.#list.length !== this.#byKey.size) this.#list = [...this.#byKey.values()];
    return graph;
  }

  /** Frees the oldest graphs that are not in use, if there are many. */
  trim(used: () => Set<Graph>): void {
    if (this.#byKey.size <= MOST_IDLE) return;
    const kept = used();
    for (const [key, graph] of this.#byKey) {
      if (kept.has(graph) || this.#byKey.size <= kept.size + MOST_IDLE) continue;
      graph.free();
      this.#byKey.delete(key);
    }
    this.#list = [...this.#byKey.values()];
  }

  /** Forgets what depends on the solids in some packed boxes, or else on any solid. */
  forget(boxes: number, count: number, isEverything: boolean): void {
    for (let index = 0; index < this.#list.length; index++) {
      const graph = this.#list[index];
      if (isEverything || graph.struct.get('pageCount') > MOST_PAGES) graph.clear();
      else if (count > 0) this.#world.kernelFunction(kernels.forgetBoxes)(graph.struct.address, boxes, count);
    }
  }
}
