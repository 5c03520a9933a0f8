// Quick tests that a box meets nothing. They may say that a clear box is not clear, and no result depends on which.
import { setBit, SLOP } from './bodies';
import { boxOfMember } from './broad-phase';
import { isLayerClear } from './layer-bits';
import { mayTouchObstacle, ObstacleGrid } from './obstacle-grid';
import { layerAt, Space } from './space';
import { Step } from './step';
import { both, greater, leastOf, minus, mostOf, plus, scaled, vec, yOf } from './vector';

/** The obstacles of a wrapping map are also where the grid does not have them. */
export function mayTouch(space: Space, grid: ObstacleGrid, center: v128, half: v128): bool {
  return grid.count > 0 && (space.latticeCount > 0 || mayTouchObstacle(grid, center, half));
}

/** Notes a body whose box in the broad phase may touch a trigger. @noinline */
export function noteSensing(step: Step, member: u32, e: u32): void {
  const box = boxOfMember(step.broadPhase, member);
  const center = scaled(plus(leastOf(box), mostOf(box)), 0.5);
  if (mayTouch(step.space, step.space.triggers, center, minus(mostOf(box), center))) setBit(step.sensing, e);
}

/** Whether a box is clear of the solids that a body meets. The layer of its floor, if any, is left to the caller. */
export function isClearOfSolids(space: Space, e: u32, center: v128, half: v128, floor: usize): bool {
  if (mayTouch(space, space.solids, center, half)) return false;
  const group = space.bodies.group[e];
  const mask = space.bodies.mask[e];
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    if (changetype<usize>(layer) === floor || (layer.group & mask) === 0 || (layer.mask & group) === 0) continue;
    if (!isLayerClear(layer, center, plus(half, layer.margin))) return false;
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
  return isClearOfSolids(space, e, center, box, 0);
}
