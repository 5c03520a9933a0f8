import {
  defineQuery,
  defineSystem,
  Easer,
  type Entity,
  not,
  Position,
  type System,
  Teleported,
  type World,
} from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { GridPosition } from '../grid/components.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { placeMover } from '../grid/place-movers.ts';
import { STEADY, TIMED } from '../script/components.ts';
import { resumeScript, xOf, yOf } from '../script/lifecycle.ts';
import { TICK_SLACK } from '../script/run-scripts.ts';
import { Follow } from './components.ts';

/** Sets the frame's `x, y` to where a follower should be, in its own units. Returns false if a layer is gone. */
function findGoal(world: World, frame: GridFrame, e: Entity, target: Entity): boolean {
  const { offsetX, offsetY, offsetColumn, offsetRow } = world.columns(Follow);
  const { layer, column, row } = world.columns(GridPosition);
  const isOnGrid = world.has(e, GridPosition);
  if (world.has(target, GridPosition) && frame.use(target)) {
    frame.x = column[target] + offsetColumn[e];
    frame.y = row[target] + offsetRow[e];
    if (isOnGrid && layer[e] === layer[target]) return frame.use(e);
    frame.toWorld();
  } else {
    frame.x = world.columns(Position).x[target];
    frame.y = world.columns(Position).y[target];
  }
  if (!isOnGrid) {
    frame.x += offsetX[e];
    frame.y += offsetY[e];
    frame.columns = frame.rows = 0;
  } else if (frame.use(e)) frame.toGrid();
  else return false;
  return true;
}

function approach(world: World, frame: GridFrame, easer: Easer, e: Entity, dt: number): void {
  const { pace, speed, duration, easing, snap, fromX, fromY, elapsed } = world.columns(Follow);
  const x = xOf(world, e);
  const y = yOf(world, e);
  // On an axis that wraps, the short way round.
  const goalX = frame.x - (frame.columns && Math.round((frame.x - x[e]) / frame.columns) * frame.columns);
  const goalY = frame.y - (frame.rows && Math.round((frame.y - y[e]) / frame.rows) * frame.rows);
  const dx = goalX - x[e];
  const dy = goalY - y[e];
  const distance = Math.sqrt(dx * dx + dy * dy);

  if (pace[e] === TIMED && (elapsed[e] >= 0 || distance > snap[e])) {
    if (elapsed[e] < 0) {
      fromX[e] = x[e];
      fromY[e] = y[e];
      elapsed[e] = 0;
    }
    elapsed[e] += dt;
    if (elapsed[e] < duration[e] - dt * TICK_SLACK) {
      easer.value = elapsed[e] / duration[e];
      easer.ease(easing[e]);
      x[e] = fromX[e] + (goalX - fromX[e]) * easer.value;
      y[e] = fromY[e] + (goalY - fromY[e]) * easer.value;
      fromX[e] -= frame.columns && Math.floor(x[e] / frame.columns) * frame.columns;
      fromY[e] -= frame.rows && Math.floor(y[e] / frame.rows) * frame.rows;
      return;
    }
    elapsed[e] = -1;
  }
  const stride = speed[e] * dt;
  const isShort = pace[e] === STEADY && distance - stride > snap[e];
  x[e] = isShort ? x[e] + (dx * stride) / distance : goalX;
  y[e] = isShort ? y[e] + (dy * stride) / distance : goalY;
}

/** A timed follow begins a new leg from where a teleport has put it. */
function restartTeleported(world: World, ofBodies: boolean): void {
  const jumps = world.read(Teleported);
  for (let index = 0; index < jumps.length; index++) {
    const e = jumps[index].entity;
    if (e !== undefined && world.has(e, Follow) && world.has(e, Body) === ofBodies)
      world.columns(Follow).elapsed[e] = -1;
  }
}

function followSystem(name: string, ofBodies: boolean): System {
  const followers = defineQuery(Follow, Position, ofBodies ? Body : not(Body));
  return defineSystem({
    name,
    phase: 'physics',
    query: followers,
    run(world, dt) {
      restartTeleported(world, ofBodies);
      const frame = GridFrame.of(world);
      const easer = Easer.of(world);
      const entities = world.query(followers);
      for (let index = 0; index < entities.length; index++) {
        const e = entities[index];
        const target = world.referent(world.columns(Follow).target, e);
        if (target === undefined || !world.has(target, Position)) {
          world.remove(e, Follow);
          resumeScript(world, e);
        } else if (findGoal(world, frame, e, target)) {
          approach(world, frame, easer, e, dt);
          if (world.has(e, GridPosition)) placeMover(world, frame, e);
        }
      }
    },
  });
}

/** Bodies follow before collision, so that they collide; the rest follow after it, so that they see where bodies ended. */
export const followWithBodies = followSystem('followWithBodies', true);
export const runFollows = followSystem('runFollows', false);
