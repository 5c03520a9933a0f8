import type { Assets } from '../assets/assets.ts';
import type { ChangeTracker } from '../change/change-tracker.ts';
import { type Entity, EntityTable } from '../entity/entity-table.ts';
import { ChildOf, Hierarchy } from '../entity/hierarchy.ts';
import type { Log } from '../game/log.ts';
import { KernelHost } from '../kernel/kernel-host.ts';
import { Random } from '../math/random.ts';
import { type Bulk, bulkOf } from '../memory/bulk.ts';
import { Heap } from '../memory/heap.ts';
import { Strings } from '../memory/strings.ts';
import type { Pool } from '../pool/pool.ts';
import { Archetypes } from '../query/archetypes.ts';
import type { Leases } from '../query/matches.ts';
import type { Migration } from '../save/read-save.ts';
import { WaitingSaves } from '../save/waiting-saves.ts';
import type { System } from '../schedule/system.ts';
import { ColumnCopies } from '../state/column-copies.ts';
import { GameTime } from './game-time.ts';
import { Interpolation } from './interpolation.ts';
import { Registry } from './registry.ts';
import { Staging } from './staging.ts';

export interface WorldSettings {
  readonly capacity: number;
  readonly maxMemory: number;
  readonly logicRate: number;
  readonly seed: number;
  readonly assets: Assets;
  readonly log: Log;
  readonly migrations: readonly Migration[];
}

/** The parts of a world. `World` is their public face, and `Game` drives them. */
export class WorldState {
  readonly assets: Assets;
  readonly log: Log;
  readonly maxMemory: number;
  readonly migrations: readonly Migration[];
  readonly heap: Heap;
  readonly kernels: KernelHost;
  readonly bulk: Bulk;
  readonly entities: EntityTable;
  readonly strings = new Strings();
  readonly registry: Registry;
  readonly staging: Staging;
  readonly archetypes: Archetypes;
  readonly hierarchy: Hierarchy;
  readonly interpolation: Interpolation;
  readonly time: GameTime;
  readonly random: Random;
  readonly leases: Leases = { system: 0, outside: 0, inSystem: false };
  /** Entities whose remove hooks are running. */
  readonly dying = new Set<Entity>();
  readonly trackers: ChangeTracker[] = [];
  readonly copies = new ColumnCopies();
  readonly waitingSaves = new WaitingSaves();
  system: System | undefined;
  inFrame = false;
  /** Stepping a tick before this one is running it again, after a restore. */
  firstNewTick = 0;
  isRepeating = false;
  restores = 0;
  loads = 0;
  /** The pool whose latest takes and releases are not written out yet. */
  unsettled: Pool | undefined;
  /** Rises when pools must work out their writes again: with a new query, hook or drawn column, or new string ids. */
  recipeVersion = 0;
  #lastVersion = 0;

  constructor({ capacity, maxMemory, logicRate, seed, assets, log, migrations }: WorldSettings) {
    this.maxMemory = maxMemory;
    this.migrations = migrations;
    this.assets = assets;
    this.log = log;
    this.heap = new Heap(maxMemory);
    this.entities = new EntityTable(this.heap, capacity);
    this.kernels = new KernelHost(this.heap, this.entities);
    this.bulk = bulkOf(this.kernels);
    this.registry = new Registry(this, this.strings, this.entities);
    this.staging = new Staging(this.registry);
    this.archetypes = new Archetypes(this.heap, this.entities);
    this.hierarchy = new Hierarchy(this.registry.store('createGame', ChildOf), this.entities, this.leases);
    this.interpolation = new Interpolation(this.heap, this.entities, this.bulk, () => this.recipeVersion++);
    this.time = new GameTime(logicRate);
    this.random = new Random(seed);
  }

  /** Call before looking at entities, wherever a game's code may have run since the last look. */
  settled(): this {
    if (this.unsettled === undefined) return this;
    this.unsettled.settle();
    this.unsettled = undefined;
    return this;
  }

  nextVersion(): number {
    return ++this.#lastVersion;
  }
}
