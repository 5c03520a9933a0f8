import { defineCache, defineQuery, KernelStruct, Position, type World } from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { GridPosition } from '../grid/components.ts';
import { CircleShapes, ObjectShapes } from './body-shapes.ts';
import { bodies, Body, Crushed } from './components.ts';
import kernels, { layouts } from './kernel/main.as';
import { ScratchStruct, wordsOf } from './scratch.ts';
import { allocateBodyBox } from './shape-memory.ts';
import { TileColliders } from './tile-colliders.ts';

const bodiesOnLayers = defineQuery(Body, OnLayer);

// The kernel's limits of the same names.
const MOST_CANDIDATES = 128;
const MOST_SKIPPED = 8;
const MOST_MOVERS = 8;
/** A search finds each obstacle of a wrapping map in up to this many copies, on average. */
const MOST_COPIES_FOUND = 16;

export function createEntityList(world: World): ScratchStruct {
  return new ScratchStruct(world, layouts.EntityList, {}, ['entities']);
}

/** All that bodies and queries are tested against, as the kernel's `Space`. It holds no state, only caches and room. */
export class Space {
  static readonly #perWorld = defineCache((world) => new Space(world));
  readonly struct: ScratchStruct;
  readonly bodies: KernelStruct;
  readonly layers: TileColliders;
  readonly objects: ObjectShapes;
  readonly circles: CircleShapes;
  readonly solids: ScratchStruct;
  readonly triggers: ScratchStruct;
  readonly #world: World;
  readonly #found: ScratchStruct;
  readonly #nearbyLists: readonly ScratchStruct[];
  readonly #latticeOfLayer: Uint32Array;
  #listedLayers: number[] = [];
  #layersRevision = -1;
  #words = -1;
  #room = -1;
  #latticeCount = -1;

  private constructor(world: World) {
    const struct = (name: string): number => world.memory.allocate(Uint8Array, layouts[name].size).byteOffset;
    const candidates = (count: number): Uint8Array => world.memory.allocate(Uint8Array, count * layouts.Candidate.size);
    const createGrid = (): ScratchStruct =>
      new ScratchStruct(world, layouts.ObstacleGrid, {}, ['entities', 'starts', 'entryEntities']);
    const createNearby = (): ScratchStruct =>
      new ScratchStruct(world, layouts.Nearby, { copy: struct('Copy') }, ['entities']);
    const probeParts = { hitPiece: struct('Candidate'), test: struct('PieceTest'), skipped: candidates(MOST_SKIPPED) };
    const shownMovers = createEntityList(world);
    shownMovers.reserve('entities', 4 * MOST_MOVERS);
    this.#world = world;
    this.layers = new TileColliders(world);
    this.objects = new ObjectShapes(world);
    this.circles = new CircleShapes(world);
    this.bodies = this.#describeBodies();
    this.solids = createGrid();
    this.triggers = createGrid();
    this.#found = createEntityList(world);
    this.#nearbyLists = [createNearby(), createNearby()];
    this.#latticeOfLayer = world.memory.allocate(Uint32Array, world.spawnOrder.length);
    const parts = {
      bodies: this.bodies.address,
      probe: new KernelStruct(world.memory, layouts.Probe, probeParts).address,
      capacity: world.capacity,
      solids: this.solids.address,
      triggers: this.triggers.address,
      latticeOfLayer: this.#latticeOfLayer,
      found: this.#found.address,
      nearSolids: this.#nearbyLists[0].address,
      nearby: this.#nearbyLists[1].address,
      candidates: candidates(MOST_CANDIDATES),
      plainBox: allocateBodyBox(world, false),
      oneWayBox: allocateBodyBox(world, true),
      shownMovers: shownMovers.address,
    };
    this.struct = new ScratchStruct(world, layouts.Space, parts, ['layers', 'lattices']);
  }

  static of(world: World): Space {
    return world.cache(Space.#perWorld);
  }

  /**
   * Brings the layers and the objects' shapes up to date. A lazy refresh may miss the running system's column
   * writes.
   */
  refresh(isLazy: boolean): void {
    const { layers, objects } = this;
    layers.refresh(isLazy);
    // Cutting an object reads its map, which must then be as its tracker last saw it.
    if (objects.poll(isLazy) && isLazy) layers.refresh(false);
    objects.refresh(layers.revision);
    if (layers.revision !== this.#layersRevision) this.#listLayers();
    this.followEntities();
  }

  /** Tells the kernel how many entities and bodies there are. */
  followEntities(): void {
    const world = this.#world;
    const words = world.bitWords;
    const { lattices } = this.layers;
    const latticeCount = lattices.length > 0 && world.count(bodiesOnLayers) > 0 ? lattices.length : 0;
    const room = (world.count(bodies) + 1) * (latticeCount > 0 ? MOST_COPIES_FOUND : 1);
    if (words !== this.#words) this.bodies.set('words', words);
    if (latticeCount !== this.#latticeCount) this.struct.set('latticeCount', latticeCount);
    if (room !== this.#room) {
      this.#found.reserve('entities', 4 * (room + 1));
      for (let index = 0; index < this.#nearbyLists.length; index++) {
        this.#nearbyLists[index].reserve('entities', 4 * room);
        this.#nearbyLists[index].reserve('shifts', 16 * room);
        this.#nearbyLists[index].set('room', room);
      }
    }
    this.#words = words;
    this.#latticeCount = latticeCount;
    this.#room = room;
  }

  /** Sorts the obstacles into their grids, where they are now. Call after `refresh`, and before any shape cast. */
  fileObstacles(): void {
    const world = this.#world;
    const file = world.kernelFunction(kernels.fileObstacles);
    this.circles.refresh();
    const count = world.kernelFunction(kernels.countObstacles)(this.bodies.address);
    this.#reserveGrid(this.solids, count, 0);
    this.#reserveGrid(this.triggers, count, 0);
    const entries = file(this.struct.address);
    if (entries === 0) return;
    this.#reserveGrid(this.solids, count, entries);
    this.#reserveGrid(this.triggers, count, entries);
    file(this.struct.address);
  }

  #reserveGrid(grid: ScratchStruct, count: number, entries: number): void {
    grid.reserve('entities', 4 * count);
    grid.reserve('boxes', 16 * count);
    grid.reserve('starts', 4 * (8 * count + 68));
    const bounds = grid.reserve('entryBounds', 16 * entries).byteLength >> 4;
    const entities = grid.reserve('entryEntities', 4 * entries).byteLength >> 2;
    grid.set('entryRoom', Math.min(bounds, entities));
  }

  #listLayers(): void {
    const { list, lattices, latticeOfLayer, revision } = this.layers;
    const { struct } = this;
    const addressesOf = (all: readonly { struct: KernelStruct }[]): number[] => all.map((each) => each.struct.address);
    wordsOf(struct.reserve('layers', 4 * list.length)).set(addressesOf(list));
    wordsOf(struct.reserve('lattices', 4 * lattices.length)).set(addressesOf(lattices));
    struct.set('layerCount', list.length);
    struct.set('cellSize', Math.min(...list.map(({ cellSize }) => cellSize)));
    for (const layer of this.#listedLayers) this.#latticeOfLayer[layer] = 0;
    for (const [layer, lattice] of latticeOfLayer) this.#latticeOfLayer[layer] = lattice.struct.address;
    this.#listedLayers = [...latticeOfLayer.keys()];
    this.#layersRevision = revision;
  }

  #describeBodies(): KernelStruct {
    const world = this.#world;
    return new KernelStruct(world.memory, layouts.Bodies, {
      ...world.columns(Body),
      ...world.columns(Position),
      ...world.columns(OnLayer),
      ...world.columns(Crushed),
      present: world.bits(bodies),
      hasVelocity: world.bits(Velocity),
      hasAcceleration: world.bits(Acceleration),
      isOnLayer: world.bits(OnLayer),
      isOnGrid: world.bits(GridPosition),
      isCrushed: world.bits(Crushed),
      spawnOrder: world.spawnOrder,
      velocityX: world.columns(Velocity).x,
      velocityY: world.columns(Velocity).y,
      accelerationX: world.columns(Acceleration).x,
      accelerationY: world.columns(Acceleration).y,
      objectShape: this.objects.addresses,
      circleShape: this.circles.addresses,
      objectLeft: this.objects.lefts,
      objectRight: this.objects.rights,
    });
  }
}
