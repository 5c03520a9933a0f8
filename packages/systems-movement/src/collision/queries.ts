import {
  check,
  defineCache,
  type DirectKernel,
  type Entity,
  hypot,
  type Point,
  type Rect,
  type World,
} from '@craton/ecs-core';
import { fieldIndex } from '@craton/ecs-core/internal';
import type { Cell } from '@craton/tilemap';
import { BodyIndex } from './body-index.ts';
import { ALL_GROUPS, bodies } from './components.ts';
import kernels, { layouts } from './kernel/main.as';
import { ScratchStruct, wordsOf } from './scratch.ts';
import { createEntityList, Space } from './space.ts';

export interface CollisionFilter {
  /** The groups to find; all by default. */
  readonly mask?: number;
  /** A body to leave out, such as the one that asks. */
  readonly ignore?: Entity;
  /** Whether to find triggers; by default an area does and a ray does not. */
  readonly triggers?: boolean;
}

export interface RayHit {
  /** A body, or a tile layer. */
  readonly entity: Entity;
  /** For a tile layer. */
  readonly cell?: Cell;
  readonly point: Point;
  readonly normal: Point;
  readonly distance: number;
}

const FILTER_OPTIONS = ['mask', 'ignore', 'triggers'];
const NO_FILTER: CollisionFilter = Object.freeze({});
const [POSITION, EXTENT, NORMAL, TIME] = ['position', 'extent', 'normal', 'time'].map((name) =>
  fieldIndex(layouts.Query, name),
);

/** What `collision` was told. It is no state: every copy of a game is given the same. */
export const querySettings = defineCache(() => ({ isIndexed: false }));

class Queries {
  readonly struct: ScratchStruct;
  readonly overlaps: ScratchStruct;
  readonly castRay: DirectKernel;
  readonly queryArea: DirectKernel;
  readonly space: Space;
  readonly #world: World;
  readonly #settings: { isIndexed: boolean };
  #index: BodyIndex | undefined;

  constructor(world: World) {
    this.#world = world;
    this.#settings = world.cache(querySettings);
    this.space = Space.of(world);
    this.overlaps = createEntityList(world);
    this.struct = new ScratchStruct(world, layouts.Query, {
      space: this.space.struct.address,
      overlaps: this.overlaps.address,
    });
    this.castRay = world.kernelFunction(kernels.castRay);
    this.queryArea = world.kernelFunction(kernels.queryArea);
  }

  refresh(): void {
    const { isIndexed } = this.#settings;
    this.space.refresh(isIndexed);
    if (!isIndexed) return;
    if (!this.#index) {
      this.#index = new BodyIndex(this.#world, this.space);
      this.struct.set('index', this.#index.struct.address);
    }
    this.#index.refresh();
  }
}

const perWorld = defineCache((world) => new Queries(world));

function prepare(world: World, where: string, filter: CollisionFilter): Queries {
  if (filter !== NO_FILTER) check.options(where, filter, FILTER_OPTIONS);
  if (filter.mask !== undefined) check.integer(where, 'mask', filter.mask, -0x8000_0000, ALL_GROUPS);
  const queries = world.cache(perWorld);
  queries.refresh();
  return queries;
}

/** The first solid tile or body on the way from one point to another. What the ray starts inside is not hit. */
export function castRay(world: World, from: Point, to: Point, filter: CollisionFilter = NO_FILTER): RayHit | undefined {
  check.point('castRay', 'from', from);
  check.point('castRay', 'to', to);
  const queries = prepare(world, 'castRay', filter);
  const { struct } = queries;
  const { doubles } = struct;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  doubles[POSITION] = from.x;
  doubles[POSITION + 1] = from.y;
  doubles[EXTENT] = dx;
  doubles[EXTENT + 1] = dy;
  const entity = queries.castRay(struct.address, filter.mask ?? -1, filter.ignore ?? 0, filter.triggers ? 1 : 0);
  if (entity === 0) return undefined;
  // Adding 0 turns -0 into 0.
  const time = doubles[TIME] + 0;
  const point = { x: from.x + dx * time, y: from.y + dy * time };
  const normal = { x: doubles[NORMAL] + 0, y: doubles[NORMAL + 1] + 0 };
  const distance = hypot(dx, dy) * time;
  if (struct.get('isLayerHit') === 0) return { entity, point, normal, distance };
  return { entity, cell: { column: struct.get('column'), row: struct.get('row') }, point, normal, distance };
}

/** The bodies, and the tile layers with a solid, that overlap a rectangle, a circle or a point; by ascending id. */
export function queryArea(
  world: World,
  area: Rect | (Point & { readonly radius?: number }),
  filter: CollisionFilter = NO_FILTER,
): Entity[] {
  check.point('queryArea', 'area', area);
  const { width = 0, height = 0, radius } = area as Partial<Rect> & { radius?: number };
  check.number('queryArea', 'area.width', width, 0);
  check.number('queryArea', 'area.height', height, 0);
  check.number('queryArea', 'area.radius', radius ?? 0, 0);
  const queries = prepare(world, 'queryArea', filter);
  const { doubles, address } = queries.struct;
  const block = queries.overlaps.reserve('entities', 4 * (world.count(bodies) + queries.space.layers.list.length));
  doubles[POSITION] = area.x + width / 2;
  doubles[POSITION + 1] = area.y + height / 2;
  doubles[EXTENT] = radius ?? width / 2;
  doubles[EXTENT + 1] = radius ?? height / 2;
  const isCircle = radius === undefined ? 0 : 1;
  const count = queries.queryArea(
    address,
    isCircle,
    filter.mask ?? -1,
    filter.ignore ?? 0,
    (filter.triggers ?? true) ? 1 : 0,
  );
  const found: Entity[] = [];
  const entities = count > 0 ? wordsOf(block) : found;
  for (let index = 0; index < count; index++) found.push(entities[index]);
  return found;
}
