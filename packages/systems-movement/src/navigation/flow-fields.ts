import { type ChangeTracker, type Entity, KernelStruct, type World } from '@craton/ecs-core';
import { ScratchStruct } from '../collision/scratch.ts';
import { Space } from '../collision/space.ts';
import { FlowField } from './components.ts';
import { FieldView } from './field-view.ts';
import { type Graph, PAGE_CELLS } from './graphs.ts';
import kernels, { layouts } from './kernel/main.as';
import type { Terrain } from './terrain.ts';

const PAGE_SIDE = 16;
const CELLS_PER_BUFFER_PAGE = 1024;
/** A wave's first run settles up to this many cells, and each later one as many again as it has so far. */
const FIRST_RUN = 2048;
/** Settling one cell can add this many pages, and this many entries to the queue. */
const PAGES_PER_CELL = 4;
const ENTRIES_PER_CELL = 8;

/** The world's flow fields, and the running of their searches. */
export class FlowFields {
  /** In ascending id. */
  views: FieldView[] = [];
  /** By entity: the address of its view, or 0. */
  readonly addresses: Uint32Array;
  readonly columns: KernelStruct;
  readonly #world: World;
  readonly #terrain: Terrain;
  readonly #tracker: ChangeTracker;
  readonly #byEntity = new Map<Entity, FieldView>();
  readonly #search: ScratchStruct;
  #edited: Uint8Array = new Uint8Array(0);
  #restores = -1;

  constructor(world: World, terrain: Terrain) {
    this.#world = world;
    this.#terrain = terrain;
    this.#tracker = world.trackChanges(FlowField, [
      FlowField,
      'width',
      'height',
      'isCircle',
      'group',
      'mask',
      'cellSize',
    ]);
    this.addresses = world.memory.allocate(Uint32Array, world.spawnOrder.length);
    this.columns = new KernelStruct(world.memory, layouts.Fields, world.columns(FlowField));
    const parts = { space: Space.of(world).struct.address, fields: this.columns.address };
    this.#search = new ScratchStruct(world, layouts.Search, parts, ['edited']);
  }

  viewOf(field: Entity | undefined): FieldView | undefined {
    return field === undefined ? undefined : this.#byEntity.get(field);
  }

  /** Follows the fields that were spawned, despawned or restored. */
  refresh(): void {
    const world = this.#world;
    const count = this.#tracker.poll();
    for (let index = 0; index < count; index++) this.#replaceView(this.#tracker.changed[index]);
    if (count > 0) {
      this.views = Array.from(world.query(FlowField), (field) => this.#byEntity.get(field) as FieldView);
      this.#terrain.graphs.trim(() => new Set<Graph>(this.views.map(({ graph }) => graph)));
    }
  }

  /**
   * Marks the fields that were searched among other solids than there are now. `mayHaveChanged` is only a short cut.
   */
  beginTick(mayHaveChanged: boolean): void {
    const world = this.#world;
    const wasRestored = world.restores !== this.#restores;
    const { isStale, pageCount } = world.columns(FlowField);
    this.#restores = world.restores;
    this.#search.set('hasSolidsBounds', 0);
    for (let index = 0; index < this.views.length; index++) {
      const view = this.views[index];
      view.beginTick();
      if (wasRestored) view.bind();
      if (!mayHaveChanged && !wasRestored) continue;
      view.graph.reserve(pageCount[view.entity]);
      if (!world.kernelFunction(kernels.checkSolids)(view.struct.address)) continue;
      view.pages.edit();
      isStale[view.entity] = 1;
    }
  }

  /** Shares a count of cells among the fields that bodies are waiting for. They take turns to go first. */
  search(budget: number): void {
    const { views } = this;
    const { settled, queued } = this.#world.columns(FlowField);
    let left = budget;
    for (let turn = 0; turn < views.length && left > 0; turn++) {
      const view = views[(this.#world.tick + turn) % views.length];
      const reach = this.#world.kernelFunction(kernels.reachOfNextWave)(this.#search.address, view.struct.address);
      if (reach === 0 && !(view.isAwaited && queued[view.entity] > 0)) continue;
      const share = Math.min(left, Math.max(FIRST_RUN, reach > 0 ? 0 : settled[view.entity]));
      left -= share - this.#run(view, reach, share);
    }
  }

  /** Begins a wave if `reach` is not 0, and goes on with it. Returns what is left of the budget. */
  #run(view: FieldView, reach: number, budget: number): number {
    const world = this.#world;
    const search = this.#search;
    const { pageCount, entryCount } = world.columns(FlowField);
    const field = view.entity;
    const pagesBefore = pageCount[field];
    search.set('budget', budget);
    if (reach > 0) {
      const side = 2 * reach + 1;
      const pagesAcross = Math.ceil(side / PAGE_SIDE) + 1;
      this.#reserve(view, pagesAcross * pagesAcross, side * side);
      world.kernelFunction(kernels.beginWave)(search.address, view.struct.address);
    }
    this.#reserveMarks(view);
    while (!world.kernelFunction(kernels.spread)(search.address, view.struct.address))
      this.#reserve(view, PAGES_PER_CELL - 1, entryCount[field] + ENTRIES_PER_CELL);

    view.queue.edit();
    if (pageCount[field] !== pagesBefore) view.pages.edit();
    const edited = this.#edited;
    const { length } = view.cells.view;
    for (let page = 0, start = 0; start < length; page++, start += CELLS_PER_BUFFER_PAGE) {
      if (edited[page] === 0) continue;
      edited[page] = 0;
      view.cells.edit(start, Math.min(length, start + CELLS_PER_BUFFER_PAGE));
    }
    return search.get('budget');
  }

  #reserve(view: FieldView, morePages: number, entries: number): void {
    view.reserve(this.#world.columns(FlowField).pageCount[view.entity] + morePages, entries);
    view.graph.reserve(morePages + 1);
    this.#reserveMarks(view);
  }

  #reserveMarks(view: FieldView): void {
    const bytes = view.cells.view.length / PAGE_CELLS;
    if (bytes <= this.#edited.length) return;
    const block = this.#search.reserve('edited', bytes, true);
    this.#edited = new Uint8Array(block.buffer, block.byteOffset, block.byteLength);
  }

  #replaceView(field: Entity): void {
    const world = this.#world;
    const old = this.#byEntity.get(field);
    if (old) world.memory.free(old.struct.bytes);
    this.#byEntity.delete(field);
    this.addresses[field] = 0;
    if (!world.has(field, FlowField)) return;
    const view = new FieldView(world, field, this.#terrain.graphs.of(field));
    this.#byEntity.set(field, view);
    this.addresses[field] = view.struct.address;
  }
}
