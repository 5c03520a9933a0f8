// How a query with no index finds the bodies near a box: from their columns as they are now, sixteen at a time.
import { Bodies, centerOf, halfSizeOf, OBJECT, positionOf, rowsWith } from './bodies';
import { EntityList } from './obstacle-grid';
import { areWithin, both, lowerBounds, minus, packBoxOutwards, plus, scaled, upperBounds, xOf, yOf } from './vector';

/** Sixteen floats of a column. A field's offset costs no instruction, as an index would. */
@unmanaged
class Sixteen {
  first: v128;
  second: v128;
  third: v128;
  fourth: v128;
}

function sixteenAt(column: Column<f32>, e: u32): Sixteen {
  return changetype<Sixteen>(column.address + (e << 2));
}

/** A lane for each of four bodies that may reach into the `length` round `center` on one axis. */
function reachesOnAxis(
  at: v128,
  offset: v128,
  size: v128,
  before: v128,
  after: v128,
  center: v128,
  length: v128,
): v128 {
  const from = f32x4.sub(f32x4.add(at, offset), center);
  const twiceFrom = f32x4.add(f32x4.add(from, from), f32x4.sub(before, after));
  const span = f32x4.abs(f32x4.sub(f32x4.sub(size, before), after));
  return f32x4.le(f32x4.sub(f32x4.abs(twiceFrom), span), length);
}

/** A bit for each of sixteen bodies that may reach into the `width` round `center` across. */
function reachAcross(bodies: Bodies, e: u32, center: v128, width: v128): u32 {
  const x = sixteenAt(bodies.x, e);
  const offset = sixteenAt(bodies.offsetX, e);
  const size = sixteenAt(bodies.width, e);
  const left = sixteenAt(bodies.insetLeft, e);
  const right = sixteenAt(bodies.insetRight, e);
  const low = i16x8.narrow_i32x4_s(
    reachesOnAxis(x.first, offset.first, size.first, left.first, right.first, center, width),
    reachesOnAxis(x.second, offset.second, size.second, left.second, right.second, center, width),
  );
  const high = i16x8.narrow_i32x4_s(
    reachesOnAxis(x.third, offset.third, size.third, left.third, right.third, center, width),
    reachesOnAxis(x.fourth, offset.fourth, size.fourth, left.fourth, right.fourth, center, width),
  );
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
}

/** 1 if a body may reach into the `height` round `center` downwards. A circle's height is its width. */
function reachesDown(bodies: Bodies, e: u32, center: v128, height: v128): u32 {
  const size = f32x4.pmax(bodies.height.four(e), bodies.width.four(e));
  const top = bodies.insetTop.four(e);
  const bottom = bodies.insetBottom.four(e);
  const lanes = reachesOnAxis(bodies.y.four(e), bodies.offsetY.four(e), size, top, bottom, center, height);
  return (i32x4.bitmask(lanes) & 1) | (<u32>(bodies.shape[e] === OBJECT));
}

function boxOf(bodies: Bodies, e: u32): v128 {
  const center = plus(positionOf(bodies, e), centerOf(bodies, e));
  const half = halfSizeOf(bodies, e);
  return packBoxOutwards(minus(center, half), plus(center, half));
}

/** A bit for each of a word's 32 entities whose Tiled object may reach between two values of x. */
function objectsBetween(bodies: Bodies, word: u32, left: f32, right: f32): u32 {
  let bits: u32 = 0;
  for (let lane: u32 = 0; lane < 32; lane += 4) {
    const e = (word << 5) + lane;
    const x = f32x4.add(bodies.x.four(e), bodies.offsetX.four(e));
    const startsBefore = f32x4.le(f32x4.add(x, bodies.objectLeft.four(e)), f32x4.splat(right));
    const endsAfter = f32x4.ge(f32x4.add(x, bodies.objectRight.four(e)), f32x4.splat(left));
    bits |= i32x4.bitmask(v128.and(startsBefore, endsAfter)) << lane;
  }
  return bits;
}

/** Lists the bodies that may reach between two values of x, and returns how many. */
function scanAcross(bodies: Bodies, left: f64, right: f64, entities: Column<u32>): u32 {
  const center = f32x4.splat(<f32>((left + right) / 2));
  const width = f32x4.splat(<f32>(right - left));
  let count: u32 = 0;
  for (let word: u32 = 0; word < bodies.words; word++) {
    const present = bodies.present[word];
    if (present === 0) continue;
    const objects = present & rowsWith(bodies.shape, word, OBJECT);
    let bits: u32 = 0;
    if (objects !== present)
      bits =
        reachAcross(bodies, word << 5, center, width) | (reachAcross(bodies, (word << 5) + 16, center, width) << 16);
    bits &= present & ~objects;
    if (objects !== 0) bits |= objects & objectsBetween(bodies, word, <f32>left, <f32>right);
    // Few words have more than two, so those are listed without a branch that would be mispredicted.
    const end = count + popcnt(bits);
    do {
      entities[count++] = (word << 5) | ctz(bits);
      bits &= bits - 1;
      entities[count++] = (word << 5) | ctz(bits);
      bits &= bits - 1;
    } while (bits !== 0);
    count = end;
  }
  return count;
}

/** Lists the bodies whose boxes touch a box. The list needs room for two more than there are bodies. @noinline */
export function scanBodies(bodies: Bodies, least: v128, most: v128, found: EntityList): void {
  // The margin covers the rounding of 32-bit arithmetic.
  const margin = plus(both(0.25), scaled(plus(f64x2.abs(least), f64x2.abs(most)), 1e-6));
  const entities = found.entities;
  const acrossCount = scanAcross(bodies, xOf(least) - xOf(margin), xOf(most) + xOf(margin), entities);

  const center = f32x4.splat(<f32>((yOf(least) + yOf(most)) / 2));
  const height = f32x4.splat(<f32>(yOf(most) - yOf(least) + 2 * yOf(margin)));
  let nearCount: u32 = 0;
  for (let index: u32 = 0; index < acrossCount; index++) {
    const e = entities[index];
    entities[nearCount] = e;
    nearCount += reachesDown(bodies, e, center, height);
  }

  const upper = upperBounds(packBoxOutwards(least, most));
  found.count = 0;
  for (let index: u32 = 0; index < nearCount; index++) {
    const e = entities[index];
    entities[found.count] = e;
    found.count += <u32>areWithin(lowerBounds(boxOf(bodies, e)), upper);
  }
}
