import {
  defineCache,
  defineKernel,
  defineQuery,
  defineSystem,
  not,
  Position,
  type Query,
  type World,
} from '@craton/ecs-core';
import { Follow } from '../follow/components.ts';
import { GridPosition } from '../grid/components.ts';
import { MoveScript } from '../script/components.ts';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './components.ts';
import wasm from './integrate.as';

const kernel = defineKernel<{
  integrate(addresses: number, firstWord: number, endWord: number, dt: number): void;
}>(wasm);
const inPixels = defineQuery(Position, Velocity, not(MoveScript, Follow, GridPosition));
const inCells = defineQuery(GridPosition, Velocity, not(MoveScript, Follow));

function addressTable(world: World, movers: Query, x: Float32Array, y: Float32Array): number {
  const laneMasks = world.memory.allocate(Int32Array, 16 * 4);
  laneMasks.forEach((_, index) => (laneMasks[index] = -(((index >> 2) >> (index & 3)) & 1)));
  const arrays = [
    ...[laneMasks, world.bits(movers), x, y, world.columns(Velocity).x, world.columns(Velocity).y],
    ...[world.bits(Acceleration), world.columns(Acceleration).x, world.columns(Acceleration).y],
    ...[world.bits(MaxSpeed), world.columns(MaxSpeed).value],
    ...[world.bits(LinearDamping), world.columns(LinearDamping).value],
  ];
  const table = world.memory.allocate(Uint32Array, arrays.length);
  table.set(arrays.map(({ byteOffset }) => byteOffset));
  return table.byteOffset;
}

const pixelTable = defineCache((world) =>
  addressTable(world, inPixels, world.columns(Position).x, world.columns(Position).y),
);
const cellTable = defineCache((world) =>
  addressTable(world, inCells, world.columns(GridPosition).column, world.columns(GridPosition).row),
);

/** Accelerates, caps, damps, brings to rest below a speed of 0.01, and moves, in that order. */
export const integrateMotion = defineSystem({
  name: 'integrateMotion',
  phase: 'physics',
  query: inPixels,
  run(world, dt) {
    const { integrate } = world.kernel(kernel);
    if (world.count(inPixels) > 0) integrate(world.cache(pixelTable), 0, world.bitWords, dt);
    if (world.count(inCells) > 0) integrate(world.cache(cellTable), 0, world.bitWords, dt);
  },
});
