// Measures the moves of the bodies that are not obstacles, and picks out those that may meet a tile.

/** In the order that crowd.ts writes them. */
@unmanaged
class Columns {
  bodies: usize;
  hasAcceleration: usize;
  isOnGrid: usize;
  memberOf: usize;
  x: usize;
  y: usize;
  lastX: usize;
  lastY: usize;
  kind: usize;
  shape: usize;
  trigger: usize;
  width: usize;
  height: usize;
  insetLeft: usize;
  insetTop: usize;
  insetRight: usize;
  insetBottom: usize;
  offsetX: usize;
  offsetY: usize;
  onGround: usize;
  onCeiling: usize;
  onLeftWall: usize;
  onRightWall: usize;
  ground: usize;
  bounce: usize;
}

const SOLID: u8 = 1;
const CIRCLE: u8 = 1;
const OBJECT: u8 = 2;
/** Where a tile mask's parts start, in bytes; tile-mask.ts gives their meaning. */
const TAGS: u32 = 80;
const ROWS: u32 = TAGS + 1024 * 8;

function pair(xs: usize, ys: usize, e: u32): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(ys + (e << 2), v128.load32_zero(xs + (e << 2)), 1));
}

function hasBit(bits: usize, e: u32): u32 {
  return (load<u32>(bits + ((e >> 5) << 2)) >> (e & 31)) & 1;
}

/** Adds to a list that starts with its length. */
function append(list: usize, value: u32): void {
  const length = load<u32>(list) + 1;
  store<u32>(list, length);
  store<u32>(list + (length << 2), value);
}

/** From a body's position to its centre. */
function offsetOf(columns: Columns, e: u32): v128 {
  const uneven = f64x2.sub(
    pair(columns.insetLeft, columns.insetTop, e),
    pair(columns.insetRight, columns.insetBottom, e),
  );
  return f64x2.add(pair(columns.offsetX, columns.offsetY, e), f64x2.mul(uneven, f64x2.splat(0.5)));
}

/** Whether none of a word's 32 entities has an inset or an offset. */
function areCentred(columns: Columns, word: u32): bool {
  let any = i32x4.splat(0);
  for (let at = word << 7; at < (word + 1) << 7; at += 16) {
    any = v128.or(any, v128.or(v128.load(columns.insetLeft + at), v128.load(columns.insetTop + at)));
    any = v128.or(any, v128.or(v128.load(columns.insetRight + at), v128.load(columns.insetBottom + at)));
    any = v128.or(any, v128.or(v128.load(columns.offsetX + at), v128.load(columns.offsetY + at)));
  }
  return !v128.any_true(any);
}

/** Where a chunk's rows of bits are, or 0 if the mask does not hold it. */
function rowsOf(mask: usize, x: i32, y: i32): usize {
  const place = ((y & 31) << 5) | (x & 31);
  const tag = mask + TAGS + (place << 3);
  return load<i32>(tag) === ~x && load<i32>(tag, 4) === (y << 1) + 1 ? mask + ROWS + (place << 7) : 0;
}

/** False only if it is sure that no solid of the layer lies in the box. */
function mayMeet(mask: usize, least: v128, most: v128): bool {
  const from = f64x2.pmax(least, v128.load(mask));
  const to = f64x2.pmin(most, v128.load(mask, 16));
  if (v128.any_true(f64x2.gt(from, to))) return false;
  const first = f64x2.ceil(f64x2.mul(f64x2.sub(from, v128.load(mask, 32)), v128.load(mask, 64)));
  const last = f64x2.floor(f64x2.mul(f64x2.sub(to, v128.load(mask, 48)), v128.load(mask, 64)));
  if (!i64x2.all_true(f64x2.lt(f64x2.sub(last, first), f64x2.splat(8)))) return true;
  // Adding 1.5 × 2^52 leaves a whole number in the low bits.
  const bias = f64x2.splat(6755399441055744);
  const firstColumn = i32x4.extract_lane(f64x2.add(first, bias), 0);
  const firstRow = i32x4.extract_lane(f64x2.add(first, bias), 2);
  const lastColumn = i32x4.extract_lane(f64x2.add(last, bias), 0);
  const lastRow = i32x4.extract_lane(f64x2.add(last, bias), 2);
  // Most boxes are over one or two rows of one chunk, which takes no loop.
  if (((((firstColumn ^ lastColumn) | (firstRow ^ lastRow)) >> 5) | ((lastRow - firstRow) >> 1)) === 0) {
    const rows = rowsOf(mask, firstColumn >> 5, firstRow >> 5);
    if (rows === 0) return true;
    const solids = load<i32>(rows + ((firstRow & 31) << 2)) | load<i32>(rows + ((lastRow & 31) << 2));
    return (solids & (-1 << (firstColumn & 31)) & (-1 >>> (31 - (lastColumn & 31)))) !== 0;
  }
  for (let row = firstRow; row <= lastRow; row++) {
    for (let x = firstColumn >> 5; x <= lastColumn >> 5; x++) {
      const rows = rowsOf(mask, x, row >> 5);
      if (rows === 0) return true;
      const columns = (-1 << max(0, firstColumn - (x << 5))) & (-1 >>> max(0, (x << 5) + 31 - lastColumn));
      if (load<i32>(rows + ((row & 31) << 2)) & columns) return true;
    }
  }
  return false;
}

function mayMeetAny(masks: usize, maskCount: u32, least: v128, most: v128, margin: v128): bool {
  for (let index: u32 = 0; index < maskCount; index++) {
    if (mayMeet(load<u32>(masks + (index << 2)), f64x2.sub(least, margin), f64x2.add(most, margin))) return true;
  }
  return false;
}

/**
 * Fills `entities`, `members` and `boxes` as `Crowd.measure` would, and returns how many. `busy` gets its length, then
 * the members that may have met a tile or need other care. The contact flags of the rest are cleared.
 */
export function measureMoves(
  columns: Columns,
  words: u32,
  entities: usize,
  members: usize,
  boxes: usize,
  busy: usize,
  masks: usize,
  maskCount: u32,
  slop: f64,
  hasMovers: bool,
): u32 {
  store<u32>(busy, 0);
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  let count: u32 = 0;
  for (let word: u32 = 0; word < words; word++) {
    let bits = load<u32>(columns.bodies + (word << 2));
    const isCentred = bits !== 0 && areCentred(columns, word);
    for (; bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const shape = load<u8>(columns.shape + e);
      const isTrigger = load<u8>(columns.trigger + e) !== 0;
      if (load<u8>(columns.kind + e) === SOLID || (isTrigger && shape === OBJECT)) continue;
      let size = pair(columns.width, shape === CIRCLE ? columns.width : columns.height, e);
      let offset = zero;
      if (!isCentred) {
        size = f64x2.sub(size, pair(columns.insetLeft, columns.insetTop, e));
        size = f64x2.sub(size, pair(columns.insetRight, columns.insetBottom, e));
        offset = offsetOf(columns, e);
      }
      let reach = f64x2.mul(f64x2.pmax(size, zero), half);
      if (shape === CIRCLE) reach = f64x2.pmin(reach, v128.shuffle<u64>(reach, reach, 1, 0));
      const position = pair(columns.x, columns.y, e);
      const center = f64x2.add(position, offset);
      const move = f64x2.sub(position, pair(columns.lastX, columns.lastY, e));
      const least = f64x2.sub(f64x2.sub(f64x2.sub(center, f64x2.pmax(move, zero)), reach), f64x2.splat(slop));
      const most = f64x2.add(f64x2.add(f64x2.sub(center, f64x2.pmin(move, zero)), reach), f64x2.splat(slop));
      store<u32>(entities + (count << 2), e);
      store<u32>(columns.memberOf + (e << 2), count);
      v128.store(members + (count << 6), center);
      v128.store(members + (count << 6), reach, 16);
      v128.store(members + (count << 6), move, 32);
      v128.store(members + (count << 6), zero, 48);
      v128.store(boxes + (count << 5), least);
      v128.store(boxes + (count << 5), most, 16);

      const isFinite = i64x2.all_true(f64x2.lt(f64x2.sub(most, least), f64x2.splat(Infinity)));
      // What a body stood on matters only if that may carry it, or if it may walk down a slope.
      const mayWalk = hasBit(columns.hasAcceleration, e) !== 0 && load<f32>(columns.bounce + (e << 2)) === 0;
      const needsGround = (hasMovers || mayWalk) && load<u8>(columns.onGround + e) !== 0;
      const needsCare = !isFinite || isTrigger || shape === OBJECT || needsGround;
      count++;
      if (needsCare || mayMeetAny(masks, maskCount, least, most, f64x2.splat(2 * slop))) {
        append(busy, count - 1);
        continue;
      }
      store<u8>(columns.onGround + e, 0);
      store<u8>(columns.onCeiling + e, 0);
      store<u8>(columns.onLeftWall + e, 0);
      store<u8>(columns.onRightWall + e, 0);
      store<f64>(columns.ground + (e << 3), 0);
    }
  }
  return count;
}

/** Makes a member's push as `Mover.shove` would, if it is sure to meet nothing. Returns whether it did. */
function pushFreely(columns: Columns, e: u32, member: usize, masks: usize, maskCount: u32, slop: f64): bool {
  if (load<u8>(columns.shape + e) === OBJECT || hasBit(columns.isOnGrid, e) !== 0) return false;
  const center = v128.load(member);
  const push = v128.load(member, 48);
  const least = f64x2.sub(f64x2.add(center, f64x2.pmin(push, f64x2.splat(0))), v128.load(member, 16));
  const most = f64x2.add(f64x2.add(center, f64x2.pmax(push, f64x2.splat(0))), v128.load(member, 16));
  if (mayMeetAny(masks, maskCount, least, most, f64x2.splat(3 * slop))) return false;
  const position = f32x4.demote_f64x2_zero(f64x2.sub(f64x2.add(center, push), offsetOf(columns, e)));
  v128.store32_lane(columns.x + (e << 2), position, 0);
  v128.store32_lane(columns.y + (e << 2), position, 1);
  return true;
}

/** Moves the pushed members that are in the open, among those with a bit in `parted`. `busy` lists the other pushed ones. */
export function pushInTheOpen(
  columns: Columns,
  count: u32,
  entities: usize,
  members: usize,
  parted: usize,
  busy: usize,
  masks: usize,
  maskCount: u32,
  slop: f64,
  hasObstacles: bool,
): void {
  store<u32>(busy, 0);
  for (let word: u32 = 0; word << 5 < count; word++) {
    for (let bits = load<u32>(parted + (word << 2)); bits !== 0; bits &= bits - 1) {
      const index = (word << 5) | ctz(bits);
      const member = members + (index << 6);
      if (!v128.any_true(f64x2.ne(v128.load(member, 48), f64x2.splat(0)))) continue;
      const e = load<u32>(entities + (index << 2));
      if (hasObstacles || !pushFreely(columns, e, member, masks, maskCount, slop)) append(busy, index);
    }
  }
}
