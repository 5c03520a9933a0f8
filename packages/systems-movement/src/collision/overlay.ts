import { defineSystem, drawDebugLine, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { radiusOf } from './body-shapes.ts';
import { bodies, Body, CIRCLE, CollisionOverlay, OBJECT, SOLID } from './components.ts';
import { circlePieces, type Convex } from './convex.ts';
import { Space } from './space.ts';

const COLORS = { dynamic: 0x00ff40, solid: 0xff4040, oneWay: 0xffa000, trigger: 0xffff00 };

/**
 * Draws every body, and every solid tile as bodies meet it: green if dynamic, red solid, orange one-way, yellow a
 * trigger.
 */
export function showCollision(world: World, visible = true): void {
  world.setResource(CollisionOverlay, { visible });
}

function outline(world: World, pieces: readonly Convex[], at: Point, color: number): void {
  for (const { points, oneWay } of pieces) {
    const placed = points.map(({ x, y }) => ({ x: at.x + x, y: at.y + y }));
    if (!placed.every(({ x, y }) => Number.isFinite(x + y))) continue;
    placed.forEach((point, index) =>
      drawDebugLine(world, point, placed[(index + 1) % placed.length], oneWay ? COLORS.oneWay : color),
    );
  }
}

/** The pieces of a box or a circle, from its centre. */
function piecesOf(world: World, e: Entity): Convex[] {
  const { shape, width, height, insetLeft, insetTop, insetRight, insetBottom, oneWay } = world.columns(Body);
  if (shape[e] === CIRCLE) return circlePieces(radiusOf(world, e), oneWay[e] !== 0);
  const x = Math.max(0, width[e] - insetLeft[e] - insetRight[e]) / 2;
  const y = Math.max(0, height[e] - insetTop[e] - insetBottom[e]) / 2;
  const points = [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
  return [{ points, oneWay: oneWay[e] !== 0 }];
}

/** Where an entity is drawn in this frame, between two ticks. */
export function drawnPosition(world: World, e: Entity): Point {
  const { x, y } = world.columns(Position);
  const behind = 1 - world.alpha;
  return {
    x: x[e] + (world.previous(Position, 'x')[e] - x[e]) * behind,
    y: y[e] + (world.previous(Position, 'y')[e] - y[e]) * behind,
  };
}

function outlineBody(world: World, space: Space, e: Entity): void {
  const body = world.columns(Body);
  const isObject = body.shape[e] === OBJECT;
  const { x, y } = drawnPosition(world, e);
  const at = {
    x: x + body.offsetX[e] + (isObject ? 0 : (body.insetLeft[e] - body.insetRight[e]) / 2),
    y: y + body.offsetY[e] + (isObject ? 0 : (body.insetTop[e] - body.insetBottom[e]) / 2),
  };
  const color = body.trigger[e] ? COLORS.trigger : body.type[e] === SOLID ? COLORS.solid : COLORS.dynamic;
  outline(world, isObject ? (space.objects.byEntity.get(e)?.variants[0] ?? []) : piecesOf(world, e), at, color);
}

export const drawCollision = defineSystem({
  name: 'drawCollision',
  phase: 'frame',
  query: bodies,
  when: (world) => world.columns(CollisionOverlay).visible[0] !== 0,
  run(world) {
    const space = Space.of(world);
    space.refresh(false);
    for (const { cells, shapes, projection, originX, originY } of space.layers.list) {
      cells.forEach((column, row, gid) => {
        const at = { x: originX + projection.anchorX(column, row), y: originY + projection.anchorY(column, row) };
        outline(world, shapes.piecesOf(gid), at, COLORS.solid);
      });
    }
    for (const e of world.query(bodies)) outlineBody(world, space, e);
  },
});
