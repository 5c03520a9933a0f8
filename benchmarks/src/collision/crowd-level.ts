import { seeded } from '../seeded.ts';
import { centerOfCell, EMPTY, type Level, type Point, type Projection, WALL } from './level.ts';

const SIZE = 6;
const CELLS_PER_BODY = 4;
const SPEED = 60;
/** How far ahead a body looks, in the scenes that cast rays. */
export const RAY_LENGTH = 32;

export interface CrowdSettings {
  readonly count: number;
  readonly projection?: Projection;
}

export interface CrowdLevel extends Level {
  readonly bodies: readonly { readonly position: Point; readonly velocity: Point }[];
}

/** A walled square with pillars, and bouncing boxes that each start in a cell of their own. */
export function crowdLevel({ count, projection = 'orthogonal' }: CrowdSettings): CrowdLevel {
  const side = Math.ceil(Math.sqrt(count * CELLS_PER_BODY));
  const random = seeded(1);
  const isWall = (column: number, row: number): boolean =>
    Math.min(column, row) === 0 || Math.max(column, row) === side - 1 || (column % 5 === 0 && row % 5 === 0);
  const rows = Array.from({ length: side }, (_, row) =>
    Array.from({ length: side }, (_, column) => (isWall(column, row) ? WALL : EMPTY)),
  );
  const taken = new Set<number>();
  while (taken.size < count) {
    const cell = Math.floor(random() * side * side);
    if (!isWall(cell % side, Math.floor(cell / side))) taken.add(cell);
  }
  const bodies = [...taken].map((cell) => {
    const angle = random() * 2 * Math.PI;
    return {
      position: centerOfCell(projection, cell % side, Math.floor(cell / side)),
      velocity: { x: SPEED * Math.cos(angle), y: SPEED * Math.sin(angle) },
    };
  });
  return { projection, rows, bodySize: { width: SIZE, height: SIZE }, solids: [], bodies };
}
