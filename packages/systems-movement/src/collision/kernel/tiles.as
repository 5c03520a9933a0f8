// Tile layers, as tile-collider.ts describes them. Cells are read straight from the layer's gids.
import { Shape } from './shapes';
import { both, minus, plus, scaled, swapped, times } from './vector';

export const CHUNK_SHIFT = 5;
const TILE_MASK: u32 = 0x0fffffff;
/** The table of shapes has a page for each so many gids. */
const PAGE_SHIFT = 10;

/** Where cells lie, and how they repeat. */
@unmanaged
export class Lattice {
  /** The anchor of cell (0, 0) in the world. */
  origin: v128;
  columnStep: v128;
  rowStep: v128;
  /** The columns for a pixel across and the rows for one down; the columns for one down and the rows for one across. */
  inverse: v128;
  inverseSkew: v128;
  /** The columns and rows after which it repeats; 0 on an axis that does not wrap. */
  period: v128;
}

@unmanaged
export class TileLayer extends Lattice {
  /** How far the layer has moved since the last tick. */
  move: v128;
  /** How much larger a box must be taken to be, for the layer's bits to show that it is clear. */
  margin: v128;
  /** Added to the anchors of staggered rows or columns. */
  stagger: v128;
  /** How far any solid reaches from its cell's anchor, in columns and rows. */
  reachLeast: v128;
  reachMost: v128;
  /** The same for a cell itself. A tile that reaches further overhangs. */
  cellLeast: v128;
  cellMost: v128;
  /** The first and last column and row that have a chunk. */
  firstCell: v128;
  lastCell: v128;
  /** Around all its solids, from the origin. */
  boundsLeast: v128;
  boundsMost: v128;
  /** The shorter side of a cell, in pixels. */
  cellSize: f64;
  ref: f64;
  entity: u32;
  group: u32;
  mask: u32;
  staggerParity: i32;
  wraps: u32;
  hasOverhangs: u32;
  gids: usize;
  /** A hash table of `Chunk`s. */
  chunks: usize;
  chunkMask: u32;
  /** By page and then by gid: the address of a list with the `Shape` for each of the sixteen flips, or 0. */
  pages: Column<u32>;
  pageCount: u32;
  /**
   * A bit for each cell that may be solid, for each that may overhang, and for each that is a flat floor; 0 if the
   * layer is too sparse for them. A word is 32 cells of a row, and the rows of one column of chunks follow each other.
   * An empty ring of chunks surrounds the rest.
   */
  solidBits: usize;
  overhangBits: usize;
  floorBits: usize;
  firstChunkX: i32;
  firstChunkY: i32;
  stripRows: i32;
}

@unmanaged
export class Chunk {
  x: i32;
  y: i32;
  /** Its place among the layer's chunks, plus 1; 0 in an empty entry. */
  slot: u32;
  /** Until its bits are worked out, they say that every cell may be solid. */
  hasBits: u32;
}

/** The columns and rows from the origin to a point, with fractions. Staggering is left out. */
export function cellsAt(lattice: Lattice, point: v128): v128 {
  const from = minus(point, lattice.origin);
  return plus(times(from, lattice.inverse), times(swapped(from), lattice.inverseSkew));
}

/** How many columns and rows a box reaches from its centre. */
export function cellsAcross(lattice: Lattice, half: v128): v128 {
  return plus(times(half, f64x2.abs(lattice.inverse)), times(swapped(half), f64x2.abs(lattice.inverseSkew)));
}

/** How far the cells are from those so many columns and rows before them. */
export function shiftBy(lattice: Lattice, cells: v128): v128 {
  const columns = v128.shuffle<u64>(cells, cells, 0, 0);
  const rows = v128.shuffle<u64>(cells, cells, 1, 1);
  return plus(times(columns, lattice.columnStep), times(rows, lattice.rowStep));
}

/** Which copy of a wrapping lattice a cell is in, on each axis; 0 on one that does not wrap. */
export function copyAt(lattice: Lattice, cell: v128): v128 {
  return v128.and(f64x2.floor(f64x2.div(cell, lattice.period)), f64x2.gt(lattice.period, both(0)));
}

export function anchorOf(layer: TileLayer, column: i32, row: i32): v128 {
  const anchor = plus(scaled(layer.columnStep, <f64>column), scaled(layer.rowStep, <f64>row));
  const isStaggered = i64x2(((row ^ layer.staggerParity) & 1) - 1, ((column ^ layer.staggerParity) & 1) - 1);
  return plus(anchor, v128.and(layer.stagger, isStaggered));
}

/** The entry of a chunk, or else the empty one where it would go. */
export function chunkAt(layer: TileLayer, x: i32, y: i32): Chunk {
  let place = (x * 0x9e3779b1 + y * 0x85ebca77) >>> 12;
  while (true) {
    const chunk = changetype<Chunk>(layer.chunks + (place++ & layer.chunkMask) * offsetof<Chunk>());
    if (chunk.slot === 0 || (chunk.x === x && chunk.y === y)) return chunk;
  }
}

export function gidsOf(layer: TileLayer, chunk: Chunk): Column<u32> {
  return changetype<Column<u32>>(layer.gids + ((chunk.slot - 1) << (2 * CHUNK_SHIFT + 2)));
}

/** The address of a gid's `Shape`, or 0 if it is not solid. */
export function shapeOfGid(layer: TileLayer, gid: u32): usize {
  const page = (gid & TILE_MASK) >> PAGE_SHIFT;
  if (page >= layer.pageCount || layer.pages[page] === 0) return 0;
  const flips = load<usize>(layer.pages[page] + ((gid & ((1 << PAGE_SHIFT) - 1)) << 2));
  return flips === 0 ? 0 : load<usize>(flips + ((gid >>> 28) << 2));
}

/** Where the word of a cell is, from the start of the layer's bits. */
export function bitsOffset(layer: TileLayer, column: i32, row: i32): usize {
  const strip = (column >> CHUNK_SHIFT) - layer.firstChunkX;
  return (strip * layer.stripRows + row - (layer.firstChunkY << CHUNK_SHIFT)) << 2;
}

/** @noinline */
export function fillBits(layer: TileLayer, chunk: Chunk): void {
  chunk.hasBits = 1;
  if (layer.solidBits === 0) return;
  const offset = bitsOffset(layer, chunk.x << CHUNK_SHIFT, chunk.y << CHUNK_SHIFT);
  const gids = gidsOf(layer, chunk);
  for (let row: u32 = 0; row < 32; row++) {
    let solids: u32 = 0;
    let overhangs: u32 = 0;
    let floors: u32 = 0;
    for (let column: u32 = 0; column < 32; column++) {
      const shape = shapeOfGid(layer, gids[(row << CHUNK_SHIFT) + column]);
      if (shape === 0) continue;
      solids |= 1 << column;
      overhangs |= changetype<Shape>(shape).overhangs << column;
      floors |= changetype<Shape>(shape).isFlatFloor << column;
    }
    store<u32>(layer.solidBits + offset + (row << 2), solids);
    store<u32>(layer.overhangBits + offset + (row << 2), overhangs);
    store<u32>(layer.floorBits + offset + (row << 2), floors);
  }
}

/** The address of a cell's `Shape`, or 0 if it is not solid. */
export function shapeOfCell(layer: TileLayer, column: i32, row: i32): usize {
  const chunk = chunkAt(layer, column >> CHUNK_SHIFT, row >> CHUNK_SHIFT);
  return chunk.slot === 0 ? 0 : shapeOfGid(layer, gidsOf(layer, chunk)[((row & 31) << CHUNK_SHIFT) | (column & 31)]);
}

/** Enters a chunk in the table, or forgets what was known of its cells. */
export function resetChunk(layer: TileLayer, x: i32, y: i32, slot: u32): void {
  const chunk = chunkAt(layer, x, y);
  chunk.x = x;
  chunk.y = y;
  chunk.slot = slot + 1;
  chunk.hasBits = 0;
  if (layer.solidBits === 0) return;
  const offset = bitsOffset(layer, x << CHUNK_SHIFT, y << CHUNK_SHIFT);
  memory.fill(layer.solidBits + offset, 0xff, 128);
  memory.fill(layer.overhangBits + offset, 0xff, 128);
  memory.fill(layer.floorBits + offset, 0, 128);
}

/** The first and the last column and row whose solids may reach into a box. */
export function firstCellNear(layer: TileLayer, center: v128, across: v128): v128 {
  return f64x2.ceil(minus(minus(center, across), layer.reachMost));
}

export function lastCellNear(layer: TileLayer, center: v128, across: v128): v128 {
  return f64x2.floor(minus(plus(center, across), layer.reachLeast));
}
