import { check, type Entity, type Point, Position, type Rect, type World } from '@craton/ecs-core';
import { type Cell, cellAt, gridToWorld, Layer, Scroll, TileMap } from '@craton/tilemap';
import { Camera, View } from './components.ts';

interface Corner extends Point {
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly isFromCenter: boolean;
}

/** The point of a layer that is at a view's top-left corner, given its parallax and scroll. */
function cornerOn(world: World, where: string, view: Entity, layer: Entity | undefined): Corner {
  world.expect(where, view, Camera);
  const camera = world.get(view, Position);
  if (world.tick > 0 && world.columns(Camera).anchor[view] !== 0 && world.columns(Camera).width[view] === 0) {
    world.log.warn(
      `${where}: logic does not know the size of view ${view}. Add input({ canvas }), or give the view a width and a height.`,
    );
  }
  if (layer === undefined) return { ...camera, parallaxX: 1, parallaxY: 1, isFromCenter: false };
  world.expect(where, layer, Layer);
  const { zoom, width, height } = world.get(view, Camera);
  const isFromCenter = world.get(layer, Layer).parallaxFrom === 'center';
  const sum = { parallaxX: 1, parallaxY: 1, scrollX: 0, scrollY: 0, x: camera.x, y: camera.y };
  let isInMap = false;
  for (let at: Entity | undefined = layer; at !== undefined && world.has(at, Layer); at = world.parent(at)) {
    const { parallaxX, parallaxY, offsetX, offsetY } = world.get(at, Layer);
    const scroll = world.has(at, Scroll) ? world.get(at, Scroll) : { x: 0, y: 0 };
    sum.parallaxX *= parallaxX;
    sum.parallaxY *= parallaxY;
    sum.scrollX += scroll.x;
    sum.scrollY += scroll.y;
    if (isFromCenter && !isInMap && world.has(at, TileMap)) {
      const { parallaxOriginX, parallaxOriginY } = world.get(at, TileMap);
      sum.x += width / zoom / 2 - parallaxOriginX;
      sum.y += height / zoom / 2 - parallaxOriginY;
      isInMap = true;
    }
    sum.x -= isInMap ? offsetX : 0;
    sum.y -= isInMap ? offsetY : 0;
  }
  return {
    x: camera.x - (1 - sum.parallaxX) * sum.x + sum.scrollX,
    y: camera.y - (1 - sum.parallaxY) * sum.y + sum.scrollY,
    parallaxX: sum.parallaxX,
    parallaxY: sum.parallaxY,
    isFromCenter: isInMap,
  };
}

/** The point of a view to zoom about, so that what a layer shows at a point of the canvas stays there. */
export function pivotFor(world: World, view: Entity, point: Point, layer: Entity | undefined): Point {
  const { parallaxX, parallaxY, isFromCenter } = cornerOn(world, 'zoomCamera', view, layer);
  const { left, top } = world.get(view, View);
  const { width, height } = world.get(view, Camera);
  // No move of the camera shifts a layer whose parallax is 0.
  const along = (at: number, size: number, parallax: number): number =>
    parallax === 0 ? at : (at - (isFromCenter ? ((1 - parallax) * size) / 2 : 0)) / parallax;
  return { x: along(point.x - left, width, parallaxX), y: along(point.y - top, height, parallaxY) };
}

/** From CSS pixels on the canvas to the world; with a `layer`, to where that is under its parallax and scroll. */
export function screenToWorld(world: World, view: Entity, point: Point, layer?: Entity): Point {
  const corner = cornerOn(world, 'screenToWorld', view, layer);
  check.point('screenToWorld', 'point', point);
  const { left, top } = world.get(view, View);
  const { zoom } = world.get(view, Camera);
  return { x: corner.x + (point.x - left) / zoom, y: corner.y + (point.y - top) / zoom };
}

export function worldToScreen(world: World, view: Entity, point: Point, layer?: Entity): Point {
  const corner = cornerOn(world, 'worldToScreen', view, layer);
  check.point('worldToScreen', 'point', point);
  const { left, top } = world.get(view, View);
  const { zoom } = world.get(view, Camera);
  return { x: left + (point.x - corner.x) * zoom, y: top + (point.y - corner.y) * zoom };
}

function scaled(where: string, corner: Point, { width, height }: Rect, factor: number): Rect {
  check.number(where, 'rect.width', width);
  check.number(where, 'rect.height', height);
  return { ...corner, width: width * factor, height: height * factor };
}

export function screenRectToWorld(world: World, view: Entity, rect: Rect, layer?: Entity): Rect {
  return scaled('screenRectToWorld', screenToWorld(world, view, rect, layer), rect, 1 / world.get(view, Camera).zoom);
}

export function worldRectToScreen(world: World, view: Entity, rect: Rect, layer?: Entity): Rect {
  return scaled('worldRectToScreen', worldToScreen(world, view, rect, layer), rect, world.get(view, Camera).zoom);
}

/** The cell of a tile layer that is drawn under a point of the canvas. It is not wrapped: see `wrapCell`. */
export function screenToCell(world: World, view: Entity, point: Point, layer: Entity): Cell {
  return cellAt(world, layer, screenToWorld(world, view, point, layer));
}

/** Where a cell's anchor is drawn. */
export function cellToScreen(world: World, view: Entity, cell: Cell, layer: Entity): Point {
  return worldToScreen(world, view, gridToWorld(world, layer, cell), layer);
}
