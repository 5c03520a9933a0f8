import { check, defineCache, type Entity, hypot, type Point, type Rect, type World } from '@craton/ecs-core';
import type { Cell } from '@craton/tilemap';
import { bodies, BodyShapes } from './body-shapes.ts';
import { ALL_GROUPS, CIRCLE, Contacts } from './components.ts';
import { Obstacles } from './obstacles.ts';
import { solidLayers } from './tile-solids.ts';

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

const tools = defineCache((world) => {
  const shapes = new BodyShapes(world);
  return { shapes, obstacles: new Obstacles(world, shapes) };
});

/** Queries read the columns, not last tick's grid, so they see every body where it is now. */
function prepare(world: World, where: string, filter: CollisionFilter): { shapes: BodyShapes; obstacles: Obstacles } {
  check.options(where, filter, ['mask', 'ignore', 'triggers']);
  const { mask = ALL_GROUPS, ignore = 0 } = filter;
  check.integer(where, 'mask', mask, -0x8000_0000, ALL_GROUPS);
  const { shapes, obstacles } = world.cache(tools);
  shapes.refresh();
  obstacles.layers = solidLayers(world).filter(({ rule }) => (rule.group & mask) !== 0);
  Object.assign(obstacles.probe, {
    dx: 0,
    dy: 0,
    halfWidth: 0,
    halfHeight: 0,
    isCircle: false,
    slop: 0,
    self: ignore,
    mask: mask | 0,
  });
  obstacles.probe.clearHit();
  return { shapes, obstacles };
}

/** The bodies that pass the filter, and whose boxes reach the box around the probe's move. */
function candidates(world: World, shapes: BodyShapes, { probe }: Obstacles, triggers: boolean): Entity[] {
  const { group, trigger } = shapes.body;
  const { x, y } = shapes.position;
  const found: Entity[] = [];
  for (const e of world.query(bodies)) {
    if ((group[e] & probe.mask) === 0 || e === probe.self || (trigger[e] && !triggers)) continue;
    shapes.measure(e);
    const isNearX =
      Math.abs(x[e] + shapes.centerX - probe.x - probe.dx / 2) <=
      shapes.halfWidth + probe.halfWidth + Math.abs(probe.dx) / 2;
    if (
      isNearX &&
      Math.abs(y[e] + shapes.centerY - probe.y - probe.dy / 2) <=
        shapes.halfHeight + probe.halfHeight + Math.abs(probe.dy) / 2
    )
      found.push(e);
  }
  return found;
}

function castAtCircle(shapes: BodyShapes, { probe }: Obstacles, e: Entity): void {
  shapes.measure(e);
  const [x, y] = [probe.x - shapes.position.x[e] - shapes.centerX, probe.y - shapes.position.y[e] - shapes.centerY];
  const { dx, dy } = probe;
  const [squared, towards, radius] = [dx * dx + dy * dy, -(x * dx + y * dy), shapes.halfWidth];
  const time = (towards - Math.sqrt(towards * towards - squared * (x * x + y * y - radius * radius))) / squared;
  if (!(time >= 0 && time <= 1 && time < probe.rank)) return;
  Object.assign(probe, {
    hit: e,
    time,
    rank: time,
    normalX: (x + dx * time) / radius,
    normalY: (y + dy * time) / radius,
  });
}

/** The first solid tile or body on the way from one point to another. What the ray starts inside is not hit. */
export function castRay(world: World, from: Point, to: Point, filter: CollisionFilter = {}): RayHit | undefined {
  check.point('castRay', 'from', from);
  check.point('castRay', 'to', to);
  const { shapes, obstacles } = prepare(world, 'castRay', filter);
  const { probe, layers } = obstacles;
  Object.assign(probe, { x: from.x, y: from.y, dx: to.x - from.x, dy: to.y - from.y });
  for (const layer of layers) obstacles.sweepLayer(layer);
  for (const e of candidates(world, shapes, obstacles, filter.triggers ?? false)) {
    if (shapes.body.shape[e] === CIRCLE) castAtCircle(shapes, obstacles, e);
    else obstacles.sweepBody(e, false);
  }
  if (probe.hit === 0) return undefined;
  const time = Math.max(0, probe.time);
  return {
    entity: probe.hit,
    ...(layers.some(({ entity }) => entity === probe.hit) && { cell: { column: probe.hitColumn, row: probe.hitRow } }),
    point: { x: from.x + probe.dx * time, y: from.y + probe.dy * time },
    normal: { x: probe.normalX + 0, y: probe.normalY + 0 },
    distance: hypot(probe.dx, probe.dy) * time,
  };
}

/** The bodies, and the tile layers with a solid, that overlap a rectangle, a circle or a point; by ascending id. */
export function queryArea(
  world: World,
  area: Rect | (Point & { readonly radius?: number }),
  filter: CollisionFilter = {},
): Entity[] {
  check.point('queryArea', 'area', area);
  const { width = 0, height = 0, radius } = area as Partial<Rect> & { radius?: number };
  for (const [name, size] of Object.entries({ width, height, radius: radius ?? 0 }))
    check.number('queryArea', `area.${name}`, size, 0);
  const { shapes, obstacles } = prepare(world, 'queryArea', filter);
  const { probe } = obstacles;
  const [halfWidth, halfHeight] = [radius ?? width / 2, radius ?? height / 2];
  Object.assign(probe, {
    x: area.x + width / 2,
    y: area.y + height / 2,
    halfWidth,
    halfHeight,
    isCircle: radius !== undefined,
  });

  // A point on the joint of two tiles is in the wall, so for a point touching counts.
  const overlaps = (depth: number): boolean => depth > 0 || (depth === 0 && halfWidth + halfHeight === 0);
  const layers = obstacles.layers.filter((layer) => (obstacles.measureLayer(layer), overlaps(obstacles.depth)));
  const found = candidates(world, shapes, obstacles, filter.triggers ?? true).filter((e) => {
    obstacles.measureBody(e);
    if (shapes.body.shape[e] !== CIRCLE) return overlaps(obstacles.depth);
    const gapX = Math.max(0, Math.abs(probe.x - probe.solidX) - width / 2);
    const gapY = Math.max(0, Math.abs(probe.y - probe.solidY) - height / 2);
    return overlaps(shapes.halfWidth + (radius ?? 0) - hypot(gapX, gapY));
  });
  return [...layers.map(({ entity }) => entity), ...found].sort((a, b) => a - b);
}

/** What a body or a tile layer touched at the end of the last tick, by ascending id. */
export function contactsOf(world: World, entity: Entity): Entity[] {
  world.expect('contactsOf', entity);
  const pairs = world.resourceBuffer(Contacts, 'pairs').view;
  const ref = world.ref(entity);
  const partners: Entity[] = [];
  for (let at = pairs.indexOf(ref); at >= 0; at = pairs.indexOf(ref, at + 1)) {
    const partner = world.referent(pairs, at ^ 1);
    if (partner !== undefined) partners.push(partner);
  }
  return partners.sort((a, b) => a - b);
}
