// What collision must remember of the last tick, beyond what `Body` holds.
import { buffer, type EntityBuffer, type World } from '@craton/ecs-core';
import { defineUnhashedResource } from '@craton/ecs-core/internal';
import type { TileCollider } from './tile-collider.ts';

export const LastTick = defineUnhashedResource('craton:CollisionLastTick', {
  /** By entity: from a dynamic body's position to its centre, and half its size; NaN if that is not known. */
  shapes: buffer(Float32Array),
  /** For each solid tile layer, in ascending id: its ref, and the x and y of its origin. */
  origins: buffer(Float64Array),
});

/** A layer that goes this many cells in one tick has jumped: it neither carries nor pushes. */
const JUMP_CELLS = 8;
export const SHAPE_FLOATS = 4;
const FLOATS_PER_PAGE = 1024;
const refs = new Float64Array(1);

/** The shapes, with a row for every entity. */
export function lastShapesOf(world: World): EntityBuffer<Float32Array> {
  const shapes = world.resourceBuffer(LastTick, 'shapes');
  const { length } = shapes.view;
  const needed = SHAPE_FLOATS * 32 * world.bitWords;
  if (length >= needed) return shapes;
  shapes.resize(Math.ceil(needed / FLOATS_PER_PAGE) * FLOATS_PER_PAGE);
  shapes.edit(length).fill(NaN, length);
  return shapes;
}

/** Tells each layer how far it has moved since the last tick, and notes where it is. Returns whether any has moved. */
export function measureLayerMoves(world: World, layers: readonly TileCollider[]): boolean {
  const origins = world.resourceBuffer(LastTick, 'origins');
  const old = origins.view;
  let isSame = old.length === 3 * layers.length;
  let hasMovers = false;
  for (let index = 0; index < layers.length; index++) {
    const layer = layers[index];
    let at = 0;
    world.writeRef(refs, 0, layer.entity);
    while (at < old.length && old[at] !== refs[0]) at += 3;
    const x = at < old.length ? layer.originX - old[at + 1] : NaN;
    const y = at < old.length ? layer.originY - old[at + 2] : NaN;
    const distance = Math.abs(x) + Math.abs(y);
    const isMoving = distance > 0 && distance < JUMP_CELLS * layer.cellSize;
    if (isMoving) layer.setMove(x, y);
    else layer.setMove(0, 0);
    hasMovers ||= isMoving;
    isSame &&= distance === 0;
  }
  if (isSame) return false;
  origins.resize(3 * layers.length);
  const view = origins.edit();
  for (let index = 0; index < layers.length; index++) {
    world.writeRef(view, 3 * index, layers[index].entity);
    view[3 * index + 1] = layers[index].originX;
    view[3 * index + 2] = layers[index].originY;
  }
  return hasMovers;
}

/** For a tick with no bodies, in which layers' moves are not followed. */
export function forgetLayerMoves(world: World): void {
  world.resourceBuffer(LastTick, 'origins').resize(0);
}
