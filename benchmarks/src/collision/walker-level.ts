/**
 * A platformer's level, made of rooms in storeys. In each room, eight walkers patrol a hall between two walls. Two more
 * go down a shaft from ledge to ledge, and come in again at the top of the map. So the scene is the same at any time.
 */
import { seeded } from '../seeded.ts';
import { type Box, EMPTY, FALLING, type Level, type Point, RISING, TILE, WALL } from './level.ts';

export const GRAVITY = 700;
const PLATFORM_SPEED = 30;
const LEAST_SPEED = 30;
const MOST_SPEED = 60;
const WALKER_SIZE = { width: 10, height: 14 };
const PLATFORM_SIZE = { width: 48, height: 8 };

const HALL_COLUMNS = 30;
const SHAFT_COLUMNS = 7;
const SHAFT_START = HALL_COLUMNS + 2;
const ROOM_COLUMNS = SHAFT_START + SHAFT_COLUMNS + 1;
const ROOM_ROWS = 6;
const FLOOR_ROW = ROOM_ROWS - 1;
const GAP_COLUMNS = 2;
const ROOMS_ACROSS = 10;
const WALKERS_IN_HALL = 8;
const WALKERS_IN_SHAFT = 2;
/** Repeated along a hall, this makes a third of a room's floor slope. */
const HILL = [EMPTY, RISING, WALL, FALLING, EMPTY];

export interface WalkerSettings {
  /** A multiple of 200, which gives an even number of whole storeys. */
  readonly count: number;
  /** Whether walkers collide with each other, and turn when they do. */
  readonly bump: boolean;
  /** Adds 10 triggers, 4 solid objects and a moving platform for each 100 walkers. */
  readonly objects?: boolean;
  readonly hills?: boolean;
}

export interface Walker extends Point {
  /** A platform's rider has a speed of 0, so it moves only if it is carried. */
  readonly speed: number;
  /** 1 to the right, and -1 to the left. */
  readonly direction: number;
}

export interface Platform extends Box {
  readonly velocity: Point;
  /** It turns back after this many ticks. */
  readonly legTicks: number;
  /** Indices of walkers. */
  readonly riders: readonly number[];
}

export interface WalkerLevel extends Level {
  readonly bump: boolean;
  /** A walker that falls below this is moved up by as much. */
  readonly height: number;
  readonly walkers: Walker[];
  readonly solids: Box[];
  readonly triggers: Box[];
  readonly platforms: Platform[];
}

function tileAt(mapColumn: number, mapRow: number, hills: boolean): number {
  const column = mapColumn % ROOM_COLUMNS;
  const row = mapRow % ROOM_ROWS;
  if (column === 0 || column === SHAFT_START - 1 || column === ROOM_COLUMNS - 1) return WALL;
  if (row === FLOOR_ROW) {
    const isEvenStorey = Math.floor(mapRow / ROOM_ROWS) % 2 === 0;
    const gapStart = SHAFT_START + (isEvenStorey ? 0 : SHAFT_COLUMNS - GAP_COLUMNS);
    return column >= gapStart && column < gapStart + GAP_COLUMNS ? EMPTY : WALL;
  }
  const isHill = hills && row === FLOOR_ROW - 1 && column < SHAFT_START;
  return isHill ? HILL[(column - 1) % HILL.length] : EMPTY;
}

/** Different columns from `first` on, in a random order. */
function pickColumns(random: () => number, first: number, columns: number, count: number): number[] {
  const picked = new Set<number>();
  while (picked.size < count) picked.add(first + Math.floor(random() * columns));
  return [...picked];
}

/** Adds a platform with two riders, clear of the heads of the walkers below it. */
function addPlatform({ platforms, walkers }: WalkerLevel, corner: Point, isLift: boolean): void {
  const x = corner.x + 10 * TILE;
  const y = corner.y + 1.5 * TILE;
  const riders = [walkers.length, walkers.length + 1];
  const riderY = y - (PLATFORM_SIZE.height + WALKER_SIZE.height) / 2;
  for (const side of [-1, 1]) walkers.push({ x: x + side * WALKER_SIZE.width, y: riderY, speed: 0, direction: side });
  const velocity = isLift ? { x: 0, y: PLATFORM_SPEED } : { x: PLATFORM_SPEED, y: 0 };
  platforms.push({ x, y, ...PLATFORM_SIZE, velocity, legTicks: isLift ? 60 : 180, riders });
}

function fillRoom(level: WalkerLevel, room: number, random: () => number, objects: boolean): void {
  const storey = Math.floor(room / ROOMS_ACROSS);
  const corner = { x: (room % ROOMS_ACROSS) * ROOM_COLUMNS * TILE, y: storey * ROOM_ROWS * TILE };
  const centerOf = (column: number, row: number): Point => ({
    x: corner.x + (column + 0.5) * TILE,
    y: corner.y + (row + 0.5) * TILE,
  });
  const [triggerColumn, solidColumn, ...hallColumns] = pickColumns(random, 1, HALL_COLUMNS, WALKERS_IN_HALL + 2);
  const shaftColumns = pickColumns(random, SHAFT_START, SHAFT_COLUMNS, WALKERS_IN_SHAFT);

  if (objects) level.triggers.push({ ...centerOf(triggerColumn, FLOOR_ROW - 1), width: 12, height: 12 });
  if (objects && room % 5 < 2)
    level.solids.push({ ...centerOf(solidColumn, FLOOR_ROW - 1), width: TILE, height: TILE });
  const hasPlatform = objects && room % ROOMS_ACROSS === storey % ROOMS_ACROSS;
  if (hasPlatform) addPlatform(level, corner, storey % 2 === 0);

  // Riders count among the hall's walkers. The others start above the height of a hill, and drop.
  for (const column of [...hallColumns.slice(hasPlatform ? 2 : 0), ...shaftColumns]) {
    const speed = LEAST_SPEED + (MOST_SPEED - LEAST_SPEED) * random();
    const direction = random() < 0.5 ? -1 : 1;
    level.walkers.push({ ...centerOf(column, FLOOR_ROW - 2), speed, direction });
  }
}

export function walkerLevel({ count, bump, objects = false, hills = false }: WalkerSettings): WalkerLevel {
  const rooms = count / (WALKERS_IN_HALL + WALKERS_IN_SHAFT);
  const rows = Array.from({ length: (rooms / ROOMS_ACROSS) * ROOM_ROWS }, (_, row) =>
    Array.from({ length: ROOMS_ACROSS * ROOM_COLUMNS }, (_, column) => tileAt(column, row, hills)),
  );
  const level: WalkerLevel = {
    projection: 'orthogonal',
    rows,
    bodySize: WALKER_SIZE,
    bump,
    height: rows.length * TILE,
    walkers: [],
    solids: [],
    triggers: [],
    platforms: [],
  };
  const random = seeded(1);
  for (let room = 0; room < rooms; room++) fillRoom(level, room, random, objects);
  return level;
}
