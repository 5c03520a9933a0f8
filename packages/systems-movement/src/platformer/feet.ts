// Where a body meets the floor. These allocate, so they are called only during a drop.
import { type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { castRay } from '../collision/queries.ts';

interface Surface {
  readonly point: Point;
  /** Pixels down for each pixel to the right. */
  readonly slope: number;
}

/** In pixels: how far above and below a foot the floor is looked for. */
const REACH = 0.25;
/** In pixels: a foot is this far inside its corner, so that a ray from it misses a wall beside the body. */
const CORNER_INSET = 1 / 32;

/** 0 for a body that is not a circle. */
export function radiusOf(world: World, e: Entity): number {
  const { shape, width, insetLeft, insetRight, insetTop, insetBottom } = world.get(e, Body);
  if (shape !== 'circle') return 0;
  return Math.max(0, width - Math.max(insetLeft + insetRight, insetTop + insetBottom)) / 2;
}

/** A box's bottom left corner for a `side` of -1, its right for 1, and its middle for 0. A circle's lowest point. */
export function footOf(world: World, e: Entity, side: number): Point {
  const body = world.get(e, Body);
  const position = world.get(e, Position);
  const x = position.x + body.offsetX + (body.insetLeft - body.insetRight) / 2;
  const y = position.y + body.offsetY + (body.insetTop - body.insetBottom) / 2;
  if (body.shape === 'circle') return { x, y: y + radiusOf(world, e) };
  const halfWidth = Math.max(0, (body.width - body.insetLeft - body.insetRight) / 2 - CORNER_INSET);
  const halfHeight = Math.max(0, body.height - body.insetTop - body.insetBottom) / 2;
  return { x: x + side * halfWidth, y: y + halfHeight };
}

/** The surface that one foot stands on, or is up to `gap` pixels above. */
export function surfaceUnder(world: World, e: Entity, side: number, gap: number): Surface | undefined {
  const { x, y } = footOf(world, e, side);
  const to = { x, y: y + REACH + gap };
  const hit = castRay(world, { x, y: y - REACH }, to, { ignore: e, mask: world.columns(Body).mask[e] });
  if (!hit || hit.normal.y >= 0) return undefined;
  return { point: hit.point, slope: -hit.normal.x / hit.normal.y };
}
