import { defineCache, defineKernel, defineQuery, defineSystem, not, Position } from '@craton/ecs-core';
import { MoveScript } from '../script/components.ts';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './components.ts';
import wasm from './integrate.as';

const kernel = defineKernel<{ integrate(addresses: number, firstWord: number, endWord: number, dt: number): void }>(
  wasm,
);
const movers = defineQuery(Position, Velocity, not(MoveScript));

const addresses = defineCache((world) => {
  const laneMasks = world.memory.allocate(Int32Array, 16 * 4);
  laneMasks.forEach((_, index) => (laneMasks[index] = -(((index >> 2) >> (index & 3)) & 1)));
  const arrays = [
    laneMasks,
    ...[world.bits(movers), world.columns(Position).x, world.columns(Position).y],
    ...[world.columns(Velocity).x, world.columns(Velocity).y],
    ...[world.bits(Acceleration), world.columns(Acceleration).x, world.columns(Acceleration).y],
    ...[world.bits(MaxSpeed), world.columns(MaxSpeed).value],
    ...[world.bits(LinearDamping), world.columns(LinearDamping).value],
  ];
  const table = world.memory.allocate(Uint32Array, arrays.length);
  table.set(arrays.map(({ byteOffset }) => byteOffset));
  return table.byteOffset;
});

/** Accelerates, caps, damps, brings to rest below 0.01 px/s, and moves, in that order. */
export const integrateMotion = defineSystem({
  name: 'integrateMotion',
  phase: 'physics',
  query: movers,
  run(world, dt) {
    world.kernel(kernel).integrate(world.cache(addresses), 0, world.bitWords, dt);
  },
});
