// The solver knows solids only as braces, so each push that it makes is then swept through them.
import { centerOf, positionOf, SLOP } from './bodies';
import { boxOfMember, growBox, MARGIN } from './broad-phase';
import { hasRoomForBody } from './contacts';
import { isPushClear, noteSensing } from './clearance';
import { beginMove, slide, storeCenter } from './slide';
import { bodyAt, braceAgainstSolids, Solver, SolverBody } from './solver-state';
import { DONE, recordOf } from './step';
import { allTrue, both, dot, isZero, leastOf, minus, mostOf, plus, scaled, taxicab } from './vector';

/** Sweeps a body to where the solver has put it, and braces it against any solid in the way. @noinline */
function sweepPush(solver: Solver, body: SolverBody): void {
  const step = solver.step;
  const probe = step.space.probe;
  const record = recordOf(step, body.entity);
  beginMove(step, body.entity);
  record.lastNormal = 0;
  record.otherNormal = 0;
  probe.move = minus(body.position, probe.position);
  if (!slide(step, false)) return storeCenter(step, body.entity, body.position);
  storeCenter(step, body.entity, probe.position);
  if (taxicab(minus(probe.position, body.position)) <= SLOP) return;
  solver.wasBlocked = true;
  braceAgainstSolids(step, body);
  // Its start may have been pushed into the solid too.
  const normal = probe.normal;
  body.start = plus(body.start, scaled(normal, max(0, dot(minus(probe.position, body.start), normal))));
}

function keepInBox(solver: Solver, body: SolverBody): void {
  const phase = solver.step.broadPhase;
  const box = boxOfMember(phase, body.member);
  const least = minus(body.position, body.half);
  const most = plus(body.position, body.half);
  if (allTrue(v128.and(f64x2.ge(least, leastOf(box)), f64x2.le(most, mostOf(box))))) return;
  const margin = both(2 * MARGIN);
  growBox(phase, body.member, minus(least, margin), plus(most, margin));
  solver.needsPairs = true;
}

/** Moves the bodies from one on to where the solver has put them, but never into a solid. Returns as `sweepBodies`. */
export function applyPushes(solver: Solver, first: u32): i32 {
  const step = solver.step;
  for (let index = first; index < solver.bodyCount; index++) {
    const body = bodyAt(solver, index);
    if (isZero(minus(body.position, body.swept))) continue;
    if (!hasRoomForBody(step.contacts, step.space)) return index;
    if (isPushClear(step, body.entity, body.swept, body.position, body.half))
      storeCenter(step, body.entity, body.position);
    else sweepPush(solver, body);
    body.position = plus(positionOf(step.bodies, body.entity), centerOf(step.bodies, body.entity));
    body.swept = body.position;
    keepInBox(solver, body);
    if (step.space.triggers.count > 0) noteSensing(step, body.member, body.entity);
  }
  return DONE;
}
