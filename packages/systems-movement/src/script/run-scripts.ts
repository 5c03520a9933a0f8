import { defineQuery, defineSystem, Easer, type Entity, not, Position, Teleported, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { Follow } from '../follow/components.ts';
import { GridPosition } from '../grid/components.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { LANDED, MoveScript, PATH, TIMED } from './components.ts';
import { endScript, xOf, yOf } from './lifecycle.ts';

const inPixels = defineQuery(Position, MoveScript, not(Follow, GridPosition));
const inCells = defineQuery(GridPosition, MoveScript, not(Follow));

/** In ticks: a sum of `dt` that should equal a duration can fall short by rounding. */
export const TICK_SLACK = 1e-4;

/** Returns whether the move has arrived. */
function advanceTimed(world: World, easer: Easer, e: Entity, x: Float32Array, y: Float32Array, dt: number): boolean {
  const { fromX, fromY, toX, toY, duration, elapsed, easing, snap } = world.columns(MoveScript);
  if (elapsed[e] >= duration[e] - dt * TICK_SLACK) return true;
  easer.value = elapsed[e] / duration[e];
  easer.ease(easing[e]);
  x[e] = fromX[e] + (toX[e] - fromX[e]) * easer.value;
  y[e] = fromY[e] + (toY[e] - fromY[e]) * easer.value;
  const dx = toX[e] - x[e];
  const dy = toY[e] - y[e];
  return snap[e] >= 0 && Math.sqrt(dx * dx + dy * dy) <= snap[e];
}

/** A path carries what is left of a tick's stride round each corner, so its speed is even. */
function advanceSteady(world: World, e: Entity, x: Float32Array, y: Float32Array, dt: number): boolean {
  const { pace, toX, toY, speed, snap, nextCorner } = world.columns(MoveScript);
  const corners = pace[e] === PATH ? world.buffer(e, MoveScript, 'corners').view : undefined;
  for (let stride = speed[e] * dt; ;) {
    const dx = toX[e] - x[e];
    const dy = toY[e] - y[e];
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance > stride + Math.max(snap[e], stride * TICK_SLACK)) {
      x[e] += (dx * stride) / distance;
      y[e] += (dy * stride) / distance;
      return false;
    }
    const at = 2 * nextCorner[e]++;
    if (!corners || at >= corners.length) return true;
    stride = Math.max(0, stride - distance);
    x[e] = toX[e];
    y[e] = toY[e];
    // Corners are kept as steps, so that wrapping on the way does not disturb them.
    toX[e] += corners[at];
    toY[e] += corners[at + 1];
  }
}

/** Moves a script's ends as its mover is about to be wrapped, so that it goes on from there. */
export function wrapScript(world: World, frame: GridFrame, e: Entity): void {
  if (!frame.use(e)) return;
  const { column, row } = world.columns(GridPosition);
  const { fromX, fromY, toX, toY } = world.columns(MoveScript);
  // A hair below 0 is placed at 0, which is no wrap.
  if (column[e] < 0 && Math.fround(column[e] + frame.columns) === frame.columns) column[e] = 0;
  if (row[e] < 0 && Math.fround(row[e] + frame.rows) === frame.rows) row[e] = 0;
  const shiftX = frame.columns && Math.floor(column[e] / frame.columns) * frame.columns;
  const shiftY = frame.rows && Math.floor(row[e] / frame.rows) * frame.rows;
  fromX[e] -= shiftX;
  toX[e] -= shiftX;
  fromY[e] -= shiftY;
  toY[e] -= shiftY;
}

function advanceAll(
  world: World,
  entities: Uint32Array,
  x: Float32Array,
  y: Float32Array,
  frame: GridFrame | undefined,
  dt: number,
): void {
  const { pace, toX, toY, elapsed } = world.columns(MoveScript);
  const easer = Easer.of(world);
  for (let index = 0; index < entities.length; index++) {
    const e = entities[index];
    elapsed[e] += dt;
    if (pace[e] === TIMED ? advanceTimed(world, easer, e, x, y, dt) : advanceSteady(world, e, x, y, dt)) {
      x[e] = toX[e];
      y[e] = toY[e];
      if (world.has(e, Body)) pace[e] = LANDED;
      else endScript(world, e, true);
    }
    if (frame && world.has(e, MoveScript)) wrapScript(world, frame, e);
  }
}

/** A script that began after the teleport has yet to run, and starts from where its entity is. That one is kept. */
function endTeleported(world: World): void {
  const { fromX, fromY, elapsed } = world.columns(MoveScript);
  const jumps = world.read(Teleported);
  for (let index = 0; index < jumps.length; index++) {
    const e = jumps[index].entity;
    if (e === undefined || !world.has(e, MoveScript)) continue;
    if (elapsed[e] > 0 || fromX[e] !== xOf(world, e)[e] || fromY[e] !== yOf(world, e)[e]) endScript(world, e, false);
  }
}

export const runScripts = defineSystem({
  name: 'runScripts',
  phase: 'physics',
  query: MoveScript,
  run(world, dt) {
    const { x, y } = world.columns(Position);
    const { column, row } = world.columns(GridPosition);
    endTeleported(world);
    advanceAll(world, world.query(inPixels), x, y, undefined, dt);
    advanceAll(world, world.query(inCells), column, row, GridFrame.of(world), dt);
  },
});
