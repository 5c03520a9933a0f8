// Measures the moves of the bodies that are not obstacles, and picks out those that may have met a tile.

/** In the order that crowd.ts writes them. */
@unmanaged
class Columns {
  bodies: usize;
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

/** False only if it is sure that no solid of the layer lies in the box. */
function mayMeet(mask: usize, least: v128, most: v128): bool {
  const from = f64x2.pmax(least, v128.load(mask));
  const to = f64x2.pmin(most, v128.load(mask, 16));
  if (v128.any_true(f64x2.gt(from, to))) return false;
  const first = f64x2.ceil(f64x2.mul(f64x2.sub(from, v128.load(mask, 32)), v128.load(mask, 64)));
  const last = f64x2.floor(f64x2.mul(f64x2.sub(to, v128.load(mask, 48)), v128.load(mask, 64)));
  if (!i64x2.all_true(f64x2.lt(f64x2.sub(last, first), f64x2.splat(8)))) return true;
  const firstColumn = <i32>f64x2.extract_lane(first, 0);
  const lastColumn = <i32>f64x2.extract_lane(last, 0);
  for (let row = <i32>f64x2.extract_lane(first, 1); row <= <i32>f64x2.extract_lane(last, 1); row++) {
    for (let x = firstColumn >> 5; x <= lastColumn >> 5; x++) {
      const place = (((row >> 5) & 31) << 5) | (x & 31);
      const tag = mask + TAGS + (place << 3);
      if (load<i32>(tag) !== ~x || load<i32>(tag, 4) !== ((row >> 5) << 1) + 1) return true;
      const columns = (-1 << max(0, firstColumn - (x << 5))) & (-1 >>> max(0, (x << 5) + 31 - lastColumn));
      if (load<i32>(mask + ROWS + (place << 7) + ((row & 31) << 2)) & columns) return true;
    }
  }
  return false;
}

/**
 * Fills `entities`, `members` and `boxes` as `Crowd.measure` would, and returns how many. `busy` gets a byte for each:
 * 0 if the body has met no tile and needs no other care, and then its contact flags are cleared.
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
): u32 {
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  let count: u32 = 0;
  for (let word: u32 = 0; word < words; word++) {
    for (let bits = load<u32>(columns.bodies + (word << 2)); bits !== 0; bits &= bits - 1) {
      const e = (word << 5) | ctz(bits);
      const shape = load<u8>(columns.shape + e);
      const isTrigger = load<u8>(columns.trigger + e) !== 0;
      if (load<u8>(columns.kind + e) === SOLID || (isTrigger && shape === OBJECT)) continue;
      const near = pair(columns.insetLeft, columns.insetTop, e);
      const far = pair(columns.insetRight, columns.insetBottom, e);
      const size = pair(columns.width, shape === CIRCLE ? columns.width : columns.height, e);
      let reach = f64x2.mul(f64x2.pmax(f64x2.sub(f64x2.sub(size, near), far), zero), half);
      if (shape === CIRCLE) reach = f64x2.pmin(reach, v128.shuffle<u64>(reach, reach, 1, 0));
      const position = pair(columns.x, columns.y, e);
      const offset = f64x2.add(pair(columns.offsetX, columns.offsetY, e), f64x2.mul(f64x2.sub(near, far), half));
      const center = f64x2.add(position, offset);
      const move = f64x2.sub(position, pair(columns.lastX, columns.lastY, e));
      const least = f64x2.sub(f64x2.sub(f64x2.sub(center, f64x2.pmax(move, zero)), reach), f64x2.splat(slop));
      const most = f64x2.add(f64x2.add(f64x2.sub(center, f64x2.pmin(move, zero)), reach), f64x2.splat(slop));
      store<u32>(entities + (count << 2), e);
      v128.store(members + (count << 6), center);
      v128.store(members + (count << 6), reach, 16);
      v128.store(members + (count << 6), move, 32);
      v128.store(members + (count << 6), zero, 48);
      v128.store(boxes + (count << 5), least);
      v128.store(boxes + (count << 5), most, 16);

      const isFinite = i64x2.all_true(f64x2.lt(f64x2.sub(most, least), f64x2.splat(Infinity)));
      let isBusy = !isFinite || isTrigger || shape === OBJECT || load<u8>(columns.onGround + e) !== 0;
      const margin = f64x2.splat(2 * slop);
      for (let index: u32 = 0; index < maskCount && !isBusy; index++) {
        isBusy = mayMeet(load<u32>(masks + (index << 2)), f64x2.sub(least, margin), f64x2.add(most, margin));
      }
      store<u8>(busy + count++, isBusy);
      if (isBusy) continue;
      store<u8>(columns.onCeiling + e, 0);
      store<u8>(columns.onLeftWall + e, 0);
      store<u8>(columns.onRightWall + e, 0);
      store<f64>(columns.ground + (e << 3), 0);
    }
  }
  return count;
}
