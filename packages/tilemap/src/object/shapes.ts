import { cos, type Point, sin } from '@craton/ecs-core';
import type { PropertyValues } from './properties.ts';

export const SHAPES = ['rectangle', 'ellipse', 'capsule', 'point', 'polygon', 'polyline', 'tile', 'text'] as const;
export type ShapeName = (typeof SHAPES)[number];

/** A shape as Tiled draws it: its box has its top-left corner at `x, y`, and it turns about that point. */
export interface ShapeData {
  readonly shape: ShapeName;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
  /** Radians, clockwise. */
  readonly rotation?: number;
  /** Of a polygon or polyline, from `x, y`. */
  readonly points?: readonly Point[];
  readonly name?: string;
  readonly className?: string;
  readonly properties?: PropertyValues;
}

const STEPS_PER_QUARTER = 6;

function roundedBox(width: number, height: number, radiusX: number, radiusY: number): Point[] {
  const centers = [
    [width - radiusX, height - radiusY],
    [radiusX, height - radiusY],
    [radiusX, radiusY],
    [width - radiusX, radiusY],
  ];
  const points = centers.flatMap(([x, y], quarter) =>
    Array.from({ length: STEPS_PER_QUARTER + 1 }, (_, step) => {
      const angle = ((quarter + step / STEPS_PER_QUARTER) * Math.PI) / 2;
      return { x: x + radiusX * cos(angle), y: y + radiusY * sin(angle) };
    }),
  );
  return points.filter(({ x, y }, index) => {
    const before = points.at(index - 1) as Point;
    return Math.abs(x - before.x) + Math.abs(y - before.y) > 1e-9;
  });
}

/** A shape's corners from its own `x, y`, before it is turned. Curves become 24 straight edges. */
export function shapeCorners({
  shape,
  width = 0,
  height = 0,
  points = [],
}: Omit<ShapeData, 'x' | 'y'>): readonly Point[] {
  if (shape === 'polygon' || shape === 'polyline') return points;
  if (shape === 'point' || (width === 0 && height === 0)) return [{ x: 0, y: 0 }];
  if (shape === 'ellipse') return roundedBox(width, height, width / 2, height / 2);
  if (shape === 'capsule') return roundedBox(width, height, Math.min(width, height) / 2, Math.min(width, height) / 2);
  return [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
}

/** Turns points clockwise about (0, 0), then moves them. */
export function placePoints(points: readonly Point[], rotation: number, at: Point): Point[] {
  const [c, s] = [cos(rotation), sin(rotation)];
  return points.map(({ x, y }) => ({ x: at.x + x * c - y * s, y: at.y + x * s + y * c }));
}
