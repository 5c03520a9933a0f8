import {
  defineKernel,
  defineQuery,
  defineSystem,
  type Kernel,
  not,
  Position,
  type Query,
  type World,
} from '@craton/ecs-core';
import { Follow } from '../follow/components.ts';
import { GridPosition } from '../grid/components.ts';
import { MoveScript } from '../script/components.ts';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './components.ts';
import kernels from './integrate.as';

const inPixels = defineQuery(Position, Velocity, not(MoveScript, Follow, GridPosition));
const inCells = defineQuery(GridPosition, Velocity, not(MoveScript, Follow));

/** What integrate.as calls its table: a mask for each value of four bits, then its constants, four of each. */
function vectorTable(world: World): Float32Array {
  const constants = [1, 0.1, 0.5, 1 / 120, 0.34, 0.0001];
  const table = world.memory.allocate(Float32Array, 4 * (16 + constants.length));
  const masks = new Int32Array(table.buffer, table.byteOffset, 4 * 16);
  masks.forEach((_, index) => (masks[index] = -(((index >> 2) >> (index & 3)) & 1)));
  constants.forEach((value, index) => table.fill(value, 4 * (16 + index)));
  return table;
}

function moving(query: Query, placeOf: (world: World) => { x: Float32Array; y: Float32Array }): Kernel {
  return defineKernel({
    kernel: kernels.integrate,
    query,
    args: (world) => ({
      table: vectorTable(world),
      movers: world.bits(query),
      ...placeOf(world),
      vx: world.columns(Velocity).x,
      vy: world.columns(Velocity).y,
      accelerating: world.bits(Acceleration),
      ax: world.columns(Acceleration).x,
      ay: world.columns(Acceleration).y,
      capping: world.bits(MaxSpeed),
      maxSpeed: world.columns(MaxSpeed).value,
      damps: world.bits(LinearDamping),
      damping: world.columns(LinearDamping).value,
    }),
  });
}

const movePixels = moving(inPixels, (world) => world.columns(Position));
const moveCells = moving(inCells, (world) => {
  const { column, row } = world.columns(GridPosition);
  return { x: column, y: row };
});

/** Accelerates, caps, damps, brings to rest below a speed of 0.01, and moves, in that order. */
export const integrateMotion = defineSystem({
  name: 'integrateMotion',
  phase: 'physics',
  query: inPixels,
  run(world, dt) {
    world.runKernel(movePixels, dt);
    world.runKernel(moveCells, dt);
  },
});
