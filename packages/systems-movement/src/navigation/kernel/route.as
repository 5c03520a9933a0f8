// Turns a field's chain of cells into a smooth route: a body heads for the furthest cell ahead that it can reach straight.
import { hasBit, pairOf, SLOP } from '../../collision/kernel/bodies';
import { both, dot, minus, plus, taxicab, xOf } from '../../collision/kernel/vector';
import { ROUTED, Steering } from './agent';
import {
  AT_GOAL,
  COST_SHIFT,
  DIRECTION_MASK,
  FieldView,
  isSettledIn,
  slotAt,
  STAMP_MASK,
  stampOf,
  wordAt,
  wordInSlot,
} from './field';
import { cellAt, isClear, nearestFit, placeOf, wayBetween } from './graph';
import { columnStep, PAGE_SHIFT, rowStep } from './page-table';

/** How many cells a body looks ahead. run-navigation.ts makes room for them. */
export const LOOK_AHEAD: u32 = 24;
/** A body that is this near a waypoint, in pixels, has reached it. */
export const NEAR: f64 = 1.0 / 16;

/** Lists the cells from one on towards the goal, and returns how many there are. */
export function listCellsAhead(view: FieldView, column: i32, row: i32, out: Column<i32>, most: u32): u32 {
  let count: u32 = 0;
  let slot = slotAt(view, column, row);
  while (count < most) {
    const direction = wordInSlot(view, slot, column, row) & DIRECTION_MASK;
    if (direction === 0) break;
    out[2 * count] = column;
    out[2 * count++ + 1] = row;
    if (direction === AT_GOAL) break;
    const nextColumn = column + columnStep(direction - 1);
    const nextRow = row + rowStep(direction - 1);
    if (((nextColumn ^ column) | (nextRow ^ row)) >> PAGE_SHIFT !== 0) slot = slotAt(view, nextColumn, nextRow);
    column = nextColumn;
    row = nextRow;
  }
  return count;
}

function placeAhead(steering: Steering, view: FieldView, index: u32): v128 {
  return placeOf(view.graph, steering.ahead[2 * index], steering.ahead[2 * index + 1]);
}

function canHeadFor(steering: Steering, view: FieldView, index: u32): bool {
  const place = placeAhead(steering, view, index);
  return !isNaN(xOf(place)) && isClear(steering.space, steering.center, place);
}

/** The index of the furthest listed cell that was found to be in a straight line; `first` if none after that is. */
function furthestInLine(steering: Steering, view: FieldView, first: u32, count: u32): u32 {
  // The last is tried first, since in the open that is the only test.
  let reachable = first;
  let hidden = count;
  for (let index = count - 1; index > reachable; index = (reachable + hidden) >> 1) {
    if (canHeadFor(steering, view, index)) reachable = index;
    else hidden = index;
    if (hidden - reachable <= reachable >> 2) break;
  }
  return reachable;
}

function isAt(steering: Steering, point: v128): bool {
  return taxicab(minus(point, steering.center)) <= SLOP / 2 + 2e-7 * taxicab(point);
}

function wayTo(steering: Steering, view: FieldView, point: v128): v128 {
  return isNaN(xOf(point)) ? point : wayBetween(view.graph, steering.center, point);
}

function waypointOf(steering: Steering): v128 {
  return pairOf(steering.navigators.waypointX, steering.navigators.waypointY, steering.entity);
}

/** Where to head to follow the chain from a cell; NaN if the body cannot get onto it. @noinline */
function waypointFrom(steering: Steering, view: FieldView, column: i32, row: i32): v128 {
  const count = listCellsAhead(view, column, row, steering.ahead, LOOK_AHEAD);
  if (count === 0) return both(NaN);
  // In a tight spot, several cells can have one place.
  let next: u32 = 1;
  while (next < count && isAt(steering, placeAhead(steering, view, next))) next++;
  const furthest = furthestInLine(steering, view, next - 1, count);
  // The way on from a near cell may turn a corner, and a body that is on that way must not go back to the cell.
  if (furthest <= next + 1) {
    const isLast = furthest + 1 === count;
    const waypoint = isLast
      ? wayToGoal(steering, view)
      : wayTo(steering, view, placeAhead(steering, view, furthest + 1));
    if (
      !isNaN(xOf(waypoint)) &&
      !(isLast && furthest >= next && hasBit(steering.space.bodies.present, steering.target))
    )
      return waypoint;
  }
  const place = placeAhead(steering, view, furthest);
  return furthest >= next ? place : isAt(steering, place) ? both(NaN) : wayTo(steering, view, place);
}

/** From the end of the chain. A body is headed for, whatever is in the way, since it may be touched from here. */
function wayToGoal(steering: Steering, view: FieldView): v128 {
  if (hasBit(steering.space.bodies.present, steering.target)) return steering.goal;
  const goal = nearestFit(steering.space, steering.goal);
  const isNear = taxicab(minus(goal, steering.center)) <= 4 * view.graph.cellSize;
  return isNear ? wayTo(steering, view, goal) : both(NaN);
}

/** The neighbouring cell with the lowest cost in this wave that the body can get to, as a direction; or -1. */
function bestNeighbor(steering: Steering, view: FieldView, column: i32, row: i32): i32 {
  let best = -1;
  let leastCost = u32.MAX_VALUE;
  for (let direction: u32 = 0; direction < 8; direction++) {
    const word = wordAt(view, column + columnStep(direction), row + rowStep(direction));
    if (!isSettledIn(word, steering.fields.wave[view.entity]) || word >> COST_SHIFT >= leastCost) continue;
    const place = placeOf(view.graph, column + columnStep(direction), row + rowStep(direction));
    if (isNaN(xOf(place)) || isNaN(xOf(wayBetween(view.graph, steering.center, place)))) continue;
    best = direction;
    leastCost = word >> COST_SHIFT;
  }
  return best;
}

/** The body's cell. A place on the edge of its cell may lie in the next, so one that the body is at counts too. */
function cellOfBody(steering: Steering, view: FieldView): v128 {
  const first = cellAt(view.graph, minus(steering.center, both(SLOP)));
  const last = cellAt(view.graph, plus(steering.center, both(SLOP)));
  let best = cellAt(view.graph, steering.center);
  if (i32x4.all_true(i32x4.eq(first, last))) return best;
  let leastCost = u32.MAX_VALUE;
  for (let row = i32x4.extract_lane(first, 1); row <= i32x4.extract_lane(last, 1); row++) {
    for (let column = i32x4.extract_lane(first, 0); column <= i32x4.extract_lane(last, 0); column++) {
      const word = wordAt(view, column, row);
      if (!isSettledIn(word, steering.fields.wave[view.entity]) || word >> COST_SHIFT >= leastCost) continue;
      if (!isAt(steering, placeOf(view.graph, column, row))) continue;
      best = i32x4(column, row, column, row);
      leastCost = word >> COST_SHIFT;
    }
  }
  return best;
}

/**
 * A search for one body settles a narrow band of cells, and a smooth route soon leaves it. Its waypoint is still on
 * it.
 */
function goOnFromWaypoint(steering: Steering, view: FieldView): v128 {
  const waypoint = waypointOf(steering);
  const isRouted = steering.navigators.status[steering.entity] === ROUTED;
  if (!isRouted || !isClear(steering.space, steering.center, waypoint)) return both(NaN);
  const cell = cellAt(view.graph, waypoint);
  const count = listCellsAhead(
    view,
    i32x4.extract_lane(cell, 0),
    i32x4.extract_lane(cell, 1),
    steering.ahead,
    LOOK_AHEAD,
  );
  const furthest = count === 0 ? 0 : furthestInLine(steering, view, 0, count);
  const ahead = furthest > 0 ? placeAhead(steering, view, furthest) : waypoint;
  const next = dot(minus(ahead, waypoint), minus(waypoint, steering.center)) >= 0 ? ahead : waypoint;
  return isAt(steering, next) ? both(NaN) : next;
}

/**
 * Where the body should head; NaN if the field has nothing for it. Until this wave reaches it, it may follow an earlier
 * one.
 */
export function findWaypoint(steering: Steering, view: FieldView, followsOldWaves: bool): v128 {
  const e = steering.entity;
  const wave = steering.fields.wave[view.entity];
  const cell = cellOfBody(steering, view);
  let column = i32x4.extract_lane(cell, 0);
  let row = i32x4.extract_lane(cell, 1);
  const word = wordAt(view, column, row);
  const isOfThisWave = (word & STAMP_MASK) === stampOf(wave);
  let waypoint = isOfThisWave ? waypointFrom(steering, view, column, row) : both(NaN);
  if (isNaN(xOf(waypoint)) && followsOldWaves) waypoint = goOnFromWaypoint(steering, view);
  if (isNaN(xOf(waypoint)) && followsOldWaves && !isOfThisWave) waypoint = waypointFrom(steering, view, column, row);
  const neighbor = isNaN(xOf(waypoint)) ? bestNeighbor(steering, view, column, row) : -1;
  if (neighbor >= 0) {
    column += columnStep(neighbor);
    row += rowStep(neighbor);
    waypoint = waypointFrom(steering, view, column, row);
    steering.navigators.reachedByWave[e] = wave;
  }
  if (isNaN(xOf(waypoint))) steering.navigators.reachedByWave[e] = 0;
  return waypoint;
}
