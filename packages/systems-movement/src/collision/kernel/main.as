// The kernel's entry points. ../pipeline.ts says what each stage is for, and in what order they run.
import { Bodies, obstaclesIn, rowsWith } from './bodies';
import { BodyIndex, refile } from './body-index';
import * as broadPhase from './broad-phase';
import * as contacts from './contacts';
import * as fastPath from './fast-path';
import * as move from './move';
import * as pushes from './pushes';
import * as queries from './queries';
import * as sensors from './sensors';
import * as solving from './solver';
import { Solver } from './solver-state';
import * as spaces from './space';
import { Step } from './step';
import * as tiles from './tiles';

function keepPosition(bodies: Bodies, e: u32): void {
  bodies.lastX[e] = bodies.x[e];
  bodies.lastY[e] = bodies.y[e];
}

/** A body with no last move starts from where it is. */
export function placeNewBodies(step: Step): void {
  const bodies = step.bodies;
  for (let word: u32 = 0; word < bodies.words; word++) {
    if (bodies.present[word] === 0) continue;
    let bits = bodies.present[word] & rowsWith(bodies.placed, word, 0);
    step.justPlaced[word] |= bits;
    for (; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      keepPosition(bodies, e);
      bodies.placed[e] = 1;
      bodies.onGround[e] = 0;
    }
  }
}

export function countObstacles(bodies: Bodies): u32 {
  let count: u32 = 0;
  for (let word: u32 = 0; word < bodies.words; word++)
    if (bodies.present[word] !== 0) count += popcnt(obstaclesIn(bodies, word));
  return count;
}

export function fileObstacles(space: spaces.Space): u32 {
  return spaces.fileObstacles(space);
}

export function moveSimpleBodies(step: Step, dt: f64): void {
  step.dt = dt;
  fastPath.moveSimpleBodies(step);
  step.space.typicalReach = broadPhase.typicalReach(step.broadPhase);
}

export function sweepBodies(step: Step, first: u32): i32 {
  return move.sweepBodies(step, first);
}

export function findPairs(step: Step): u32 {
  return broadPhase.findPairs(step.broadPhase, step.bodies);
}

export function buildConstraints(solver: Solver): void {
  solving.buildConstraints(solver);
}

export function solveConstraints(solver: Solver, isLastRound: bool): void {
  solving.solveConstraints(solver, isLastRound);
}

export function applyPushes(solver: Solver, first: u32): i32 {
  return pushes.applyPushes(solver, first);
}

export function endSolving(solver: Solver): void {
  solving.endSolving(solver);
}

export function sensePairs(solver: Solver): void {
  sensors.sensePairs(solver.step, solver.manifold);
}

export function senseObstacles(step: Step, firstWord: u32): i32 {
  return sensors.senseObstacles(step, firstWord);
}

/** Notes where each body is as the end of its last move. */
export function endMoves(step: Step): void {
  const bodies = step.bodies;
  for (let word: u32 = 0; word < bodies.words; word++) {
    let bits = bodies.present[word];
    step.justPlaced[word] = 0;
    if (bits !== u32.MAX_VALUE) {
      for (; bits !== 0; bits &= bits - 1) keepPosition(bodies, (word << 5) | ctz(bits));
      continue;
    }
    for (let e = word << 5; e < (word + 1) << 5; e += 4) {
      v128.store(bodies.lastX.address + (e << 2), bodies.x.four(e));
      v128.store(bodies.lastY.address + (e << 2), bodies.y.four(e));
    }
  }
}

export function compareContacts(step: Step, old: Column<f64>, oldLength: u32): void {
  contacts.compareContacts(step.contacts, step.space, old, oldLength);
}

/** Writes the pairs that `compareContacts` kept, and zeros after them. */
export function storePairs(list: contacts.ContactList, to: usize, length: u32): void {
  memory.copy(to, list.pairs.address, list.pairLength << 3);
  memory.fill(to + (list.pairLength << 3), 0, (length - list.pairLength) << 3);
}

export function indexPairs(
  pairs: Column<f64>,
  length: u32,
  heads: Column<u32>,
  links: Column<u32>,
  capacity: u32,
): void {
  contacts.indexPairs(pairs, length, heads, links, capacity);
}

export function resetChunk(layer: tiles.TileLayer, x: i32, y: i32, slot: u32): void {
  tiles.resetChunk(layer, x, y, slot);
}

export function refileBodies(index: BodyIndex, bodies: Bodies, entities: Column<u32>, count: u32): void {
  for (let at: u32 = 0; at < count; at++) refile(index, bodies, entities[at]);
}

export function castRay(query: queries.Query, mask: u32, ignore: u32, findsTriggers: bool): u32 {
  return queries.castRay(query, mask, ignore, findsTriggers);
}

export function queryArea(query: queries.Query, isCircle: bool, mask: u32, ignore: u32, findsTriggers: bool): u32 {
  return queries.queryArea(query, isCircle, mask, ignore, findsTriggers);
}
