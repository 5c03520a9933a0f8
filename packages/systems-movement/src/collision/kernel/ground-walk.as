// Short cuts for a walker whose whole move is along one face of a tile layer. Each does the arithmetic of the full
// sweep in the same order, so that it does not matter which of the two moves a body.
import { CIRCLE, isWalker, SLOP, storePair } from './bodies';
import { pointAtHit } from './cast';
import { isClearOfSolids } from './clearance';
import { addFirstContact } from './contacts';
import {
  columnsOf,
  firstColumnOf,
  firstRowOf,
  hasAnyBit,
  hasBitsFor,
  isClearOfOverhangs,
  lastRowOf,
  rangeUnder,
  rowBits,
} from './layer-bits';
import { gapToEdge } from './probe';
import { Corner, cornerAt, Piece, pieceAt, Shape } from './shapes';
import { alongGround, snapDistance } from './slide';
import { beginRecord, isLevel, noteDisplaced, packPair, Step } from './step';
import { anchorOf, shapeOfCell, TileLayer } from './tiles';
import { allTrue, both, boxesTouch, dot, greater, lesser, minus, plus, scaled, vec, xOf, yOf } from './vector';

/** How far a walker must keep from the ends of its face, and from other solids, in pixels. */
const CLEARANCE: f64 = 8 * SLOP;
/** On a face whose normal points up less than this, `SLOP` deep is too far down for `CLEARANCE` to cover. */
const LEAST_LEVEL: f64 = 0.25;
/** Half the size of the smallest body that cannot slip into a joint. */
const LEAST_HALF: f64 = 0.5;

export function canTakeShortCut(step: Step, e: u32, half: v128): bool {
  return isWalker(step.bodies, e) && step.bodies.shape[e] !== CIRCLE && allTrue(f64x2.ge(half, both(LEAST_HALF)));
}

function stayOnGround(step: Step, layer: TileLayer, e: u32, normal: v128): void {
  const bodies = step.bodies;
  if (bodies.velocityY[e] > 0) bodies.velocityY[e] = 0;
  bodies.onCeiling[e] = 0;
  bodies.onLeftWall[e] = 0;
  bodies.onRightWall[e] = 0;
  noteDisplaced(step, e);
  addFirstContact(step.contacts, e, layer.entity, normal);
}

/** Whether a box has a flat floor under it for all of its move, though not under all of it. @noinline */
function isPartlyOnFloor(layer: TileLayer, center: v128, half: v128, move: v128): bool {
  const always = xOf(half) - abs(xOf(move)) / 2 - CLEARANCE;
  if (!(always > 0)) return false;
  const range = rangeUnder(layer, center, vec(always, yOf(half)));
  return rowBits(layer, layer.floorBits, range, lastRowOf(range)) !== 0;
}

/** Keeps a walker on the flat floor that it stands on, if its whole move is along that. Returns whether it did. */
export function walkOnFloor(
  step: Step,
  layer: TileLayer,
  e: u32,
  offset: v128,
  half: v128,
  last: v128,
  move: v128,
): bool {
  const start = plus(last, offset);
  const row = nearest((yOf(start) + yOf(half) - yOf(layer.origin)) * yOf(layer.inverse));
  const gap = -(yOf(start) - (yOf(layer.origin) + row * yOf(layer.rowStep))) - yOf(half);
  if (!(abs(gap) <= SLOP / 2 && gap <= yOf(move) && yOf(move) > 0)) return false;
  // Near 0 a float is fine enough to show the rounding of the full sweep.
  const y = yOf(start) + gap - yOf(offset);
  if (!allTrue(f64x2.ge(lesser(f64x2.abs(vec(xOf(last) + xOf(move), y)), f64x2.abs(start)), both(0.5)))) return false;

  // The box dips into the floor, whose row is then the last of the range. Nothing in that row is above the floor.
  const halfMove = vec(xOf(move) / 2, 0);
  const center = plus(start, halfMove);
  const reach = plus(plus(half, f64x2.abs(halfMove)), both(2 * SLOP));
  const range = rangeUnder(layer, center, reach);
  if (!hasBitsFor(layer, range) || hasAnyBit(layer, layer.solidBits, range, lastRowOf(range) - 1)) return false;
  const isAllFloor = rowBits(layer, layer.floorBits, range, lastRowOf(range)) === columnsOf(range);
  if (!isAllFloor && !isPartlyOnFloor(layer, center, vec(xOf(half), yOf(reach)), move)) return false;
  if (layer.hasOverhangs && !isClearOfOverhangs(layer, center, reach)) return false;
  step.bodies.y[e] = <f32>y;
  stayOnGround(step, layer, e, vec(0, -1));
  return true;
}

/** From a box's centre to the corner that stands on a slope. */
function footOn(slope: Corner, half: v128): v128 {
  return vec(copysign(xOf(half), -xOf(slope.normal)), yOf(half));
}

/** Whether the foot of a box is well within a piece's bounds wherever its centre is between two points. */
function staysOver(piece: Piece, foot: v128, least: v128, most: v128): bool {
  const isAfterStart = f64x2.gt(plus(least, foot), plus(piece.least, both(CLEARANCE)));
  return allTrue(v128.and(isAfterStart, f64x2.lt(plus(most, foot), minus(piece.most, both(CLEARANCE)))));
}

/** Moves a walker along the one slanted face of a piece, if it stays on that face and above `othersTop`. */
function walkAlong(
  step: Step,
  layer: TileLayer,
  e: u32,
  piece: Piece,
  anchor: v128,
  offset: v128,
  half: v128,
  start: v128,
  move: v128,
  snap: f64,
  othersTop: f64,
): bool {
  const slope = cornerAt(piece.slanted, 0);
  const normal = slope.normal;
  const gap = gapToEdge(minus(minus(start, anchor), slope.point), half, normal);
  if (!(gap >= -SLOP / 2 && -yOf(normal) >= LEAST_LEVEL && isLevel(step, e, normal))) return false;
  let position = plus(start, move);
  let least = lesser(start, position);
  let most = greater(start, position);
  const closing = -dot(move, normal);
  const time = gap / closing;
  if (closing > 0 && time <= 1) {
    // The full sweep chooses the face by where the body would be `SLOP` deep.
    const sunk = plus(start, scaled(move, (gap + SLOP) / closing));
    const across = xOf(move) * (1 - (time > 0 ? time : 0));
    position = plus(pointAtHit(start, move, time, normal), alongGround(across, normal));
    least = lesser(least, lesser(sunk, position));
    most = greater(most, greater(sunk, position));
  } else if (xOf(move) === 0) return false;

  if (xOf(move) !== 0) {
    const down = vec(0, snap);
    const snapTime = gapToEdge(minus(minus(position, anchor), slope.point), half, normal) / -dot(down, normal);
    if (!(snapTime <= 1)) return false;
    position = pointAtHit(position, down, snapTime, normal);
    most = greater(most, position);
  }
  if (!staysOver(piece, minus(footOn(slope, half), anchor), least, most)) return false;
  if (!(yOf(most) + yOf(half) + CLEARANCE < othersTop)) return false;
  storePair(step.bodies.x, step.bodies.y, e, minus(position, offset));
  beginRecord(step, e).lastNormal = packPair(normal);
  stayOnGround(step, layer, e, normal);
  return true;
}

/** Keeps a walker on the slope of one tile, if its whole move is along that. Returns whether it did. @noinline */
export function walkOnSlope(
  step: Step,
  layer: TileLayer,
  e: u32,
  offset: v128,
  half: v128,
  start: v128,
  move: v128,
): bool {
  if (!(yOf(move) >= 0) || layer.wraps) return false;
  const snap = snapDistance(step, e, xOf(move));
  const reach = plus(plus(half, vec(abs(xOf(move)), snap + yOf(move))), both(CLEARANCE));
  const range = rangeUnder(layer, start, reach);
  if (!hasBitsFor(layer, range)) return false;

  let support: usize = 0;
  let supportAnchor = both(0);
  let othersTop: f64 = Infinity;
  for (let row = firstRowOf(range); row <= lastRowOf(range); row++) {
    for (let bits = rowBits(layer, layer.solidBits, range, row); bits !== 0; bits &= bits - 1) {
      const column = firstColumnOf(range) + ctz(bits);
      const shape = changetype<Shape>(shapeOfCell(layer, column, row));
      if (changetype<usize>(shape) === 0) continue;
      const anchor = plus(layer.origin, anchorOf(layer, column, row));
      const at = minus(start, anchor);
      if (!boxesTouch(minus(at, reach), plus(at, reach), shape.least, shape.most)) continue;
      const piece = pieceAt(shape, 0);
      const isSlope = support === 0 && shape.pieceCount === 1 && piece.slantedCount === 1;
      if (isSlope && staysOver(piece, footOn(cornerAt(piece.slanted, 0), half), at, at)) {
        support = changetype<usize>(piece);
        supportAnchor = anchor;
        continue;
      }
      const top = yOf(anchor) + yOf(shape.least);
      if (top < othersTop) othersTop = top;
    }
  }
  if (support === 0 || !isClearOfSolids(step.space, e, start, reach, changetype<usize>(layer))) return false;
  if (layer.hasOverhangs && !isClearOfOverhangs(layer, start, reach)) return false;
  return walkAlong(
    step,
    layer,
    e,
    changetype<Piece>(support),
    supportAnchor,
    offset,
    half,
    start,
    move,
    snap,
    othersTop,
  );
}
