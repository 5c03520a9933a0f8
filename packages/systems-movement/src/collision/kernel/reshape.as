// A body's size and offset can change at any time. This keeps the change from taking it through a solid.
import { hasBit, SLOP, velocityOf } from './bodies';
import { cast, contactPoint } from './cast';
import { canCoreReach } from './escape';
import { FROM_ABOVE } from './probe';
import { Step } from './step';
import { both, isFinite, leastOf, minus, mostOf, packBox, plus, vec, yOf } from './vector';

/**
 * A body that has grown downwards starts where its feet were, so a one-way floor still holds it. So does one whose
 * position was raised to make up for it, which would else hop. Returns what is left of its move.
 */
function keepFeetAboveFloor(step: Step, growth: f64, move: v128): v128 {
  const probe = step.space.probe;
  const start = probe.position;
  probe.position = minus(start, vec(0, growth));
  probe.move = vec(0, growth);
  cast(step.space);
  const isMadeUp = yOf(move) < 0 && yOf(velocityOf(step.bodies, step.entity)) >= 0;
  const isHeld = probe.hit !== 0 && yOf(probe.normal) <= FROM_ABOVE && (probe.hitPiece.piece.oneWay !== 0 || isMadeUp);
  const lifted = contactPoint(probe);
  const isLifted = isHeld && canCoreReach(step.space, start, lifted);
  probe.position = isLifted ? lifted : start;
  if (isHeld) step.pressure = vec(0, -1);
  return isLifted && isMadeUp ? plus(move, minus(start, lifted)) : move;
}

/**
 * Call with the probe at the body's last position, in its new shape. It may move the probe, and returns the move
 * from there. @noinline
 */
export function followNewShape(step: Step, move: v128): v128 {
  const probe = step.space.probe;
  const e = step.entity;
  const last = v128.load(step.lastShapes + (e << 4));
  v128.store(step.lastShapes + (e << 4), packBox(step.center, probe.half));
  step.firstNewShape = min(step.firstNewShape, e);
  step.endNewShape = max(step.endNewShape, e + 1);
  if (hasBit(step.justPlaced, e) || !isFinite(plus(leastOf(last), mostOf(last)))) return move;

  // It was clear of the solids, so the way out of any that it has grown into is short.
  step.isPinned = true;
  if (v128.any_true(f64x2.lt(probe.half, minus(mostOf(last), both(SLOP))))) step.pressure = both(0);
  const start = probe.position;
  const shift = minus(step.center, leastOf(last));
  const isShiftSwept = !canCoreReach(step.space, minus(start, shift), start);
  probe.position = isShiftSwept ? minus(start, shift) : start;
  const growth = yOf(probe.half) - yOf(mostOf(last)) + (isShiftSwept ? 0 : yOf(shift));
  const rest = isShiftSwept ? plus(move, shift) : move;
  return growth > SLOP ? keepFeetAboveFloor(step, growth, rest) : rest;
}
