import { cos, type Point, sin } from '@craton/ecs-core';
import earcut from 'earcut';

/** A convex polygon, clockwise on the screen. Two corners make a thin wall, and one a point. */
export interface Convex {
  readonly points: readonly Point[];
  readonly oneWay: boolean;
}

/**
 * Shapes are drawn by hand, so corners this near a whole pixel are taken to be on it: else a floor would have steps.
 */
const SNAP = 1 / 1024;

const snapped = (value: number): number => (Math.abs(value - Math.round(value)) < SNAP ? Math.round(value) : value);
const turnAt = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

function turnsOf(points: readonly Point[]): number[] {
  return points.map((point, index) =>
    turnAt(points.at(index - 1) as Point, point, points[(index + 1) % points.length]),
  );
}

/** Any outline as convex pieces: itself, its triangles, or if it is open a thin wall for each edge. */
export function toConvex(outline: readonly Point[], isOpen: boolean, oneWay: boolean): Convex[] {
  const exact = outline.map(({ x, y }) => ({ x: snapped(x), y: snapped(y) }));
  const points = exact.filter(({ x, y }, index) => index === 0 || x !== exact[index - 1].x || y !== exact[index - 1].y);
  if (!isOpen && points.length > 1 && points[0].x === points.at(-1)?.x && points[0].y === points.at(-1)?.y)
    points.pop();
  if (points.length < 2) return points.length === 0 ? [] : [{ points, oneWay }];
  const turns = turnsOf(points);
  if (isOpen || turns.every((turn) => turn === 0))
    return points.slice(1).map((point, index) => ({ points: [points[index], point], oneWay }));
  if (turns.every((turn) => turn >= 0)) return [{ points, oneWay }];
  if (turns.every((turn) => turn <= 0)) return [{ points: points.toReversed(), oneWay }];
  const indexes = earcut(points.flatMap(({ x, y }) => [x, y]));
  return Array.from({ length: indexes.length / 3 }, (_, triangle) =>
    indexes.slice(3 * triangle, 3 * triangle + 3).map((index) => points[index]),
  ).flatMap((triangle) => toConvex(triangle, false, oneWay));
}

const CIRCLE_SIDES = 24;

/** A solid circle collides as a polygon. */
export function circlePieces(radius: number, oneWay: boolean): Convex[] {
  const angles = Array.from({ length: CIRCLE_SIDES }, (_, side) => (2 * Math.PI * side) / CIRCLE_SIDES);
  const outline = angles.map((angle) => ({ x: radius * cos(angle), y: radius * sin(angle) }));
  return toConvex(outline, false, oneWay);
}
