// The shapes of bodies that are not boxes: Tiled's objects, and solid circles.
import { type ChangeTracker, defineQuery, type Entity, type World } from '@craton/ecs-core';
import { getTile, Grid, mapOf, MapObject, objectOutline, objectShapes, OnLayer, TileObject } from '@craton/tilemap';
import { Body, CIRCLE, OBJECT, SOLID } from './components.ts';
import { circlePieces, type Convex, toConvex } from './convex.ts';
import { boundsOf, ShapeMemory, type StoredShape } from './shape-memory.ts';
import { isOneWay } from './solid-rules.ts';
import { describeTile } from './tile-shapes.ts';

const objectBodies = defineQuery(Body, MapObject);

/** A shape for some entities, whose addresses the kernel reads. */
class ShapeColumn {
  readonly addresses: Uint32Array;
  readonly byEntity = new Map<Entity, StoredShape>();
  readonly #memory: ShapeMemory;

  constructor(world: World) {
    this.addresses = world.memory.allocate(Uint32Array, world.spawnOrder.length);
    this.#memory = ShapeMemory.of(world);
  }

  set(e: Entity, key: string, cut: () => Convex[]): StoredShape {
    const shape = this.#memory.acquire(key, () => [cut()]);
    this.#memory.release(this.byEntity.get(e));
    this.byEntity.set(e, shape);
    this.addresses[e] = shape.address;
    return shape;
  }

  delete(e: Entity): void {
    this.#memory.release(this.byEntity.get(e));
    this.byEntity.delete(e);
    this.addresses[e] = 0;
  }
}

/** The radius of a body whose shape is a circle. */
export function radiusOf(world: World, e: Entity): number {
  const { width, insetLeft, insetTop, insetRight, insetBottom } = world.columns(Body);
  return Math.max(0, Math.min(width[e] - insetLeft[e] - insetRight[e], width[e] - insetTop[e] - insetBottom[e])) / 2;
}

export class CircleShapes extends ShapeColumn {
  readonly #world: World;
  readonly #tracker: ChangeTracker;

  constructor(world: World) {
    super(world);
    const insets = ['insetLeft', 'insetTop', 'insetRight', 'insetBottom'];
    this.#world = world;
    this.#tracker = world.trackChanges(Body, [Body, 'type', 'shape', 'oneWay', 'width', ...insets]);
  }

  refresh(): void {
    const tracker = this.#tracker;
    const count = tracker.poll();
    for (let index = 0; index < count; index++) this.#update(tracker.changed[index]);
  }

  #update(e: Entity): void {
    const world = this.#world;
    const { type, shape, oneWay } = world.columns(Body);
    if (type[e] === SOLID && shape[e] === CIRCLE && world.has(e, Body))
      this.#cut(e, radiusOf(world, e), oneWay[e] !== 0);
    else if (this.byEntity.has(e)) this.delete(e);
  }

  #cut(e: Entity, radius: number, oneWay: boolean): void {
    this.set(e, `circle ${oneWay} ${radius}`, () => circlePieces(radius, oneWay));
  }
}

/** From its position, and worked out there, so that the result does not depend on where it was at the time. */
function cutObject(world: World, e: Entity, oneWay: boolean): Convex[] {
  const origin = { x: 0, y: 0 };
  const shapes = objectShapes(world, e, origin).filter(({ source }) => source.shape !== 'point');
  if (shapes.length === 0)
    return toConvex(objectOutline(world, e, origin), world.get(e, MapObject).shape === 'polyline', oneWay);
  return shapes.flatMap(({ source, points }) =>
    toConvex(points, source.shape === 'polyline', oneWay || isOneWay(source.properties)),
  );
}

/** Objects that show one tile, or none, on one layer. What their map gives them is checked once for all. */
interface Family {
  readonly key: string;
  readonly members: Set<Entity>;
  context: string;
}

/** All that an object's shape takes from its map: its tile, and the grids that project it. */
function contextOf(world: World, e: Entity): string {
  const { map, gid } = world.has(e, TileObject) ? world.get(e, TileObject) : { map: undefined, gid: 0 };
  const tile = map === undefined ? undefined : getTile(world, map, gid);
  if (map !== undefined && tile)
    return JSON.stringify([describeTile(tile), gid >>> 28, world.get(map, Grid).projection]);
  const layer = world.has(e, OnLayer) ? world.get(e, OnLayer).layer : undefined;
  if (layer === undefined) return '';
  const { projection, tileWidth, tileHeight, skewX, skewY } = world.get(mapOf(world, layer), Grid);
  return JSON.stringify([projection, tileWidth, tileHeight, skewX, skewY]);
}

export class ObjectShapes extends ShapeColumn {
  /** How far each shape reaches to the left and the right of its position. */
  readonly lefts: Float32Array;
  readonly rights: Float32Array;
  /** Told of each object whose shape was cut anew or dropped. */
  readonly listeners: ((e: Entity) => void)[] = [];
  readonly #world: World;
  readonly #tracker: ChangeTracker;
  readonly #families = new Map<string, Family>();
  readonly #familyOf = new Map<Entity, Family>();
  /** Each stays here until it is cut, even if that throws. */
  readonly #stale = new Set<Entity>();
  #mapRevision = -1;

  constructor(world: World) {
    super(world);
    const geometry = [MapObject, 'shape', 'width', 'height', 'points', 'rotation'] as const;
    this.#world = world;
    this.lefts = world.memory.allocate(Float32Array, this.addresses.length);
    this.rights = world.memory.allocate(Float32Array, this.addresses.length);
    this.#tracker = world.trackChanges(objectBodies, geometry, TileObject, OnLayer, [Body, 'shape', 'oneWay']);
  }

  /** Finds the objects that have changed, and returns whether there are any. */
  poll(isLazy: boolean): boolean {
    const tracker = this.#tracker;
    const count = isLazy ? tracker.pollLazily() : tracker.poll();
    for (let index = 0; index < count; index++) this.#markStale(tracker.changed[index]);
    return this.#stale.size > 0;
  }

  /** Call after `poll`. `mapRevision` rises whenever a map, a layer or a tileset has changed. */
  refresh(mapRevision: number): void {
    if (mapRevision !== this.#mapRevision) this.#reviewFamilies();
    this.#mapRevision = mapRevision;
    if (this.#stale.size === 0) return;
    for (const e of this.#stale) {
      this.#update(e);
      this.#stale.delete(e);
      for (const listener of this.listeners) listener(e);
    }
  }

  #markStale(e: Entity): void {
    const family = this.#familyOf.get(e);
    this.#stale.add(e);
    this.#familyOf.delete(e);
    if (family?.members.delete(e) && family.members.size === 0) this.#families.delete(family.key);
  }

  #reviewFamilies(): void {
    // Each member must be as the tracker last saw it, to speak for the rest.
    this.poll(false);
    for (const { members, context } of this.#families.values()) {
      const [first] = members;
      if (contextOf(this.#world, first) !== context) for (const e of members) this.#markStale(e);
    }
  }

  #update(e: Entity): void {
    const world = this.#world;
    const body = world.columns(Body);
    this.lefts[e] = 0;
    this.rights[e] = 0;
    if (!world.has(e, Body) || !world.has(e, MapObject) || body.shape[e] !== OBJECT) return this.delete(e);
    const family = this.#joinFamily(e);
    const { shape, width, height, points, rotation } = world.get(e, MapObject);
    const oneWay = body.oneWay[e] !== 0;
    const key = `object ${JSON.stringify([shape, width, height, points, rotation, oneWay])} ${family.context}`;
    const [pieces] = this.set(e, key, () => cutObject(world, e, oneWay)).variants;
    if (pieces.length === 0) return;
    const { left, right } = boundsOf(pieces.flatMap((piece) => piece.points));
    this.lefts[e] = left;
    this.rights[e] = right;
  }

  #joinFamily(e: Entity): Family {
    const world = this.#world;
    const { map, gid } = world.columns(TileObject);
    const tile = world.has(e, TileObject) ? `${map[e]} ${gid[e]}` : '';
    const key = `${world.has(e, OnLayer) ? world.columns(OnLayer).layer[e] : ''} ${tile}`;
    const family = this.#families.get(key) ?? { key, members: new Set(), context: contextOf(world, e) };
    this.#families.set(key, family);
    this.#familyOf.set(e, family);
    family.members.add(e);
    return family;
  }
}
