// Triggers. They are tested last, against each body's whole move, and only report.
import { canMeet, centerOf, halfSizeOf, moveOf, positionOf, SLOP } from './bodies';
import { sweep } from './cast';
import { addContact, hasRoomForBody } from './contacts';
import { ObstacleGrid } from './obstacle-grid';
import { findImpact, findSeparation, isFast, Manifold, radiusOf } from './pair-tests';
import { leastAround, mostAround } from './gather';
import { findNearby, shiftAt } from './nearby';
import { layerAt, loadProbe, meetsLayer, testOnly } from './space';
import { DONE, Step } from './step';
import { allTrue, both, isFinite, minus, plus } from './vector';

/** Reports the one layer or body that is being tested, if the probe is in it or went through it. @noinline */
function sense(step: Step, e: u32, other: u32): void {
  const probe = step.space.probe;
  sweep(step.space);
  if (probe.hit !== 0 || probe.isEmbedded)
    addContact(step.contacts, e, other, probe.hit === 0 ? both(0) : probe.normal);
}

function senseGrid(step: Step, e: u32, grid: ObstacleGrid): void {
  const space = step.space;
  findNearby(space, grid, leastAround(space.probe, 0, 1), mostAround(space.probe, 0, 1), space.nearby);
  for (let index: u32 = 0; index < space.nearby.count; index++) {
    testOnly(space, 0, space.nearby.entities[index], shiftAt(space.nearby, index));
    sense(step, e, space.nearby.entities[index]);
  }
}

function senseAround(step: Step, e: u32): void {
  const space = step.space;
  const probe = space.probe;
  loadProbe(space, e);
  probe.move = moveOf(step.bodies, e);
  probe.position = minus(probe.position, probe.move);
  if (!isFinite(probe.move)) return;
  senseGrid(step, e, space.triggers);
  if (!step.bodies.trigger[e]) return;
  senseGrid(step, e, space.solids);
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (!meetsLayer(probe, layer)) continue;
    testOnly(space, changetype<usize>(layer), 0, both(0));
    sense(step, e, layer.entity);
  }
}

/** Reports where a dynamic body met an obstacle or a layer, and either is a trigger. Returns as `sweepBodies`. */
export function senseObstacles(step: Step, firstWord: u32): i32 {
  for (let word = firstWord; word < step.bodies.words; word++) {
    for (let bits = step.sensing[word]; bits !== 0; bits &= bits - 1) {
      step.sensing[word] = bits;
      if (!hasRoomForBody(step.contacts, step.space)) return word;
      senseAround(step, (word << 5) | ctz(bits));
    }
  }
  return DONE;
}

/** Reports the pairs of the broad phase that met, and of which either is a trigger. */
export function sensePairs(step: Step, manifold: Manifold): void {
  const bodies = step.bodies;
  const phase = step.broadPhase;
  for (let pair: u32 = 0; pair < phase.pairCount; pair++) {
    const a = phase.entities[phase.pairs[2 * pair]];
    const b = phase.entities[phase.pairs[2 * pair + 1]];
    if (!(bodies.trigger[a] || bodies.trigger[b]) || !canMeet(bodies, a, b)) continue;
    const halfA = halfSizeOf(bodies, a);
    const halfB = halfSizeOf(bodies, b);
    const reach = plus(halfA, halfB);
    const radius = radiusOf(bodies, a, halfA) + radiusOf(bodies, b, halfB);
    const offset = minus(
      plus(positionOf(bodies, a), centerOf(bodies, a)),
      plus(positionOf(bodies, b), centerOf(bodies, b)),
    );
    const move = minus(moveOf(bodies, a), moveOf(bodies, b));
    const from = minus(offset, move);
    const hasCrossed = isFast(move, reach) && findImpact(from, move, reach, radius, SLOP, 0, manifold);
    // A circle and a box report the normal of their bounding boxes, as stored replays have it.
    const isMixed = hasCrossed && radius > 0 && !allTrue(f64x2.eq(reach, both(radius)));
    if (!hasCrossed || (isMixed && !findImpact(from, move, reach, 0, SLOP, 0, manifold)))
      findSeparation(offset, reach, radius, manifold);
    if (hasCrossed || manifold.distance < 0) addContact(step.contacts, a, b, manifold.normal);
  }
}
