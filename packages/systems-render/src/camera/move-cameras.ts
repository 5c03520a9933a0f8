import {
  defineCache,
  defineSystem,
  Easer,
  type Entity,
  exp,
  Position,
  pow,
  sin,
  Teleported,
  type World,
} from '@craton/ecs-core';
import { isDue } from '../transition/timing.ts';
import { Camera, CameraArrived, CameraBounds, CameraGoal, CameraShake, CameraZoom, views } from './components.ts';
import { clampSpan, settleCamera } from './limits.ts';

const [ENTITY, POINT, CORNER] = [0, 1, 3];
const [X_ONLY, Y_ONLY] = [1, 2];
/** A pan ends exactly on its spot once it is this near, in world pixels. */
const ARRIVAL = 0.5;

/** Fractions are kept here, since passing them between functions would box them. */
class Approach {
  readonly gaps = new Float64Array(2);
  exponent = NaN;
  left = NaN;
}

const approaches = defineCache(() => new Approach());

/** Finds how far a camera has to go along one axis. */
function findGap(world: World, view: Entity, target: Entity | undefined, isY: boolean): void {
  const { gaps } = world.cache(approaches);
  gaps[Number(isY)] = 0;
  const camera = world.columns(Camera);
  const goal = world.columns(CameraGoal);
  const bounds = world.columns(CameraBounds);
  if (goal.axis[view] === (isY ? X_ONLY : Y_ONLY)) return;
  const at = isY ? world.columns(Position).y : world.columns(Position).x;
  const size = (isY ? camera.height : camera.width)[view] / camera.zoom[view];
  const spot = (isY ? goal.y : goal.x)[view] + (target === undefined ? 0 : at[target]);
  const isBounded = world.has(view, CameraBounds);
  const room = (isY ? bounds.height : bounds.width)[view];
  const wraps = isBounded && (isY ? bounds.wrapY : bounds.wrapX)[view] !== 0;

  let gap = spot - (goal.kind[view] === CORNER ? 0 : size / 2) - at[view];
  if (wraps && room > 0) gap -= Math.round(gap / room) * room;
  const slack = goal.kind[view] <= POINT ? (isY ? camera.deadZoneHeight : camera.deadZoneWidth)[view] / 2 : 0;
  gap -= Math.min(Math.max(gap, -slack), slack);
  if (isBounded && !wraps) gap = clampSpan(at[view] + gap, size, (isY ? bounds.y : bounds.x)[view], room) - at[view];
  gaps[Number(isY)] = gap;
}

export function approachGoal(world: World, view: Entity, dt: number): void {
  const { kind, target, rate, once } = world.columns(CameraGoal);
  const { x, y } = world.columns(Position);
  const followed = kind[view] === ENTITY ? world.referent(target, view) : undefined;
  if (kind[view] === ENTITY && (followed === undefined || !world.has(followed, Position))) {
    return world.remove(view, CameraGoal);
  }
  findGap(world, view, followed, false);
  findGap(world, view, followed, true);
  const approach = world.cache(approaches);
  if (approach.exponent !== -rate[view] * dt) approach.left = exp((approach.exponent = -rate[view] * dt));
  const { left, gaps } = approach;
  const gapX = gaps[0];
  const gapY = gaps[1];
  const arrives = once[view] !== 0 && (gapX * gapX + gapY * gapY) * left * left <= ARRIVAL * ARRIVAL;
  x[view] += arrives ? gapX : gapX * (1 - left);
  y[view] += arrives ? gapY : gapY * (1 - left);
  if (!arrives) return;
  world.remove(view, CameraGoal);
  world.emit(CameraArrived, { entity: view });
}

/** Zoom changes by an even factor each tick, which looks like an even speed. */
export function applyZoom(world: World, view: Entity, dt: number): void {
  const { from, to, duration, elapsed, easing, pivotX, pivotY } = world.columns(CameraZoom);
  const { zoom, minZoom, maxZoom } = world.columns(Camera);
  const before = zoom[view];
  elapsed[view] += dt;
  const isDone = isDue(elapsed, duration, view);
  const easer = Easer.of(world);
  easer.value = isDone ? 1 : elapsed[view] / duration[view];
  easer.ease(easing[view]);
  const wanted = isDone ? to[view] : from[view] * pow(to[view] / from[view], easer.value);
  zoom[view] = Math.min(Math.max(wanted, minZoom[view]), maxZoom[view]);
  world.columns(Position).x[view] += pivotX[view] * (1 / before - 1 / zoom[view]);
  world.columns(Position).y[view] += pivotY[view] * (1 / before - 1 / zoom[view]);
  settleCamera(world, view);
  if (isDone) world.remove(view, CameraZoom);
}

/** Two waves whose rates share no beat look random, and leave the world's generator alone. */
function shake(world: World, view: Entity, dt: number): void {
  const { strength, frequency, duration, elapsed } = world.columns(CameraShake);
  const { shakeX, shakeY } = world.columns(Camera);
  elapsed[view] += dt;
  const isDone = isDue(elapsed, duration, view);
  const reach = strength[view] * (1 - elapsed[view] / duration[view]);
  const phase = 2 * Math.PI * frequency[view] * elapsed[view];
  shakeX[view] = isDone ? 0 : reach * sin(phase);
  shakeY[view] = isDone ? 0 : reach * sin(phase * 0.79 + 2);
  if (isDone) world.remove(view, CameraShake);
}

export const moveCameras = defineSystem({
  name: 'moveCameras',
  phase: 'late',
  query: views,
  run(world, dt) {
    const { target, rate } = world.columns(CameraGoal);
    const jumps = world.read(Teleported);
    const all = world.query(views);
    for (let index = 0; index < all.length; index++) {
      const view = all[index];
      settleCamera(world, view);
      if (world.has(view, CameraZoom)) applyZoom(world, view, dt);
      if (world.has(view, CameraShake)) shake(world, view, dt);
      if (!world.has(view, CameraGoal)) continue;
      approachGoal(world, view, dt);
      for (let jump = 0; rate[view] === Infinity && jump < jumps.length; jump++) {
        if (jumps[jump].entity === world.referent(target, view)) world.skipInterpolation(view);
      }
    }
  },
});
