import { hypot, type Point } from '@craton/ecs-core';
import earcut from 'earcut';

/** A convex polygon, clockwise on the screen. Two corners make a thin wall, and one a point. */
export class Convex {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  oneWay = false;
  /** Four for each corner: where it is, and the outward normal of the edge that starts there. */
  readonly corners: Float64Array;
  /** False for a box, which its bounds describe fully. */
  readonly isSlanted: boolean;

  constructor(points: readonly Point[], oneWay: boolean) {
    this.oneWay = oneWay;
    this.corners = Float64Array.from(
      points.flatMap(({ x, y }, index) => {
        const next = points[(index + 1) % points.length];
        const length = hypot(next.x - x, next.y - y) || 1;
        return [x, y, (next.y - y) / length, (x - next.x) / length];
      }),
    );
    this.isSlanted = points.some((_, index) => this.corners[4 * index + 2] * this.corners[4 * index + 3] !== 0);
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    [this.left, this.top, this.right, this.bottom] = [
      Math.min(...xs),
      Math.min(...ys),
      Math.max(...xs),
      Math.max(...ys),
    ];
  }
}

/** A box that is resized in place, for bodies. */
export class ConvexBox extends Convex {
  constructor() {
    super(
      [
        { x: 0, y: 0 },
        { x: 1, y: 0 },
        { x: 1, y: 1 },
        { x: 0, y: 1 },
      ],
      false,
    );
  }

  /** Call after setting its bounds. */
  fitCorners(): void {
    const { corners } = this;
    corners[0] = corners[12] = this.left;
    corners[1] = corners[5] = this.top;
    corners[4] = corners[8] = this.right;
    corners[9] = corners[13] = this.bottom;
  }
}

/** Shapes are drawn by hand, so corners this near a whole pixel are taken to be on it: else a floor would have steps. */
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
  if (points.length < 2) return points.length === 0 ? [] : [new Convex(points, oneWay)];
  const turns = turnsOf(points);
  if (isOpen || turns.every((turn) => turn === 0))
    return points.slice(1).map((point, index) => new Convex([points[index], point], oneWay));
  if (turns.every((turn) => turn >= 0)) return [new Convex(points, oneWay)];
  if (turns.every((turn) => turn <= 0)) return [new Convex(points.toReversed(), oneWay)];
  const indexes = earcut(points.flatMap(({ x, y }) => [x, y]));
  return Array.from({ length: indexes.length / 3 }, (_, triangle) =>
    indexes.slice(3 * triangle, 3 * triangle + 3).map((index) => points[index]),
  ).flatMap((triangle) => toConvex(triangle, false, oneWay));
}
