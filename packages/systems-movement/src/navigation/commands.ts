import { check, CratonError, defineCache, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { Body, SOLID } from '../collision/components.ts';
import { Follow } from '../follow/components.ts';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { GridPosition } from '../grid/components.ts';
import { endNavigation, endScript } from '../script/lifecycle.ts';
import { Navigator } from './navigator.ts';

export interface NavigateOptions {
  /** Pixels per second. */
  readonly speed: number;
  /** It stops this many pixels from a point, or from touching a target's body, once it can see it; 0 by default. */
  readonly stopDistance?: number;
}

/** What `navigation` was told. It is no state: every copy of a game is given the same. */
export const navigationSettings = defineCache(() => ({ isPresent: false, cellsPerTick: 0, cellSize: 0 }));

export function warnOfGravity(world: World): void {
  world.log.warn(
    'navigate: a body with an Acceleration is navigating. Navigation is for games seen from above, and knows nothing ' +
      'of falling or jumping. Remove the Acceleration, or steer it with the platformer controller.',
  );
}

function checkCanNavigate(world: World, entity: Entity): void {
  const refuse = (problem: string): never => {
    throw new CratonError('invalid-state', `navigate: ${problem}`);
  };
  if (!world.cache(navigationSettings).isPresent) refuse('the game has no navigation() plugin. Add it to plugins.');
  if (world.has(entity, GridPosition))
    refuse(`entity ${entity} is a grid mover. Use findPath and walkPath, or remove its GridPosition.`);
  if (world.has(entity, Body) && world.columns(Body).type[entity] === SOLID)
    refuse(`entity ${entity} is a solid body, and so is in its own way. Make it dynamic, with a mass of Infinity.`);
}

/**
 * Steers an entity round all that its body collides with: to a point, or to another entity, which it keeps following.
 * It ends a script or a follow. It may be called in every tick.
 */
export function navigate(world: World, entity: Entity, goal: Entity | Point, options: NavigateOptions): void {
  world.expect('navigate', entity);
  const target = typeof goal === 'number' ? goal : undefined;
  const point = typeof goal === 'number' ? { x: 0, y: 0 } : goal;
  if (target !== undefined) world.expect('navigate', target, Position);
  if (target === entity) check.fail('navigate', 'goal', 'another entity, or a point', goal);
  check.point('navigate', 'goal', point);
  check.options('navigate', options, ['speed', 'stopDistance']);
  const { speed, stopDistance = 0 } = options;
  check.number('navigate', 'speed', speed, 0);
  check.number('navigate', 'stopDistance', stopDistance, 0);
  checkCanNavigate(world, entity);
  const { x, y } = world.columns(Acceleration);
  if (world.has(entity, Acceleration) && (x[entity] !== 0 || y[entity] !== 0)) warnOfGravity(world);

  world.remove(entity, Follow);
  endScript(world, entity, false);
  const old = world.has(entity, Navigator) ? world.get(entity, Navigator) : undefined;
  const isSameGoal =
    old?.target === target && old?.goalX === Math.fround(point.x) && old.goalY === Math.fround(point.y);
  const values = { target, goalX: point.x, goalY: point.y, speed, stopDistance };
  world.add(entity, Position, Velocity, Navigator(isSameGoal ? values : { ...values, status: 'new' }));
}

/** Ends a navigation, and zeroes the velocity. Without one, it does nothing. */
export function stopNavigating(world: World, entity: Entity): void {
  world.expect('stopNavigating', entity);
  endNavigation(world, entity);
}

export function isNavigating(world: World, entity: Entity): boolean {
  world.expect('isNavigating', entity);
  return world.has(entity, Navigator);
}
