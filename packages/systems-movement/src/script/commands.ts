import { check, Easer, type Easing, easingName, type Entity, type Point, type World } from '@craton/ecs-core';
import type { Cell } from '@craton/tilemap';
import { GridPosition } from '../grid/components.ts';
import { MoveScript, STEADY, TIMED } from './components.ts';
import { beginScript, endScript } from './lifecycle.ts';

export interface TimedMove {
  /** Seconds, rounded up to whole ticks. 0 or less lands on the next tick. */
  readonly duration: number;
  /** `linear` by default. */
  readonly easing?: Easing;
  /** Ends the move early, once it is this near. An easing that overshoots ignores it. */
  readonly snap?: number;
  readonly speed?: undefined;
}

export interface SteadyMove {
  /** Pixels, or for a grid mover tiles, per second. At 0 or less it stands still. */
  readonly speed: number;
  /** Ends the move once it is this near; 0.5 by default. */
  readonly snap?: number;
  readonly duration?: undefined;
  readonly easing?: undefined;
}

export type MoveOptions = TimedMove | SteadyMove;

const MOVE_OPTIONS = ['duration', 'easing', 'speed', 'snap'];
export const DEFAULT_SNAP = 0.5;
const OVERSHOOT_SAMPLES = 64;

/**
 * Moves an entity to a point, or a grid mover to a cell, and leaves it exactly there.
 * It replaces a script, and zeroes velocity and acceleration.
 */
export function moveTo(world: World, entity: Entity, target: Point | Cell, options: MoveOptions): void {
  startMove(world, 'moveTo', entity, target, false, options);
}

/** As `moveTo`, by an offset from where the entity is now. */
export function moveBy(world: World, entity: Entity, offset: Point | Cell, options: MoveOptions): void {
  startMove(world, 'moveBy', entity, offset, true, options);
}

/** Stops a script where it is, with no velocity left. Without one, it does nothing. */
export function cancelScript(world: World, entity: Entity): void {
  world.expect('cancelScript', entity);
  endScript(world, entity, false);
}

export function isScripted(world: World, entity: Entity): boolean {
  world.expect('isScripted', entity);
  return world.has(entity, MoveScript);
}

function checkMove(where: string, options: MoveOptions): void {
  check.options(where, options, MOVE_OPTIONS);
  const { easing } = options;
  if ((options.duration === undefined) === (options.speed === undefined)) {
    check.fail(where, 'options', 'an object with either duration or speed', options);
  }
  if (options.duration !== undefined) check.number(where, 'duration', options.duration);
  else if (easing !== undefined) check.fail(where, 'easing', 'left out of a move by speed', easing);
  else check.number(where, 'speed', options.speed);
  if (options.snap !== undefined) check.number(where, 'snap', options.snap);
}

function overshoots(world: World, easing: number): boolean {
  const easer = Easer.of(world);
  for (let sample = 1; sample < OVERSHOOT_SAMPLES; sample++) {
    easer.value = sample / OVERSHOOT_SAMPLES;
    easer.ease(easing);
    if (easer.value < 0 || easer.value > 1) return true;
  }
  return false;
}

function startMove(
  world: World,
  where: string,
  entity: Entity,
  to: Point | Cell,
  isRelative: boolean,
  options: MoveOptions,
): void {
  world.expect(where, entity);
  const isCell = (to as Cell)?.column !== undefined && world.has(entity, GridPosition);
  if (isCell) {
    check.number(where, 'column', (to as Cell).column);
    check.number(where, 'row', (to as Cell).row);
  } else check.point(where, isRelative ? 'offset' : 'target', to as Point);
  checkMove(where, options);
  const easing = world.intern(easingName(world, where, options.easing ?? 'linear'));
  const isTimed = options.duration !== undefined;
  const snaps = !isTimed || (options.snap !== undefined && !overshoots(world, easing));

  beginScript(world, entity, isTimed ? TIMED : STEADY);
  const script = world.columns(MoveScript);
  script.toX[entity] = (isRelative ? script.fromX[entity] : 0) + (isCell ? (to as Cell).column : (to as Point).x);
  script.toY[entity] = (isRelative ? script.fromY[entity] : 0) + (isCell ? (to as Cell).row : (to as Point).y);
  script.duration[entity] = options.duration ?? 0;
  script.speed[entity] = Math.max(0, options.speed ?? 0);
  script.easing[entity] = easing;
  script.snap[entity] = snaps ? Math.max(0, options.snap ?? DEFAULT_SNAP) : -1;
}
