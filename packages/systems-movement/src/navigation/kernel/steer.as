// Sets each navigating body's velocity. In most ticks it only heads for its waypoint; now and then it picks a new one.
import {
  accelerationOf,
  Bodies,
  canMeet,
  centerOf,
  CIRCLE,
  halfSizeOf,
  hasBit,
  pairOf,
  positionOf,
  storePair,
} from '../../collision/kernel/bodies';
import { contactPoint } from '../../collision/kernel/cast';
import { distanceOf, gapsOf, radiusOf } from '../../collision/kernel/pair-tests';
import { testAll } from '../../collision/kernel/space';
import { both, dot, greater, isFinite, isZero, minus, plus, scaled, taxicab, xOf } from '../../collision/kernel/vector';
import {
  ARRIVED,
  BLOCKED,
  DIRECT,
  HAS_ARRIVED,
  HAS_LOST_TARGET,
  HAS_NEW_GOAL,
  IS_BLOCKED,
  NEEDS_FIELD,
  NEW,
  notify,
  ROUTED,
  SEARCHING,
  Steering,
  viewAt,
} from './agent';
import { FieldView, goalOf, halfSizeOfTarget, isSettledIn, targetOf, wordAt } from './field';
import { canSee, cellAt, hasRoomForPages, isClear, isOnMaps, nearestFit } from './graph';
import { findWaypoint, NEAR } from './route';
import { isInBounds } from './search';

/** A body picks a new waypoint once in this many ticks, a power of two, and sooner when it has reached the last. */
const AIM_TICKS: u32 = 16;
const AIM_TICKS_AT_WALL: u32 = 4;
/**
 * A body that has gone fewer strides than this between two such ticks is stuck. It yields at this fraction of its
 * speed.
 */
const STUCK_STRIDES: f64 = 2;
const YIELDING_SPEED: f64 = 0.5;
/** A body that has a field looks for a straight way to its goal only from this many pixels. */
const DIRECT_RANGE: f64 = 256;
/** A body that has arrived does so again only after its target has been this many pixels further off. */
const LEAVING_DISTANCE: f64 = 4;
/** A body that cannot push its target goes this far into it, so that a trigger reports it. */
const OVERLAP: f64 = 1;
/** The most pages of a graph that picking one waypoint can add. */
const PAGES_FOR_AIMING: u32 = 24;
const DEFAULT_GROUP: u32 = 0x80000000;

/** A body's size as a field knows it. An entity with no body counts as one of a pixel. */
export function fieldSizeOf(bodies: Bodies, e: u32): v128 {
  return hasBit(bodies.present, e) ? greater(both(1), f64x2.ceil(scaled(halfSizeOf(bodies, e), 2))) : both(1);
}

export function offsetOf(bodies: Bodies, e: u32): v128 {
  return hasBit(bodies.present, e) ? centerOf(bodies, e) : both(0);
}

function useBody(steering: Steering): void {
  const space = steering.space;
  const bodies = space.bodies;
  const e = steering.entity;
  const hasBody = hasBit(bodies.present, e);
  space.probe.half = scaled(fieldSizeOf(bodies, e), 0.5);
  space.probe.isCircle = hasBody && bodies.shape[e] === CIRCLE;
  space.probe.group = hasBody ? bodies.group[e] : DEFAULT_GROUP;
  space.probe.mask = hasBody ? bodies.mask[e] : u32.MAX_VALUE;
  space.padding = both(0);
  testAll(space);
}

/** Call after `useBody`. */
function suitsBody(steering: Steering, view: FieldView): bool {
  const probe = steering.space.probe;
  const graph = view.graph;
  const isSameShape = isZero(minus(graph.half, probe.half)) && (graph.isCircle !== 0) === probe.isCircle;
  const offset = offsetOf(steering.space.bodies, steering.entity);
  const hasSameOffset =
    taxicab(minus(offset, pairOf(steering.fields.offsetX, steering.fields.offsetY, view.entity))) < 0.01;
  return isSameShape && hasSameOffset && graph.group === probe.group && graph.mask === probe.mask;
}

/** How much nearer the body has to go from a centre; 0 or less if it is near enough. */
function distanceLeft(steering: Steering, center: v128): f64 {
  const bodies = steering.space.bodies;
  const e = steering.entity;
  const target = steering.target;
  const offset = minus(center, steering.goal);
  const stop = <f64>steering.navigators.stopDistance[e];
  if (!hasBit(bodies.present, target)) return sqrt(dot(offset, offset)) - stop;
  const hasBody = hasBit(bodies.present, e);
  const half = steering.targetHalf;
  const radius = radiusOf(bodies, target, half) + (hasBody ? radiusOf(bodies, e, steering.half) : 0);
  const gap = distanceOf(gapsOf(offset, plus(half, steering.half), radius), radius);
  const isStoppedByIt = hasBody && canMeet(bodies, e, target) && !bodies.trigger[e] && !bodies.trigger[target];
  return min(gap - stop + (isStoppedByIt || stop > 0 ? 0 : OVERLAP), sqrt(dot(offset, offset)));
}

/** Where a straight way to the goal ends; NaN if something is in the way before the body is as near as it can get. */
function endOfStraightWay(steering: Steering): v128 {
  const space = steering.space;
  const isBody = hasBit(space.bodies.present, steering.target);
  const goal = isBody ? steering.goal : nearestFit(space, steering.goal);
  if (isNaN(xOf(goal)) || isClear(space, steering.center, goal)) return goal;
  const stop = contactPoint(space.probe);
  const isThere = distanceLeft(steering, stop) <= (isBody ? 1 : 0);
  return isThere && canSee(space, stop, steering.goal, steering.target) ? stop : both(NaN);
}

function setStatus(steering: Steering, status: u8): void {
  const statuses = steering.navigators.status;
  if (statuses[steering.entity] === status) return;
  statuses[steering.entity] = status;
  if (status === ARRIVED) notify(steering, HAS_ARRIVED);
  if (status === BLOCKED) notify(steering, IS_BLOCKED);
}

function headFor(steering: Steering, waypoint: v128, status: u8): void {
  storePair(steering.navigators.waypointX, steering.navigators.waypointY, steering.entity, waypoint);
  setStatus(steering, status);
}

/** Picks a new waypoint. `field` is the body's, or 0. @noinline */
function aim(steering: Steering, field: u32): void {
  const navigators = steering.navigators;
  const e = steering.entity;
  useBody(steering);
  const hasField = field !== 0 && suitsBody(steering, viewAt(steering, field));
  const way = minus(steering.goal, steering.center);
  const end = !hasField || dot(way, way) <= DIRECT_RANGE * DIRECT_RANGE ? endOfStraightWay(steering) : both(NaN);
  if (!isNaN(xOf(end))) {
    const isAsNearAsItGets = taxicab(minus(end, steering.center)) <= NEAR;
    return isAsNearAsItGets ? headFor(steering, steering.goal, ARRIVED) : headFor(steering, end, DIRECT);
  }
  if (!hasField) {
    notify(steering, NEEDS_FIELD);
    return setStatus(steering, SEARCHING);
  }
  const isOver = steering.fields.queued[field] === 0;
  const waypoint = findWaypoint(steering, viewAt(steering, field), !isOver && navigators.status[e] !== BLOCKED);
  if (!isNaN(xOf(waypoint))) headFor(steering, waypoint, ROUTED);
  else if (navigators.status[e] !== BLOCKED) setStatus(steering, SEARCHING);
}

/** Tells a field of a member that needs a route. Returns whether its wave has only now reached the body. */
function reportToField(steering: Steering, view: FieldView): bool {
  const navigators = steering.navigators;
  const fields = steering.fields;
  const e = steering.entity;
  const field = view.entity;
  const wave = fields.wave[field];
  const cell = cellAt(view.graph, steering.center);
  const isFirstHalf = i32x4(-1, -1, 0, 0);
  view.aim =
    view.seeking++ === 0 ? cell : v128.bitselect(i32x4.min_s(view.aim, cell), i32x4.max_s(view.aim, cell), isFirstHalf);
  if (!view.isAnyOffMaps && !isOnMaps(steering.terrain, steering.center)) view.isAnyOffMaps = 1;
  if (navigators.reachedByWave[e] === wave && navigators.status[e] === ROUTED) return false;
  const column = i32x4.extract_lane(cell, 0);
  const row = i32x4.extract_lane(cell, 1);
  if (wave > 0 && isSettledIn(wordAt(view, column, row), wave)) {
    const isNew = navigators.reachedByWave[e] !== wave;
    navigators.reachedByWave[e] = wave;
    return isNew;
  }
  view.unreached++;
  return false;
}

/** For a body that an ended wave did not reach: there is no way, unless the wave did not know of the body. */
function giveUpOrRetry(steering: Steering, view: FieldView): void {
  const fields = steering.fields;
  const field = view.entity;
  const cell = cellAt(view.graph, steering.center);
  const wasKnown =
    fields.wave[field] > steering.navigators.joinedAtWave[steering.entity] &&
    isInBounds(fields, field, i32x4.extract_lane(cell, 0), i32x4.extract_lane(cell, 1)) &&
    (!fields.staysOnMaps[field] || isOnMaps(steering.terrain, steering.center));
  if (wasKnown) setStatus(steering, BLOCKED);
  else fields.isStale[field] = 1;
}

function isDueToAim(steering: Steering, status: u8, stride: f64): bool {
  const bodies = steering.space.bodies;
  const e = steering.entity;
  const isAtWall =
    hasBit(bodies.present, e) && (bodies.onLeftWall[e] | bodies.onRightWall[e] | bodies.onCeiling[e]) !== 0;
  if (status === NEW || ((steering.tick + e) & ((isAtWall ? AIM_TICKS_AT_WALL : AIM_TICKS) - 1)) === 0) return true;
  if (status !== ROUTED && status !== DIRECT) return false;
  const way = minus(pairOf(steering.navigators.waypointX, steering.navigators.waypointY, e), steering.center);
  return dot(way, way) <= max(stride * stride, NEAR * NEAR);
}

/** Whether the body is so far from its goal that it can neither arrive nor have to slow down in this tick. */
function isFarOff(steering: Steering, stride: f64): bool {
  const navigators = steering.navigators;
  const e = steering.entity;
  const gaps = minus(f64x2.abs(minus(steering.goal, steering.center)), plus(steering.half, steering.targetHalf));
  const margin = abs(<f64>navigators.stopDistance[e]) + stride + 1;
  return navigators.status[e] !== ARRIVED && v128.any_true(f64x2.gt(gaps, both(margin)));
}

/** Notes an arrival, or that the target has left again. Returns how far the body still has to go. */
function checkArrival(steering: Steering): f64 {
  const navigators = steering.navigators;
  const e = steering.entity;
  const left = distanceLeft(steering, steering.center);
  if (navigators.status[e] === ARRIVED) {
    // A body that could get no nearer waits for the goal to move. Its waypoint is where the goal was.
    const moved = taxicab(minus(pairOf(navigators.waypointX, navigators.waypointY, e), steering.goal));
    const isAtHand = i64x2.all_true(
      f64x2.le(f64x2.abs(minus(steering.goal, steering.center)), plus(steering.half, both(1))),
    );
    if (left <= LEAVING_DISTANCE) return left;
    if (isAtHand && moved <= LEAVING_DISTANCE) return 0;
    navigators.status[e] = NEW;
  }
  if (left > NEAR) return left;
  useBody(steering);
  if (!canSee(steering.space, steering.center, steering.goal, steering.target)) return Infinity;
  headFor(steering, steering.goal, ARRIVED);
  return left;
}

/**
 * Bodies that meet at a doorway can wedge each other for good. So of those that get nowhere, some back off for a
 * while.
 */
function checkProgress(steering: Steering, stride: f64): void {
  const navigators = steering.navigators;
  const e = steering.entity;
  const moved = minus(steering.center, pairOf(navigators.checkedX, navigators.checkedY, e));
  const isStuck = navigators.status[e] === ROUTED && taxicab(moved) < STUCK_STRIDES * stride;
  const lot = ((e * 0x9e3779b1 + steering.tick) * 0x85ebca77) >>> 31;
  navigators.isYielding[e] = <u8>(isStuck && !navigators.isYielding[e] && lot === 1);
  storePair(navigators.checkedX, navigators.checkedY, e, steering.center);
}

function velocityOf(steering: Steering, left: f64, speed: f64): v128 {
  const navigators = steering.navigators;
  const e = steering.entity;
  const status = navigators.status[e];
  if (status === SEARCHING || status === BLOCKED || status === NEW || left <= NEAR) return both(0);
  const chases = status === ARRIVED || (status === DIRECT && steering.target !== 0);
  const way = minus(chases ? steering.goal : pairOf(navigators.waypointX, navigators.waypointY, e), steering.center);
  const distance = sqrt(dot(way, way));
  if (status === ROUTED && navigators.isYielding[e])
    return distance > 0 ? scaled(way, (-YIELDING_SPEED * speed) / distance) : way;
  return distance > 0 ? scaled(way, min(speed, min(distance, left) / steering.dt) / distance) : both(0);
}

/** Returns the body's velocity. */
function steerBody(steering: Steering, field: u32): v128 {
  const navigators = steering.navigators;
  const bodies = steering.space.bodies;
  const e = steering.entity;
  const target = steering.target;
  const hasBody = hasBit(bodies.present, e);
  const offset = offsetOf(bodies, e);
  steering.center = plus(positionOf(bodies, e), offset);
  steering.half = hasBody ? halfSizeOf(bodies, e) : both(0);
  steering.goal = hasBit(bodies.present, target)
    ? steering.targetCenter
    : goalOf(bodies, target, pairOf(navigators.goalX, navigators.goalY, e), offset);
  if (!isFinite(plus(steering.center, steering.goal))) return both(0);

  const speed = max(0, <f64>navigators.speed[e]);
  const left = isFarOff(steering, speed * steering.dt) ? Infinity : checkArrival(steering);
  let status = navigators.status[e];
  const isSeeking = field !== 0 && status !== DIRECT && status !== ARRIVED;
  const wasJustReached = isSeeking && reportToField(steering, viewAt(steering, field));
  const isOver = isSeeking && steering.fields.queued[field] === 0 && steering.fields.wave[field] > 0;
  const isLeftOut = isOver && navigators.reachedByWave[e] !== steering.fields.wave[field];
  const isWaiting = status === SEARCHING || status === BLOCKED;
  const mustAim = (wasJustReached && isWaiting) || (isLeftOut && status !== BLOCKED) || (isWaiting && field === 0);
  if (mustAim || (status !== ARRIVED && isDueToAim(steering, status, speed * steering.dt))) aim(steering, field);
  if (((steering.tick + e) & (AIM_TICKS - 1)) === 0) checkProgress(steering, speed * steering.dt);
  status = navigators.status[e];
  if (isOver && (status === SEARCHING || status === BLOCKED)) giveUpOrRetry(steering, viewAt(steering, field));
  return velocityOf(steering, left, speed);
}

function hasGoalOfField(steering: Steering, field: u32): bool {
  const navigators = steering.navigators;
  const fields = steering.fields;
  const e = steering.entity;
  const isSamePoint = navigators.goalX[e] === fields.goalX[field] && navigators.goalY[e] === fields.goalY[field];
  return navigators.target[e] === fields.target[field] && isSamePoint;
}

/** Lists the bodies whose goals are no longer their fields', and counts each field's members. */
export function countMembers(steering: Steering): void {
  const navigators = steering.navigators;
  for (let word: u32 = 0; word < steering.space.bodies.words; word++) {
    for (let bits = navigators.present[word]; bits !== 0; bits &= bits - 1) {
      steering.entity = (word << 5) | ctz(bits);
      const field = targetOf(steering.space, navigators.field[steering.entity]);
      if (steering.views[field] === 0) continue;
      viewAt(steering, field).members++;
      if (!hasGoalOfField(steering, field)) notify(steering, HAS_NEW_GOAL);
    }
  }
}

function useTarget(steering: Steering, target: u32): void {
  const bodies = steering.space.bodies;
  steering.target = target;
  steering.targetCenter = goalOf(bodies, target, both(0), both(0));
  steering.targetHalf = halfSizeOfTarget(bodies, target);
}

/**
 * Steers the bodies from one on. Returns 0 when it is done, or a body whose field's graph must first be given more
 * room.
 */
export function steerBodies(steering: Steering, first: u32): u32 {
  const navigators = steering.navigators;
  const bodies = steering.space.bodies;
  useTarget(steering, 0);
  for (let word = first >> 5; word < bodies.words; word++) {
    for (let bits = navigators.present[word] & (word === first >> 5 ? -1 << first : -1); bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const owner = targetOf(steering.space, navigators.field[e]);
      const field = steering.views[owner] === 0 ? 0 : owner;
      if (field !== 0 && !hasRoomForPages(viewAt(steering, field).graph, PAGES_FOR_AIMING)) return e;
      steering.entity = e;
      const target = targetOf(steering.space, navigators.target[e]);
      // A crowd has one target, which is then measured only once.
      if (target !== steering.target) useTarget(steering, target);
      if (navigators.target[e] !== 0 && !hasBit(navigators.hasPosition, steering.target)) {
        notify(steering, HAS_LOST_TARGET);
        continue;
      }
      if (!isZero(accelerationOf(bodies, e))) steering.isAnyAccelerating = 1;
      storePair(bodies.velocityX, bodies.velocityY, e, steerBody(steering, field));
    }
  }
  return 0;
}
