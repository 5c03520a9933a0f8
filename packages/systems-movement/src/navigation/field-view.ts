import { type Entity, type EntityBuffer, KernelStruct, type World } from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import { wordsOf } from '../collision/scratch.ts';
import { FlowField } from './components.ts';
import { ENTRY_BYTES, type Graph, PAGE_CELLS } from './graphs.ts';
import kernels, { layouts } from './kernel/main.as';

/** The kernel's queue starts with this many buckets, and each entry after them is three numbers. */
const BUCKETS = 64;
const ENTRY_WORDS = ENTRY_BYTES / 4;
const [MEMBERS, SEEKING, UNREACHED, IS_ANY_OFF_MAPS] = ['members', 'seeking', 'unreached', 'isAnyOffMaps'].map((name) =>
  fieldIndex(layouts.FieldView, name),
);

const powerOfTwoFrom = (least: number): number => 1 << (32 - Math.clz32(least - 1));

/** One `FlowField`'s buffers as the kernel sees them, and what its members have said in this tick. */
export class FieldView {
  readonly entity: Entity;
  readonly graph: Graph;
  readonly struct: KernelStruct;
  pages!: EntityBuffer<Int32Array>;
  cells!: EntityBuffer<Uint32Array>;
  queue!: EntityBuffer<Int32Array>;
  readonly #world: World;
  readonly #words: Uint32Array;

  constructor(world: World, entity: Entity, graph: Graph) {
    this.entity = entity;
    this.graph = graph;
    this.#world = world;
    this.struct = new KernelStruct(world.memory, layouts.FieldView, {
      entity,
      graph: graph.struct.address,
      cells: 0,
      queue: 0,
    });
    this.#words = wordsOf(this.struct.bytes);
    this.bind();
  }

  get members(): number {
    return this.#words[MEMBERS];
  }

  /** Whether its wave has yet to reach a member. */
  get isAwaited(): boolean {
    return this.#words[UNREACHED] > 0;
  }

  beginTick(): void {
    this.#words[MEMBERS] = 0;
    this.#words[SEEKING] = 0;
    this.#words[UNREACHED] = 0;
    this.#words[IS_ANY_OFF_MAPS] = 0;
  }

  /** Call after anything that may have moved its buffers. */
  bind(): void {
    const { struct, entity } = this;
    this.pages = this.#world.buffer(entity, FlowField, 'pages');
    this.cells = this.#world.buffer(entity, FlowField, 'cells');
    this.queue = this.#world.buffer(entity, FlowField, 'queue');
    struct.set('table', this.pages.view);
    struct.set('tableMask', Math.max(0, this.pages.view.length / ENTRY_WORDS - 1));
    struct.set('cells', this.cells.view);
    struct.set('pageRoom', this.cells.view.length / PAGE_CELLS);
    struct.set('queue', this.queue.view);
    struct.set('entryRoom', Math.max(0, Math.floor((this.queue.view.length - BUCKETS) / 3)));
  }

  /** Makes room for this many pages and queue entries in all. The sizes are state, so they follow from those alone. */
  reserve(pages: number, entries: number): void {
    const lacksPages = pages * PAGE_CELLS > this.cells.view.length;
    const lacksEntries = BUCKETS + 3 * entries > this.queue.view.length;
    if (lacksEntries) this.queue.resize(BUCKETS + 3 * powerOfTwoFrom(entries));
    if (lacksPages) this.#growPages(powerOfTwoFrom(pages));
    if (lacksPages || lacksEntries) this.bind();
  }

  #growPages(room: number): void {
    const { memory } = this.#world;
    const { pages } = this;
    const old = memory.allocate(Int32Array, Math.max(ENTRY_WORDS, pages.view.length));
    old.set(pages.view);
    this.cells.resize(room * PAGE_CELLS);
    pages.resize(2 * room * ENTRY_WORDS);
    const table = pages.edit().fill(0);
    this.#world.kernelFunction(kernels.rehash)(
      old.byteOffset,
      old.length / ENTRY_WORDS - 1,
      table.byteOffset,
      2 * room - 1,
    );
    memory.free(old);
  }
}
