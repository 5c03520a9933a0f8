import { check, type Easing, easingName, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import type { Cell } from '@craton/tilemap';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import { GridPosition } from '../grid/components.ts';
import { Navigator } from '../navigation/navigator.ts';
import { DEFAULT_SNAP } from '../script/commands.ts';
import { MoveScript } from '../script/components.ts';
import { endNavigation, endScript, halt } from '../script/lifecycle.ts';
import { Follow } from './components.ts';

/** Give one of `speed`, `duration` and `hard`. Speed and snap are in the follower's units: pixels, or tiles. */
export interface FollowOptions {
  readonly speed?: number;
  /** Each leg eases from where it began to the target's live position, and arrives on time. */
  readonly duration?: number;
  readonly easing?: Easing;
  readonly hard?: boolean;
  /** Within this it lands on the target. 0.5 by default, and 0.25 by speed from cell to cell. */
  readonly snap?: number;
  /** In pixels, for a follower that is not a grid mover. */
  readonly offset?: Point;
  /** In cells, from a target that is a grid mover. */
  readonly gridOffset?: Cell;
}

export type MovementMode = 'following' | 'scripted' | 'navigating' | 'free' | 'still';

const GRID_SNAP = 0.25;

/** To follow the pointer or a formula, move a marker entity and follow that. */
export function follow(world: World, entity: Entity, target: Entity, options: FollowOptions): void {
  world.expect('follow', entity);
  world.expect('follow', target, Position);
  if (target === entity) check.fail('follow', 'target', 'another entity', target);
  check.options('follow', options, ['speed', 'duration', 'easing', 'hard', 'snap', 'offset', 'gridOffset']);
  const { speed, duration, hard = false, offset = { x: 0, y: 0 }, gridOffset = { column: 0, row: 0 } } = options;
  if (Number(speed !== undefined) + Number(duration !== undefined) + Number(hard) !== 1) {
    check.fail('follow', 'options', 'an object with one of speed, duration and hard: true', options);
  }
  if (speed !== undefined) check.positive('follow', 'speed', speed);
  if (duration !== undefined) check.positive('follow', 'duration', duration);
  const isCellToCell = speed !== undefined && world.has(entity, GridPosition) && world.has(target, GridPosition);
  const { snap = isCellToCell ? GRID_SNAP : DEFAULT_SNAP } = options;
  check.number('follow', 'snap', snap);
  check.point('follow', 'offset', offset);
  check.number('follow', 'gridOffset.column', gridOffset?.column);
  check.number('follow', 'gridOffset.row', gridOffset.row);
  const easing = easingName(world, 'follow', options.easing ?? 'linear');
  const pace = hard ? 'hard' : speed === undefined ? 'timed' : 'steady';
  endNavigation(world, entity);
  world.add(
    entity,
    Position,
    Follow({ target, pace, speed: speed ?? 0, duration: duration ?? 0, easing, snap: Math.max(0, snap), elapsed: -1 }),
    Follow({ offsetX: offset.x, offsetY: offset.y, offsetColumn: gridOffset.column, offsetRow: gridOffset.row }),
  );
}

/** Ends a follow, and any script that waited behind it. */
export function unfollow(world: World, entity: Entity): void {
  world.expect('unfollow', entity);
  world.remove(entity, Follow);
  endScript(world, entity, false);
}

export function isFollowing(world: World, entity: Entity): boolean {
  world.expect('isFollowing', entity);
  return world.has(entity, Follow) && world.deref(world.columns(Follow).target[entity]) !== undefined;
}

/** Ends a follow, a script and a navigation, and zeroes velocity and acceleration. */
export function stopAllMovement(world: World, entity: Entity): void {
  world.expect('stopAllMovement', entity);
  unfollow(world, entity);
  endNavigation(world, entity);
  halt(world, entity);
}

/** What will move the entity in the next tick. */
export function movementMode(world: World, entity: Entity): MovementMode {
  world.expect('movementMode', entity);
  if (isFollowing(world, entity)) return 'following';
  if (world.has(entity, MoveScript)) return 'scripted';
  if (world.has(entity, Navigator)) return 'navigating';
  const isSet = (component: typeof Velocity): boolean =>
    world.has(entity, component) && Object.values(world.get(entity, component)).some(Boolean);
  return isSet(Velocity) || (world.has(entity, Velocity) && isSet(Acceleration)) ? 'free' : 'still';
}
