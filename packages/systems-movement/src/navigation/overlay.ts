import {
  defineCache,
  defineSystem,
  drawDebugLine,
  type Entity,
  type Point,
  Position,
  type World,
} from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { drawnPosition } from '../collision/overlay.ts';
import { FlowField, NavigationOverlay } from './components.ts';
import kernels from './kernel/main.as';
import { Navigator } from './navigator.ts';
import { navigationOf, navigators } from './run-navigation.ts';

const COLORS = { heading: 0x40e0ff, ahead: 0x4070ff, searching: 0xc0c0c0, blocked: 0xff40ff };
const MOST_CELLS = 4096;
const cellLists = defineCache((world) => world.memory.allocate(Int32Array, 2 * MOST_CELLS));

/**
 * Draws each navigating body's route. A straight line to the goal is grey while it searches, and pink if there is no
 * way.
 */
export function showNavigation(world: World, visible = true): void {
  world.setResource(NavigationOverlay, { visible });
}

/** The cells at which a field's route turns, from a point on. */
function turnsFrom(world: World, field: Entity | undefined, start: Point): Point[] {
  const view = world.cache(navigationOf).fields.viewOf(field);
  if (!view) return [];
  const size = world.columns(FlowField).cellSize[view.entity];
  const cells = world.cache(cellLists);
  const list = world.kernelFunction(kernels.listCellsAhead);
  view.bind();
  const count = list(
    view.struct.address,
    Math.floor(start.x / size),
    Math.floor(start.y / size),
    cells.byteOffset,
    MOST_CELLS,
  );
  const turns: Point[] = [];
  for (let at = 2; at < 2 * count; at += 2) {
    const isStraight = [0, 1].every((axis) => 2 * cells[at + axis] === cells[at + axis - 2] + cells[at + axis + 2]);
    if (!isStraight || at === 2 * count - 2)
      turns.push({ x: (cells[at] + 0.5) * size, y: (cells[at + 1] + 0.5) * size });
  }
  return turns;
}

function centerOf(world: World, e: Entity): Point {
  const { x, y } = drawnPosition(world, e);
  const { offsetX, offsetY } = world.columns(Body);
  return world.has(e, Body) ? { x: x + offsetX[e], y: y + offsetY[e] } : { x, y };
}

function drawLines(world: World, points: readonly Point[], color: number): void {
  if (!points.every(({ x, y }) => Number.isFinite(x + y))) return;
  for (let index = 1; index < points.length; index++) drawDebugLine(world, points[index - 1], points[index], color);
}

function drawRoute(world: World, e: Entity): void {
  const { target, goalX, goalY, status, waypointX, waypointY, field } = world.get(e, Navigator);
  const from = centerOf(world, e);
  const goal = target !== undefined && world.has(target, Position) ? centerOf(world, target) : { x: goalX, y: goalY };
  const waypoint = { x: waypointX, y: waypointY };
  if (status === 'routed') {
    drawLines(world, [from, waypoint], COLORS.heading);
    drawLines(world, [waypoint, ...turnsFrom(world, field, waypoint), goal], COLORS.ahead);
  } else if (status === 'direct' || status === 'arrived') drawLines(world, [from, goal], COLORS.heading);
  else drawLines(world, [from, goal], status === 'blocked' ? COLORS.blocked : COLORS.searching);
}

export const drawNavigation = defineSystem({
  name: 'craton:drawNavigation',
  phase: 'frame',
  query: navigators,
  when: (world) => world.columns(NavigationOverlay).visible[0] !== 0 && world.count(navigators) > 0,
  run(world) {
    world.cache(navigationOf).fields.refresh();
    for (const e of world.query(navigators)) drawRoute(world, e);
  },
});
