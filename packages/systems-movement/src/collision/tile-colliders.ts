import { any, type ChangeTracker, ChildOf, defineQuery, type Entity, type World } from '@craton/ecs-core';
import { Grid, Layer, mapOf, projectionOf, Properties, tileIndex, TileLayer, TileMap, Tileset } from '@craton/tilemap';
import { SolidTiles } from './components.ts';
import { chainOf, Lattice, periodOf } from './lattice.ts';
import { layerRule } from './solid-rules.ts';
import { TileCollider } from './tile-collider.ts';

const mapParts = defineQuery(any(Layer, Tileset, Grid));
const tileLayers = defineQuery(TileLayer, Grid, ChildOf);

/** The tile layers that have anything solid, and the grids that wrap, kept up to date with the world. */
export class TileColliders {
  /** In ascending id. */
  list: readonly TileCollider[] = [];
  /** The maps and tile layers that wrap, and for each layer the one of them that it repeats with. */
  lattices: readonly Lattice[] = [];
  readonly latticeOfLayer = new Map<Entity, Lattice>();
  /** Rises whenever any map, layer or tileset has changed, but for offsets and cells. */
  revision = 0;
  readonly #world: World;
  readonly #tracker: ChangeTracker;
  readonly #known = new Map<Entity, { basis: string; collider: TileCollider }>();
  /** It stays set if a rebuild throws. */
  #isStale = false;

  constructor(world: World) {
    this.#world = world;
    this.#tracker = world.trackChanges(
      mapParts,
      Grid,
      Tileset,
      Properties,
      SolidTiles,
      ChildOf,
      [Layer],
      [TileLayer],
      [TileMap],
    );
  }

  /** A lazy refresh may miss what the running system has written to columns. */
  refresh(isLazy: boolean): void {
    const tracker = this.#tracker;
    if ((isLazy ? tracker.pollLazily() : tracker.poll()) > 0) this.#isStale = true;
    if (this.#isStale) this.#rebuild();
    for (let index = 0; index < this.list.length; index++) this.list[index].refresh();
    for (let index = 0; index < this.lattices.length; index++) this.lattices[index].refreshOrigin();
  }

  #rebuild(): void {
    const world = this.#world;
    for (const layer of world.query(Layer))
      for (let at = world.parent(layer); at !== undefined; at = world.parent(at)) this.#tracker.include(at);
    // What is read below must be what the tracker last saw.
    this.#tracker.poll();
    const layers = world.query(tileLayers);
    this.list = [];
    for (const [entity, { collider }] of this.#known) {
      if (layers.includes(entity)) continue;
      collider.free();
      this.#known.delete(entity);
    }
    this.list = Array.from(layers, (entity) => this.#colliderOf(entity)).filter(({ canCollide }) => canCollide);
    this.#findLattices();
    this.revision++;
    this.#isStale = false;
  }

  /** A collider is kept if what it was made from is the same. */
  #colliderOf(entity: Entity): TileCollider {
    const world = this.#world;
    const projection = projectionOf(world, entity);
    const tiles = tileIndex(world, mapOf(world, entity));
    const rule = layerRule(world, entity);
    const basis = JSON.stringify([rule, { ...projection.grid, originX: 0, originY: 0 }, chainOf(world, entity)]);
    const known = this.#known.get(entity);
    const collider = known?.basis === basis ? known.collider : new TileCollider(world, entity, projection, tiles, rule);
    if (collider !== known?.collider) known?.collider.free();
    this.#known.set(entity, { basis, collider });
    collider.review(tiles);
    return collider;
  }

  /** As in drawing, a layer with no grid of its own repeats with its map. */
  #findLattices(): void {
    const world = this.#world;
    const byOwner = new Map<Entity, Lattice>();
    for (const { struct } of this.lattices) struct.free();
    this.lattices = [];
    this.latticeOfLayer.clear();
    for (const layer of world.query(Layer)) {
      const owner = world.has(layer, Grid) ? layer : chainOf(world, layer).find((above) => world.has(above, TileMap));
      if (owner === undefined || !world.has(owner, Grid)) continue;
      const projection = projectionOf(world, owner);
      const period = periodOf(projection);
      if (period.x + period.y === 0) continue;
      const lattice = byOwner.get(owner) ?? new Lattice(world, owner, projection);
      byOwner.set(owner, lattice);
      this.latticeOfLayer.set(layer, lattice);
    }
    this.lattices = [...byOwner.values()];
  }
}
