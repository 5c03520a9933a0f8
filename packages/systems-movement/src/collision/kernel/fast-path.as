// The pass over every dynamic body. It settles the two usual cases from the layers' bits alone: a body that is near no
// solid, and a walker on a flat floor of tiles. Both get exactly the result that the full sweep would give them.
import {
  Bodies,
  centerOf,
  CIRCLE,
  clearContactFlags,
  halfSizeOf,
  hasGravity,
  isWalker,
  lastPositionOf,
  obstaclesIn,
  pairOf,
  positionOf,
  rowsWith,
  setBit,
  SLOP,
} from './bodies';
import { addMember, boxOfMember, MARGIN } from './broad-phase';
import { addFirstContact } from './contacts';
import { mayTouchObstacle, ObstacleGrid } from './obstacle-grid';
import { layerAt, Space } from './space';
import { hasSameShape, noteDisplaced, Step } from './step';
import { bitsOffset, cellsAcross, cellsAt, copyAt, firstCellNear, lastCellNear, TileLayer } from './tiles';
import {
  both,
  greater,
  integersOf,
  isFinite,
  isZero,
  leastOf,
  lesser,
  minus,
  mostOf,
  plus,
  scaled,
  times,
  vec,
  xOf,
  yOf,
} from './vector';

/** The most rows and columns that are tested at once. */
const MOST_ROWS = 4;
const MOST_COLUMNS = 32;
/** Stands for the row of the floor where there is none. */
const NO_FLOOR: f64 = 1e9;

/** Four rows of a layer's bits, with those of the first column lowest. */
function rowsAt(layer: TileLayer, bits: usize, offset: usize, column: i32): v128 {
  const own = i32x4.shr_u(v128.load(bits + offset), column & 31);
  const next = v128.load(bits + offset + (layer.stripRows << 2));
  return v128.or(own, i32x4.shl(i32x4.shl(next, 1), 31 - (column & 31)));
}

/** True only if no solid of a layer is in a box, but for flat floors from `floorRow` down, which must all be one. */
function isClearAbove(layer: TileLayer, center: v128, half: v128, floorRow: f64): bool {
  const cells = cellsAt(layer, center);
  const across = cellsAcross(layer, half);
  let first = firstCellNear(layer, cells, across);
  let last = lastCellNear(layer, cells, across);
  let floor = floorRow;
  if (layer.wraps) {
    const copy = copyAt(layer, first);
    if (!isZero(minus(copyAt(layer, last), copy))) return false;
    const shift = times(copy, layer.period);
    first = minus(first, shift);
    last = minus(last, shift);
    floor -= yOf(shift);
  }
  const before = minus(layer.firstCell, both(1));
  const beyond = plus(layer.lastCell, both(1));
  const range = integersOf(lesser(greater(first, before), beyond), lesser(greater(last, before), beyond));
  const column = i32x4.extract_lane(range, 0);
  const row = i32x4.extract_lane(range, 1);
  const moreColumns = i32x4.extract_lane(range, 2) - column;
  const lastRow = i32x4.extract_lane(range, 3);
  const hasFloor = floorRow !== NO_FLOOR;
  if (moreColumns < 0 || lastRow < row) return !hasFloor;
  if (layer.solidBits === 0 || moreColumns >= MOST_COLUMNS) return false;
  const floorAt = i32x4.extract_lane(integersOf(both(floor), both(floor)), 0);
  if (hasFloor && (floorAt < row || floorAt > lastRow)) return false;

  const columns = i32x4.splat(-1 >>> (31 - moreColumns));
  let blocked = i32x4.splat(0);
  let top = row;
  do {
    const offset = bitsOffset(layer, column, top);
    const rows = i32x4.add(i32x4.splat(top), i32x4(0, 1, 2, 3));
    let solids = rowsAt(layer, layer.solidBits, offset, column);
    if (hasFloor) {
      const floors = v128.and(rowsAt(layer, layer.floorBits, offset, column), i32x4.ge_s(rows, i32x4.splat(floorAt)));
      solids = v128.andnot(v128.or(solids, i32x4.eq(rows, i32x4.splat(floorAt))), floors);
    }
    blocked = v128.or(blocked, v128.and(v128.and(solids, columns), i32x4.le_s(rows, i32x4.splat(lastRow))));
    top += MOST_ROWS;
  } while (top <= lastRow);
  return !v128.any_true(blocked);
}

/** The obstacles of a wrapping map are also where the grid does not have them. */
function mayTouch(space: Space, grid: ObstacleGrid, center: v128, half: v128): bool {
  return grid.count > 0 && (space.latticeCount > 0 || mayTouchObstacle(grid, center, half));
}

/** Notes a body whose box in the broad phase may touch a trigger. @noinline */
export function noteSensing(step: Step, member: u32, e: u32): void {
  const box = boxOfMember(step.broadPhase, member);
  const center = scaled(plus(leastOf(box), mostOf(box)), 0.5);
  if (mayTouch(step.space, step.space.triggers, center, minus(mostOf(box), center))) setBit(step.sensing, e);
}

/** Whether a body's move is clear of every layer that it meets. That of its floor, if any, is left to the caller. */
function isClearOfLayers(space: Space, e: u32, center: v128, half: v128, floor: usize): bool {
  const group = space.bodies.group[e];
  const mask = space.bodies.mask[e];
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (changetype<usize>(layer) === floor || (layer.group & mask) === 0 || (layer.mask & group) === 0) continue;
    if (!isClearAbove(layer, center, plus(half, layer.margin), NO_FLOOR)) return false;
  }
  return true;
}

/** True only if a body can go from one centre to another and meet no solid, though it may slide along a flat floor. */
export function isPushClear(step: Step, e: u32, from: v128, to: v128, half: v128): bool {
  const space = step.space;
  const center = scaled(plus(from, to), 0.5);
  const reach = plus(half, scaled(f64x2.abs(minus(to, from)), 0.5));
  // A body may rest on a solid that it does not move towards.
  const margin = yOf(to) === yOf(from) ? vec(2 * SLOP, -SLOP / 2) : both(2 * SLOP);
  const box = greater(plus(reach, margin), both(0));
  return !mayTouch(space, space.solids, center, box) && isClearOfLayers(space, e, center, box, 0);
}

/** The address of the layer that a body stands on, or 0. */
function layerUnder(space: Space, e: u32): usize {
  const bodies = space.bodies;
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (layer.ref !== bodies.ground[e]) continue;
    const isMet = (layer.group & bodies.mask[e]) !== 0 && (layer.mask & bodies.group[e]) !== 0;
    return isMet && isZero(layer.move) ? changetype<usize>(layer) : 0;
  }
  return 0;
}

/** Whether all of a word's 32 entities are boxes with no inset and no offset. */
function arePlainBoxes(bodies: Bodies, word: u32): bool {
  let any = i32x4.splat(0);
  for (let e = word << 5; e < (word + 1) << 5; e += 4) {
    any = v128.or(any, v128.or(bodies.insetLeft.four(e), bodies.insetTop.four(e)));
    any = v128.or(any, v128.or(bodies.insetRight.four(e), bodies.insetBottom.four(e)));
    any = v128.or(any, v128.or(bodies.offsetX.four(e), bodies.offsetY.four(e)));
  }
  return !v128.any_true(any) && (bodies.present[word] & ~rowsWith(bodies.shape, word, 0)) === 0;
}

/** Keeps a walker on the flat floor that it stands on, if its whole move is along that. Returns whether it did. */
function walkOnFloor(step: Step, layer: TileLayer, e: u32, offset: v128, half: v128, last: v128, move: v128): bool {
  const bodies = step.bodies;
  const start = plus(last, offset);
  const row = nearest((yOf(start) + yOf(half) - yOf(layer.origin)) * yOf(layer.inverse));
  const gap = -(yOf(start) - (yOf(layer.origin) + row * yOf(layer.rowStep))) - yOf(half);
  const y = yOf(start) + gap - yOf(offset);
  const isResting = abs(gap) <= SLOP / 2 && gap <= yOf(move) && yOf(move) > 0;
  // Near 0 a float is fine enough to show the rounding of the full sweep, and a tiny body can slip into a joint.
  const smallest = lesser(lesser(f64x2.abs(vec(xOf(last) + xOf(move), y)), f64x2.abs(start)), half);
  if (!isResting || v128.any_true(f64x2.lt(smallest, both(0.5)))) return false;
  if (!isWalker(bodies, e) || bodies.shape[e] === CIRCLE) return false;
  const reach = plus(plus(half, scaled(f64x2.abs(move), 0.5)), both(2 * SLOP));
  if (!isClearAbove(layer, plus(start, scaled(move, 0.5)), reach, row)) return false;

  bodies.y[e] = <f32>y;
  if (bodies.velocityY[e] > 0) bodies.velocityY[e] = 0;
  bodies.onCeiling[e] = 0;
  bodies.onLeftWall[e] = 0;
  bodies.onRightWall[e] = 0;
  noteDisplaced(step, e);
  addFirstContact(step.contacts, e, layer.entity, vec(0, -1));
  return true;
}

/** Enters every dynamic body in the broad phase, and lists those that need the full sweep or may sense something. */
export function moveSimpleBodies(step: Step): void {
  const bodies = step.bodies;
  const space = step.space;
  const broadPhase = step.broadPhase;
  const hasMovers = space.hasMovingBodies || space.hasMovingLayers;
  broadPhase.count = 0;
  broadPhase.groups = 0;
  broadPhase.masks = 0;
  step.sweptCount = 0;
  for (let word: u32 = 0; word < bodies.words; word++) {
    step.hasRecord[word] = 0;
    step.sensing[word] = 0;
    if (bodies.present[word] === 0) continue;
    let bits = bodies.present[word] & ~obstaclesIn(bodies, word);
    const arePlain = bits !== 0 && arePlainBoxes(bodies, word);
    for (; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const offset = arePlain ? both(0) : centerOf(bodies, e);
      const half = arePlain
        ? scaled(greater(pairOf(bodies.width, bodies.height, e), both(0)), 0.5)
        : halfSizeOf(bodies, e);
      const last = lastPositionOf(bodies, e);
      const move = minus(positionOf(bodies, e), last);
      const center = plus(plus(last, offset), scaled(move, 0.5));
      const reach = plus(plus(half, scaled(f64x2.abs(move), 0.5)), both(2 * SLOP));
      const isTrigger = bodies.trigger[e] !== 0;
      if (!isFinite(plus(center, reach))) {
        if (!isTrigger) clearContactFlags(bodies, e);
        continue;
      }
      const member = addMember(broadPhase, bodies, e, center, plus(reach, both(MARGIN)));
      if (mayTouch(space, space.triggers, center, reach)) setBit(step.sensing, e);

      const isOnGround = !isTrigger && bodies.onGround[e] !== 0;
      const floor = isOnGround ? layerUnder(space, e) : 0;
      const isWalking = floor !== 0 && hasGravity(bodies, e);
      const isClear =
        !mayTouch(space, space.solids, center, reach) &&
        isClearOfLayers(space, e, center, reach, isWalking ? floor : 0);
      if (isTrigger) {
        if (!isClear) setBit(step.sensing, e);
        continue;
      }
      if (isClear && hasSameShape(step, e, offset, half)) {
        if (isWalking) {
          if (walkOnFloor(step, changetype<TileLayer>(floor), e, offset, half, last, move)) continue;
        } else if (!isOnGround || !(hasMovers || hasGravity(bodies, e))) {
          clearContactFlags(bodies, e);
          continue;
        }
      }
      step.swept[2 * step.sweptCount] = e;
      step.swept[2 * step.sweptCount++ + 1] = member;
      setBit(step.waiting, e);
    }
  }
}
