import type { Point } from 'craton';
import { seeded } from '../seeded.ts';
import { HEIGHT, WIDTH } from './scene.ts';

export const TILE = 16;
/** About two cells for each walker. At this zoom, a third of the town is in view. */
export const [COLUMNS, ROWS, ZOOM] = [256, 160, 0.5];
/** The tiles after it are ground. */
export const WALL = 0;
export const TILE_KINDS = 4;
export const SHEETS = ['walker0.png', 'walker1.png', 'walker2.png', 'walker3.png'];
/** Sides, in pixels. */
export const [SPRITE, BODY] = [12, 8];
/** What the camera follows. It has no body, so that both engines show the same place. */
export const HERO = { x: 1600, y: 1000, vx: 120, vy: 60 };

const WALKERS = 20_000;
export const SPEED = 60;

interface Walker extends Point {
  readonly vx: number;
  readonly vy: number;
}

/** A wall all round, and blocks of two cells by two. */
function isWall(column: number, row: number): boolean {
  const isEdge = column <= 0 || row <= 0 || column >= COLUMNS - 1 || row >= ROWS - 1;
  return isEdge || (column % 8 >= 6 && row % 8 >= 6);
}

/** Each cell's tile, and walkers that each start in a cell of their own. */
export function town(): { rows: number[][]; walkers: (Walker & { sheet: number; pace: number })[] } {
  const random = seeded(4);
  const below = (limit: number): number => Math.floor(random() * limit);
  const rows = Array.from({ length: ROWS }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) => (isWall(column, row) ? WALL : 1 + below(TILE_KINDS - 1))),
  );
  const free = rows.flatMap((cells, row) => cells.flatMap((tile, column) => (tile === WALL ? [] : { column, row })));
  const walkers = Array.from({ length: WALKERS }, () => {
    const [{ column, row }] = free.splice(below(free.length), 1);
    const heading = random() * 2 * Math.PI;
    return {
      ...{ x: (column + 0.5) * TILE, y: (row + 0.5) * TILE },
      ...{ vx: SPEED * Math.cos(heading), vy: SPEED * Math.sin(heading) },
      ...{ sheet: below(SHEETS.length), pace: 0.5 + random() },
    };
  });
  return { rows, walkers };
}

/** Shares that hold whichever way each collision went. `hero` is at the view's centre. */
export function census(walkers: readonly Walker[], hero: Point, sparks: number): Record<string, number> {
  const mean = (of: (walker: Walker) => number | boolean): number =>
    walkers.reduce((sum, walker) => sum + Number(of(walker)), 0) / WALKERS;
  const within = (offset: number, size: number): boolean => Math.abs(offset) < size / ZOOM / 2;
  // Two walkers in one square of this side are deep in each other, as a tenth would be if they did not collide.
  const squareOf = ({ x, y }: Walker): string => [x, y].map((value) => Math.floor(value / (BODY - 2))).join();
  return {
    'out of walls': mean(({ x, y }) => !isWall(Math.floor(x / TILE), Math.floor(y / TILE))),
    apart: new Set(walkers.map(squareOf)).size / WALKERS,
    energy: mean(({ vx, vy }) => (vx * vx + vy * vy) / SPEED ** 2),
    'in view': mean(({ x, y }) => within(x - hero.x, WIDTH) && within(y - hero.y, HEIGHT)),
    sparks,
  };
}
