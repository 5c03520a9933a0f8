import {
  bool,
  buffer,
  check,
  defineComponent,
  defineEvent,
  defineQuery,
  defineResource,
  entity,
  f32,
  oneOf,
  Position,
  string,
  u32,
} from '@craton/ecs-core';

/** The group of every body and layer that is given none. */
export const DEFAULT_GROUP = 0x8000_0000;
export const ALL_GROUPS = 0xffff_ffff;
const MOST_GROUPS = 31;

/** Names up to 31 groups, each a bit. Combine them with `groupMask`. */
export function defineGroups<const Name extends string>(...names: Name[]): Readonly<Record<Name, number>> {
  check.integer('defineGroups', 'the number of groups', names.length, 1, MOST_GROUPS);
  for (const name of names) check.text('defineGroups', 'each name', name);
  if (new Set(names).size < names.length) check.fail('defineGroups', 'the names', 'all different', names);
  return Object.freeze(Object.fromEntries(names.map((name, bit) => [name, 1 << bit])) as Record<Name, number>);
}

export function groupMask(...groups: number[]): number {
  for (const group of groups) check.integer('groupMask', 'each group', group, 0, ALL_GROUPS);
  return groups.reduce((mask, group) => (mask | group) >>> 0, 0);
}

/**
 * Makes an entity collide. However its `Position` changes, by velocity, a script or a write, the move is swept;
 * only `teleport` jumps. Two things meet only if each one's group is in the other's mask.
 */
export const Body = defineComponent('Body', {
  /** A `dynamic` body is stopped and pushed. A `solid` one never is: it blocks, pushes and carries. */
  type: oneOf(['dynamic', 'solid']),
  /** A box is centred on the position, and a circle is `width` across. `object` is the entity's shape from Tiled. */
  shape: oneOf(['box', 'circle', 'object']),
  width: f32(16),
  height: f32(16),
  /** Moves each edge inwards, or if negative outwards. A circle fits in the box that is left. */
  insetLeft: f32(),
  insetTop: f32(),
  insetRight: f32(),
  insetBottom: f32(),
  /** Moves the whole shape from the position. */
  offsetX: f32(),
  offsetY: f32(),
  /** Reports contacts, and neither pushes nor is pushed. */
  trigger: bool(),
  /** A solid that holds only what comes from above. */
  oneWay: bool(),
  group: u32(DEFAULT_GROUP),
  mask: u32(ALL_GROUPS),
  /** The fraction of its speed that it keeps in a bounce, from 0 to 1. */
  bounce: f32(),
  mass: f32(1),
  /** The steepest slope, in radians, that is ground. Under gravity a body stands on it and walks along it. */
  maxSlope: f32(0.9),

  // The rest is written by each tick.
  onGround: bool(),
  onCeiling: bool(),
  onLeftWall: bool(),
  onRightWall: bool(),
  /** The layer or body that it stands on. */
  ground: entity(),
  /** Where its last move ended; `placed` is false until it has one. */
  lastX: f32(),
  lastY: f32(),
  placed: bool(),
});

export const bodies = defineQuery(Body, Position);

/** Pixels of overlap that count as touching. The kernel has the same value. */
export const SLOP = 1 / 64;

export const SOLID = 1;
export const [CIRCLE, OBJECT] = [1, 2];

/** Changes how the tiles of a layer collide, or of all the layers of a group or map. */
export const SolidTiles = defineComponent('SolidTiles', {
  /** `marked` tiles have collision shapes or the property; with `all`, the others fill their cells too. */
  which: oneOf(['marked', 'all', 'none']),
  property: string('solid'),
  group: u32(DEFAULT_GROUP),
  mask: u32(ALL_GROUPS),
});

/**
 * `a` is a body, and `b` a body or a whole tile layer. The normal points from `b` towards `a`; a trigger's may be 0.
 */
export const ContactStarted = defineEvent('ContactStarted', {
  a: entity(),
  b: entity(),
  normalX: f32(),
  normalY: f32(),
});

/** An entity that was despawned reads as undefined. */
export const ContactEnded = defineEvent('ContactEnded', { a: entity(), b: entity() });

/** A body has this while solids leave it no way out. It then stays where it is. */
export const Crushed = defineComponent('craton:Crushed', {
  /** The direction in which a moving solid pressed it, or 0. It never gets out the other way, through that solid. */
  pressureX: f32(),
  pressureY: f32(),
});

/** Raised once, when a body becomes `Crushed`. `by` is a body or a tile layer. */
export const BodyCrushed = defineEvent('craton:BodyCrushed', { entity: entity(), by: entity() });

/** The refs of each pair that touches, in order of their ids. */
export const Contacts = defineResource('Contacts', { pairs: buffer(Float64Array) });

export const CollisionOverlay = defineResource('CollisionOverlay', { visible: bool() }, { transient: true });
