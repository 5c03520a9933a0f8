import { check, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { cancelScript } from '../script/commands.ts';
import { Acceleration, LinearDamping, MaxSpeed, Velocity } from './components.ts';

/** In pixels per second. It cancels a script. */
export function setVelocity(world: World, entity: Entity, velocity: Point): void {
  world.expect('setVelocity', entity);
  check.point('setVelocity', 'velocity', velocity);
  cancelScript(world, entity);
  world.add(entity, Position, Velocity);
  const { x, y } = world.columns(Velocity);
  x[entity] = velocity.x;
  y[entity] = velocity.y;
}

/** In pixels per second per second. It cancels a script. */
export function setAcceleration(world: World, entity: Entity, acceleration: Point): void {
  world.expect('setAcceleration', entity);
  check.point('setAcceleration', 'acceleration', acceleration);
  cancelScript(world, entity);
  world.add(entity, Position, Velocity, Acceleration);
  const { x, y } = world.columns(Acceleration);
  x[entity] = acceleration.x;
  y[entity] = acceleration.y;
}

/** Caps free motion, and never slows a script. `Infinity` or `null` lifts the cap. */
export function setMaxSpeed(world: World, entity: Entity, speed: number | null): void {
  world.expect('setMaxSpeed', entity);
  if (speed === null || speed === Infinity) return world.remove(entity, MaxSpeed);
  check.number('setMaxSpeed', 'speed', speed, 0);
  world.add(entity, MaxSpeed);
  world.columns(MaxSpeed).value[entity] = speed;
}

/** Each second multiplies the velocity by e to the power of minus `damping`. It never slows a script. */
export function setLinearDamping(world: World, entity: Entity, damping: number): void {
  world.expect('setLinearDamping', entity);
  check.number('setLinearDamping', 'damping', damping, 0);
  world.add(entity, LinearDamping);
  world.columns(LinearDamping).value[entity] = damping;
}
