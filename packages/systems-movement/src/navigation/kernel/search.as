// The search: A* from the goal towards the box round the bodies that want a route. For one body that is plain A*, and
// for a scattered crowd it is Dijkstra's. It stops after a count of cells, and all that it needs to go on is in the
// world. Costs are small whole numbers, so the queue is a ring of buckets.
import { hasBit, pairOf } from '../../collision/kernel/bodies';
import { contactPoint } from '../../collision/kernel/cast';
import { layerAt, Space } from '../../collision/kernel/space';
import {
  both,
  greater,
  isFinite,
  leastOf,
  lesser,
  minus,
  mostOf,
  plus,
  taxicab,
  xOf,
  yOf,
} from '../../collision/kernel/vector';
import {
  AT_GOAL,
  COST_SHIFT,
  Fields,
  FieldView,
  goalOf,
  halfSizeOfTarget,
  SETTLED,
  STAMP_MASK,
  stampOf,
  targetOf,
} from './field';
import {
  canSee,
  cellAt,
  centerOfCell,
  digestOfPage,
  Graph,
  hasRoomForPages,
  isClear,
  isOnMaps,
  linksOf,
  nearestFit,
  pageOf,
  placeOf,
  useGraph,
  wayBetween,
} from './graph';
import { columnStep, entryAt, findPage, indexInPage, PAGE_CELLS, PAGE_SHIFT, PAGE_SIDE, rowStep } from './page-table';

const STRAIGHT_COST: u32 = 5;
const DIAGONAL_COST: u32 = 7;
/** A place from which a target is seen and not quite touched costs this much more. */
const OUT_OF_REACH_COST = 40;
const MOST_COST: u32 = (1 << (32 - COST_SHIFT)) - 1;
/** The queue starts with the first entry of each bucket. An entry is a column, a row and the next entry. */
const BUCKETS: u32 = 64;
/** A wave that has settled this many cells gives up. */
const MOST_SETTLED: u32 = 2_000_000;
/** The goal is at hand from no further than this many cells. flow-fields.ts makes room for them. */
const MOST_SEED_CELLS = 24;
/** On an axis that wraps, a wave goes this many pixels past its goal and its members. */
const ENDLESS_MARGIN: f64 = 4096;
/** A page of the world's buffers holds this many of a field's pages. */
const BUFFER_PAGE_SHIFT = 2;

@unmanaged
export class Search {
  /** Around all solids, once that has been worked out for this tick. */
  solidsLeast: v128;
  solidsMost: v128;
  space: Space;
  fields: Fields;
  hasSolidsBounds: u32;
  /** A byte for each page of the field's buffer of cells that was written. */
  edited: Column<u8>;
  /** How many more cells may be settled in this run. */
  budget: i32;
}

/** The cost of the cheapest way over open ground. */
function costAcross(columns: i32, rows: i32): u32 {
  return STRAIGHT_COST * max(columns, rows) + (DIAGONAL_COST - STRAIGHT_COST) * min(columns, rows);
}

function estimate(aim: v128, column: i32, row: i32): u32 {
  const columns = max(0, max(i32x4.extract_lane(aim, 0) - column, column - i32x4.extract_lane(aim, 2)));
  return costAcross(columns, max(0, max(i32x4.extract_lane(aim, 1) - row, row - i32x4.extract_lane(aim, 3))));
}

function aimOf(fields: Fields, e: u32): v128 {
  return i32x4(fields.aimLeft[e], fields.aimTop[e], fields.aimRight[e], fields.aimBottom[e]);
}

/** The index of the first cell of a page, which is added if it is new. @noinline */
function touchPage(search: Search, view: FieldView, x: i32, y: i32): u32 {
  const entry = findPage(view.table, view.tableMask, x, y);
  if (entry.slot === 0) {
    entry.x = x;
    entry.y = y;
    entry.slot = ++search.fields.pageCount[view.entity];
    entry.digest = digestOfPage(view.graph, x, y);
  }
  search.edited[(entry.slot - 1) >> BUFFER_PAGE_SHIFT] = 1;
  return (entry.slot - 1) * PAGE_CELLS;
}

function push(fields: Fields, view: FieldView, column: i32, row: i32, rank: u32): void {
  const e = view.entity;
  const queue = view.queue;
  let entry = fields.freeEntry[e];
  if (entry === 0) entry = BUCKETS + 3 * fields.entryCount[e]++;
  else fields.freeEntry[e] = queue[entry + 2];
  const bucket = min(max(rank, fields.rank[e]), fields.rank[e] + BUCKETS - 1) & (BUCKETS - 1);
  queue[entry] = column;
  queue[entry + 1] = row;
  queue[entry + 2] = queue[bucket];
  queue[bucket] = entry;
  fields.queued[e]++;
}

/** Returns the entry, whose column and row last until the next push. */
function pop(fields: Fields, view: FieldView): u32 {
  const e = view.entity;
  const queue = view.queue;
  while (queue[fields.rank[e] & (BUCKETS - 1)] === 0) fields.rank[e]++;
  const bucket = fields.rank[e] & (BUCKETS - 1);
  const entry = queue[bucket];
  queue[bucket] = queue[entry + 2];
  queue[entry + 2] = fields.freeEntry[e];
  fields.freeEntry[e] = entry;
  fields.queued[e]--;
  return entry;
}

function measureSolids(search: Search): void {
  const space = search.space;
  let least = both(Infinity);
  let most = both(-Infinity);
  for (let index: u32 = 0; index < space.layerCount; index++) {
    const layer = layerAt(space, index);
    least = lesser(least, plus(layer.origin, layer.boundsLeast));
    most = greater(most, plus(layer.origin, layer.boundsMost));
  }
  for (let index: u32 = 0; index < space.solids.count; index++) {
    least = lesser(least, leastOf(v128.load(space.solids.boxes + (index << 4))));
    most = greater(most, mostOf(v128.load(space.solids.boxes + (index << 4))));
  }
  search.solidsLeast = least;
  search.solidsMost = most;
  search.hasSolidsBounds = 1;
}

/** Past all solids the ground is all alike, so a margin round them holds a way round. */
function setBounds(search: Search, view: FieldView, goal: v128): void {
  if (!search.hasSolidsBounds) measureSolids(search);
  const fields = search.fields;
  const graph = view.graph;
  const aim = view.aim;
  const endsLeast = lesser(goal, centerOfCell(graph.cellSize, i32x4.extract_lane(aim, 0), i32x4.extract_lane(aim, 1)));
  const endsMost = greater(goal, centerOfCell(graph.cellSize, i32x4.extract_lane(aim, 2), i32x4.extract_lane(aim, 3)));
  const isEndless = f64x2.lt(search.solidsLeast, both(-1e29));
  const least = v128.bitselect(
    minus(endsLeast, both(ENDLESS_MARGIN)),
    lesser(endsLeast, search.solidsLeast),
    isEndless,
  );
  const most = v128.bitselect(plus(endsMost, both(ENDLESS_MARGIN)), greater(endsMost, search.solidsMost), isEndless);
  const margin = plus(graph.half, both(3 * graph.cellSize));
  const first = cellAt(graph, minus(least, margin));
  const last = cellAt(graph, plus(most, margin));
  fields.boundsLeft[view.entity] = i32x4.extract_lane(first, 0);
  fields.boundsTop[view.entity] = i32x4.extract_lane(first, 1);
  fields.boundsRight[view.entity] = i32x4.extract_lane(last, 0);
  fields.boundsBottom[view.entity] = i32x4.extract_lane(last, 1);
}

export function isInBounds(fields: Fields, e: u32, column: i32, row: i32): bool {
  const isWithinColumns = column >= fields.boundsLeft[e] && column <= fields.boundsRight[e];
  return isWithinColumns && row >= fields.boundsTop[e] && row <= fields.boundsBottom[e];
}

/** Before a stamp is used again, no cell may still have it. */
function clearStamps(search: Search, view: FieldView): void {
  const pageCount = search.fields.pageCount[view.entity];
  for (let index: u32 = 0; index < pageCount * PAGE_CELLS; index++) view.cells[index] &= ~STAMP_MASK;
  memory.fill(search.edited.address, 1, (pageCount + 3) >> BUFFER_PAGE_SHIFT);
}

function goalOfField(search: Search, e: u32): v128 {
  const fields = search.fields;
  const point = pairOf(fields.goalX, fields.goalY, e);
  return goalOf(
    search.space.bodies,
    targetOf(search.space, fields.target[e]),
    point,
    pairOf(fields.offsetX, fields.offsetY, e),
  );
}

/** How many cells from the goal's own a body can stand and touch it. */
export function seedReach(search: Search, view: FieldView): i32 {
  const target = targetOf(search.space, search.fields.target[view.entity]);
  const reach = plus(view.graph.half, halfSizeOfTarget(search.space.bodies, target));
  return <i32>min(<f64>MOST_SEED_CELLS, ceil(max(xOf(reach), yOf(reach)) / view.graph.cellSize) + 1);
}

/** What it costs, beyond the distance, to finish from a place near a body; -1 if that cannot be done. */
function extraToTouch(search: Search, graph: Graph, place: v128, goal: v128, target: u32): i32 {
  const space = search.space;
  const reach = plus(graph.half, halfSizeOfTarget(space.bodies, target));
  const stop = isClear(space, place, goal) ? goal : contactPoint(space.probe);
  const gaps = minus(f64x2.abs(minus(stop, goal)), reach);
  if (!canSee(space, stop, goal, target) || v128.any_true(f64x2.gt(gaps, both(graph.cellSize)))) return -1;
  return v128.any_true(f64x2.gt(gaps, both(1))) ? OUT_OF_REACH_COST : 0;
}

/** Queues the cells near the goal from which a body can get to it. */
function seed(search: Search, view: FieldView, goal: v128): void {
  const fields = search.fields;
  const graph = view.graph;
  const e = view.entity;
  const target = targetOf(search.space, fields.target[e]);
  const isBody = hasBit(search.space.bodies.present, target);
  const end = isBody ? goal : nearestFit(search.space, goal);
  const reach = seedReach(search, view);
  for (let down = -reach; down <= reach && !isNaN(xOf(end)); down++) {
    for (let across = -reach; across <= reach; across++) {
      const column = fields.seedColumn[e] + across;
      const row = fields.seedRow[e] + down;
      const place = placeOf(graph, column, row);
      if (isNaN(xOf(place))) continue;
      const isAtPoint =
        !isBody && taxicab(minus(place, end)) <= 2 * graph.cellSize && !isNaN(xOf(wayBetween(graph, place, end)));
      const extra = isBody ? extraToTouch(search, graph, place, goal, target) : isAtPoint ? 0 : -1;
      if (extra < 0) continue;
      const cost = costAcross(abs(across), abs(down)) + extra;
      const index = touchPage(search, view, column >> PAGE_SHIFT, row >> PAGE_SHIFT) + indexInPage(column, row);
      view.cells[index] = AT_GOAL | stampOf(fields.wave[e]) | (cost << COST_SHIFT);
      push(fields, view, column, row, cost + estimate(view.aim, column, row));
    }
  }
  // The solids round the goal are noted even if it has no cell, so that a change there starts a new wave.
  touchPage(search, view, fields.seedColumn[e] >> PAGE_SHIFT, fields.seedRow[e] >> PAGE_SHIFT);
  search.budget -= (2 * reach + 1) * (2 * reach + 1);
}

/** Whether the last wave has done its work, and the goal or the solids have changed since it began. */
export function needsWave(search: Search, view: FieldView): bool {
  const fields = search.fields;
  const e = view.entity;
  if (view.seeking === 0 || (view.unreached > 0 && fields.queued[e] > 0)) return false;
  const goal = goalOfField(search, e);
  const cell = cellAt(view.graph, goal);
  const hasMoved =
    i32x4.extract_lane(cell, 0) !== fields.seedColumn[e] || i32x4.extract_lane(cell, 1) !== fields.seedRow[e];
  return isFinite(goal) && (hasMoved || fields.isStale[e] !== 0);
}

export function beginWave(search: Search, view: FieldView): void {
  const fields = search.fields;
  const e = view.entity;
  const goal = goalOfField(search, e);
  const cell = cellAt(view.graph, goal);
  useGraph(view.graph);
  if (++fields.wave[e] % 127 === 0) clearStamps(search, view);
  fields.isStale[e] = 0;
  fields.seedColumn[e] = i32x4.extract_lane(cell, 0);
  fields.seedRow[e] = i32x4.extract_lane(cell, 1);
  fields.aimLeft[e] = i32x4.extract_lane(view.aim, 0);
  fields.aimTop[e] = i32x4.extract_lane(view.aim, 1);
  fields.aimRight[e] = i32x4.extract_lane(view.aim, 2);
  fields.aimBottom[e] = i32x4.extract_lane(view.aim, 3);
  fields.staysOnMaps[e] = <u8>(!view.isAnyOffMaps && isOnMaps(view.graph.terrain, goal));
  fields.settled[e] = 0;
  fields.rank[e] = estimate(view.aim, fields.seedColumn[e], fields.seedRow[e]);
  fields.queued[e] = 0;
  fields.entryCount[e] = 0;
  fields.freeEntry[e] = 0;
  memory.fill(view.queue.address, 0, BUCKETS << 2);
  setBounds(search, view, goal);
  seed(search, view, goal);
  view.unreached = view.seeking;
}

/** Whether all of a cell's neighbours are in its page. */
function isInsidePage(column: i32, row: i32): bool {
  return max((column - 1) & (PAGE_SIDE - 1), (row - 1) & (PAGE_SIDE - 1)) < PAGE_SIDE - 2;
}

/** A bit for each of four words that a cost would improve on. */
function improvable(words: v128, stamp: u32, costs: v128): u32 {
  const marks = v128.and(words, i32x4.splat(STAMP_MASK | SETTLED));
  const isOld = i32x4.ne(v128.and(words, i32x4.splat(STAMP_MASK)), i32x4.splat(stamp));
  const isDearer = v128.and(i32x4.eq(marks, i32x4.splat(stamp)), i32x4.gt_s(i32x4.shr_u(words, COST_SHIFT), costs));
  return i32x4.bitmask(v128.or(isOld, isDearer));
}

/** A bit for each direction whose cell is best reached from this one. Few are, so all eight are tested at once. */
function improvableNeighbors(cell: usize, stamp: u32, cost: u32): u32 {
  const above = v128.load(cell - 4 * (PAGE_SIDE + 1));
  const level = v128.load(cell - 4);
  const below = v128.load(cell + 4 * (PAGE_SIDE - 2));
  const costs = i32x4.add(i32x4.splat(cost), i32x4(STRAIGHT_COST, DIAGONAL_COST, STRAIGHT_COST, DIAGONAL_COST));
  const fromEast = v128.shuffle<u32>(level, below, 2, 7, 6, 5);
  const fromWest = v128.shuffle<u32>(level, above, 0, 4, 5, 6);
  return improvable(fromEast, stamp, costs) | (improvable(fromWest, stamp, costs) << 4);
}

/** Goes on with the wave until the budget is spent. Returns false if it must first be given more room. */
export function spread(search: Search, view: FieldView): bool {
  const fields = search.fields;
  const graph = view.graph;
  const e = view.entity;
  const cells = view.cells;
  const stamp = stampOf(fields.wave[e]);
  const aim = aimOf(fields, e);
  const staysOnMaps = fields.staysOnMaps[e] !== 0;
  const isForOne = view.seeking === 1;
  let pageX = i32.MIN_VALUE;
  let pageY = 0;
  let page: u32 = 0;
  let graphPage = entryAt(0, 0);
  useGraph(graph);
  while (search.budget > 0 && fields.queued[e] > 0) {
    const hasRoom = fields.pageCount[e] + 3 <= view.pageRoom && fields.entryCount[e] + 8 <= view.entryRoom;
    if (!hasRoom || !hasRoomForPages(graph, 4)) return false;
    const entry = pop(fields, view);
    const column = view.queue[entry];
    const row = view.queue[entry + 1];
    if (column >> PAGE_SHIFT !== pageX || row >> PAGE_SHIFT !== pageY) {
      pageX = column >> PAGE_SHIFT;
      pageY = row >> PAGE_SHIFT;
      page = touchPage(search, view, pageX, pageY);
      graphPage = pageOf(graph, pageX, pageY);
    }
    const index = page + indexInPage(column, row);
    if (cells[index] & SETTLED) continue;
    cells[index] |= SETTLED;
    search.budget--;
    const cost = cells[index] >> COST_SHIFT;
    const goesOn = isInBounds(fields, e, column, row) && cost + DIAGONAL_COST <= MOST_COST;
    let links = goesOn ? linksOf(graph, graphPage, column, row, staysOnMaps) : 0;
    if (isInsidePage(column, row)) links &= improvableNeighbors(cells.address + (index << 2), stamp, cost);
    for (; links !== 0; links &= links - 1) {
      const direction = ctz(links);
      const nextColumn = column + columnStep(direction);
      const nextRow = row + rowStep(direction);
      const isSamePage = <u32>((nextColumn ^ column) | (nextRow ^ row)) < <u32>PAGE_SIDE;
      const nextPage = isSamePage ? page : touchPage(search, view, nextColumn >> PAGE_SHIFT, nextRow >> PAGE_SHIFT);
      const next = nextPage + indexInPage(nextColumn, nextRow);
      const nextCost = cost + STRAIGHT_COST + (direction & 1) * (DIAGONAL_COST - STRAIGHT_COST);
      const word = cells[next];
      const isBetter =
        (<u32>((word & STAMP_MASK) !== stamp)) | ((<u32>(word >> COST_SHIFT > nextCost)) & (<u32>!(word & SETTLED)));
      if (!isBetter) continue;
      cells[next] = ((direction ^ 4) + 1) | stamp | (nextCost << COST_SHIFT);
      push(fields, view, nextColumn, nextRow, nextCost + estimate(aim, nextColumn, nextRow));
    }
    if (++fields.settled[e] >= MOST_SETTLED) fields.queued[e] = 0;
    if (isForOne && estimate(view.aim, column, row) === 0) break;
  }
  return true;
}

/** Whether the solids have changed near any cell that a wave has reached. Notes what they are now. */
export function checkSolids(view: FieldView): bool {
  let hasChanged = false;
  useGraph(view.graph);
  for (let place: u32 = 0; view.tableMask !== 0 && place <= view.tableMask; place++) {
    const entry = entryAt(view.table, place);
    if (entry.slot === 0) continue;
    const digest = digestOfPage(view.graph, entry.x, entry.y);
    hasChanged = hasChanged || digest !== entry.digest;
    entry.digest = digest;
  }
  return hasChanged;
}
