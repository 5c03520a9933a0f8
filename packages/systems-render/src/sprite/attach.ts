import {
  check,
  ChildOf,
  cos,
  defineQuery,
  defineSystem,
  type Entity,
  type Point,
  Position,
  sin,
  teleport,
  Teleported,
  type World,
} from '@craton/ecs-core';
import { OnLayer } from '@craton/tilemap';
import { Drawing } from '../drawing/components.ts';
import { Attached, Sprite } from './components.ts';

const attached = defineQuery(Attached, ChildOf, Position);

function rotationsOf(world: World, entity: Entity): Float32Array | undefined {
  if (world.has(entity, Sprite)) return world.columns(Sprite).rotation;
  return world.has(entity, Drawing) ? world.columns(Drawing).rotation : undefined;
}

/** Places the parent first, so that a chain does not lag. */
function place(world: World, child: Entity): void {
  const parent = world.parent(child);
  if (parent === undefined || !world.has(parent, Position)) return;
  if (world.has(parent, Attached)) place(world, parent);
  const offset = world.columns(Attached);
  const { x, y } = world.columns(Position);
  const { scaleX, scaleY, flipX, flipY } = world.columns(Sprite);
  const isSprite = world.has(parent, Sprite);
  const across = offset.x[child] * (isSprite ? scaleX[parent] * (flipX[parent] ? -1 : 1) : 1);
  const down = offset.y[child] * (isSprite ? scaleY[parent] * (flipY[parent] ? -1 : 1) : 1);
  const angle = rotationsOf(world, parent)?.[parent] ?? 0;
  const sine = angle === 0 ? 0 : sin(angle);
  const cosine = angle === 0 ? 1 : cos(angle);
  x[child] = x[parent] + across * cosine - down * sine;
  y[child] = y[parent] + across * sine + down * cosine;
  const rotations = offset.turns[child] ? rotationsOf(world, child) : undefined;
  if (rotations) rotations[child] = angle + offset.rotation[child];
}

/** Makes an entity a child that moves with its parent, is despawned with it and, if it is on no layer, joins its. */
export function attach(
  world: World,
  child: Entity,
  parent: Entity,
  options: Partial<Point> & { readonly turns?: boolean; readonly rotation?: number } = {},
): void {
  world.expect('attach', child);
  world.expect('attach', parent, Position);
  check.options('attach', options, ['x', 'y', 'turns', 'rotation']);
  const { x = 0, y = 0, turns = true, rotation = 0 } = options;
  check.point('attach', 'offset', { x, y });
  check.number('attach', 'rotation', rotation);
  world.add(child, ChildOf({ parent }), Position, Attached({ x, y, turns, rotation }));
  if (world.has(parent, OnLayer) && !world.has(child, OnLayer)) world.add(child, OnLayer(world.get(parent, OnLayer)));
  place(world, child);
  world.skipInterpolation(child);
}

/** Leaves it where it is, with no parent. */
export function detach(world: World, child: Entity): void {
  world.expect('detach', child, Attached);
  world.remove(child, Attached, ChildOf);
}

function jumpWith(world: World, parent: Entity): void {
  for (const child of world.children(parent)) {
    if (!world.has(child, Attached)) continue;
    teleport(world, child, world.get(child, Position));
    jumpWith(world, child);
  }
}

export const placeAttached = defineSystem({
  name: 'placeAttached',
  phase: 'late',
  query: attached,
  run(world) {
    const children = world.query(attached);
    for (let index = 0; index < children.length; index++) place(world, children[index]);
    const jumps = world.read(Teleported);
    for (let index = 0; children.length > 0 && index < jumps.length; index++) {
      const { entity } = jumps[index];
      if (entity !== undefined && world.isAlive(entity) && !world.has(entity, Attached)) jumpWith(world, entity);
    }
  },
});
