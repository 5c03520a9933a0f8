import {
  check,
  type Easing,
  type EasingFunction,
  easingName,
  type Entity,
  findEasing,
  type Point,
  Position,
  type World,
} from '@craton/ecs-core';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { MoveScript, ScriptStarted, ScriptStopped } from './components.ts';

export interface TimedMove {
  /** Seconds, rounded up to whole ticks. 0 lands on the next tick. */
  readonly duration: number;
  /** `linear` by default. */
  readonly easing?: Easing;
  /** Ends the move early, once it is this near. An easing that overshoots ignores it. */
  readonly snap?: number;
  readonly speed?: undefined;
}

export interface SteadyMove {
  /** Pixels per second. */
  readonly speed: number;
  /** Ends the move once it is this near; 0.5 by default. */
  readonly snap?: number;
  readonly duration?: undefined;
  readonly easing?: undefined;
}

export type MoveOptions = TimedMove | SteadyMove;

const MOVE_OPTIONS = ['duration', 'easing', 'speed', 'snap'];
const DEFAULT_SNAP = 0.5;
const OVERSHOOT_SAMPLES = 64;

/** Moves an entity to a point and leaves it exactly there. It replaces a script, and zeroes free motion. */
export function moveTo(world: World, entity: Entity, target: Point, options: MoveOptions): void {
  world.expect('moveTo', entity);
  check.point('moveTo', 'target', target);
  startScript(world, 'moveTo', entity, target, false, options);
}

/** As `moveTo`, by an offset from where the entity is now. */
export function moveBy(world: World, entity: Entity, offset: Point, options: MoveOptions): void {
  world.expect('moveBy', entity);
  check.point('moveBy', 'offset', offset);
  startScript(world, 'moveBy', entity, offset, true, options);
}

/** Stops a script where it is, with no velocity left. Without one, it does nothing. */
export function cancelScript(world: World, entity: Entity): void {
  world.expect('cancelScript', entity);
  if (world.has(entity, MoveScript)) endScript(world, entity, false);
}

export function isScripted(world: World, entity: Entity): boolean {
  world.expect('isScripted', entity);
  return world.has(entity, MoveScript);
}

export function endScript(world: World, entity: Entity, arrived: boolean): void {
  world.emit(ScriptStopped, { entity, arrived });
  world.remove(entity, MoveScript);
}

function checkMove(where: string, options: MoveOptions): void {
  check.options(where, options, MOVE_OPTIONS);
  const { easing } = options;
  if ((options.duration === undefined) === (options.speed === undefined)) {
    check.fail(where, 'options', 'an object with either duration or speed', options);
  }
  if (options.duration !== undefined) check.number(where, 'duration', options.duration, 0);
  else if (easing !== undefined) check.fail(where, 'easing', 'left out of a move by speed', easing);
  else check.number(where, 'speed', options.speed, 0);
  if (options.snap !== undefined) check.number(where, 'snap', options.snap, 0);
}

function overshoots(ease: EasingFunction): boolean {
  for (let sample = 1; sample < OVERSHOOT_SAMPLES; sample++) {
    const progress = ease(sample / OVERSHOOT_SAMPLES);
    if (progress < 0 || progress > 1) return true;
  }
  return false;
}

function startScript(
  world: World,
  where: string,
  entity: Entity,
  point: Point,
  relative: boolean,
  options: MoveOptions,
): void {
  checkMove(where, options);
  const easing = easingName(world, where, options.easing ?? 'linear');
  const timed = options.duration !== undefined;
  let snap = options.snap ?? (timed ? -1 : DEFAULT_SNAP);
  if (timed && snap >= 0 && overshoots(findEasing(world, where, easing))) snap = -1;

  cancelScript(world, entity);
  world.add(entity, Position, MoveScript);
  const { x, y } = world.columns(Position);
  const script = world.columns(MoveScript);
  script.fromX[entity] = x[entity];
  script.fromY[entity] = y[entity];
  script.toX[entity] = relative ? x[entity] + point.x : point.x;
  script.toY[entity] = relative ? y[entity] + point.y : point.y;
  script.timed[entity] = timed ? 1 : 0;
  script.duration[entity] = options.duration ?? 0;
  script.speed[entity] = options.speed ?? 0;
  script.easing[entity] = world.intern(easing);
  script.snap[entity] = snap;
  if (world.has(entity, Velocity)) world.columns(Velocity).x[entity] = world.columns(Velocity).y[entity] = 0;
  if (world.has(entity, Acceleration))
    world.columns(Acceleration).x[entity] = world.columns(Acceleration).y[entity] = 0;
  world.emit(ScriptStarted, { entity });
}
