// Bodies' columns, and what is read straight from them.
import { Shape } from './shapes';
import { both, greater, lesser, minus, plus, scaled, swapped } from './vector';

/** Pixels of overlap that count as touching. It hides the rounding of 32-bit positions up to about 100,000. */
export const SLOP: f64 = 1.0 / 64;

export const SOLID: u8 = 1;
export const CIRCLE: u8 = 1;
export const OBJECT: u8 = 2;

@unmanaged
export class Bodies {
  /** Bitsets by entity. */
  present: Column<u32>;
  hasVelocity: Column<u32>;
  hasAcceleration: Column<u32>;
  isOnLayer: Column<u32>;
  isOnGrid: Column<u32>;
  isCrushed: Column<u32>;
  /** No bitset has a bit at or past this word. */
  words: u32;
  spawnOrder: Column<u32>;
  x: Column<f32>;
  y: Column<f32>;
  velocityX: Column<f32>;
  velocityY: Column<f32>;
  accelerationX: Column<f32>;
  accelerationY: Column<f32>;
  pressureX: Column<f32>;
  pressureY: Column<f32>;
  layer: Column<f64>;
  type: Column<u8>;
  shape: Column<u8>;
  width: Column<f32>;
  height: Column<f32>;
  insetLeft: Column<f32>;
  insetTop: Column<f32>;
  insetRight: Column<f32>;
  insetBottom: Column<f32>;
  offsetX: Column<f32>;
  offsetY: Column<f32>;
  trigger: Column<u8>;
  oneWay: Column<u8>;
  group: Column<u32>;
  mask: Column<u32>;
  bounce: Column<f32>;
  mass: Column<f32>;
  maxSlope: Column<f32>;
  onGround: Column<u8>;
  onCeiling: Column<u8>;
  onLeftWall: Column<u8>;
  onRightWall: Column<u8>;
  ground: Column<f64>;
  lastX: Column<f32>;
  lastY: Column<f32>;
  placed: Column<u8>;
  /** The address of the `Shape` that was cut for a body's Tiled object, and for a solid circle; or 0. */
  objectShape: Column<u32>;
  circleShape: Column<u32>;
  /** How far an object's shape reaches to each side of its position. */
  objectLeft: Column<f32>;
  objectRight: Column<f32>;
}

export function hasBit(bits: Column<u32>, index: u32): bool {
  return <bool>((bits[index >> 5] >> index) & 1);
}

export function setBit(bits: Column<u32>, index: u32): void {
  bits[index >> 5] |= 1 << index;
}

export function clearBit(bits: Column<u32>, index: u32): void {
  bits[index >> 5] &= ~(1 << index);
}

/** A bit for each of a word's 32 entities whose byte is this value. */
export function rowsWith(column: Column<u8>, word: u32, value: u8): u32 {
  const low = i8x16.bitmask(i8x16.eq(column.four(word << 5), i8x16.splat(value)));
  return low | (i8x16.bitmask(i8x16.eq(column.four((word << 5) + 16), i8x16.splat(value))) << 16);
}

export function pairOf(xs: Column<f32>, ys: Column<f32>, e: u32): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(ys.address + (e << 2), v128.load32_zero(xs.address + (e << 2)), 1));
}

export function storePair(xs: Column<f32>, ys: Column<f32>, e: u32, pair: v128): void {
  const floats = f32x4.demote_f64x2_zero(pair);
  v128.store32_lane(xs.address + (e << 2), floats, 0);
  v128.store32_lane(ys.address + (e << 2), floats, 1);
}

export function positionOf(bodies: Bodies, e: u32): v128 {
  return pairOf(bodies.x, bodies.y, e);
}

/** Where its last move ended. */
export function lastPositionOf(bodies: Bodies, e: u32): v128 {
  return pairOf(bodies.lastX, bodies.lastY, e);
}

export function moveOf(bodies: Bodies, e: u32): v128 {
  return minus(positionOf(bodies, e), lastPositionOf(bodies, e));
}

export function velocityOf(bodies: Bodies, e: u32): v128 {
  return hasBit(bodies.hasVelocity, e) ? pairOf(bodies.velocityX, bodies.velocityY, e) : both(0);
}

export function accelerationOf(bodies: Bodies, e: u32): v128 {
  return hasBit(bodies.hasAcceleration, e) ? pairOf(bodies.accelerationX, bodies.accelerationY, e) : both(0);
}

export function hasGravity(bodies: Bodies, e: u32): bool {
  return hasBit(bodies.hasAcceleration, e) && bodies.accelerationY[e] > 0;
}

/** Under gravity and with no bounce, a body stands on slopes; any other slides along them. */
export function isWalker(bodies: Bodies, e: u32): bool {
  return bodies.bounce[e] === 0 && hasGravity(bodies, e);
}

/** Solid bodies and the triggers of Tiled's objects are obstacles: other bodies move against them. */
export function isObstacle(bodies: Bodies, e: u32): bool {
  return bodies.type[e] === SOLID || (bodies.trigger[e] !== 0 && bodies.shape[e] === OBJECT);
}

export function obstaclesIn(bodies: Bodies, word: u32): u32 {
  const objectTriggers = ~rowsWith(bodies.trigger, word, 0) & rowsWith(bodies.shape, word, OBJECT);
  return bodies.present[word] & (rowsWith(bodies.type, word, SOLID) | objectTriggers);
}

export function canMeet(bodies: Bodies, a: u32, b: u32): bool {
  return (bodies.group[a] & bodies.mask[b]) !== 0 && (bodies.group[b] & bodies.mask[a]) !== 0;
}

/** From a body's position to the centre of its box. */
export function centerOf(bodies: Bodies, e: u32): v128 {
  const offset = pairOf(bodies.offsetX, bodies.offsetY, e);
  if (bodies.shape[e] === OBJECT) {
    const shape = changetype<Shape>(bodies.objectShape[e]);
    return bodies.objectShape[e] === 0 ? offset : plus(offset, scaled(plus(shape.least, shape.most), 0.5));
  }
  const uneven = minus(pairOf(bodies.insetLeft, bodies.insetTop, e), pairOf(bodies.insetRight, bodies.insetBottom, e));
  return plus(offset, scaled(uneven, 0.5));
}

/** Half the size of a body's box. A circle has its radius in both. */
export function halfSizeOf(bodies: Bodies, e: u32): v128 {
  const kind = bodies.shape[e];
  if (kind === OBJECT) {
    const shape = changetype<Shape>(bodies.objectShape[e]);
    return bodies.objectShape[e] === 0 ? both(0) : scaled(minus(shape.most, shape.least), 0.5);
  }
  let size = pairOf(bodies.width, kind === CIRCLE ? bodies.width : bodies.height, e);
  size = minus(size, pairOf(bodies.insetLeft, bodies.insetTop, e));
  size = minus(size, pairOf(bodies.insetRight, bodies.insetBottom, e));
  const half = scaled(greater(size, both(0)), 0.5);
  return kind === CIRCLE ? lesser(half, swapped(half)) : half;
}

export function refOf(bodies: Bodies, e: u32): f64 {
  return <f64>(((<i64>bodies.spawnOrder[e]) << 24) | (<i64>e));
}

/** The id in a ref, whether or not that entity still lives. Adding 2^52 leaves a whole number in the low bits. */
export function idOf(ref: f64): u32 {
  return (<u32>reinterpret<u64>(ref + 4503599627370496.0)) & 0xffffff;
}

/** The entity that a ref refers to, or 0 once it is despawned. */
export function referentOf(bodies: Bodies, ref: f64, capacity: u32): u32 {
  const e = idOf(ref);
  return ref >= 16777216 && e <= capacity && refOf(bodies, e) === ref ? e : 0;
}

export function clearContactFlags(bodies: Bodies, e: u32): void {
  bodies.onGround[e] = 0;
  bodies.onCeiling[e] = 0;
  bodies.onLeftWall[e] = 0;
  bodies.onRightWall[e] = 0;
  bodies.ground[e] = 0;
}
