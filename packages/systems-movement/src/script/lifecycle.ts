import { defineCache, type Entity, type EventType, Position, type World } from '@craton/ecs-core';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { GridPosition } from '../grid/components.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { Navigator } from '../navigation/navigator.ts';
import { MoveScript, ScriptStarted, ScriptEnded } from './components.ts';

const eventNumbers = defineCache(() => new Float64Array(2));

/** Emits an event whose fields are an entity and perhaps a flag. */
function announce(world: World, event: EventType, entity: Entity, flag: boolean): void {
  const numbers = world.cache(eventNumbers);
  world.writeRef(numbers, 0, entity);
  numbers[1] = flag ? 1 : 0;
  world.emitNumbers(event, numbers);
}

/** The columns that an entity moves in: its cell if it is a grid mover, and else its position. */
export function xOf(world: World, entity: Entity): Float32Array {
  return world.has(entity, GridPosition) ? world.columns(GridPosition).column : world.columns(Position).x;
}

export function yOf(world: World, entity: Entity): Float32Array {
  return world.has(entity, GridPosition) ? world.columns(GridPosition).row : world.columns(Position).y;
}

export function halt(world: World, entity: Entity): void {
  if (world.has(entity, Velocity)) world.columns(Velocity).x[entity] = world.columns(Velocity).y[entity] = 0;
  if (world.has(entity, Acceleration))
    world.columns(Acceleration).x[entity] = world.columns(Acceleration).y[entity] = 0;
}

/** Ends a navigation, and with it the velocity that it set. */
export function endNavigation(world: World, entity: Entity): void {
  if (!world.has(entity, Navigator)) return;
  if (world.has(entity, Velocity)) world.set(entity, Velocity, { x: 0, y: 0 });
  world.remove(entity, Navigator);
}

export function endScript(world: World, entity: Entity, arrived: boolean): void {
  if (!world.has(entity, MoveScript)) return;
  announce(world, ScriptEnded, entity, arrived);
  world.remove(entity, MoveScript);
}

/** Makes a script that has waited go on from where its entity is now, in the time that it has left. */
export function resumeScript(world: World, entity: Entity): void {
  if (!world.has(entity, MoveScript)) return;
  const { fromX, fromY, duration, elapsed } = world.columns(MoveScript);
  fromX[entity] = xOf(world, entity)[entity];
  fromY[entity] = yOf(world, entity)[entity];
  duration[entity] = Math.max(0, duration[entity] - elapsed[entity]);
  elapsed[entity] = 0;
}

/** Replaces any script by one that stays where the entity is, for the caller to fill in. */
export function beginScript(world: World, entity: Entity, pace: number): void {
  endScript(world, entity, false);
  endNavigation(world, entity);
  if (!world.has(entity, Position)) world.add(entity, Position);
  if (world.has(entity, GridPosition)) GridFrame.of(world).catchUp(entity);
  world.add(entity, MoveScript);
  const script = world.columns(MoveScript);
  script.pace[entity] = pace;
  script.fromX[entity] = script.toX[entity] = xOf(world, entity)[entity];
  script.fromY[entity] = script.toY[entity] = yOf(world, entity)[entity];
  halt(world, entity);
  announce(world, ScriptStarted, entity, false);
}
