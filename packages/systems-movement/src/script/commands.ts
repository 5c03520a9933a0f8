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

// V8 boxes a fraction that is passed to a function, or read from objects of which some lack it. So numbers are read
// only where they are known to be, and go to `check` only when they are wrong.
function checkMove(where: string, options: MoveOptions): boolean {
  check.options(where, options, MOVE_OPTIONS);
  const { easing } = options;
  const isTimed = 'duration' in options && options.duration !== undefined;
  if (isTimed === ('speed' in options && options.speed !== undefined)) {
    check.fail(where, 'options', 'an object with either duration or speed', options);
  }
  if (isTimed && !Number.isFinite(options.duration)) check.number(where, 'duration', options.duration as number);
  if (!isTimed && !Number.isFinite(options.speed)) check.number(where, 'speed', options.speed as number);
  if (!isTimed && easing !== undefined) check.fail(where, 'easing', 'left out of a move by speed', easing);
  if (hasSnap(options) && !Number.isFinite(options.snap)) check.number(where, 'snap', options.snap as number);
  return isTimed;
}

const hasSnap = (options: MoveOptions): boolean => 'snap' in options && options.snap !== undefined;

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
  } else if (!to || !Number.isFinite((to as Point).x) || !Number.isFinite((to as Point).y)) {
    check.point(where, isRelative ? 'offset' : 'target', to as Point);
  }
  const isTimed = checkMove(where, options);
  const easing = world.intern(easingName(world, where, options.easing ?? 'linear'));
  const snaps = !isTimed || (hasSnap(options) && !overshoots(world, easing));

  beginScript(world, entity, isTimed ? TIMED : STEADY);
  const script = world.columns(MoveScript);
  script.toX[entity] = (isRelative ? script.fromX[entity] : 0) + (isCell ? (to as Cell).column : (to as Point).x);
  script.toY[entity] = (isRelative ? script.fromY[entity] : 0) + (isCell ? (to as Cell).row : (to as Point).y);
  script.duration[entity] = isTimed ? (options.duration as number) : 0;
  script.speed[entity] = isTimed ? 0 : Math.max(0, options.speed as number);
  script.easing[entity] = easing;
  script.snap[entity] = !snaps ? -1 : hasSnap(options) ? Math.max(0, options.snap as number) : DEFAULT_SNAP;
}
