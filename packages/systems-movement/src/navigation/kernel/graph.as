// Where a body of one size and filter can stand, and between which of those places it can move.
//
// Each square cell has one place: its centre, or if the body does not fit there, the nearest point of the cell at which
// it does. So a tight corridor is found wherever it lies. Two places are linked if collision's own shape cast gets from
// one to the other. All of this is a cache, worked out a cell at a time and forgotten where solids change.
import { SLOP } from '../../collision/kernel/bodies';
import { cast, contactPoint, measure } from '../../collision/kernel/cast';
import { NO_ONE_WAY } from '../../collision/kernel/probe';
import { DIGEST, testArea } from '../../collision/kernel/gather';
import { Space, testAll } from '../../collision/kernel/space';
import { cellsAt, Lattice } from '../../collision/kernel/tiles';
import {
  both,
  dot,
  greater,
  integersOf,
  isZero,
  lesser,
  minus,
  plus,
  scaled,
  taxicab,
  vec,
  xOf,
  yOf,
} from '../../collision/kernel/vector';
import {
  columnStep,
  entryAt,
  findPage,
  indexInPage,
  PAGE_CELLS,
  PAGE_SHIFT,
  PAGE_SIDE,
  PageEntry,
  rowStep,
} from './page-table';

/** A cell's word has a bit for each neighbour that can move to it, the same for those on a map, and then these. */
const HAS_LINKS: u32 = 1 << 16;
const HAS_PLACE: u32 = 1 << 17;
const IS_FREE: u32 = 1 << 18;
const IS_OFF_CENTER: u32 = 1 << 19;
const IS_OFF_MAPS: u32 = 1 << 20;
/** Half the size of the box that stands for a line of sight. A point would slip through joints and thin walls. */
const SIGHT: f64 = 8 * SLOP;
const MOST_PUSHES = 3;
const FARTHEST_CELL: f64 = 100_000_000;

/** A map's lattice, with the columns and rows that it covers. */
@unmanaged
export class MapArea extends Lattice {
  firstCell: v128;
  endCell: v128;
}

/** What all graphs stand on. */
@unmanaged
export class Terrain {
  space: Space;
  /** The addresses of the `MapArea`s, and a hash of them all. */
  maps: Column<u32>;
  mapCount: u32;
  mapsDigest: u32;
}

@unmanaged
export class Graph {
  half: v128;
  cellSize: f64;
  terrain: Terrain;
  isCircle: u32;
  group: u32;
  mask: u32;
  table: usize;
  tableMask: u32;
  pageCount: u32;
  pageRoom: u32;
  /** By page and cell: its word, and two floats from its centre to its place. */
  words: Column<u32>;
  offsets: usize;
}

/** Makes the probe stand for the graph's bodies. */
export function useGraph(graph: Graph): void {
  const space = graph.terrain.space;
  const probe = space.probe;
  probe.half = graph.half;
  probe.isCircle = graph.isCircle !== 0;
  probe.group = graph.group;
  probe.mask = graph.mask;
  space.padding = both(0);
  testAll(space);
}

/** The column and the row of a point, twice over. */
export function cellAt(graph: Graph, point: v128): v128 {
  const cell = f64x2.floor(f64x2.div(point, both(graph.cellSize)));
  const near = lesser(both(FARTHEST_CELL), greater(both(-FARTHEST_CELL), cell));
  return integersOf(near, near);
}

export function centerOfCell(cellSize: f64, column: i32, row: i32): v128 {
  return scaled(vec(<f64>column + 0.5, <f64>row + 0.5), cellSize);
}

export function isOnMaps(terrain: Terrain, point: v128): bool {
  for (let index: u32 = 0; index < terrain.mapCount; index++) {
    const map = changetype<MapArea>(terrain.maps[index]);
    const cell = cellsAt(map, point);
    if (i64x2.all_true(v128.and(f64x2.ge(cell, map.firstCell), f64x2.le(cell, map.endCell)))) return true;
  }
  return false;
}

/** Whether the probe can move straight between two points. If not, its hit is left in it. @noinline */
export function isClear(space: Space, from: v128, to: v128): bool {
  const probe = space.probe;
  probe.position = from;
  probe.move = minus(to, from);
  cast(space);
  return probe.hit === 0 || (probe.time - 1) * dot(probe.move, probe.normal) <= SLOP / 2;
}

/** Whether nothing lies between a point and a goal, but a solid that the goal is in, if that is its owner. @noinline */
export function canSee(space: Space, from: v128, goal: v128, owner: u32): bool {
  const probe = space.probe;
  const half = probe.half;
  const isCircle = probe.isCircle;
  probe.half = both(SIGHT);
  probe.isCircle = false;
  const isNearlyClear = isClear(space, from, goal) || (probe.time - 1) * dot(probe.move, probe.normal) <= 2 * SIGHT;
  probe.half = half;
  probe.isCircle = isCircle;
  return isNearlyClear || probe.hit === owner;
}

/**
 * The first corner of a way that steps aside round the piece that the probe has just hit, as into a doorway; or NaN.
 */
function wayRoundHit(space: Space, from: v128, to: v128, reach: f64): v128 {
  const probe = space.probe;
  const aside = abs(xOf(probe.normal)) > abs(yOf(probe.normal)) ? i64x2(0, -1) : i64x2(-1, 0);
  const before = minus(plus(probe.hitPiece.origin, probe.hitPiece.least), probe.half);
  const beyond = plus(plus(probe.hitPiece.origin, probe.hitPiece.most), probe.half);
  for (let side = 0; side < 2; side++) {
    const first = v128.bitselect(side === 0 ? before : beyond, from, aside);
    const second = v128.bitselect(first, to, aside);
    if (taxicab(minus(first, from)) > reach) continue;
    if (isClear(space, from, first) && isClear(space, first, second) && isClear(space, second, to))
      return taxicab(minus(first, from)) > SLOP / 4 ? first : second;
  }
  return both(NaN);
}

/**
 * Where to head first on the way between two near points: the second, or a corner. NaN if there is no way. @noinline
 */
export function wayBetween(graph: Graph, from: v128, to: v128): v128 {
  const space = graph.terrain.space;
  if (isClear(space, from, to)) return to;
  for (let bend = 0; bend < 2; bend++) {
    const corner = bend === 0 ? vec(xOf(from), yOf(to)) : vec(xOf(to), yOf(from));
    if (isClear(space, from, corner) && isClear(space, corner, to)) return corner;
  }
  return isClear(space, from, to) ? to : wayRoundHit(space, from, to, graph.cellSize);
}

/** Callers make sure that there is room for it. @noinline */
export function pageOf(graph: Graph, x: i32, y: i32): PageEntry {
  const entry = findPage(graph.table, graph.tableMask, x, y);
  if (entry.slot !== 0) return entry;
  entry.x = x;
  entry.y = y;
  entry.slot = ++graph.pageCount;
  entry.digest = 0;
  memory.fill(graph.words.address + (((entry.slot - 1) * PAGE_CELLS) << 2), 0, PAGE_CELLS << 2);
  return entry;
}

export function hasRoomForPages(graph: Graph, count: u32): bool {
  return graph.pageCount + count <= graph.pageRoom;
}

function indexOf(graph: Graph, column: i32, row: i32): u32 {
  return (pageOf(graph, column >> PAGE_SHIFT, row >> PAGE_SHIFT).slot - 1) * PAGE_CELLS + indexInPage(column, row);
}

function fitsAt(space: Space, point: v128): bool {
  space.probe.position = point;
  return measure(space, NO_ONE_WAY) <= SLOP / 2;
}

/**
 * Where the probe's centre gets nearest to a point that may be too near a wall for it; NaN if it is in one. @noinline
 */
export function nearestFit(space: Space, point: v128): v128 {
  const probe = space.probe;
  let fit = point;
  for (let pushes = 0; !fitsAt(space, fit); pushes++) {
    fit = plus(fit, scaled(probe.out, probe.depth));
    if (pushes === MOST_PUSHES || v128.any_true(f64x2.gt(f64x2.abs(minus(fit, point)), plus(probe.half, both(SLOP)))))
      return both(NaN);
  }
  return isZero(minus(fit, point)) || canSee(space, fit, point, 0) ? fit : both(NaN);
}

/** From a cell's centre to the nearest point of it that was found to be free; NaN if none was. */
function findRoom(graph: Graph, center: v128): v128 {
  const space = graph.terrain.space;
  const probe = space.probe;
  const reach = graph.cellSize / 2;
  if (fitsAt(space, center)) return both(0);
  if (probe.depth > 1.5 * reach) return both(NaN);
  let offset = both(0);
  for (let pushes = 0; pushes < MOST_PUSHES; pushes++) {
    offset = plus(offset, scaled(probe.out, probe.depth));
    if (v128.any_true(f64x2.gt(f64x2.abs(offset), both(reach)))) break;
    if (fitsAt(space, plus(center, offset))) return offset;
  }
  // The shortest way out may lead into the next tile of a wall, so the cell's edges are tried too.
  for (let direction: u32 = 0; direction < 8; direction++) {
    const edge = scaled(vec(<f64>columnStep(direction), <f64>rowStep(direction)), reach);
    if (!fitsAt(space, plus(center, edge))) continue;
    return isClear(space, plus(center, edge), center) ? edge : minus(contactPoint(probe), center);
  }
  return both(NaN);
}

/** @noinline */
function findPlace(graph: Graph, index: u32, column: i32, row: i32): void {
  const center = centerOfCell(graph.cellSize, column, row);
  const offset = findRoom(graph, center);
  const isFree = !isNaN(xOf(offset));
  let word = HAS_PLACE | (isFree ? IS_FREE : 0) | (isFree && !isZero(offset) ? IS_OFF_CENTER : 0);
  if (isFree && !isOnMaps(graph.terrain, plus(center, offset))) word |= IS_OFF_MAPS;
  graph.words[index] = word;
  if (word & IS_OFF_CENTER) v128.store64_lane(graph.offsets + (index << 3), f32x4.demote_f64x2_zero(offset), 0);
}

/** Where the body stands in a cell; NaN if it fits nowhere there. @noinline */
export function placeOf(graph: Graph, column: i32, row: i32): v128 {
  const index = indexOf(graph, column, row);
  if (!(graph.words[index] & HAS_PLACE)) findPlace(graph, index, column, row);
  const word = graph.words[index];
  const center = word & IS_FREE ? centerOfCell(graph.cellSize, column, row) : both(NaN);
  return word & IS_OFF_CENTER
    ? plus(center, f64x2.promote_low_f32x4(v128.load64_zero(graph.offsets + (index << 3))))
    : center;
}

/** @noinline */
function findLinks(graph: Graph, index: u32, column: i32, row: i32): void {
  const space = graph.terrain.space;
  // One gathering serves all the tests of this cell and its neighbours.
  const center = centerOfCell(graph.cellSize, column, row);
  const reach = plus(graph.half, both(1.5 * graph.cellSize + 0.25));
  testArea(space, DIGEST, minus(center, reach), plus(center, reach));
  const isOpen = space.candidateCount === 0;
  const place = placeOf(graph, column, row);
  let links: u32 = HAS_LINKS;
  for (let direction: u32 = 0; direction < 8 && !isNaN(xOf(place)); direction++) {
    const otherColumn = column + columnStep(direction);
    const otherRow = row + rowStep(direction);
    const other = placeOf(graph, otherColumn, otherRow);
    if (isNaN(xOf(other))) continue;
    if (!isOpen && !(direction & 1 ? isClear(space, other, place) : !isNaN(xOf(wayBetween(graph, other, place)))))
      continue;
    links |= (graph.words[indexOf(graph, otherColumn, otherRow)] & IS_OFF_MAPS ? 1 : 0x101) << direction;
  }
  graph.words[index] |= links;
}

/** A bit for each direction in which a neighbour can move to a cell. `page` is the cell's. */
export function linksOf(graph: Graph, page: PageEntry, column: i32, row: i32, staysOnMaps: bool): u32 {
  const index = (page.slot - 1) * PAGE_CELLS + indexInPage(column, row);
  if (!(graph.words[index] & HAS_LINKS)) findLinks(graph, index, column, row);
  return (graph.words[index] >> (staysOnMaps ? 8 : 0)) & 0xff;
}

/** How far from a cell's centre a solid can change its place or its links. */
function influenceOf(graph: Graph): v128 {
  return plus(graph.half, both(3 * graph.cellSize));
}

/** A hash of the solids that bear on a page. It is never 0. @noinline */
export function digestOfPage(graph: Graph, x: i32, y: i32): u32 {
  const page = pageOf(graph, x, y);
  if (page.digest !== 0) return page.digest;
  const space = graph.terrain.space;
  const least = minus(centerOfCell(graph.cellSize, x << PAGE_SHIFT, y << PAGE_SHIFT), influenceOf(graph));
  const most = plus(plus(least, both(<f64>(PAGE_SIDE - 1) * graph.cellSize)), scaled(influenceOf(graph), 2));
  space.digest = graph.terrain.mapsDigest;
  testAll(space);
  testArea(space, DIGEST, least, most);
  page.digest = space.digest | 1;
  return page.digest;
}

function forgetInPage(graph: Graph, page: PageEntry, first: v128, last: v128): void {
  const left = max(i32x4.extract_lane(first, 0), page.x << PAGE_SHIFT);
  const right = min(i32x4.extract_lane(last, 0), (page.x << PAGE_SHIFT) + PAGE_SIDE - 1);
  const top = max(i32x4.extract_lane(first, 1), page.y << PAGE_SHIFT);
  const bottom = min(i32x4.extract_lane(last, 1), (page.y << PAGE_SHIFT) + PAGE_SIDE - 1);
  if (page.slot === 0 || left > right || top > bottom) return;
  page.digest = 0;
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++)
      graph.words[(page.slot - 1) * PAGE_CELLS + indexInPage(column, row)] = 0;
}

/** Forgets all that a change to the solids in a box can have altered. */
export function forget(graph: Graph, least: v128, most: v128): void {
  const first = cellAt(graph, minus(least, influenceOf(graph)));
  const last = cellAt(graph, plus(most, influenceOf(graph)));
  const left = i32x4.extract_lane(first, 0) >> PAGE_SHIFT;
  const top = i32x4.extract_lane(first, 1) >> PAGE_SHIFT;
  const right = i32x4.extract_lane(last, 0) >> PAGE_SHIFT;
  const bottom = i32x4.extract_lane(last, 1) >> PAGE_SHIFT;
  if (<f64>(right - left + 1) * <f64>(bottom - top + 1) > <f64>graph.tableMask) {
    for (let place: u32 = 0; place <= graph.tableMask; place++)
      forgetInPage(graph, entryAt(graph.table, place), first, last);
    return;
  }
  for (let y = top; y <= bottom; y++)
    for (let x = left; x <= right; x++) forgetInPage(graph, findPage(graph.table, graph.tableMask, x, y), first, last);
}
