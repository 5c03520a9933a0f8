import { bool, check, defineComponent, type Entity, f64, type Point, type World } from '@craton/ecs-core';
import { gridBounds } from '../grid/commands.ts';
import { Grid } from '../grid/components.ts';
import { ImageLayer, Layer } from './components.ts';
import { layerOffsetX, layerOffsetY, layersOf, mapOf } from './tree.ts';

/** Slides the picture of one layer, as a camera of its own would. Its cells and entities stay where they are. */
export const Scroll = defineComponent('Scroll', {
  /** The point of the layer that is drawn where (0, 0) would be. */
  x: f64(),
  y: f64(),
  /** Auto-scroll, in pixels per second. */
  speedX: f64(),
  speedY: f64(),
  /** On an axis, a map's layers whose ratio is not 0 scroll together, each in proportion to its own. */
  linkX: f64(),
  linkY: f64(),
  /** Whether it is drawn between ticks; if not, it moves once a tick. */
  smooth: bool(true),
});

/** A position, or which part of the layer to line up with the viewport. */
export type ScrollTarget = number | 'start' | 'middle' | 'end';

export interface ScrollLayerOptions {
  /** The size of what shows the layer, which `middle`, `end` and `center` need. */
  readonly viewport?: { readonly width: number; readonly height: number };
  /** Puts a position at the viewport's centre, not its top-left corner. */
  readonly center?: boolean;
}

type Field = 'x' | 'y' | 'speedX' | 'speedY';

/** Calls `change` for a layer and those linked to it, with each one's share; returns whether anything changed. */
function changeLinked(
  world: World,
  layer: Entity,
  field: Field,
  change: (current: number, share: number) => number,
): boolean {
  world.add(layer, Scroll);
  const columns = world.columns(Scroll);
  const link = /x$/i.test(field) ? columns.linkX : columns.linkY;
  const isLinked = (other: Entity): boolean => other !== layer && world.has(other, Scroll) && link[other] !== 0;
  const others = link[layer] === 0 ? [] : layersOf(world, mapOf(world, layer)).filter(isLinked);
  let changed = false;
  for (const other of [layer, ...others]) {
    const before = columns[field][other];
    columns[field][other] = change(before, other === layer ? 1 : link[other] / link[layer]);
    changed ||= columns[field][other] !== before;
  }
  return changed;
}

/** Returns whether anything moved. */
export function scrollLayerBy(world: World, layer: Entity, offset: Point): boolean {
  world.expect('scrollLayerBy', layer, Layer);
  check.point('scrollLayerBy', 'offset', offset);
  const movedX = changeLinked(world, layer, 'x', (x, share) => x + offset.x * share);
  return changeLinked(world, layer, 'y', (y, share) => y + offset.y * share) || movedX;
}

function extentOf(world: World, layer: Entity, axis: 'x' | 'y'): { start: number; length: number } {
  if (world.has(layer, ImageLayer)) {
    const { imageWidth, imageHeight } = world.get(layer, ImageLayer);
    return axis === 'x'
      ? { start: layerOffsetX(world, layer), length: imageWidth }
      : { start: layerOffsetY(world, layer), length: imageHeight };
  }
  const bounds = gridBounds(world, world.has(layer, Grid) ? layer : mapOf(world, layer));
  return { start: bounds[axis], length: axis === 'x' ? bounds.width : bounds.height };
}

function resolveTarget(
  world: World,
  layer: Entity,
  axis: 'x' | 'y',
  target: ScrollTarget,
  options: ScrollLayerOptions,
): number {
  const side = axis === 'x' ? 'width' : 'height';
  const room = options.viewport?.[side] as number;
  if (typeof target === 'string') check.oneOf('scrollLayerTo', axis, target, ['start', 'middle', 'end']);
  else check.number('scrollLayerTo', axis, target);
  if (typeof target === 'number' ? options.center : target !== 'start')
    check.number('scrollLayerTo', `viewport.${side}`, room, 0);
  if (typeof target === 'number') return options.center ? target - room / 2 : target;
  const { start, length } = extentOf(world, layer, axis);
  return target === 'start' ? start : start + (length - room) * (target === 'middle' ? 0.5 : 1);
}

/** An axis that is left out stays as it is. A jump to a named place is not smoothed. Returns whether anything moved. */
export function scrollLayerTo(
  world: World,
  layer: Entity,
  to: { readonly x?: ScrollTarget; readonly y?: ScrollTarget },
  options: ScrollLayerOptions = {},
): boolean {
  world.expect('scrollLayerTo', layer, Layer);
  check.options('scrollLayerTo', to, ['x', 'y']);
  check.options('scrollLayerTo', options, ['viewport', 'center']);
  const now = world.has(layer, Scroll) ? world.get(layer, Scroll) : { x: 0, y: 0 };
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    to[axis] === undefined ? now[axis] : resolveTarget(world, layer, axis, to[axis], options),
  );
  const moved = scrollLayerBy(world, layer, { x: x - now.x, y: y - now.y });
  world.set(layer, Scroll, { x, y });
  if (typeof to.x === 'string' || typeof to.y === 'string') {
    const map = mapOf(world, layer);
    for (const other of [map, ...layersOf(world, map)]) world.skipInterpolation(other);
  }
  return moved;
}

/** In pixels per second; linked layers get their share. An axis that is left out stays as it is. */
export function setAutoScroll(world: World, layer: Entity, speed: Partial<Point>): void {
  world.expect('setAutoScroll', layer, Layer);
  check.options('setAutoScroll', speed, ['x', 'y']);
  check.point('setAutoScroll', 'speed', { x: speed.x ?? 0, y: speed.y ?? 0 });
  const { x, y } = speed;
  if (x !== undefined) changeLinked(world, layer, 'speedX', (_, share) => x * share);
  if (y !== undefined) changeLinked(world, layer, 'speedY', (_, share) => y * share);
}
