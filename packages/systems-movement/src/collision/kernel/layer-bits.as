// What a layer's bits say about a box, without a look at any tile. They may say that a clear box is not clear.
import { bitsOffset, cellsAcross, cellsAt, copyAt, TileLayer } from './tiles';
import { both, greater, integersOf, isZero, lesser, minus, plus, times } from './vector';

/** The most rows and columns that are tested at once. */
const MOST_ROWS = 4;
const MOST_COLUMNS = 32;

export function firstColumnOf(range: v128): i32 {
  return i32x4.extract_lane(range, 0);
}

export function firstRowOf(range: v128): i32 {
  return i32x4.extract_lane(range, 1);
}

export function lastColumnOf(range: v128): i32 {
  return i32x4.extract_lane(range, 2);
}

export function lastRowOf(range: v128): i32 {
  return i32x4.extract_lane(range, 3);
}

/**
 * The cells that have a box within a reach of their anchors. Across a seam, it is a range that `hasBitsFor` refuses.
 */
export function rangeNear(layer: TileLayer, center: v128, half: v128, reachLeast: v128, reachMost: v128): v128 {
  const cells = cellsAt(layer, center);
  const across = cellsAcross(layer, half);
  let first = f64x2.ceil(minus(minus(cells, across), reachMost));
  let last = f64x2.floor(minus(plus(cells, across), reachLeast));
  if (layer.wraps) {
    const copy = copyAt(layer, first);
    if (!isZero(minus(copyAt(layer, last), copy))) return i32x4(0, 0, MOST_COLUMNS, 0);
    first = minus(first, times(copy, layer.period));
    last = minus(last, times(copy, layer.period));
  }
  const before = minus(layer.firstCell, both(1));
  const beyond = plus(layer.lastCell, both(1));
  return integersOf(lesser(greater(first, before), beyond), lesser(greater(last, before), beyond));
}

/** The cells that a box is over. */
export function rangeUnder(layer: TileLayer, center: v128, half: v128): v128 {
  return rangeNear(layer, center, half, layer.cellLeast, layer.cellMost);
}

export function hasBitsFor(layer: TileLayer, range: v128): bool {
  return layer.solidBits !== 0 && <u32>(lastColumnOf(range) - firstColumnOf(range)) < <u32>MOST_COLUMNS;
}

/** A bit for each column of a range, with the first lowest. */
export function columnsOf(range: v128): u32 {
  return -1 >>> (31 - (lastColumnOf(range) - firstColumnOf(range)));
}

/** One row of a range's bits, with the first column lowest. */
export function rowBits(layer: TileLayer, bits: usize, range: v128, row: i32): u32 {
  const at = bits + bitsOffset(layer, firstColumnOf(range), row);
  const pair = (<u64>load<u32>(at)) | ((<u64>load<u32>(at + (layer.stripRows << 2))) << 32);
  return (<u32>(pair >> (firstColumnOf(range) & 31))) & columnsOf(range);
}

/** Whether any cell of a range has its bit, down to a row. */
export function hasAnyBit(layer: TileLayer, bits: usize, range: v128, lastRow: i32): bool {
  const column = firstColumnOf(range);
  const columns = i32x4.splat(columnsOf(range));
  let found = i32x4.splat(0);
  let top = firstRowOf(range);
  do {
    const at = bits + bitsOffset(layer, column, top);
    const own = i32x4.shr_u(v128.load(at), column & 31);
    const next = i32x4.shl(i32x4.shl(v128.load(at + (layer.stripRows << 2)), 1), 31 - (column & 31));
    const isInRange = i32x4.gt_s(i32x4.splat(lastRow - top + 1), i32x4(0, 1, 2, 3));
    found = v128.or(found, v128.and(v128.and(v128.or(own, next), columns), isInRange));
    top += MOST_ROWS;
  } while (top <= lastRow);
  return v128.any_true(found);
}

/** Whether no tile that is larger than its cell reaches into a box. @noinline */
export function isClearOfOverhangs(layer: TileLayer, center: v128, half: v128): bool {
  const range = rangeNear(layer, center, half, layer.reachLeast, layer.reachMost);
  return hasBitsFor(layer, range) && !hasAnyBit(layer, layer.overhangBits, range, lastRowOf(range));
}

/** Whether no solid of a layer is in a box. */
export function isLayerClear(layer: TileLayer, center: v128, half: v128): bool {
  const range = rangeUnder(layer, center, half);
  if (!hasBitsFor(layer, range) || hasAnyBit(layer, layer.solidBits, range, lastRowOf(range))) return false;
  return !layer.hasOverhangs || isClearOfOverhangs(layer, center, half);
}
