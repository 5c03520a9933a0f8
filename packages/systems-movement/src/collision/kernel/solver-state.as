// The solver's bodies and constraints, which last for one tick.
import { centerOf, halfSizeOf, hasBit, isWalker, lastPositionOf, positionOf } from './bodies';
import { Manifold, radiusOf } from './pair-tests';
import { isLevel, recordOf, Step, unpackPair } from './step';
import { both, dot, isZero, minus, plus, scaled, vec, yOf } from './vector';

const MOST_BRACES: u32 = 3;

@unmanaged
export class SolverBody {
  /** Its centre, where the solver now has it. */
  position: v128;
  /** Where it would be had it made no move of its own. */
  start: v128;
  /** Where it last was after a sweep through the solids. */
  swept: v128;
  half: v128;
  /** A brace is the normal of a surface that it cannot be pushed into: a solid's, or that of a body braced in turn. */
  firstBrace: v128;
  secondBrace: v128;
  thirdBrace: v128;
  radius: f64;
  inverseMass: f64;
  /** The earliest time at which it ran into another body at speed. */
  firstImpact: f64;
  entity: u32;
  member: u32;
  braceCount: u32;
  /** The address of the first of its constraints, or 0. */
  constraints: usize;
  /** The moving solid that presses on it, directly or through other bodies; or 0. */
  pressedBy: u32;
  /** It is back at its start for this tick. */
  isHeld: u32;
}

/** Two bodies that must not overlap. `a` has the lower id. */
@unmanaged
export class Constraint {
  impact: f64;
  a: SolverBody;
  b: SolverBody;
  nextOfA: usize;
  nextOfB: usize;
  nextInQueue: usize;
  visits: u16;
  isQueued: bool;
  isLate: bool;
}

@unmanaged
export class Solver {
  step: Step;
  manifold: Manifold;
  bodies: usize;
  bodyCount: u32;
  /** By member of the broad phase: the address of its `SolverBody`, or 0. */
  bodyOfMember: Column<u32>;
  constraints: usize;
  constraintCount: u32;
  /** The constraints that may be violated, first in first out. */
  queueHead: usize;
  queueTail: usize;
  /** Set when a push met a solid, and when one left its box in the broad phase. */
  wasBlocked: bool;
  needsPairs: bool;
  /** No round comes after this one to mend a blocked push, so deep overlaps are undone and not pushed apart. */
  isLastRound: bool;
  /** Set by a visit that may have left its constraint violated. */
  isUnsettled: bool;
}

export function bodyAt(solver: Solver, index: u32): SolverBody {
  return changetype<SolverBody>(solver.bodies + index * offsetof<SolverBody>());
}

export function constraintAt(solver: Solver, index: u32): Constraint {
  return changetype<Constraint>(solver.constraints + index * offsetof<Constraint>());
}

function braceAddress(body: SolverBody, index: u32): usize {
  return changetype<usize>(body) + offsetof<SolverBody>('firstBrace') + (index << 4);
}

/** @noinline */
export function addBrace(body: SolverBody, normal: v128): void {
  for (let index: u32 = 0; index < body.braceCount; index++)
    if (dot(v128.load(braceAddress(body, index)), normal) > 0.999) return;
  body.braceCount = min(body.braceCount + 1, MOST_BRACES);
  v128.store(braceAddress(body, body.braceCount - 1), normal);
}

/** What is left of a push in a direction once the body has slid along its braces. */
export function yieldTo(body: SolverBody, direction: v128): v128 {
  if (body.isHeld) return both(0);
  let left = direction;
  let isTurned = false;
  for (let index: u32 = 0; index < body.braceCount; index++) {
    const brace = v128.load(braceAddress(body, index));
    const into = dot(left, brace);
    if (into >= 0) continue;
    left = minus(left, scaled(brace, into));
    isTurned = true;
  }
  if (!isTurned) return left;
  for (let index: u32 = 0; index < body.braceCount; index++)
    if (dot(left, v128.load(braceAddress(body, index))) < -1e-6) return both(0);
  // Sliding far to give way a little would fling it.
  return dot(left, direction) > 0.05 ? left : both(0);
}

/** Braces a body against the solids that its last sweep met. A walker does not slide down its ground. @noinline */
export function braceAgainstSolids(step: Step, body: SolverBody): void {
  const e = body.entity;
  const record = recordOf(step, e);
  for (let index = 0; index < 2; index++) {
    const normal = unpackPair(index === 0 ? record.lastNormal : record.otherNormal);
    if (isZero(normal)) return;
    const isFooting = yOf(normal) < 0 && isWalker(step.bodies, e) && isLevel(step, e, normal);
    addBrace(body, isFooting ? vec(0, -1) : normal);
  }
}

export function solverBodyOf(solver: Solver, member: u32): SolverBody {
  if (solver.bodyOfMember[member] !== 0) return changetype<SolverBody>(solver.bodyOfMember[member]);
  const step = solver.step;
  const bodies = step.bodies;
  const e = step.broadPhase.entities[member];
  const body = bodyAt(solver, solver.bodyCount++);
  const center = centerOf(bodies, e);
  solver.bodyOfMember[member] = <u32>changetype<usize>(body);
  body.position = plus(positionOf(bodies, e), center);
  body.swept = body.position;
  body.start = plus(lastPositionOf(bodies, e), center);
  body.half = halfSizeOf(bodies, e);
  body.radius = radiusOf(bodies, e, body.half);
  body.inverseMass = bodies.mass[e] > 1e-12 ? 1 / <f64>bodies.mass[e] : 1e12;
  body.entity = e;
  body.member = member;
  body.constraints = 0;
  body.pressedBy = 0;
  body.isHeld = <u32>hasBit(step.crushed, e);
  // A body that needed no sweep is on a flat floor or in the open.
  body.firstBrace = vec(0, -1);
  body.braceCount = hasBit(step.hasRecord, e) ? 0 : bodies.onGround[e];
  if (!hasBit(step.hasRecord, e)) return body;
  const carried = unpackPair(recordOf(step, e).carried);
  body.start = plus(body.start, carried);
  body.pressedBy = isZero(carried) ? 0 : step.crushers[e];
  braceAgainstSolids(step, body);
  return body;
}

export function enqueue(solver: Solver, constraint: Constraint): void {
  constraint.isQueued = true;
  constraint.nextInQueue = 0;
  if (solver.queueHead === 0) solver.queueHead = changetype<usize>(constraint);
  else changetype<Constraint>(solver.queueTail).nextInQueue = changetype<usize>(constraint);
  solver.queueTail = changetype<usize>(constraint);
}

/** Queues a body's other constraints, since it has moved. */
export function wakeConstraints(solver: Solver, body: SolverBody): void {
  for (let at = body.constraints; at !== 0;) {
    const constraint = changetype<Constraint>(at);
    if (!constraint.isQueued) enqueue(solver, constraint);
    at = constraint.a === body ? constraint.nextOfA : constraint.nextOfB;
  }
}
