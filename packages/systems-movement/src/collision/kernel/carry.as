// What moving solids do to a body before its own move: its ground carries it, and the others push it.
import { hasBit, hasGravity, isObstacle, moveOf, SLOP } from './bodies';
import { cast, measure } from './cast';
import { EMBEDDED, NO_ONE_WAY } from './probe';
import { reportHit, slide } from './slide';
import { findNearby, shiftAt } from './nearby';
import { forgetCandidates, isShown, layerAt, meetsLayer, Space, testAll, testOnly } from './space';
import { packPair, recordOf, Step, unpackPair } from './step';
import { both, dot, greater, isFinite, isZero, lesser, minus, plus, scaled, taxicab, vec, xOf, yOf } from './vector';

/** space.ts makes room for this many. */
const MOST_MOVERS: u32 = 8;

/** Whether a body stands, under gravity, on another dynamic body. */
export function isRiding(step: Step, e: u32, ground: u32): bool {
  const bodies = step.bodies;
  return ground !== 0 && hasBit(bodies.present, ground) && !isObstacle(bodies, ground) && hasGravity(bodies, e);
}

/** A dynamic body carries what stands on it sideways, and up and down for as long as it is on the ground itself. */
export function carryOf(step: Step, support: u32, carriedDown: f64): v128 {
  const move = moveOf(step.bodies, support);
  return isFinite(move) ? vec(xOf(move), step.bodies.onGround[support] ? yOf(move) : carriedDown) : both(0);
}

function show(space: Space, mover: u32): void {
  space.shownMovers.entities[space.shownMovers.count++] = mover;
  forgetCandidates(space);
}

/** Lists the solid bodies near the probe's way from `start` to where it is. */
function findSolidsNear(space: Space, start: v128): void {
  const probe = space.probe;
  const reach = plus(probe.half, both(2 * SLOP));
  const least = minus(lesser(start, probe.position), reach);
  findNearby(space, space.solids, least, plus(greater(start, probe.position), reach), space.nearby);
}

/** How far the solid that a body stands on has moved. */
function moveOfGround(space: Space, ground: u32): v128 {
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (layer.entity === ground && meetsLayer(space.probe, layer)) return layer.move;
  }
  if (!space.hasMovingBodies) return both(0);
  findSolidsNear(space, space.probe.position);
  for (let index: u32 = 0; index < space.nearby.count; index++)
    if (space.nearby.entities[index] === ground) return moveOf(space.bodies, ground);
  return both(0);
}

/** Casts the body's way so far as a solid saw it while making its own move. Returns whether they met. @noinline */
function meetsMover(space: Space, start: v128, moverMove: v128): bool {
  const probe = space.probe;
  const position = probe.position;
  probe.position = start;
  probe.move = minus(minus(position, start), moverMove);
  space.isBeforeMove = true;
  cast(space);
  space.isBeforeMove = false;
  probe.position = position;
  return probe.hit !== 0;
}

/** Finds the next moving solid that ran into the body. Tests are left narrowed to it. */
function findPusher(step: Step, start: v128): bool {
  const space = step.space;
  // A map and its hero are often moved together, so a body that was just put there is not in a layer's way.
  const meetsLayers = space.hasMovingLayers && !hasBit(step.justPlaced, step.entity);
  for (let index: u32 = 0; meetsLayers && index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (isZero(layer.move) || !meetsLayer(space.probe, layer) || isShown(space, layer.entity)) continue;
    testOnly(space, changetype<usize>(layer), 0, both(0));
    if (meetsMover(space, start, layer.move)) return true;
  }
  if (!space.hasMovingBodies) return false;
  findSolidsNear(space, start);
  for (let index: u32 = 0; index < space.nearby.count; index++) {
    const solid = space.nearby.entities[index];
    const move = moveOf(space.bodies, solid);
    if (isZero(move) || isShown(space, solid)) continue;
    testOnly(space, 0, solid, shiftAt(space.nearby, index));
    if (meetsMover(space, start, move)) return true;
  }
  return false;
}

/** Moves the body ahead of the solid that `findPusher` found. */
function push(step: Step, start: v128): void {
  const space = step.space;
  const probe = space.probe;
  const pusher = probe.hit;
  const normal = probe.normal;
  const isOneWay = probe.hitPiece.piece.oneWay !== 0;
  const layer = space.onlyLayer;
  const shift = space.onlyShift;
  const moverMove = minus(minus(probe.position, start), probe.move);
  const distance = -(1 - probe.time) * dot(probe.move, normal);
  const before = probe.position;
  reportHit(step);
  testAll(space);
  probe.move = scaled(normal, distance);
  slide(step, false);
  show(space, pusher);
  if (isOneWay || step.crusher !== 0 || distance - dot(minus(probe.position, before), normal) <= EMBEDDED) return;

  // If the solid ended on the body, it may yet slip out. If the solid went right past, it was run over.
  step.isPinned = true;
  step.pressure = normal;
  testOnly(space, layer, layer === 0 ? pusher : 0, shift);
  if (measure(space, NO_ONE_WAY) <= EMBEDDED && meetsMover(space, probe.position, moverMove)) {
    if ((probe.time - 1) * dot(probe.move, probe.normal) > 2 * EMBEDDED) step.crusher = pusher;
  }
  testAll(space);
}

/** Returns how much of the carry came from the support's own move. */
function carry(step: Step, ground: u32): v128 {
  const probe = step.space.probe;
  const isOnBody = isRiding(step, step.entity, ground);
  const hasRecord = isOnBody && hasBit(step.hasRecord, ground);
  let move = moveOfGround(step.space, ground);
  if (isOnBody) move = unpackPair(hasRecord ? recordOf(step, ground).carries : packPair(carryOf(step, ground, 0)));
  if (isZero(move)) return move;
  const goal = plus(probe.position, move);
  probe.move = move;
  slide(step, false);
  show(step.space, ground);
  const isBlocked = taxicab(minus(goal, probe.position)) > EMBEDDED;
  if (isBlocked && !isOnBody) step.isPinned = true;
  if (isBlocked && !isOnBody && yOf(goal) < yOf(probe.position) - EMBEDDED) step.pressure = vec(0, -1);
  if (isBlocked || !isOnBody) return both(0);
  return hasRecord ? minus(move, unpackPair(recordOf(step, ground).carried)) : move;
}

/** Moves the probe with its ground, and ahead of every solid that ran into it. Returns whether any did. @noinline */
export function followSolids(step: Step, ground: u32): bool {
  const space = step.space;
  const start = space.probe.position;
  space.hidesMovers = true;
  space.shownMovers.count = 0;
  forgetCandidates(space);
  // A crushed body stays where it is, and so its ground can leave it.
  const isCarried = ground !== 0 && !hasBit(step.bodies.isCrushed, step.entity);
  const supportsOwn = isCarried ? carry(step, ground) : both(0);
  while (step.crusher === 0 && space.shownMovers.count < MOST_MOVERS && findPusher(step, start)) push(step, start);
  space.hidesMovers = false;
  testAll(space);
  const shown = space.shownMovers;
  step.crushers[step.entity] = shown.count > 0 ? shown.entities[shown.count - 1] : 0;
  recordOf(step, step.entity).carried = packPair(minus(minus(space.probe.position, start), supportsOwn));
  return space.shownMovers.count > 0;
}
