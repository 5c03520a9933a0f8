import {
  any,
  check,
  defineQuery,
  type Entity,
  type Point,
  Pointer,
  Position,
  type Rect,
  type World,
} from '@craton/ecs-core';
import {
  type Cell,
  containsCell,
  Grid,
  gridToWorld,
  Layer,
  layersOf,
  MapObject,
  mapOf,
  OnLayer,
  worldToGrid,
  wrapCell,
} from '@craton/tilemap';
import { Camera, View, views } from '../camera/components.ts';
import { screenToCell, screenToWorld, worldToScreen } from '../camera/coordinates.ts';
import { listsLayer } from '../camera/views.ts';
import { Drawing } from '../drawing/components.ts';
import { Sprite } from '../sprite/components.ts';
import { encloses, isOutOfReach, outlineOf } from './outline.ts';

export interface Pointed {
  readonly view: Entity;
  /** In the world, or under the parallax of the layer that was asked for. */
  readonly point: Point;
  readonly entity: Entity | undefined;
  /** Wrapped where the layer wraps; undefined past its edge, or with no layer. */
  readonly cell: Cell | undefined;
}

const drawn = defineQuery(Position, any(Sprite, Drawing, MapObject));

/** The front view that holds a point of the canvas. */
export function viewAt(world: World, point: Point): Entity | undefined {
  check.point('viewAt', 'point', point);
  const { left, top, width, height, z, visible } = world.columns(View);
  let front: Entity | undefined;
  for (const view of world.query(views)) {
    const [x, y] = [point.x - left[view], point.y - top[view]];
    const holds = x >= 0 && y >= 0 && x < (width[view] || Infinity) && y < (height[view] || Infinity);
    if (holds && visible[view] && (front === undefined || z[view] >= z[front])) front = view;
  }
  return front;
}

function layerOf(world: World, entity: Entity): Entity | undefined {
  return world.has(entity, OnLayer) ? world.referent(world.columns(OnLayer).layer, entity) : undefined;
}

function isShown(world: World, view: Entity, layer: Entity | undefined): boolean {
  let isListed = false;
  for (let at = layer; at !== undefined && world.has(at, Layer); at = world.parent(at)) {
    if (!world.columns(Layer).visible[at]) return false;
    isListed ||= listsLayer(world, view, at);
  }
  return isListed === (world.get(view, View).shows === 'listed');
}

/** What a view shows of a layer at a point of the canvas, brought back from a wrapped copy. */
function pointOn(world: World, view: Entity, point: Point, layer: Entity | undefined): Point {
  const spot = screenToWorld(world, view, point, layer);
  const grid = layer === undefined || world.has(layer, Grid) ? layer : mapOf(world, layer);
  if (grid === undefined || !(world.columns(Grid).wrapX[grid] || world.columns(Grid).wrapY[grid])) return spot;
  return gridToWorld(world, grid, wrapCell(world, grid, worldToGrid(world, grid, spot)));
}

/** The visible sprites, drawings and map objects whose outline holds a point of the canvas, front first. */
export function entitiesAt(world: World, view: Entity, point: Point): Entity[] {
  world.expect('entitiesAt', view, Camera);
  check.point('entitiesAt', 'point', point);
  const { left, top } = world.get(view, View);
  const places = new Map<Entity | undefined, { rank: number; spot: Point }>();
  [...layersOf(world), undefined].forEach((layer, rank) => {
    if (isShown(world, view, layer)) places.set(layer, { rank, spot: pointOn(world, view, point, layer) });
  });
  places.set(view, { rank: Number.MAX_SAFE_INTEGER, spot: { x: point.x - left, y: point.y - top } });

  const hits: { entity: Entity; rank: number; z: number; order: number }[] = [];
  for (const entity of world.query(drawn)) {
    const layer = layerOf(world, entity);
    const place = places.get(layer);
    const kind = world.has(entity, Drawing) ? Drawing : world.has(entity, Sprite) ? Sprite : MapObject;
    const { visible, z } = world.columns(kind as typeof Drawing);
    if (!place || !visible[entity] || (kind === Sprite && isOutOfReach(world, entity, place.spot))) continue;
    const outline = outlineOf(world, entity);
    if (!encloses(outline, place.spot)) continue;
    const sortsByY = layer !== undefined && layer !== view && world.get(layer, Layer).order !== 'added';
    const order = sortsByY ? Math.max(...outline.map(({ y }) => y)) : world.spawnOrder[entity];
    hits.push({ entity, rank: place.rank, z: z[entity], order });
  }
  hits.sort((a, b) => b.rank - a.rank || b.z - a.z || b.order - a.order || b.entity - a.entity);
  return hits.map(({ entity }) => entity);
}

/** What the pointer is over, in the front view that holds it or in the given one. Undefined while it has no focus. */
export function underPointer(
  world: World,
  options: { readonly view?: Entity; readonly layer?: Entity } = {},
): Pointed | undefined {
  check.options('underPointer', options, ['view', 'layer']);
  const pointer = world.resource(Pointer);
  const { view = viewAt(world, pointer), layer } = options;
  if (!pointer.focused || view === undefined) return undefined;
  const cell =
    layer !== undefined && world.has(layer, Grid) && wrapCell(world, layer, screenToCell(world, view, pointer, layer));
  return {
    view,
    point: screenToWorld(world, view, pointer, layer),
    entity: entitiesAt(world, view, pointer)[0],
    cell: cell && containsCell(world, layer, cell) ? cell : undefined,
  };
}

/** The box, in the canvas's CSS pixels, around a sprite, a drawing or a map object as a view shows it. */
export function screenBounds(world: World, view: Entity, entity: Entity): Rect {
  world.expect('screenBounds', view, Camera);
  world.expect('screenBounds', entity, Position);
  const layer = layerOf(world, entity);
  const fixedTo = layer !== undefined && world.has(layer, View) ? world.get(layer, View) : undefined;
  const outline = outlineOf(world, entity);
  const corners = (outline.length > 0 ? outline : [world.get(entity, Position)]).map((corner) =>
    fixedTo ? { x: fixedTo.left + corner.x, y: fixedTo.top + corner.y } : worldToScreen(world, view, corner, layer),
  );
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}
