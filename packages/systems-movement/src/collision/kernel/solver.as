// The solver: parts the dynamic bodies that overlap.
//
// It relaxes one constraint at a time from a queue, and queues the neighbours of what it moved, so the work follows the
// pressure and not the order of spawning. Three rules make it hold however many bodies press:
// 1. A push is shared by mass, but a braced body takes none and braces its partner in turn. This shock propagation
//    settles a stack or a queue in one pass.
// 2. A constraint that keeps coming back takes back the moves that caused it.
// 3. If that fails too, both bodies stay where they started. So bodies' own moves never add to an overlap.
// Overlaps that were there at the start, as after a spawn or a push by a solid, are relaxed first and by rule 1 alone.
import { accelerationOf, canMeet, hasBit, SLOP, storePair, velocityOf } from './bodies';
import { addContact } from './contacts';
import { distanceOf, findImpact, findSeparation, gapsOf, isFast, Manifold, signsOf } from './pair-tests';
import { EMBEDDED } from './probe';
import { isResting } from './slide';
import {
  addBrace,
  bodyAt,
  Constraint,
  constraintAt,
  enqueue,
  Solver,
  SolverBody,
  solverBodyOf,
  wakeConstraints,
  yieldTo,
} from './solver-state';
import { markCrushed, Step, touch } from './step';
import { both, dot, isZero, minus, negated, plus, scaled, vec, xOf, yOf } from './vector';

/** An overlap of up to this many pixels is left alone. */
const TOLERANCE: f64 = SLOP / 4;
/** After so many visits to a constraint, rule 2 applies, and then rule 3. */
const SHARING_VISITS: u16 = 6;
const RETREATING_VISITS: u16 = 48;
const MOST_START_VISITS: u16 = 32;
/** Bodies that are this many pixels into each other, with nowhere to go, are crushed. */
const CRUSHING_DEPTH: f64 = 1;

/** Finds how far two bodies overlap where they started. Two in one spot part in a direction that their ids give. */
function findStartOverlap(a: SolverBody, b: SolverBody, out: Manifold): void {
  const offset = minus(a.start, b.start);
  findSeparation(offset, plus(a.half, b.half), a.radius + b.radius, out);
  if (!isZero(offset) || xOf(a.half) + xOf(b.half) !== yOf(a.half) + yOf(b.half)) return;
  if ((a.entity + b.entity) & 2) out.normal = vec(-1, 0);
}

/** Finds how far two bodies overlap now, on the side from which they met. Returns whether that was at a corner. */
function findOverlap(a: SolverBody, b: SolverBody, out: Manifold): bool {
  const from = minus(a.start, b.start);
  const offset = minus(a.position, b.position);
  const reach = plus(a.half, b.half);
  const radius = a.radius + b.radius;
  const move = minus(offset, from);
  if (isFast(move, reach) && findImpact(from, move, reach, radius, EMBEDDED, EMBEDDED, out)) return false;
  out.time = Infinity;
  findSeparation(offset, reach, radius, out);
  if (!(out.distance < -TOLERANCE)) return false;
  if (radius > 0) return a.radius * b.radius === 0 && xOf(out.normal) * yOf(out.normal) !== 0;
  const wereApart = i64x2.bitmask(f64x2.ge(gapsOf(from, reach, 0), both(-EMBEDDED)));
  if (wereApart === 0 || wereApart === 3) return wereApart === 3;
  const axis = wereApart === 1 ? vec(1, 0) : vec(0, 1);
  out.normal = f64x2.mul(signsOf(from), axis);
  out.distance = dot(offset, out.normal) - dot(reach, axis);
  return false;
}

/** Gives two bodies that are closing their new velocities. Each yields along its own direction. */
function applyImpulse(step: Step, a: SolverBody, b: SolverBody, normal: v128, yieldOfA: v128, yieldOfB: v128): void {
  const bodies = step.bodies;
  const velocityA = velocityOf(bodies, a.entity);
  const velocityB = velocityOf(bodies, b.entity);
  const speed = dot(minus(velocityB, velocityA), normal);
  if (!(speed > 0)) return;
  // A braced body that is coming forward has only its own mass behind it. As a wall, it would give energy for free.
  const isAComing = dot(velocityA, minus(normal, yieldOfA)) < -1e-6;
  const isBComing = dot(velocityB, plus(normal, yieldOfB)) > 1e-6;
  const isJammed = isZero(yieldOfA) && isZero(yieldOfB);
  const alongA = isAComing || isJammed ? normal : yieldOfA;
  const alongB = isBComing || isJammed ? negated(normal) : yieldOfB;
  const weights = weightsOf(a, b, dot(alongA, normal), -dot(alongB, normal));

  let bounce: f64 = max(bodies.bounce[a.entity], bodies.bounce[b.entity]);
  if (bounce > 0) {
    const pullOfA = abs(dot(accelerationOf(bodies, a.entity), normal));
    const pull = max(pullOfA, abs(dot(accelerationOf(bodies, b.entity), normal))) * step.dt;
    if (isResting(speed, bounce, pull)) bounce = 0;
  }
  const impulse = speed * (1 + bounce);
  if (hasBit(bodies.hasVelocity, a.entity))
    storePair(bodies.velocityX, bodies.velocityY, a.entity, plus(velocityA, scaled(alongA, impulse * xOf(weights))));
  if (hasBit(bodies.hasVelocity, b.entity))
    storePair(bodies.velocityX, bodies.velocityY, b.entity, plus(velocityB, scaled(alongB, impulse * yOf(weights))));
}

/** How far each of two bodies goes to part them by 1. A mobility is how much of a push a body's braces let through. */
function weightsOf(a: SolverBody, b: SolverBody, mobilityA: f64, mobilityB: f64): v128 {
  const total = a.inverseMass * mobilityA + b.inverseMass * mobilityB;
  if (total > 0) return f64x2.div(vec(a.inverseMass, b.inverseMass), both(total));
  return both(mobilityA + mobilityB > 0 ? 1 / (mobilityA + mobilityB) : 0);
}

function reportContact(step: Step, a: SolverBody, b: SolverBody, normal: v128, isAFirm: bool, isBFirm: bool): void {
  addContact(step.contacts, a.entity, b.entity, normal);
  if (isBFirm || yOf(normal) < 0) touch(step, a.entity, b.entity, normal);
  if (isAFirm || yOf(normal) > 0) touch(step, b.entity, a.entity, negated(normal));
}

function shift(solver: Solver, body: SolverBody, by: v128, movesStart: bool): void {
  if (isZero(by)) return;
  body.position = plus(body.position, by);
  if (movesStart) body.start = plus(body.start, by);
  wakeConstraints(solver, body);
}

/** Rule 2. */
function retreat(solver: Solver, a: SolverBody, b: SolverBody, normal: v128, depth: f64): void {
  const advanceOfA = a.isHeld ? 0 : max(0, dot(minus(a.start, a.position), normal));
  const advanceOfB = b.isHeld ? 0 : max(0, dot(minus(b.position, b.start), normal));
  const advance = advanceOfA + advanceOfB;
  solver.isUnsettled = depth - advance > CRUSHING_DEPTH || a.radius + b.radius > 0;
  if (advance <= TOLERANCE) return;
  const fraction = min(1, depth / advance);
  shift(solver, a, scaled(normal, advanceOfA * fraction), false);
  shift(solver, b, scaled(normal, -advanceOfB * fraction), false);
}

/** Rule 3. */
function hold(solver: Solver, body: SolverBody): void {
  if (body.isHeld) return;
  body.isHeld = 1;
  shift(solver, body, minus(body.start, body.position), false);
}

/** Braces a body against a partner that gave no way. */
function leanOn(body: SolverBody, partner: SolverBody, normal: v128): void {
  if (partner.isHeld) return;
  addBrace(body, normal);
  if (body.pressedBy === 0) body.pressedBy = partner.pressedBy;
}

function crushIfPressed(step: Step, a: SolverBody, b: SolverBody, depth: f64): void {
  if (depth <= CRUSHING_DEPTH) return;
  const solid = a.pressedBy !== 0 ? a.pressedBy : b.pressedBy;
  markCrushed(step, a.entity, solid !== 0 ? solid : b.entity, both(0));
  markCrushed(step, b.entity, solid !== 0 ? solid : a.entity, both(0));
}

/** Bodies that were crushed stay so for as long as they start a tick in each other. */
function stayCrushed(step: Step, a: SolverBody, b: SolverBody): void {
  if (hasBit(step.bodies.isCrushed, a.entity)) markCrushed(step, a.entity, b.entity, both(0));
  if (hasBit(step.bodies.isCrushed, b.entity)) markCrushed(step, b.entity, a.entity, both(0));
}

function relax(solver: Solver, constraint: Constraint, isAtStart: bool): void {
  const a = constraint.a;
  const b = constraint.b;
  const manifold = solver.manifold;
  if (isAtStart) findStartOverlap(a, b, manifold);
  else findOverlap(a, b, manifold);
  const depth = -manifold.distance;
  const tolerance = isAtStart || constraint.visits >= SHARING_VISITS ? SLOP : TOLERANCE;
  if (!(depth > tolerance) || (isAtStart && constraint.visits >= MOST_START_VISITS)) return;
  constraint.visits = min(constraint.visits + 1, RETREATING_VISITS + 1);
  if (!isAtStart && (constraint.visits > RETREATING_VISITS || (solver.isLastRound && depth > CRUSHING_DEPTH))) {
    if (depth <= EMBEDDED) return;
    hold(solver, a);
    return hold(solver, b);
  }

  if (isAtStart && depth > 2 * EMBEDDED) stayCrushed(solver.step, a, b);
  const normal = manifold.normal;
  const yieldOfA = yieldTo(a, normal);
  const yieldOfB = yieldTo(b, negated(normal));
  const isAFirm = isZero(yieldOfA);
  const isBFirm = isZero(yieldOfB);
  if (constraint.visits === 1 || isAFirm || isBFirm) reportContact(solver.step, a, b, normal, isAFirm, isBFirm);
  applyImpulse(solver.step, a, b, normal, yieldOfA, yieldOfB);
  if (isAFirm && isBFirm && isAtStart) return crushIfPressed(solver.step, a, b, depth);
  if (!isAtStart && (constraint.visits > SHARING_VISITS || (isAFirm && isBFirm)))
    return retreat(solver, a, b, normal, depth);

  const weights = weightsOf(a, b, dot(yieldOfA, normal), -dot(yieldOfB, normal));
  if (isBFirm || yOf(weights) === 0) leanOn(a, b, normal);
  if (isAFirm || xOf(weights) === 0) leanOn(b, a, negated(normal));
  shift(solver, a, scaled(yieldOfA, depth * xOf(weights)), isAtStart);
  shift(solver, b, scaled(yieldOfB, depth * yOf(weights)), isAtStart);
}

/** @noinline */
function relaxQueue(solver: Solver, isAtStart: bool): void {
  while (solver.queueHead !== 0) {
    const constraint = changetype<Constraint>(solver.queueHead);
    solver.queueHead = constraint.nextInQueue;
    solver.isUnsettled = false;
    relax(solver, constraint, isAtStart);
    constraint.isQueued = false;
    if (solver.isUnsettled) enqueue(solver, constraint);
  }
}

/** Makes a constraint of each pair of the broad phase that has no trigger. The bodies of earlier rounds are kept. */
export function buildConstraints(solver: Solver): void {
  const bodies = solver.step.bodies;
  const phase = solver.step.broadPhase;
  solver.constraintCount = 0;
  for (let index: u32 = 0; index < solver.bodyCount; index++) bodyAt(solver, index).constraints = 0;
  for (let pair: u32 = 0; pair < phase.pairCount; pair++) {
    const first = phase.entities[phase.pairs[2 * pair]];
    const second = phase.entities[phase.pairs[2 * pair + 1]];
    if (bodies.trigger[first] || bodies.trigger[second] || !canMeet(bodies, first, second)) continue;
    const constraint = constraintAt(solver, solver.constraintCount++);
    const a = solverBodyOf(solver, phase.pairs[2 * pair]);
    const b = solverBodyOf(solver, phase.pairs[2 * pair + 1]);
    constraint.a = a;
    constraint.b = b;
    constraint.nextOfA = a.constraints;
    constraint.nextOfB = b.constraints;
    a.constraints = changetype<usize>(constraint);
    b.constraints = changetype<usize>(constraint);
  }
}

function relaxStartOverlaps(solver: Solver): void {
  for (let index: u32 = 0; index < solver.constraintCount; index++) {
    const constraint = constraintAt(solver, index);
    const a = constraint.a;
    const b = constraint.b;
    const radius = a.radius + b.radius;
    constraint.visits = 0;
    constraint.isQueued = false;
    a.firstImpact = Infinity;
    b.firstImpact = Infinity;
    if (distanceOf(gapsOf(minus(a.start, b.start), plus(a.half, b.half), radius), radius) < -SLOP)
      enqueue(solver, constraint);
  }
  relaxQueue(solver, true);
}

/** Corners, and impacts after a body's first, wait until the rest is settled: by then most of them are no contact. */
function relaxOverlaps(solver: Solver): void {
  const manifold = solver.manifold;
  let hasImpacts = false;
  let hasLate = false;
  for (let index: u32 = 0; index < solver.constraintCount; index++) {
    const constraint = constraintAt(solver, index);
    const isCorner = findOverlap(constraint.a, constraint.b, manifold);
    const isViolated = manifold.distance < -TOLERANCE;
    constraint.visits = 0;
    constraint.impact = manifold.time;
    constraint.isLate = isViolated && (isCorner || manifold.time < Infinity);
    constraint.isQueued = constraint.isLate;
    hasLate = hasLate || constraint.isLate;
    if (isViolated && !constraint.isLate) enqueue(solver, constraint);
    if (!isViolated || manifold.time === Infinity) continue;
    hasImpacts = true;
    constraint.a.firstImpact = min(constraint.a.firstImpact, manifold.time);
    constraint.b.firstImpact = min(constraint.b.firstImpact, manifold.time);
  }
  for (let pass = hasImpacts ? 0 : 1; pass < 2; pass++) {
    if (pass === 1) relaxQueue(solver, false);
    for (let index: u32 = 0; hasLate && index < solver.constraintCount; index++) {
      const constraint = constraintAt(solver, index);
      const isFirstImpact =
        constraint.impact < Infinity && constraint.impact <= min(constraint.a.firstImpact, constraint.b.firstImpact);
      if (!constraint.isLate || (pass === 0 && !isFirstImpact)) continue;
      constraint.isLate = false;
      enqueue(solver, constraint);
    }
  }
  relaxQueue(solver, false);
}

export function solveConstraints(solver: Solver, isLastRound: bool): void {
  solver.isLastRound = isLastRound;
  solver.wasBlocked = false;
  solver.needsPairs = false;
  relaxStartOverlaps(solver);
  relaxOverlaps(solver);
}

export function endSolving(solver: Solver): void {
  for (let index: u32 = 0; index < solver.bodyCount; index++) solver.bodyOfMember[bodyAt(solver, index).member] = 0;
  solver.bodyCount = 0;
}
