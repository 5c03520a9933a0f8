// The narrow phase against solids: one box, circle or ray against one convex piece.
//
// Hits are ranked by when the move would sink `SLOP` deep, and then stop at the true surface. So the face that two
// solids share is seldom hit: a shape reaches that depth in one of their outer faces first. cast.as handles the rest.
import { SLOP } from './bodies';
import { Candidate, candidateAt, copyCandidate, cornerAt, cornersOf } from './shapes';
import { both, cross, dot, greater, isZero, lesser, minus, plus, scaled, taxicab, vec, xOf, yOf } from './vector';

/** A one-way solid holds what meets it at least this squarely from above. */
export const FROM_ABOVE: f64 = -0.1;
/** A shape that is deeper than this is inside a solid, and not just there by rounding. */
export const EMBEDDED: f64 = 4 * SLOP;

/** A box or a circle, its move, and the first thing that the move hits. */
@unmanaged
export class Probe {
  position: v128;
  half: v128;
  move: v128;
  /** Of the hit. */
  normal: v128;
  /** After measuring: the shortest way out of the deepest piece. */
  out: v128;
  /** The fraction of the move that is made before the hit. It is a little below 0 if the shape had sunk in. */
  time: f64;
  rank: f64;
  /** After measuring: how deep the shape is in the deepest piece, or minus the least gap. */
  depth: f64;
  /** A ray hits only what it enters later than this. */
  after: f64;
  /** For a walker: the least that ground's normal points up. NaN for any other body. */
  groundLevel: f64;
  /** The entity that was hit, or 0. */
  hit: u32;
  hitPiece: Candidate;
  /** The entity of the deepest piece. */
  deepest: u32;
  group: u32;
  mask: u32;
  /** Pieces that the sweep passes by. */
  skipped: usize;
  skippedCount: u32;
  isCircle: bool;
  /** Set by a sweep that began well inside a solid, which it then passes through. */
  isEmbedded: bool;
  /** Whether measuring leaves out one-way pieces, or else counts those that the shape is on top of, or all. */
  oneWayRule: u8;
  /** Room for the result of testing one piece. */
  test: PieceTest;
}

export const NO_ONE_WAY: u8 = 0;
export const ONE_WAY_FROM_ABOVE: u8 = 1;
export const ALL_ONE_WAY: u8 = 2;

@unmanaged
export class PieceTest {
  normal: v128;
  /** When the shape is `SLOP` deep, and when it is at the surface. */
  enter: f64;
  surface: f64;
}

export function clearHit(probe: Probe): void {
  probe.hit = 0;
  probe.time = 1;
  probe.rank = Infinity;
  probe.isEmbedded = false;
}

/** How far a box or a circle reaches along a direction. */
export function reachAlong(probe: Probe, direction: v128): f64 {
  return probe.isCircle ? xOf(probe.half) : dot(probe.half, f64x2.abs(direction));
}

/** The gap between a box and the line of an edge. `from` leads from the edge to the box's centre. */
export function gapToEdge(from: v128, half: v128, normal: v128): f64 {
  const reach = f64x2.mul(half, f64x2.abs(normal));
  return dot(from, normal) - xOf(reach) - yOf(reach);
}

/** Returns how deep the shape is in a piece, or minus their distance. The way out is left in `probe.test`. @noinline */
export function depthIn(probe: Probe, candidate: Candidate): f64 {
  const at = minus(probe.position, candidate.origin);
  const forwards = plus(minus(candidate.most, at), probe.half);
  const backwards = minus(plus(at, probe.half), candidate.least);
  const nearer = lesser(forwards, backwards);
  const isSideways = xOf(nearer) < yOf(nearer);
  let depth = isSideways ? xOf(nearer) : yOf(nearer);
  let out = isSideways
    ? vec(xOf(backwards) < xOf(forwards) ? -1 : 1, 0)
    : vec(0, yOf(backwards) <= yOf(forwards) ? -1 : 1);

  const piece = candidate.piece;
  const count = piece.cornerCount;
  for (let index: u32 = 0; piece.slantedCount > 0 && index < count; index++) {
    const corner = cornerAt(piece.corners, index);
    const along = f64x2.mul(minus(at, corner.point), corner.normal);
    const edgeDepth = reachAlong(probe, corner.normal) - xOf(along) - yOf(along);
    if (edgeDepth >= depth) continue;
    depth = edgeDepth;
    out = corner.normal;
  }
  const corners = probe.isCircle ? cornersOf(candidate) : 0;
  for (let index: u32 = 0; probe.isCircle && index < count; index++) {
    // Beyond both of a corner's edges, the corner is the nearest point.
    const corner = cornerAt(corners, index);
    const before = cornerAt(corners, (index === 0 ? count : index) - 1);
    const from = minus(at, corner.point);
    if (cross(corner.normal, from) > 0 || cross(before.normal, from) < 0) continue;
    const distance = sqrt(dot(from, from));
    if (distance === 0 || xOf(probe.half) - distance >= depth) continue;
    depth = xOf(probe.half) - distance;
    out = f64x2.div(from, both(distance));
  }
  probe.test.normal = out;
  return depth;
}

/** Keeps the piece as the deepest, if it is. */
export function measurePiece(probe: Probe, candidate: Candidate): void {
  const oneWay = candidate.piece.oneWay !== 0;
  if (oneWay && probe.oneWayRule === NO_ONE_WAY) return;
  const depth = depthIn(probe, candidate);
  if (!(depth > probe.depth)) return;
  const isOnTop = yOf(probe.test.normal) <= FROM_ABOVE && depth < 4 * EMBEDDED;
  if (oneWay && probe.oneWayRule === ONE_WAY_FROM_ABOVE && !isOnTop) return;
  probe.depth = depth;
  probe.out = probe.test.normal;
  probe.deepest = candidate.entity;
}

/** The separating-axis test of a moving box. The piece's bounds count as four faces, and the level ones win a tie. */
function sweepBox(probe: Probe, candidate: Candidate, at: v128): bool {
  const move = probe.move;
  const half = probe.half;
  const zero = both(0);
  const gapBefore = minus(minus(candidate.least, at), half);
  const gapBeyond = minus(minus(at, candidate.most), half);
  const isForwards = f64x2.gt(move, zero);
  const isStill = f64x2.eq(move, zero);
  const gapIn = v128.bitselect(gapBefore, gapBeyond, isForwards);
  const deepIn = plus(gapIn, both(SLOP));
  const deepOut = plus(v128.bitselect(gapBeyond, gapBefore, isForwards), both(SLOP));
  const isClear = v128.bitselect(f64x2.gt(greater(deepIn, deepOut), zero), f64x2.ge(deepOut, zero), isStill);
  if (v128.any_true(isClear)) return false;

  const speed = f64x2.abs(move);
  const enters = v128.bitselect(both(-Infinity), f64x2.div(deepIn, speed), isStill);
  const touches = v128.bitselect(both(-Infinity), f64x2.div(gapIn, speed), isStill);
  const exits = v128.bitselect(both(Infinity), f64x2.div(deepOut, f64x2.neg(speed)), isStill);
  const isSideways = xOf(enters) > yOf(enters);
  const facing = v128.bitselect(both(-1), both(1), isForwards);
  let normal = v128.and(facing, isSideways ? i64x2(-1, 0) : i64x2(0, -1));
  let enter = isSideways ? xOf(enters) : yOf(enters);
  let surface = isSideways ? xOf(touches) : yOf(touches);
  let touch = xOf(greater(touches, v128.shuffle<u64>(touches, touches, 1, 0)));
  let exit = xOf(lesser(exits, v128.shuffle<u64>(exits, exits, 1, 0)));

  const piece = candidate.piece;
  for (let index: u32 = 0; index < piece.slantedCount; index++) {
    const edge = cornerAt(piece.slanted, index);
    const gap = gapToEdge(minus(at, edge.point), half, edge.normal);
    const closing = -dot(move, edge.normal);
    const deep = gap + SLOP;
    if (closing <= 0) {
      if (!(deep < 0 || (deep === 0 && closing === 0))) return false;
      if (closing < 0) exit = min(exit, deep / closing);
      continue;
    }
    const edgeTimes = f64x2.div(vec(gap, deep), both(closing));
    if (xOf(edgeTimes) > touch) touch = xOf(edgeTimes);
    if (yOf(edgeTimes) <= enter) continue;
    enter = yOf(edgeTimes);
    surface = xOf(edgeTimes);
    normal = edge.normal;
  }
  const test = probe.test;
  test.enter = enter;
  test.surface = surface;
  test.normal = normal;
  return touch <= 1 && enter < exit;
}

/** @noinline */
function sweepCircle(probe: Probe, candidate: Candidate, at: v128): bool {
  const test = probe.test;
  test.enter = depthIn(probe, candidate) > SLOP ? -1 : Infinity;
  if (test.enter < 0) return true;
  const move = probe.move;
  const radius = xOf(probe.half);
  const sunkSquared = (radius - SLOP) * (radius - SLOP);
  const speedSquared = dot(move, move);
  const corners = cornersOf(candidate);
  const count = candidate.piece.cornerCount;
  for (let index: u32 = 0; index < count; index++) {
    const corner = cornerAt(corners, index);
    const from = minus(at, corner.point);
    const closing = -dot(move, corner.normal);
    const gap = dot(from, corner.normal) - radius;
    const enter = (gap + SLOP) / closing;
    if (closing > 0 && enter >= 0 && enter < test.enter) {
      const next = cornerAt(corners, index + 1 === count ? 0 : index + 1);
      const along = cross(corner.normal, plus(from, scaled(move, enter)));
      if (along >= 0 && along <= cross(corner.normal, minus(next.point, corner.point))) {
        test.enter = enter;
        test.surface = gap / closing;
        test.normal = corner.normal;
      }
    }

    const towards = -dot(from, move);
    const missSquared = dot(from, from) - (towards * towards) / speedSquared;
    if (!(towards > 0 && missSquared < sunkSquared)) continue;
    const nearest = towards / speedSquared;
    const cornerEnter = max(0, nearest - sqrt((sunkSquared - missSquared) / speedSquared));
    if (cornerEnter >= test.enter) continue;
    test.enter = cornerEnter;
    test.surface = nearest - sqrt((radius * radius - missSquared) / speedSquared);
    test.normal = f64x2.div(plus(from, scaled(move, test.surface)), both(radius));
  }
  return test.enter < Infinity && test.surface <= 1;
}

/** For a shape that starts too deep in a piece. Returns whether that blocks its move. @noinline */
function blocksFromInside(probe: Probe, candidate: Candidate): bool {
  const depth = depthIn(probe, candidate);
  if (candidate.piece.oneWay && depth > 2 * SLOP) return false;
  if (depth > EMBEDDED) {
    probe.isEmbedded = true;
    return false;
  }
  // Rounding has left it a hair too deep: it may leave, but not go deeper.
  const outwards = dot(probe.move, probe.test.normal);
  probe.test.surface = depth / outwards;
  return outwards < 0;
}

function isSkipped(probe: Probe, candidate: Candidate): bool {
  for (let index: u32 = 0; index < probe.skippedCount; index++) {
    const other = candidateAt(probe.skipped, index);
    const isSamePiece = other.piece === candidate.piece && other.entity === candidate.entity;
    if (isSamePiece && isZero(minus(other.origin, candidate.origin))) return true;
  }
  return false;
}

function keepHit(probe: Probe, candidate: Candidate, rank: f64, time: f64, normal: v128): void {
  probe.rank = rank;
  probe.time = time;
  probe.normal = normal;
  probe.hit = candidate.entity;
  copyCandidate(probe.hitPiece, candidate);
}

/** Keeps the piece as the hit, if the move meets it before any other so far. */
export function sweepPiece(probe: Probe, candidate: Candidate): void {
  const at = minus(probe.position, candidate.origin);
  const most = plus(plus(at, probe.half), greater(probe.move, both(0)));
  const least = plus(minus(at, probe.half), lesser(probe.move, both(0)));
  if (v128.any_true(v128.or(f64x2.lt(most, candidate.least), f64x2.gt(least, candidate.most)))) return;
  if (!(probe.isCircle ? sweepCircle(probe, candidate, at) : sweepBox(probe, candidate, at))) return;
  const test = probe.test;
  if (test.enter < 0 && !blocksFromInside(probe, candidate)) return;
  if (test.enter >= probe.rank || (candidate.piece.oneWay && yOf(test.normal) > FROM_ABOVE)) return;
  if (!isSkipped(probe, candidate)) keepHit(probe, candidate, test.enter, test.surface, test.normal);
}

/** Pixels by which a ray may miss. A thin wall is entered and left at one instant, and rounding must not decide. */
export const RAY_TOLERANCE: f64 = 1e-9;

/** Keeps the piece as the hit, if the ray enters it before any other so far. @noinline */
export function castRayAtPiece(probe: Probe, candidate: Candidate): void {
  const at = minus(probe.position, candidate.origin);
  const move = probe.move;
  const isForwards = f64x2.gt(move, both(0));
  const isStill = f64x2.eq(move, both(0));
  const gapBefore = minus(candidate.least, at);
  const gapBeyond = minus(at, candidate.most);
  if (v128.any_true(v128.and(isStill, f64x2.gt(greater(gapBefore, gapBeyond), both(0))))) return;
  const speed = f64x2.abs(move);
  const gapIn = v128.bitselect(gapBefore, gapBeyond, isForwards);
  const gapOut = v128.bitselect(gapBeyond, gapBefore, isForwards);
  const enters = v128.bitselect(both(-Infinity), f64x2.div(gapIn, speed), isStill);
  const exits = v128.bitselect(both(Infinity), f64x2.div(gapOut, f64x2.neg(speed)), isStill);
  const isSideways = xOf(enters) > yOf(enters);
  let enter = isSideways ? xOf(enters) : yOf(enters);
  let exit = min(xOf(exits), yOf(exits));
  let normal = isSideways ? vec(xOf(move) > 0 ? -1 : 1, 0) : vec(0, yOf(move) > 0 ? -1 : 1);

  const tolerance = RAY_TOLERANCE / taxicab(move);
  const piece = candidate.piece;
  let edgeEnter: f64 = -Infinity;
  for (let index: u32 = 0; index < piece.slantedCount; index++) {
    const edge = cornerAt(piece.slanted, index);
    const gap = dot(minus(at, edge.point), edge.normal);
    const closing = -dot(move, edge.normal);
    if (closing === 0 && gap > RAY_TOLERANCE) return;
    if (closing < 0) exit = min(exit, gap / closing);
    if (closing <= 0 || gap / closing <= edgeEnter) continue;
    edgeEnter = gap / closing;
    // At a corner the bounds are entered at the same time, but they need not be a face.
    if (edgeEnter >= enter - tolerance) normal = edge.normal;
  }
  enter = max(enter, edgeEnter);
  // A ray that starts on a corner and leads away does not meet it.
  if (exit <= 0) return;
  let rank = enter;
  if (piece.cornerCount === 2) {
    // A thin wall's tip is no face. A ray that meets it end on ranks after any face at the same point.
    const face = cornerAt(piece.corners, 0).normal;
    const closing = -dot(move, face);
    if (abs(closing) > RAY_TOLERANCE) normal = scaled(face, copysign(1.0, closing));
    else rank += 2 * tolerance;
  }
  if (!(enter >= 0 && enter > probe.after && enter <= 1 && enter <= exit + tolerance && rank < probe.rank)) return;
  if (piece.oneWay && yOf(normal) > FROM_ABOVE) return;
  if (!isSkipped(probe, candidate)) keepHit(probe, candidate, rank, enter, normal);
}

/** space.ts makes room for this many. */
const MOST_SKIPPED: u32 = 8;

/** Makes later tests pass by the piece that was hit. Returns false if there is no room for that. */
export function skipHitPiece(probe: Probe): bool {
  if (probe.skippedCount === MOST_SKIPPED) return false;
  copyCandidate(candidateAt(probe.skipped, probe.skippedCount++), probe.hitPiece);
  return true;
}
