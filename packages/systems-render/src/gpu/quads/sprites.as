// Turns sprites into quads and sort keys, four at a time. quad-batch.ts gives the layout of both.

/** One for each layer, as the view that is being drawn sees it. */
@unmanaged
class LayerInView {
  left: f32;
  top: f32;
  right: f32;
  bottom: f32;
  /** All ones to sort by y plus `slope` times x, and 0 to sort by spawn order. */
  sortsByY: u32;
  slope: f32;
}

/** One for each string id. Each of its frames is two vectors: the trimmed rectangle; the full size and the index. */
@unmanaged
class ImageSlot {
  /** 0 not asked for, 1 not loaded, 2 ready. */
  state: u32;
  used: u32;
  frames: usize;
  frameCount: u32;
}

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
  quads: usize;
  keys: usize;
  /** A frame that is all NaN, and so is never in view. */
  noFrame: usize;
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
  blend: usize;
}

/** The sprites of some blocks, for one thread. Seven vectors follow it, for the layers of four sprites. */
@unmanaged
class Slice {
  firstBlock: u32;
  endBlock: u32;
  /** Its quads. */
  first: u32;
  end: u32;
}

const SLICE_BYTES: u32 = 128;
const TURN: f32 = 6.2831855;
const TOP_BIT: u32 = 0x80000000;

// Four calls of the first pair and four of the second transpose four vectors.
function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 0, 2);
}

function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<u64>(a, b, 1, 3);
}

/** Writes lane 0 of the four vectors to `first`, lane 1 to `second`, and so on. */
function scatter(a: v128, b: v128, c: v128, d: v128, first: usize, second: usize, third: usize, fourth: usize): void {
  v128.store(first, lowHalves(lowPairs(a, b), lowPairs(c, d)));
  v128.store(second, highHalves(lowPairs(a, b), lowPairs(c, d)));
  v128.store(third, lowHalves(highPairs(a, b), highPairs(c, d)));
  v128.store(fourth, highHalves(highPairs(a, b), highPairs(c, d)));
}

function fourBytes(address: usize): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(address)));
}

/** Threads that kept writing it would fight over its cache line. */
function markUsed(image: ImageSlot): void {
  if (image.used === 0) image.used = 1;
}

function frameOf(job: SpriteJob, entity: u32, isSprite: u32): usize {
  if (isSprite === 0) return job.noFrame;
  const imageId = load<u32>(job.image + (entity << 2));
  const image = changetype<ImageSlot>(job.images + imageId * offsetof<ImageSlot>());
  if (imageId >= job.imageCount || image.state === 0) {
    job.unknownImage = entity;
    return job.noFrame;
  }
  markUsed(image);
  const frame = load<u32>(job.frame + (entity << 2));
  if (frame < image.frameCount) return image.frames + (frame << 5);
  if (image.state === 2) job.unknownFrame = entity;
  return job.noFrame;
}

/** The addresses of four sprites' frames. Neighbours mostly share an image, and then one look-up serves all. */
function framesOf(job: SpriteJob, first: u32, bits: u32): v128 {
  const imageId = load<u32>(job.image + (first << 2));
  if (bits === 15 && imageId < job.imageCount) {
    const image = changetype<ImageSlot>(job.images + imageId * offsetof<ImageSlot>());
    const frames = v128.load(job.frame + (first << 2));
    const isShared = i32x4.eq(v128.load(job.image + (first << 2)), i32x4.splat(imageId));
    if (i32x4.all_true(v128.and(isShared, i32x4.lt_u(frames, i32x4.splat(image.frameCount))))) {
      markUsed(image);
      return i32x4.add(i32x4.splat(<u32>image.frames), i32x4.shl(frames, 5));
    }
  }
  return i32x4(
    <u32>frameOf(job, first, bits & 1),
    <u32>frameOf(job, first + 1, bits & 2),
    <u32>frameOf(job, first + 2, bits & 4),
    <u32>frameOf(job, first + 3, bits & 8),
  );
}

/** Lays out the layers of four entities as a vector for each field, and one for their ranks. */
function gatherLayers(job: SpriteJob, layers: usize, first: u32, onLayer: u32): void {
  for (let lane: u32 = 0; lane < 4; lane++) {
    let rank = job.topRank;
    if ((onLayer >> lane) & 1) {
      const ref = <i64>load<f64>(job.layer + ((first + lane) << 3));
      const layer = ((<u32>ref) & 0xffffff) << 2;
      if (load<u32>(job.spawnOrder + layer) === <u32>(ref >> 24)) rank = load<u32>(job.rankOfEntity + layer);
    }
    const from = job.layers + rank * offsetof<LayerInView>();
    const to = layers + (lane << 2);
    for (let field: u32 = 0; field < 6; field++) store<u32>(to + (field << 4), load<u32>(from + (field << 2)));
    store<u32>(to, rank, 96);
  }
}

function between(previous: usize, current: usize, behind: v128): v128 {
  const now = v128.load(current);
  return f32x4.add(now, f32x4.mul(f32x4.sub(v128.load(previous), now), behind));
}

function addFour(
  job: SpriteJob,
  layers: usize,
  first: u32,
  bits: u32,
  behind: v128,
  quads: usize,
  keys: usize,
  count: u32,
): u32 {
  const at = first << 2;
  const zero = f32x4.splat(0);
  const frames = framesOf(job, first, bits);
  const frameA: usize = i32x4.extract_lane(frames, 0);
  const frameB: usize = i32x4.extract_lane(frames, 1);
  const frameC: usize = i32x4.extract_lane(frames, 2);
  const frameD: usize = i32x4.extract_lane(frames, 3);
  const cornersAB = lowPairs(v128.load(frameA), v128.load(frameB));
  const cornersCD = lowPairs(v128.load(frameC), v128.load(frameD));
  const trimsAB = highPairs(v128.load(frameA), v128.load(frameB));
  const trimsCD = highPairs(v128.load(frameC), v128.load(frameD));
  const sizesAB = lowPairs(v128.load(frameA, 16), v128.load(frameB, 16));
  const sizesCD = lowPairs(v128.load(frameC, 16), v128.load(frameD, 16));
  const index = lowHalves(
    highPairs(v128.load(frameA, 16), v128.load(frameB, 16)),
    highPairs(v128.load(frameC, 16), v128.load(frameD, 16)),
  );

  const scaleX = v128.xor(v128.load(job.scaleX + at), i32x4.shl(fourBytes(job.flipX + first), 31));
  const scaleY = v128.xor(v128.load(job.scaleY + at), i32x4.shl(fourBytes(job.flipY + first), 31));
  const fullHeight = highHalves(sizesAB, sizesCD);
  const above = f32x4.mul(v128.load(job.anchorY + at), fullHeight);
  const toFeet = f32x4.pmax(f32x4.mul(f32x4.sub(fullHeight, above), scaleY), f32x4.mul(f32x4.neg(above), scaleY));
  let left = f32x4.mul(
    f32x4.sub(lowHalves(cornersAB, cornersCD), f32x4.mul(v128.load(job.anchorX + at), lowHalves(sizesAB, sizesCD))),
    scaleX,
  );
  let top = f32x4.mul(f32x4.sub(highHalves(cornersAB, cornersCD), above), scaleY);
  let ux = f32x4.mul(lowHalves(trimsAB, trimsCD), scaleX);
  let vy = f32x4.mul(highHalves(trimsAB, trimsCD), scaleY);
  let uy = zero;
  let vx = zero;

  const rotation = v128.load(job.rotation + at);
  const before = v128.load(job.previousRotation + at);
  if (v128.any_true(v128.or(rotation, before))) {
    const perRadian = f32x4.splat(1 / TURN);
    const back = f32x4.mul(f32x4.sub(before, rotation), perRadian);
    // The short way round.
    const turns = f32x4.add(f32x4.mul(rotation, perRadian), f32x4.mul(f32x4.sub(back, f32x4.nearest(back)), behind));
    const sine = sinOfTurns(turns);
    const cosine = sinOfTurns(f32x4.add(turns, f32x4.splat(0.25)));
    const turnedLeft = f32x4.sub(f32x4.mul(left, cosine), f32x4.mul(top, sine));
    top = f32x4.add(f32x4.mul(left, sine), f32x4.mul(top, cosine));
    left = turnedLeft;
    uy = f32x4.mul(ux, sine);
    vx = f32x4.neg(f32x4.mul(vy, sine));
    ux = f32x4.mul(ux, cosine);
    vy = f32x4.mul(vy, cosine);
  }
  const x = between(job.previousX + at, job.x + at, behind);
  const y = between(job.previousY + at, job.y + at, behind);
  left = f32x4.add(left, x);
  top = f32x4.add(top, y);

  const opacity = v128.load(job.opacity + at);
  let shown = v128.and(f32x4.gt(opacity, zero), i32x4.ne(fourBytes(job.visible + first), zero));
  shown = v128.and(
    shown,
    f32x4.gt(f32x4.add(left, f32x4.add(f32x4.pmax(ux, zero), f32x4.pmax(vx, zero))), v128.load(layers)),
  );
  shown = v128.and(
    shown,
    f32x4.gt(f32x4.add(top, f32x4.add(f32x4.pmax(uy, zero), f32x4.pmax(vy, zero))), v128.load(layers, 16)),
  );
  shown = v128.and(
    shown,
    f32x4.lt(f32x4.add(left, f32x4.add(f32x4.pmin(ux, zero), f32x4.pmin(vx, zero))), v128.load(layers, 32)),
  );
  shown = v128.and(
    shown,
    f32x4.lt(f32x4.add(top, f32x4.add(f32x4.pmin(uy, zero), f32x4.pmin(vy, zero))), v128.load(layers, 48)),
  );
  const kept: u32 = i32x4.bitmask(shown);
  if (kept === 0) return count;

  // Adding 2^23 leaves a small number, rounded, in the low bits.
  const alpha = f32x4.add(f32x4.mul(f32x4.pmin(opacity, f32x4.splat(1)), f32x4.splat(255)), f32x4.splat(8388608));
  const color = v128.or(i32x4.shr_u(i32x4.shl(v128.load(job.tint + at), 8), 8), i32x4.shl(alpha, 24));
  const topBit = i32x4.splat(TOP_BIT);
  let order = v128.load(job.spawnOrder + at);
  if (v128.any_true(v128.load(layers, 64))) {
    const feet = f32x4.add(f32x4.add(y, toFeet), f32x4.mul(v128.load(layers, 80), x));
    const inSixtyFourths = i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.mul(feet, f32x4.splat(64))));
    order = v128.bitselect(v128.xor(inSixtyFourths, topBit), order, v128.load(layers, 64));
  }
  const z = f32x4.add(v128.load(job.z + at), zero);
  const tag = v128.or(i32x4.shl(i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3)), 8), fourBytes(job.blend + first));

  // Writing all four, each over the last if that was not kept, spares branches that the processor cannot predict.
  const second = count + (kept & 1);
  const third = second + ((kept >> 1) & 1);
  const fourth = third + ((kept >> 2) & 1);
  scatter(left, top, ux, uy, quads + (count << 5), quads + (second << 5), quads + (third << 5), quads + (fourth << 5));
  scatter(
    vx,
    vy,
    index,
    color,
    quads + (count << 5) + 16,
    quads + (second << 5) + 16,
    quads + (third << 5) + 16,
    quads + (fourth << 5) + 16,
  );
  const sortableZ = v128.xor(z, v128.or(i32x4.shr_s(z, 31), topBit));
  scatter(
    tag,
    order,
    sortableZ,
    v128.load(layers, 96),
    keys + (count << 4),
    keys + (second << 4),
    keys + (third << 4),
    keys + (fourth << 4),
  );
  return fourth + (kept >> 3);
}

/** Shares out the blocks, and leaves each slice room for all its sprites and one more, after `count` quads. */
export function planSlices(job: SpriteJob, slices: usize, parts: u32, blocks: u32, count: u32): void {
  for (let part: u32 = 0; part < parts; part++, count++) {
    const slice = changetype<Slice>(slices + part * SLICE_BYTES);
    slice.firstBlock = (blocks * part) / parts;
    slice.endBlock = (blocks * (part + 1)) / parts;
    slice.first = count;
    if (part + 1 === parts) break;
    for (let block = slice.firstBlock; block < slice.endBlock; block++)
      count += popcnt(load<u32>(job.sprites + (block << 2)));
  }
}

/** Closes the gaps between the slices' quads, and returns where the last ends. */
export function joinSlices(job: SpriteJob, slices: usize, parts: u32): u32 {
  let count = changetype<Slice>(slices).end;
  for (let part: u32 = 1; part < parts; part++) {
    const slice = changetype<Slice>(slices + part * SLICE_BYTES);
    const length = slice.end - slice.first;
    memory.copy(job.quads + (count << 5), job.quads + (slice.first << 5), length << 5);
    memory.copy(job.keys + (count << 4), job.keys + (slice.first << 4), length << 4);
    count += length;
  }
  return count;
}

/** Writes a quad for each sprite of a slice that is in view. It may write one more. */
export function addSprites(part: Part, job: SpriteJob, slices: usize, alpha: f32): void {
  const slice = changetype<Slice>(slices + part * SLICE_BYTES);
  const layers = changetype<usize>(slice) + offsetof<Slice>();
  const behind = f32x4.splat(1 - alpha);
  const quads = job.quads;
  const keys = job.keys;
  let count = slice.first;
  let gatheredAt: usize = 0;
  let gatheredBits: u32 = 0xffffffff;
  for (let word = slice.firstBlock; word < slice.endBlock; word++) {
    let bits = load<u32>(job.sprites + (word << 2));
    for (let first = word << 5; bits !== 0; first += 4, bits >>= 4) {
      if ((bits & 15) === 0) continue;
      // Neighbours are mostly on the same layers.
      const onLayer = (load<u32>(job.onLayer + (word << 2)) >> (first & 31)) & 15;
      const refs = job.layer + (first << 3);
      const isSame =
        onLayer === gatheredBits &&
        (onLayer === 0 ||
          !v128.any_true(
            v128.or(
              v128.xor(v128.load(refs), v128.load(gatheredAt)),
              v128.xor(v128.load(refs, 16), v128.load(gatheredAt, 16)),
            ),
          ));
      if (!isSame) {
        gatherLayers(job, layers, first, onLayer);
        gatheredAt = refs;
        gatheredBits = onLayer;
      }
      count = addFour(job, layers, first, bits & 15, behind, quads, keys, count);
    }
  }
  slice.end = count;
}
