import type { Point } from '@craton/ecs-core';
import type { GridValues } from '../grid/projection.ts';

/** Where one pixel along each of Tiled's two object axes goes on the screen. */
export function objectAxes({ projection, tileWidth, tileHeight, skewX, skewY }: GridValues): [Point, Point] {
  if (projection === 'oblique')
    return [
      { x: 1, y: skewY / tileWidth },
      { x: skewX / tileHeight, y: 1 },
    ];
  if (projection !== 'isometric')
    return [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ];
  // Both axes count in units of the tile's height.
  const across = tileWidth / tileHeight / 2;
  return [
    { x: across, y: 0.5 },
    { x: -across, y: 0.5 },
  ];
}

export function objectToScreen(grid: GridValues, { x, y }: Point): Point {
  const [a, b] = objectAxes(grid);
  return { x: x * a.x + y * b.x, y: x * a.y + y * b.y };
}

export function screenToObject(grid: GridValues, { x, y }: Point): Point {
  const [a, b] = objectAxes(grid);
  const area = a.x * b.y - a.y * b.x;
  return { x: (x * b.y - y * b.x) / area, y: (y * a.x - x * a.y) / area };
}
