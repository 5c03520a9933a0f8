// Turns sprites into quads, and sorts quads into the order that they are drawn in.

/** Eight words: what the shader reads. */
@unmanaged
class Quad {
  x: f32;
  y: f32;
  ux: f32;
  uy: f32;
  vx: f32;
  vy: f32;
  frame: u32;
  color: u32;
}

/** One for each quad; the last field sorts first. */
@unmanaged
class SortKey {
  entity: u32;
  order: u32;
  z: u32;
  rank: u32;
}

/** One for each layer, as the view that is being drawn sees it. */
@unmanaged
class LayerInView {
  left: f32;
  top: f32;
  right: f32;
  bottom: f32;
  /** 0 sorts by spawn order, 1 by y plus `slope` times x. */
  sortsByY: u32;
  slope: f32;
}

/** One for each string id. */
@unmanaged
class ImageSlot {
  /** 0 not asked for, 1 not loaded, 2 ready. */
  state: u32;
  used: u32;
  frames: usize;
  frameCount: u32;
}

@unmanaged
class FrameShape {
  index: u32;
  width: f32;
  height: f32;
}

/** In the order that sprites.ts writes them. */
@unmanaged
class SpriteJob {
  /** Set here: a sprite whose image was not asked for yet, and one whose frame its image does not have. */
  unknownImage: u32;
  unknownFrame: u32;
  images: usize;
  imageCount: u32;
  layers: usize;
  rankOfEntity: usize;
  topRank: u32;
  previousX: usize;
  previousY: usize;
  previousRotation: usize;
  sprites: usize;
  x: usize;
  y: usize;
  spawnOrder: usize;
  onLayer: usize;
  layer: usize;
  image: usize;
  frame: usize;
  anchorX: usize;
  anchorY: usize;
  scaleX: usize;
  scaleY: usize;
  rotation: usize;
  flipX: usize;
  flipY: usize;
  tint: usize;
  opacity: usize;
  z: usize;
  visible: usize;
}

const TURN: f32 = 6.2831855;
const TOP_BIT: u32 = 0x80000000;

/** The sine in lane 0 and the cosine in lane 1, to within 4e-6. */
function sineAndCosine(radians: f32): v128 {
  let turns = f32x4.add(f32x4.splat(radians * (1 / TURN)), f32x4(0, 0.25, 0, 0));
  turns = f32x4.sub(turns, f32x4.nearest(turns));
  const sign = v128.and(turns, i32x4.splat(TOP_BIT));
  const size = f32x4.abs(turns);
  const x = f32x4.mul(f32x4.pmin(size, f32x4.sub(f32x4.splat(0.5), size)), f32x4.splat(TURN));
  const square = f32x4.mul(x, x);
  const high = f32x4.add(f32x4.splat(0.00830629), f32x4.mul(square, f32x4.splat(-0.00018363)));
  const low = f32x4.add(f32x4.splat(0.9999966), f32x4.mul(square, f32x4.splat(-0.16664824)));
  return v128.xor(f32x4.mul(x, f32x4.add(low, f32x4.mul(f32x4.mul(square, square), high))), sign);
}

function rankOf(job: SpriteJob, entity: u32): u32 {
  const ref = <i64>load<f64>(job.layer + (entity << 3));
  const layer = ((<u32>ref) & 0xffffff) << 2;
  return load<u32>(job.spawnOrder + layer) === <u32>(ref >> 24) ? load<u32>(job.rankOfEntity + layer) : job.topRank;
}

/** Appends the sprites that are in view to `count` quads, and returns the new count. */
export function addSprites(job: SpriteJob, words: u32, alpha: f32, quads: usize, keys: usize, count: u32): u32 {
  for (let word: u32 = 0; word < words; word++) {
    const onLayer = load<u32>(job.onLayer + (word << 2));
    for (let bits = load<u32>(job.sprites + (word << 2)); bits !== 0; bits &= bits - 1) {
      const entity = (word << 5) + ctz(bits);
      const at = entity << 2;
      const imageId = load<u32>(job.image + at);
      const image = changetype<ImageSlot>(job.images + (imageId << 4));
      if (imageId >= job.imageCount || image.state === 0) {
        job.unknownImage = entity;
        continue;
      }
      image.used = 1;
      const frameNumber = load<u32>(job.frame + at);
      if (frameNumber >= image.frameCount) {
        if (image.state === 2) job.unknownFrame = entity;
        continue;
      }
      const opacity = load<f32>(job.opacity + at);
      if (!load<bool>(job.visible + entity) || !(opacity > 0)) continue;

      const frame = changetype<FrameShape>(image.frames + frameNumber * offsetof<FrameShape>());
      const width = frame.width * load<f32>(job.scaleX + at);
      const height = frame.height * load<f32>(job.scaleY + at);
      let ux = reinterpret<f32>(reinterpret<u32>(width) ^ ((<u32>load<u8>(job.flipX + entity)) << 31));
      let vy = reinterpret<f32>(reinterpret<u32>(height) ^ ((<u32>load<u8>(job.flipY + entity)) << 31));
      let uy: f32 = 0;
      let vx: f32 = 0;
      const anchorX = load<f32>(job.anchorX + at);
      const anchorY = load<f32>(job.anchorY + at);
      const toFeet: f32 = vy > 0 ? (1 - anchorY) * vy : -anchorY * vy;

      const rotation = load<f32>(job.rotation + at);
      let turned = rotation - load<f32>(job.previousRotation + at);
      if (rotation !== 0 || turned !== 0) {
        turned -= nearest(turned * (1 / TURN)) * TURN;
        const both = sineAndCosine(rotation - turned * (1 - alpha));
        uy = ux * f32x4.extract_lane(both, 0);
        vx = -vy * f32x4.extract_lane(both, 0);
        ux *= f32x4.extract_lane(both, 1);
        vy *= f32x4.extract_lane(both, 1);
      }

      let x = load<f32>(job.x + at);
      let y = load<f32>(job.y + at);
      x += (load<f32>(job.previousX + at) - x) * (1 - alpha);
      y += (load<f32>(job.previousY + at) - y) * (1 - alpha);
      const left = x - anchorX * ux - anchorY * vx;
      const top = y - anchorX * uy - anchorY * vy;

      const rank = (onLayer >> (entity & 31)) & 1 ? rankOf(job, entity) : job.topRank;
      const layer = changetype<LayerInView>(job.layers + rank * offsetof<LayerInView>());
      const reachX = (abs(ux) + abs(vx)) * 0.5;
      const reachY = (abs(uy) + abs(vy)) * 0.5;
      const centerX = left + (ux + vx) * 0.5;
      const centerY = top + (uy + vy) * 0.5;
      const inColumns = (<u32>(centerX + reachX > layer.left)) & (<u32>(centerX - reachX < layer.right));
      const inRows = (<u32>(centerY + reachY > layer.top)) & (<u32>(centerY - reachY < layer.bottom));

      const quad = changetype<Quad>(quads + (count << 5));
      quad.x = left;
      quad.y = top;
      quad.ux = ux;
      quad.uy = uy;
      quad.vx = vx;
      quad.vy = vy;
      quad.frame = frame.index;
      // Adding 2^23 leaves a small number, rounded, in the low bits.
      const alphaByte = reinterpret<u32>((opacity < 1 ? opacity : <f32>1) * 255 + 8388608);
      quad.color = (load<u32>(job.tint + at) & 0xffffff) | (alphaByte << 24);

      const key = changetype<SortKey>(keys + (count << 4));
      const z = reinterpret<u32>(load<f32>(job.z + at) + 0);
      key.entity = entity;
      key.order = layer.sortsByY
        ? orderOfY(<f64>(y + toFeet) + <f64>layer.slope * <f64>x)
        : load<u32>(job.spawnOrder + at);
      key.z = z ^ ((<u32>((<i32>z) >> 31)) | TOP_BIT);
      key.rank = rank;
      // Writing every sprite and counting only those in view spares the processor a branch that it cannot predict.
      count += inColumns & inRows;
    }
  }
  return count;
}

/** In 64ths of a pixel, which hides the rounding of 32-bit positions. quad-batch.ts does the same. */
function orderOfY(y: f64): u32 {
  return (<u32>reinterpret<u64>(y * 64 + 6755399441055744.0)) ^ TOP_BIT;
}

function isSorted(keys: usize, count: u32): bool {
  for (let index: u32 = 1; index < count; index++) {
    const at = keys + (index << 4);
    const high = load<u64>(at, 8);
    const highBefore = load<u64>(at - 8);
    if (high < highBefore || (high === highBefore && load<u64>(at) < load<u64>(at - 16))) return false;
  }
  return true;
}

const DIGIT_BITS: u32 = 11;
const DIGITS: u32 = 1 << DIGIT_BITS;

/** One stable counting pass over pairs of a key and an index. Returns false, moving nothing, if all digits are equal. */
function sortByDigit(from: usize, to: usize, count: u32, shift: u32, counts: usize): bool {
  memory.fill(counts, 0, DIGITS << 2);
  for (let index: u32 = 0; index < count; index++) {
    const at = counts + (((load<u32>(from + (index << 3)) >> shift) & (DIGITS - 1)) << 2);
    store<u32>(at, load<u32>(at) + 1);
  }
  let start: u32 = 0;
  for (let at = counts; at < counts + (DIGITS << 2); at += 4) {
    const size = load<u32>(at);
    if (size === count) return false;
    store<u32>(at, to + (start << 3));
    start += size;
  }
  for (let index: u32 = 0; index < count; index++) {
    const pair = load<u64>(from + (index << 3));
    const at = counts + ((((<u32>pair) >> shift) & (DIGITS - 1)) << 2);
    const place = load<u32>(at);
    store<u64>(place, pair);
    store<u32>(at, place + 8);
  }
  return true;
}

/** A radix sort, field by field. Returns which of the two lists of pairs holds the order. */
function sortIndexes(keys: usize, count: u32, pairs: usize, spare: usize, counts: usize): usize {
  let least = v128.load(keys);
  let most = least;
  for (let index: u32 = 0; index < count; index++) {
    least = i32x4.min_u(least, v128.load(keys + (index << 4)));
    most = i32x4.max_u(most, v128.load(keys + (index << 4)));
    store<u32>(pairs + (index << 3), index, 4);
  }
  const bounds = counts + (DIGITS << 2);
  v128.store(bounds, least);
  v128.store(bounds, most, 16);

  for (let field: u32 = 0; field < 16; field += 4) {
    const base = load<u32>(bounds + field);
    const span = load<u32>(bounds + field, 16) - base;
    if (span === 0) continue;
    let before: u32 = 0;
    let descents: u32 = 0;
    for (let at = pairs; at < pairs + (count << 3); at += 8) {
      const key = load<u32>(keys + (load<u32>(at, 4) << 4) + field) - base;
      store<u32>(at, key);
      descents |= <u32>(key < before);
      before = key;
    }
    for (let shift: u32 = 0; descents !== 0 && shift < 32 - clz(span); shift += DIGIT_BITS) {
      if (!sortByDigit(pairs, spare, count, shift, counts)) continue;
      const sorted = spare;
      spare = pairs;
      pairs = sorted;
    }
  }
  return pairs;
}

/**
 * Puts `count` quads in order, and returns where they are: at `quads` if they already were, and else at `sorted`.
 * `sizes` gets two counts for each rank, of the quads with z below 0 and of the rest.
 */
export function sort(
  quads: usize,
  keys: usize,
  count: u32,
  sorted: usize,
  pairs: usize,
  counts: usize,
  sizes: usize,
): usize {
  let run: u32 = 0;
  let size: u32 = 0;
  for (let index: u32 = 0; index < count; index++, size++) {
    const key = changetype<SortKey>(keys + (index << 4));
    const next = (key.rank << 1) | (key.z >> 31);
    if (next === run) continue;
    store<u32>(sizes + (run << 2), load<u32>(sizes + (run << 2)) + size);
    run = next;
    size = 0;
  }
  store<u32>(sizes + (run << 2), load<u32>(sizes + (run << 2)) + size);
  if (isSorted(keys, count)) return quads;

  const order = sortIndexes(keys, count, pairs, pairs + (count << 3), counts);
  for (let index: u32 = 0; index < count; index++) {
    const from = quads + (load<u32>(order + (index << 3), 4) << 5);
    v128.store(sorted + (index << 5), v128.load(from));
    v128.store(sorted + (index << 5), v128.load(from, 16), 16);
  }
  return sorted;
}
