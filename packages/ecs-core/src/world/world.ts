import { check, CratonError } from '@craton/timer';
import type { Assets } from '../assets/assets.ts';
import { ChangeTracker, type Watched } from '../change/change-tracker.ts';
import type { AnyComponent, Definition, EventType, Part, Prefab, Resource } from '../component/definition.ts';
import type { BufferField, Columns, Fields, Values } from '../component/fields.ts';
import type { Store } from '../component/store.ts';
import type { Entity, EntityRef } from '../entity/entity-table.ts';
import { ChildOf } from '../entity/hierarchy.ts';
import type { Log } from '../game/log.ts';
import type { DirectKernel, Kernel, KernelFunction } from '../kernel/definition.ts';
import type { EntityBuffer } from '../memory/entity-buffer.ts';
import type { WorldMemory } from '../memory/heap.ts';
import { Pool } from '../pool/pool.ts';
import type { Matches } from '../query/matches.ts';
import { checkQuery, defineQuery, type Query } from '../query/query.ts';
import { loadSave, type LoadSaveOptions } from '../save/load-save.ts';
import { writeSave } from '../save/write-save.ts';
import { WorldHasher } from '../state/hash.ts';
import { restoreSnapshot, type Snapshot, takeSnapshot } from '../state/snapshot.ts';
import type { Cache } from './cache.ts';
import type { Named } from './registry.ts';
import type { WorldState } from './state.ts';
import { applyStaged, checkWritable, despawn, removeComponent, spawn } from './structure.ts';

type ComponentOf<F extends Fields> = Definition<'component', F>;

/** All of a game's state: entities, their components, resources, events, time and the random generator. */
export class World {
  /** For what does not depend on which entities there are. */
  readonly #unsettled: WorldState;
  readonly #matches = new WeakMap<Query | AnyComponent, Matches>();
  readonly #pools = new Map<Prefab, Pool>();
  readonly #caches = new Map<object, unknown>();
  #hasher: WorldHasher | undefined;

  /** @internal */
  constructor(state: WorldState) {
    this.#unsettled = state;
  }

  get #state(): WorldState {
    return this.#unsettled.settled();
  }

  /** How many ticks have finished. */
  get tick(): number {
    return this.#unsettled.time.tick;
  }

  /** Seconds of game time in those ticks. */
  get time(): number {
    return this.#unsettled.time.seconds;
  }

  /** Ticks per second; 0 when each tick has a measured length. */
  get logicRate(): number {
    return this.#unsettled.time.logicRate;
  }

  /** The most entities that can be alive at once, and so the highest id. */
  get capacity(): number {
    return this.#state.entities.capacity;
  }

  get entityCount(): number {
    return this.#state.entities.count;
  }

  /** How many more entities can be spawned before the next tick. */
  get vacancies(): number {
    const { capacity, count, held } = this.#state.entities;
    return capacity - count - held;
  }

  get assets(): Assets {
    return this.#unsettled.assets;
  }

  get log(): Log {
    return this.#unsettled.log;
  }

  get memory(): WorldMemory {
    return this.#unsettled.heap;
  }

  // Entities

  /** Makes an entity with the lowest free id. Later parts override earlier ones field by field. */
  spawn(...parts: Part[]): Entity {
    return spawn(this.#state, 'world.spawn', parts);
  }

  /** Removes an entity and its descendants. Its id is not reused before the next tick. Doing it twice is harmless. */
  despawn(entity: Entity): void {
    despawn(this.#state, 'world.despawn', entity);
  }

  /** The fastest way to spawn and despawn a prefab. Each prefab has one pool in a world. */
  pool(prefab: Prefab): Pool {
    let pool = this.#pools.get(prefab);
    if (pool) return pool;
    if (prefab?.kind !== 'prefab') check.fail('world.pool', 'prefab', 'from definePrefab', prefab);
    this.#pools.set(prefab, (pool = new Pool(this.#unsettled, prefab)));
    return pool;
  }

  isAlive(entity: Entity): boolean {
    return this.#state.entities.isAlive(entity);
  }

  /** Throws, in the name of the command `where`, unless the entity is alive and has the component, if one is given. */
  expect(where: string, entity: Entity, component?: AnyComponent): void {
    if (component) this.#storeOf(where, entity, component);
    else this.#state.entities.checkAlive(where, entity);
  }

  ref(entity: Entity): EntityRef {
    this.#state.entities.checkAlive('world.ref', entity);
    return this.#state.entities.ref(entity);
  }

  /** The entity that a ref, or an entity field's column, refers to; undefined once it is despawned. */
  deref(ref: EntityRef): Entity | undefined {
    return this.#state.entities.deref(ref);
  }

  /** `deref(column[row])` for a hot loop: a ref is too large a number to pass to a function without garbage. */
  referent(column: Float64Array, row: number): Entity | undefined {
    return this.#state.entities.deref(column[row]);
  }

  /** `column[row] = ref(entity)`, likewise, and with no check. */
  writeRef(column: Float64Array, row: number, entity: Entity): void {
    column[row] = this.#state.entities.ref(entity);
  }

  parent(entity: Entity): Entity | undefined {
    this.#state.entities.checkAlive('world.parent', entity);
    return this.#state.hierarchy.parentOf(entity);
  }

  /** In ascending id. */
  children(entity: Entity): Entity[] {
    this.#state.entities.checkAlive('world.children', entity);
    return this.#state.hierarchy.childrenOf(entity);
  }

  // Components

  /** A new component starts from its defaults; one that is present has only the given fields set. */
  add(entity: Entity, ...parts: Part[]): void;
  add(entity: Entity): void {
    const state = this.#state;
    state.entities.checkAlive('world.add', entity);
    state.staging.clear();
    // eslint-disable-next-line prefer-rest-params -- V8 would allocate a rest array on every call.
    for (let index = 1; index < arguments.length; index++) state.staging.addPart('world.add', arguments[index]);
    for (let index = 0; state.inFrame && index < state.staging.storeCount; index++) {
      checkWritable(this.#state, 'world.add', state.staging.stores[index].definition);
    }
    applyStaged(state, 'world.add', entity, state.archetypes.of(entity));
  }

  /** Components that the entity lacks are passed over. */
  remove(entity: Entity, ...components: AnyComponent[]): void {
    const state = this.#state;
    state.entities.checkAlive('world.remove', entity);
    for (let index = 0; index < components.length; index++) {
      state.registry.existingStore('world.remove', components[index]);
      checkWritable(this.#state, 'world.remove', components[index]);
    }
    for (let index = 0; index < components.length; index++) {
      const store = state.registry.existingStore('world.remove', components[index]);
      if (store) removeComponent(state, entity, store);
    }
  }

  /** False for a dead entity. */
  has(entity: Entity, component: AnyComponent): boolean {
    const store = this.#state.registry.existingStore('world.has', component);
    return store !== undefined && this.isAlive(entity) && store.has(entity);
  }

  /** A plain copy of the values. In a loop, use `columns`. */
  get<F extends Fields>(entity: Entity, component: ComponentOf<F>): Values<F> {
    return this.#storeOf('world.get', entity, component).read(entity) as Values<F>;
  }

  /** Sets the given fields of a component that the entity has. */
  set<F extends Fields>(entity: Entity, component: ComponentOf<F>, values: NoInfer<Partial<Values<F>>>): void {
    const state = this.#state;
    this.#stage('world.set', this.#storeOf('world.set', entity, component), values);
    applyStaged(state, 'world.set', entity, state.archetypes.of(entity));
  }

  /** In order of name. */
  componentsOf(entity: Entity): AnyComponent[] {
    this.#state.entities.checkAlive('world.componentsOf', entity);
    return this.#state.archetypes.of(entity).stores.map(({ definition }) => definition as AnyComponent);
  }

  /** A typed array for each field, indexed by entity (a resource is index 0). They last as long as the world. */
  columns<F extends Fields>(definition: ComponentOf<F> | Resource<F>): Columns<F> {
    if ((definition as Definition) === ChildOf) this.#watchParents();
    return this.#store('world.columns', definition).columns as Columns<F>;
  }

  buffer<F extends Fields, Name extends keyof F & string>(
    entity: Entity,
    component: ComponentOf<F>,
    field: Name,
  ): F[Name] extends BufferField<infer Element> ? EntityBuffer<Element> : never {
    return this.#storeOf('world.buffer', entity, component).bufferNamed('world.buffer', field, entity) as never;
  }

  /** The id that a string field's column holds for this text. It is good until the end of the tick. */
  intern(text: string): number {
    if (typeof text !== 'string') check.fail('world.intern', 'text', 'a string', text);
    return this.#unsettled.strings.intern(text);
  }

  /** The text behind an id in a string field's column. */
  text(id: number): string {
    return this.#unsettled.strings.text(id);
  }

  /** Calls `hook` after an entity gains the component, with its values in place. Returns the way to stop. */
  onAdd(component: AnyComponent, hook: (entity: Entity) => void): () => void {
    return this.#hook('world.onAdd', component, 'addHooks', hook);
  }

  /** Calls `hook` before an entity loses the component or is despawned, while its values can still be read. */
  onRemove(component: AnyComponent, hook: (entity: Entity) => void): () => void {
    return this.#hook('world.onRemove', component, 'removeHooks', hook);
  }

  // Queries

  /**
   * The matching entities, in ascending id. The array is the world's: do not write to it. It stays as it is until
   * the calling system returns (outside one, until the next step or restore), whatever changes meanwhile.
   */
  query(query: Query | AnyComponent): Uint32Array {
    return this.#matchesOf('world.query', query).lend(this.#state.leases);
  }

  count(query: Query | AnyComponent): number {
    return this.#matchesOf('world.count', query).count;
  }

  // Resources and events

  /** A plain copy of the values, which are the defaults until they are set. */
  resource<F extends Fields>(resource: Resource<F>): Values<F> {
    return this.#state.registry.resource('world.resource', resource).read(0) as Values<F>;
  }

  setResource<F extends Fields>(resource: Resource<F>, values: NoInfer<Partial<Values<F>>>): void {
    this.#stage('world.setResource', this.#state.registry.resource('world.setResource', resource), values);
    this.#state.staging.write(0);
  }

  resourceBuffer<F extends Fields, Name extends keyof F & string>(
    resource: Resource<F>,
    field: Name,
  ): F[Name] extends BufferField<infer Element> ? EntityBuffer<Element> : never {
    const where = 'world.resourceBuffer';
    return this.#state.registry.resource(where, resource).bufferNamed(where, field, 0) as never;
  }

  /** Queues an event, which expires after the next tick. One from a frame system reaches only frame systems. */
  emit<F extends Fields>(event: EventType<F>, values?: NoInfer<Partial<Values<F>>>): void {
    this.#state.registry.queue('world.emit', event).emit(values, this.#state.inFrame);
  }

  /** As `emit`, with no checks and no garbage: one number for each field in the order declared, as a column holds it. */
  emitNumbers(event: EventType, numbers: Float64Array): void {
    this.#state.registry.queue('world.emitNumbers', event).emitNumbers(numbers, this.#state.inFrame);
  }

  /** The events that the calling system has not seen, oldest first. Code outside systems counts as one reader. */
  read<F extends Fields>(event: EventType<F>): readonly Values<F>[] {
    const { registry, inFrame, system } = this.#state;
    const queue = registry.queue('world.read', event);
    return (inFrame ? queue.forFrames : queue.forTicks).read(system?.name ?? '') as readonly Values<F>[];
  }

  /** From 0 up to but not including 1, from the world's seeded generator. */
  random(): number {
    checkWritable(this.#unsettled, 'world.random');
    return this.#unsettled.random.next();
  }

  // State

  snapshot(): Snapshot {
    return takeSnapshot(this.#state);
  }

  /** Returns to a snapshot. No hook fires. Call it between ticks, not from a system. */
  restore(snapshot: Snapshot): void {
    const { system, dying } = this.#state;
    if (snapshot?.kind !== 'snapshot') check.fail('world.restore', 'snapshot', 'from world.snapshot', snapshot);
    if (system || dying.size > 0) {
      const caller = system ? `system "${system.name}"` : 'a hook';
      throw new CratonError('invalid-state', `world.restore: ${caller} is running. Restore between ticks.`);
    }
    restoreSnapshot(this.#state, snapshot);
  }

  /** All of the state, as a compact file that later versions of Craton, and of the game, can load. */
  save(): Uint8Array {
    const { system } = this.#state;
    if (system && !this.#state.inFrame) {
      throw new CratonError(
        'invalid-state',
        `world.save: system "${system.name}" is in the middle of a tick. Call world.saveAfterTick instead.`,
      );
    }
    return writeSave(this.#state);
  }

  /** As `save`, for a tick system: the state as its tick ends. It rejects if the tick fails. Elsewhere it saves at once. */
  async saveAfterTick(): Promise<Uint8Array> {
    const state = this.#state;
    return state.system && !state.inFrame ? state.waitingSaves.add() : writeSave(state);
  }

  /** Checks all of a save, then swaps it in as `restore` would. It resolves to a list of what was dropped. */
  load(bytes: Uint8Array | ArrayBuffer, options: LoadSaveOptions = {}): Promise<string[]> {
    return loadSave(this.#state, bytes, options);
  }

  /** How many times the state has been swapped, by `restore` or `load`, and how many of those were loads. */
  get restores(): number {
    return this.#state.restores;
  }

  get loads(): number {
    return this.#state.loads;
  }

  /** Whether the running tick has run before, or is being skipped over. Output outside the world should pass it by. */
  get isRepeating(): boolean {
    return this.#state.isRepeating;
  }

  /** A hash for each component, resource and event type that holds anything, to find where two worlds differ. */
  hashParts(): Record<string, string> {
    const state = this.#state;
    return (this.#hasher ??= new WorldHasher(state)).parts();
  }

  /** Equal for worlds in the same state, whatever their capacity or history, and in every JavaScript engine. */
  hash(): string {
    const state = this.#state;
    return (this.#hasher ??= new WorldHasher(state)).hash();
  }

  /** Makes something known by name ahead of its first use, as the lists given to `createGame` do. */
  register(item: Named[keyof Named]): void {
    if (!['component', 'resource', 'event', 'prefab', 'function'].includes(item?.kind)) {
      check.fail('world.register', 'item', 'a component, resource, event, prefab or named function', item);
    }
    this.#state.registry.register(item);
  }

  lookUp<Kind extends keyof Named>(kind: Kind, name: string): Named[Kind] | undefined {
    return this.#state.registry.lookUp(kind, name);
  }

  // For drawing

  /** How far this frame is between the last two ticks: draw `previous + (current - previous) * alpha`. */
  get alpha(): number {
    return this.#state.interpolation.alpha;
  }

  /** One column as it was before the last tick. Ask each frame: with no tick to draw from, it is the column itself. */
  previous<F extends Fields, Name extends keyof Columns<F> & string>(
    component: ComponentOf<F>,
    field: Name,
  ): Columns<F>[Name] {
    const store = this.#state.registry.store('world.previous', component);
    if (!Object.hasOwn(store.columns, field)) check.fail('world.previous', 'field', `a field of ${store.name}`, field);
    return this.#state.interpolation.previous(store, store.columns[field]) as Columns<F>[Name];
  }

  /** Draws the entity as it is now, not on its way from the last tick. For jumps; spawns need no call. */
  skipInterpolation(entity: Entity): void {
    this.#state.entities.checkAlive('world.skipInterpolation', entity);
    this.#state.interpolation.snap(entity);
  }

  // For kernels and caches

  /**
   * The matching entities as a bitset in the world's memory: bit `e & 31` of word `e >>> 5`. It can be kept, but shows a
   * pool's latest takes and releases only after the system that made them, or the next `bits`, `query` or `count`.
   */
  bits(query: Query | AnyComponent): Uint32Array {
    return this.#matchesOf('world.bits', query).bits;
  }

  /** No bitset has a bit at or past this word, and every column has 32 rows for each word before it. */
  get bitWords(): number {
    return this.#state.entities.words;
  }

  /** By entity: a number that rises with each spawn, and so tells the order of spawning. */
  get spawnOrder(): Uint32Array {
    return this.#state.entities.generations;
  }

  /** How many threads kernels run on, the calling one included. No result may depend on it. */
  get threadCount(): number {
    return this.#unsettled.kernels.threadCount;
  }

  /** Runs a kernel to its end, on as many threads as the work is worth. `parts` is for a loop over `Part`s. */
  runKernel(kernel: Kernel, dt = 0, parts?: number): void {
    this.#state.kernels.run(this, kernel, dt, parts);
  }

  /** A kernel function that is no loop, to call on this thread with no checks. */
  kernelFunction(kernel: KernelFunction): DirectKernel {
    return this.#state.kernels.functionOf(kernel);
  }

  cache<T>(cache: Cache<T>): T {
    if (!this.#caches.has(cache)) this.#caches.set(cache, cache.create(this));
    return this.#caches.get(cache) as T;
  }

  /**
   * Makes a tracker of the entities that match a query, and of some of their components. It sees every change, column
   * writes included. It lasts as long as the world, so make it once, in a cache.
   */
  trackChanges(query: Query | AnyComponent, ...watched: Watched[]): ChangeTracker {
    const matches = this.#matchesOf('world.trackChanges', query);
    const terms = query.kind === 'query' ? [query.all, query.not, ...query.any].flat() : [query];
    return new ChangeTracker(this.#state, matches, terms, watched);
  }

  /** Rises with each add, remove, set and restore. It misses writes to columns, which `trackChanges` sees. */
  revision(definition: AnyComponent | Resource): number {
    this.#unsettled.settled();
    return this.#store('world.revision', definition).revision;
  }

  /** Whoever has the column of parents may write to it. */
  #watchParents(): void {
    const { hierarchy } = this.#unsettled;
    hierarchy.expectColumnWrites(hierarchy.tracker ?? this.trackChanges(ChildOf, ChildOf));
  }

  #store(where: string, definition: AnyComponent | Resource): Store {
    const { registry } = this.#unsettled;
    return definition?.kind === 'resource' ? registry.resource(where, definition) : registry.store(where, definition);
  }

  #storeOf(where: string, entity: Entity, component: AnyComponent): Store {
    this.#state.entities.checkAlive(where, entity);
    const store = this.#state.registry.existingStore(where, component);
    if (store?.has(entity)) return store;
    throw new CratonError('missing-component', `${where}: entity ${entity} has no ${component.name} component.`);
  }

  #stage(where: string, store: Store, values: object): void {
    checkWritable(this.#state, where, store.definition);
    store.layout.checkValues(where, values);
    this.#state.staging.clear();
    this.#state.staging.addValues(where, store, values);
  }

  #matchesOf(where: string, query: Query | AnyComponent): Matches {
    this.#unsettled.settled();
    return this.#matches.get(query) ?? this.#compile(where, query);
  }

  #compile(where: string, query: Query | AnyComponent): Matches {
    checkQuery(where, 'the query', query);
    const { registry, archetypes } = this.#state;
    const { all, any, not } = query.kind === 'query' ? query : defineQuery(query);
    const stores = (list: readonly AnyComponent[]): Store[] =>
      list.map((component) => registry.store(where, component));
    const matches = archetypes.matches({ all: stores(all), any: any.map(stores), not: stores(not) });
    this.#state.recipeVersion++;
    this.#matches.set(query, matches);
    return matches;
  }

  #hook(
    where: string,
    component: AnyComponent,
    list: 'addHooks' | 'removeHooks',
    hook: (entity: Entity) => void,
  ): () => void {
    check.callback(where, 'hook', hook);
    const store = this.#state.registry.store(where, component);
    const entry = (entity: Entity): void => {
      hook(entity);
      this.#unsettled.settled();
    };
    const replace = (hooks: Store[typeof list]): void => {
      this.#state.recipeVersion++;
      store[list] = hooks;
    };
    replace([...store[list], entry]);
    return () => replace(store[list].filter((other) => other !== entry));
  }
}
