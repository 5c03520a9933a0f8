// The broad phase between dynamic bodies: finds the pairs whose boxes touch.
//
// Each box is sorted, by counting, into the one cell of its top-left corner. Cells are as large as most boxes, so a box
// can touch only those of the cells beside its own, and those lie together in two runs. Boxes that are too large look
// through the grid, and then have a coarser one of their own. Cells share the buckets of one table, so its size follows
// the number of boxes and not how far apart they are. The pairs and their order depend on the boxes alone.
import { Bodies, centerOf, halfSizeOf, lastPositionOf, positionOf } from './bodies';
import { accumulate } from './obstacle-grid';
import {
  allTrue,
  both,
  greater,
  integersOf,
  leastOf,
  lesser,
  minus,
  mostOf,
  packBox,
  plus,
  scaled,
  times,
  xOf,
  yOf,
} from './vector';

/** Pixels round each box. The solver can push a body this far with no new search. */
export const MARGIN: f64 = 1;
const FARTHEST: f32 = 1e9;
const SAMPLES: u32 = 64;

@unmanaged
export class BroadPhase {
  cellsPerPixel: v128;
  /** The dynamic bodies in ascending id, which are called members here, and the packed box of each. */
  entities: Column<u32>;
  boxes: usize;
  count: u32;
  /** Every group and every mask of the members, together. */
  groups: u32;
  masks: u32;
  /** The members that are still to be sorted, and the bucket of each. */
  pending: Column<u32>;
  buckets: Column<u32>;
  starts: Column<u32>;
  bucketMask: u32;
  rowStride: u32;
  /** By bucket: each box's sides, and its member. Each has room for four more. */
  lefts: Column<f32>;
  tops: Column<f32>;
  rights: Column<f32>;
  bottoms: Column<f32>;
  members: Column<u32>;
  sortedBuckets: Column<u32>;
  /** Two members for each pair, the lower first. Pairs past the room are counted and not written. */
  pairs: Column<u32>;
  pairCount: u32;
  pairRoom: u32;
}

export function boxOfMember(phase: BroadPhase, member: u32): v128 {
  return v128.load(phase.boxes + (member << 4));
}

function setBox(phase: BroadPhase, member: u32, least: v128, most: v128): void {
  const box = f32x4.pmin(f32x4.splat(FARTHEST), f32x4.pmax(f32x4.splat(-FARTHEST), packBox(least, most)));
  v128.store(phase.boxes + (member << 4), box);
}

export function addMember(phase: BroadPhase, bodies: Bodies, e: u32, center: v128, reach: v128): u32 {
  const member = phase.count++;
  phase.entities[member] = e;
  phase.groups |= bodies.group[e];
  phase.masks |= bodies.mask[e];
  setBox(phase, member, minus(center, reach), plus(center, reach));
  return member;
}

/** Makes a member's box hold another box too. */
export function growBox(phase: BroadPhase, member: u32, least: v128, most: v128): void {
  const box = boxOfMember(phase, member);
  setBox(phase, member, lesser(leastOf(box), least), greater(mostOf(box), most));
}

/**
 * Grows a member's box round where solids carried it, and where it is now. It never shrinks, so that the order of
 * pairs does not depend on which bodies took the fast path.
 */
export function fitBox(phase: BroadPhase, bodies: Bodies, member: u32, e: u32, carried: v128): void {
  const last = lastPositionOf(bodies, e);
  const position = positionOf(bodies, e);
  const center = centerOf(bodies, e);
  const reach = plus(halfSizeOf(bodies, e), both(MARGIN));
  const least = lesser(lesser(last, position), plus(last, carried));
  const most = greater(greater(last, position), plus(last, carried));
  growBox(phase, member, minus(plus(least, center), reach), plus(plus(most, center), reach));
}

function sizeOf(box: v128): v128 {
  return minus(mostOf(box), leastOf(box));
}

/** The largest size among some of the pending boxes, but for those that are far larger than is usual. @noinline */
function usualSize(phase: BroadPhase, pendingCount: u32): v128 {
  const stride = (pendingCount + SAMPLES - 1) / SAMPLES;
  let reciprocals: f64 = 0;
  let sampled: f64 = 0;
  for (let index: u32 = 0; index < pendingCount; index += stride, sampled++) {
    const size = sizeOf(boxOfMember(phase, phase.pending[index]));
    reciprocals += 1 / (1 + xOf(size) + yOf(size));
  }
  let largest = both(1);
  for (let index: u32 = 0; index < pendingCount; index += stride) {
    const size = sizeOf(boxOfMember(phase, phase.pending[index]));
    if ((xOf(size) + yOf(size)) * reciprocals <= 2 * sampled) largest = greater(largest, size);
  }
  return largest;
}

function bucketOf(phase: BroadPhase, cell: v128): u32 {
  const cells = integersOf(cell, cell);
  return (i32x4.extract_lane(cells, 1) * phase.rowStride + i32x4.extract_lane(cells, 0)) & phase.bucketMask;
}

/** Sorts the pending boxes that fit a cell into buckets. The others stay pending; it returns how many. */
function sortIntoBuckets(phase: BroadPhase, pendingCount: u32): u32 {
  const cellSize = scaled(usualSize(phase, pendingCount), 1.25);
  const bucketShift = max<u32>(6, 33 - clz(pendingCount));
  const bucketCount: u32 = 1 << bucketShift;
  const starts = phase.starts;
  phase.cellsPerPixel = f64x2.div(both(1), cellSize);
  phase.bucketMask = bucketCount - 1;
  phase.rowStride = (1 << (bucketShift >> 1)) + 3;
  memory.fill(starts.address, 0, (bucketCount + 4) << 2);
  for (let index: u32 = 0; index < pendingCount; index++) {
    const box = boxOfMember(phase, phase.pending[index]);
    const fits = allTrue(f64x2.lt(sizeOf(box), cellSize));
    const bucket = fits ? bucketOf(phase, f64x2.floor(times(leastOf(box), phase.cellsPerPixel))) : bucketCount;
    phase.buckets[index] = bucket;
    starts[bucket]++;
  }
  accumulate(starts, bucketCount + 4);
  for (let index = <i32>pendingCount - 1; index >= 0; index--) {
    const member = phase.pending[index];
    const box = boxOfMember(phase, member);
    const at = starts[phase.buckets[index]] - 1;
    starts[phase.buckets[index]] = at;
    v128.store32_lane(phase.lefts.address + (at << 2), box, 0);
    v128.store32_lane(phase.tops.address + (at << 2), box, 1);
    v128.store32_lane(phase.rights.address + (at << 2), box, 2);
    v128.store32_lane(phase.bottoms.address + (at << 2), box, 3);
    phase.members[at] = member;
    phase.sortedBuckets[at] = phase.buckets[index];
  }
  const sorted = starts[bucketCount];
  memory.copy(phase.pending.address, phase.members.address + (sorted << 2), (pendingCount - sorted) << 2);
  return pendingCount - sorted;
}

/** A bit for each of four sorted boxes that touches a box, whose sides each fill a vector. */
function touching(phase: BroadPhase, at: u32, left: v128, top: v128, right: v128, bottom: v128): u32 {
  const across = v128.and(f32x4.le(phase.lefts.four(at), right), f32x4.le(left, phase.rights.four(at)));
  const down = v128.and(f32x4.le(phase.tops.four(at), bottom), f32x4.le(top, phase.bottoms.four(at)));
  return i32x4.bitmask(v128.and(across, down));
}

/** The low bits, one for each of up to four boxes. */
function lanesBetween(first: u32, end: u32): u32 {
  return (1 << min<u32>(4, end - first)) - 1;
}

function addPair(phase: BroadPhase, a: u32, b: u32): void {
  const pair = min(phase.pairCount++, phase.pairRoom);
  phase.pairs[2 * pair] = min(a, b);
  phase.pairs[2 * pair + 1] = max(a, b);
}

/** Pairs a member with those of a run of sorted boxes that it touches. @noinline */
function pairWithRun(phase: BroadPhase, member: u32, first: u32, end: u32): void {
  const box = phase.boxes + (member << 4);
  const left = v128.load32_splat(box);
  const top = v128.load32_splat(box, 4);
  const right = v128.load32_splat(box, 8);
  const bottom = v128.load32_splat(box, 12);
  for (let at = first; at < end; at += 4) {
    for (let bits = touching(phase, at, left, top, right, bottom) & lanesBetween(at, end); bits !== 0; bits &= bits - 1)
      addPair(phase, member, phase.members[at + ctz(bits)]);
  }
}

/** As `pairWithRun`, for some buckets, which may go round the end of the table. */
function pairWithBuckets(phase: BroadPhase, member: u32, first: u32, count: u32): void {
  const end = first + count;
  const bucketCount = phase.bucketMask + 1;
  pairWithRun(phase, member, phase.starts[first], phase.starts[min(end, bucketCount)]);
  if (end > bucketCount) pairWithRun(phase, member, 0, phase.starts[end - bucketCount]);
}

/** Pairs each sorted box with the later ones of its cell and the next, and with those of the three cells below. */
function pairSortedBoxes(phase: BroadPhase): void {
  const starts = phase.starts;
  const mask = phase.bucketMask;
  const sorted = starts[mask + 1];
  for (let at: u32 = 0; at < sorted; at++) {
    const bucket = phase.sortedBuckets[at];
    const below = (bucket + phase.rowStride - 1) & mask;
    const besideEnd = starts[min(bucket + 2, mask + 1)];
    const belowStart = starts[below];
    const belowEnd = starts[min(below + 3, mask + 1)];
    const isShort = max(besideEnd - at - 1, belowEnd - belowStart) <= 4;
    if (!isShort || max(bucket + 1, below + 2) > mask) {
      pairWithRun(phase, phase.members[at], at + 1, starts[bucket + 1]);
      pairWithBuckets(phase, phase.members[at], (bucket + 1) & mask, 1);
      pairWithBuckets(phase, phase.members[at], below, 3);
      continue;
    }
    const left = v128.load32_splat(phase.lefts.address + (at << 2));
    const top = v128.load32_splat(phase.tops.address + (at << 2));
    const right = v128.load32_splat(phase.rights.address + (at << 2));
    const bottom = v128.load32_splat(phase.bottoms.address + (at << 2));
    const beside = touching(phase, at + 1, left, top, right, bottom) & ((1 << (besideEnd - at - 1)) - 1);
    const under = touching(phase, belowStart, left, top, right, bottom) & ((1 << (belowEnd - belowStart)) - 1);
    for (let bits = beside | (under << 4); bits !== 0; bits &= bits - 1) {
      const lane = ctz(bits);
      addPair(phase, phase.members[at], phase.members[select<u32>(at + 1 + lane, belowStart + lane - 4, lane < 4)]);
    }
  }
}

function pairLargeBox(phase: BroadPhase, member: u32): void {
  const box = boxOfMember(phase, member);
  const first = minus(f64x2.floor(times(leastOf(box), phase.cellsPerPixel)), both(1));
  const span = plus(minus(f64x2.floor(times(mostOf(box), phase.cellsPerPixel)), first), both(1));
  // Past this size, two of its cells could share a bucket.
  if (xOf(span) > <f64>phase.rowStride || yOf(span) * <f64>phase.rowStride > <f64>phase.bucketMask)
    return pairWithRun(phase, member, 0, phase.starts[phase.bucketMask + 1]);
  const corner = bucketOf(phase, first);
  for (let row: u32 = 0; row < <u32>yOf(span); row++)
    pairWithBuckets(phase, member, (corner + row * phase.rowStride) & phase.bucketMask, <u32>xOf(span));
}

/**
 * Lists the pairs, and returns how many there are. `starts` needs room for four buckets for each member, and 68
 * more.
 */
export function findPairs(phase: BroadPhase, bodies: Bodies): u32 {
  phase.pairCount = 0;
  if ((phase.groups & phase.masks) === 0) return 0;
  let pendingCount: u32 = 0;
  for (let member: u32 = 0; member < phase.count; member++) {
    const e = phase.entities[member];
    phase.pending[pendingCount] = member;
    pendingCount += (<u32>((bodies.group[e] & phase.masks) !== 0)) & (<u32>((bodies.mask[e] & phase.groups) !== 0));
  }
  while (pendingCount > 1) {
    pendingCount = sortIntoBuckets(phase, pendingCount);
    pairSortedBoxes(phase);
    for (let index: u32 = 0; index < pendingCount; index++) pairLargeBox(phase, phase.pending[index]);
  }
  return phase.pairCount;
}

/** How far most members' boxes reach from their centre. */
export function typicalReach(phase: BroadPhase): f64 {
  const count = min(phase.count, SAMPLES);
  for (let index: u32 = 0; index < count; index++) phase.pending[index] = index * (phase.count / count);
  const size = count === 0 ? both(16) : usualSize(phase, count);
  return min(256, max(xOf(size), yOf(size)) * 0.625);
}
