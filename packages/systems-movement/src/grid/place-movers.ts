import { defineQuery, defineSystem, type Entity, Position, Teleported, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { MoveScript } from '../script/components.ts';
import { wrapScript } from '../script/run-scripts.ts';
import { GridPosition } from './components.ts';
import { GridFrame } from './grid-frame.ts';

const gridMovers = defineQuery(GridPosition, Position);

/** Sets a grid mover's `Position`. A wrap is not drawn on the way. */
export function placeMover(world: World, frame: GridFrame, mover: Entity): void {
  if (!frame.place(mover)) return;
  world.skipInterpolation(mover);
  if (!world.has(mover, Body)) return;
  const { placed, lastX, lastY } = world.columns(Body);
  // Where the layer wraps too, the move is swept across the seam. Elsewhere it is a jump.
  if (!frame.isSeamless) placed[mover] = 0;
  lastX[mover] += frame.wrapShiftX;
  lastY[mover] += frame.wrapShiftY;
}

/** Sets the cell of a grid mover that collision has moved. One that was stopped before a seam goes back over it. */
export function locateMover(world: World, frame: GridFrame, mover: Entity): void {
  frame.locate(mover);
  if (!frame.use(mover) || !frame.isPastSeam(mover)) return;
  if (world.has(mover, MoveScript)) wrapScript(world, frame, mover);
  if (frame.place(mover)) world.skipInterpolation(mover);
}

/** Lets `teleport` move a grid mover too. */
export const locateGridMovers = defineSystem({
  name: 'locateGridMovers',
  phase: 'physics',
  query: gridMovers,
  run(world) {
    const jumps = world.read(Teleported);
    if (jumps.length === 0) return;
    // Only each entity's last jump counts: going through the others would round its cell.
    for (const { entity, x, y } of new Map(jumps.map((jump) => [jump.entity, jump])).values()) {
      const frame = GridFrame.of(world);
      if (entity === undefined || !world.has(entity, GridPosition) || !world.has(entity, Position)) continue;
      frame.place(entity);
      // One that `placeOnGrid` put there keeps its exact cell.
      if (Math.fround(frame.x) === x && Math.fround(frame.y) === y) continue;
      world.set(entity, Position, { x, y });
      frame.locate(entity);
    }
  },
});

export const placeGridMovers = defineSystem({
  name: 'placeGridMovers',
  phase: 'physics',
  query: gridMovers,
  run(world) {
    const frame = GridFrame.of(world);
    const movers = world.query(gridMovers);
    for (let index = 0; index < movers.length; index++) placeMover(world, frame, movers[index]);
  },
});
