import { seeded } from '../seeded.ts';
import { type Box, centerOfCell, EMPTY, type Level, type Point, WALL } from './level.ts';

export interface ChaseSettings {
  readonly count: number;
}

export interface ChaseLevel extends Level {
  readonly chasers: readonly Point[];
  /** The hero starts at the first of these points, and goes round them for ever. */
  readonly patrol: readonly Point[];
}

export const HERO_SPEED = 90;
export const CHASER_SPEED = 60;

const SIDE = 256;
/** In cells, with one wall. Fifteen rooms and the last wall fill a side of the map. */
const ROOM = 17;
const ROOMS = 15;
const DOOR = 3;
const SOLIDS_PER_ROOM = 2;
const PATROLLED_ROOMS = [
  [5, 5],
  [7, 4],
  [9, 5],
  [10, 7],
  [9, 9],
  [7, 10],
  [5, 9],
  [4, 7],
];

type Below = (limit: number) => number;

/** Every wall between two rooms has a door, at a place of its own. */
function roomsWithDoors(below: Below): number[][] {
  const rows = Array.from({ length: SIDE }, (_, row) =>
    Array.from({ length: SIDE }, (_, column) => (row % ROOM === 0 || column % ROOM === 0 ? WALL : EMPTY)),
  );
  for (let wall = ROOM; wall < SIDE - 1; wall += ROOM) {
    for (let start = 1; start < SIDE - 1; start += ROOM) {
      const [across, down] = [start + below(ROOM - DOOR), start + below(ROOM - DOOR)];
      for (let step = 0; step < DOOR; step++) rows[wall][across + step] = rows[down + step][wall] = EMPTY;
    }
  }
  return rows;
}

/** Furniture is off the grid, and keeps clear of the doors and of the middle of its room. */
function furniture(below: Below): Box[] {
  const cellIn = (room: number): number => room * ROOM + 3 + below(3) + 9 * below(2);
  return Array.from({ length: ROOMS * ROOMS * SOLIDS_PER_ROOM }, (_, index) => {
    const room = index % (ROOMS * ROOMS);
    const { x, y } = centerOfCell('orthogonal', cellIn(room % ROOMS), cellIn(Math.floor(room / ROOMS)));
    return { x: x + below(5), y: y + below(5), width: 14 + below(20), height: 14 + below(20) };
  });
}

/** A map of 256 by 256 tiles, seen from above, with chasers spread over all of its 225 rooms. */
export function chaseLevel({ count }: ChaseSettings): ChaseLevel {
  const random = seeded(14);
  const below: Below = (limit) => Math.floor(random() * limit);
  const bodySize = { width: 10, height: 10 };
  const rows = roomsWithDoors(below);
  const solids = furniture(below);
  const isInSolid = ({ x, y }: Point): boolean =>
    solids.some(
      (solid) =>
        2 * Math.abs(solid.x - x) < solid.width + bodySize.width &&
        2 * Math.abs(solid.y - y) < solid.height + bodySize.height,
    );
  const chasersByCell = new Map<number, Point>();
  while (chasersByCell.size < count) {
    const [column, row] = [below(SIDE), below(SIDE)];
    const place = centerOfCell('orthogonal', column, row);
    if (rows[row][column] === EMPTY && !isInSolid(place)) chasersByCell.set(row * SIDE + column, place);
  }
  const patrol = PATROLLED_ROOMS.map(([x, y]) => centerOfCell('orthogonal', (x + 0.5) * ROOM, (y + 0.5) * ROOM));
  return { projection: 'orthogonal', rows, bodySize, solids, chasers: [...chasersByCell.values()], patrol };
}
