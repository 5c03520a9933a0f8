// The geometry of solids, as shape-memory.ts writes it.

/** A corner of a polygon, and the outward normal of the edge that starts there. */
@unmanaged
export class Corner {
  point: v128;
  normal: v128;
}

/** A convex polygon, clockwise on the screen. Two corners make a thin wall, and one a point. */
@unmanaged
export class Piece {
  least: v128;
  most: v128;
  corners: usize;
  cornerCount: u32;
  /** The corners that start a slanted edge. The other edges lie on its bounds. */
  slanted: usize;
  slantedCount: u32;
  oneWay: u32;
  /** Set in the two pieces that stand for every box body. Their corners are filled in when they are needed. */
  isBodyBox: u32;
}

@unmanaged
export class Shape {
  least: v128;
  most: v128;
  pieces: usize;
  pieceCount: u32;
  /** Set for a tile that is one box along the whole top of its cell. */
  isFlatFloor: u32;
  /** Set for a tile that reaches out of its cell. */
  overhangs: u32;
}

/** A piece near the probe, and whose it is. */
@unmanaged
export class Candidate {
  /** Where the piece is in the world, and its bounds from there. */
  origin: v128;
  least: v128;
  most: v128;
  piece: Piece;
  entity: u32;
  column: i32;
  row: i32;
}

export function cornerAt(corners: usize, index: u32): Corner {
  return changetype<Corner>(corners + index * offsetof<Corner>());
}

export function pieceAt(shape: Shape, index: u32): Piece {
  return changetype<Piece>(shape.pieces + index * offsetof<Piece>());
}

export function candidateAt(list: usize, index: u32): Candidate {
  return changetype<Candidate>(list + index * offsetof<Candidate>());
}

export function copyCandidate(to: Candidate, from: Candidate): void {
  to.origin = from.origin;
  to.least = from.least;
  to.most = from.most;
  const tail = offsetof<Candidate>('piece');
  v128.store(changetype<usize>(to) + tail, v128.load(changetype<usize>(from) + tail));
}

/** Where a candidate's corners are. */
export function cornersOf(candidate: Candidate): usize {
  const corners = candidate.piece.corners;
  if (!candidate.piece.isBodyBox) return corners;
  cornerAt(corners, 0).point = candidate.least;
  cornerAt(corners, 1).point = v128.shuffle<u64>(candidate.most, candidate.least, 0, 3);
  cornerAt(corners, 2).point = candidate.most;
  cornerAt(corners, 3).point = v128.shuffle<u64>(candidate.least, candidate.most, 0, 3);
  return corners;
}

/** The golden ratio in 64 bits. */
const MIXER: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

function absorb(hash: u64, vector: v128): u64 {
  const first = rotl<u64>((hash ^ i64x2.extract_lane(vector, 0)) * MIXER, 29);
  return rotl<u64>((first ^ i64x2.extract_lane(vector, 1)) * MIXER, 29);
}

/** A hash of where a piece is and of its shape, and of nothing that differs between two copies of a world. @noinline */
export function digestOf(candidate: Candidate): u32 {
  const piece = candidate.piece;
  let hash = absorb(absorb(absorb(piece.oneWay + 1, candidate.origin), candidate.least), candidate.most);
  for (let index: u32 = 0; index < piece.slantedCount; index++)
    hash = absorb(hash, cornerAt(piece.slanted, index).point);
  return <u32>(hash ^ (hash >> 32));
}
