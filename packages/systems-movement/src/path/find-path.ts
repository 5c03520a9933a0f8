import { check, CratonError, type Entity, type World } from '@craton/ecs-core';
import {
  type Cell,
  type CellRange,
  cellRange,
  mapOf,
  type Projection,
  projectionOf,
  type Step,
  type Tile,
  tileCells,
  tileIndex,
  TileLayer,
} from '@craton/tilemap';
import { wrapIndex } from '@craton/tilemap/internal';
import FlatQueue from 'flatqueue';
import { isSolidTile, layerRule } from '../collision/solid-rules.ts';

export interface PathOptions {
  /**
   * What entering a cell costs: 1 or more, or `Infinity` where it is blocked. By default a tile that collides is
   * blocked, and others cost their `cost` property, or 1.
   */
  readonly cost?: (tile: Tile | undefined, column: number, row: number) => number;
  /** Allows steps across a corner, where both cells beside the step are open. They cost √2 times as much. */
  readonly diagonals?: boolean;
  /** The most cells to look at before giving up; 1,000,000 by default. */
  readonly limit?: number;
}

interface Node extends Cell {
  readonly cost: number;
  spent: number;
  isDone: boolean;
  cameFrom: Node | undefined;
}

/** The fewest steps between two cells of an open grid. */
function stepsBetween(projection: Projection, from: Cell, column: number, row: number, diagonals: boolean): number {
  const { stagger, grid, outline, columnStep, rowStep } = projection;
  let [a, b] = [column - from.column, row - from.row];
  if (stagger.x + stagger.y !== 0 || grid.projection === 'isometricAxial') {
    // In half cells on the screen, where the neighbours across an edge are (±1, ±1).
    const x =
      (projection.anchorX(column, row) - projection.anchorX(from.column, from.row)) /
      (stagger.y ? columnStep.x : columnStep.x / 2);
    const y =
      (projection.anchorY(column, row) - projection.anchorY(from.column, from.row)) /
      (stagger.y ? rowStep.y / 2 : rowStep.y);
    const [along, across] = (stagger.y ? [x, y] : [y, x]).map(Math.abs);
    if (outline.length === 6) return along + Math.max(0, (across - along) / 2);
    [a, b] = [(x + y) / 2, (y - x) / 2];
  }
  [a, b] = [Math.abs(a), Math.abs(b)];
  return diagonals ? Math.max(a, b) + (Math.SQRT2 - 1) * Math.min(a, b) : a + b;
}

const isWithin = (range: CellRange, column: number, row: number): boolean =>
  column >= range.minColumn && column <= range.maxColumn && row >= range.minRow && row <= range.maxRow;

/** Beyond its tiles an infinite layer is all alike, so a margin of two cells holds a way round. */
function rangeAround(from: Cell, to: Cell, tiles?: CellRange): CellRange {
  return {
    minColumn: Math.min(from.column, to.column, tiles?.minColumn ?? Infinity) - 2,
    minRow: Math.min(from.row, to.row, tiles?.minRow ?? Infinity) - 2,
    maxColumn: Math.max(from.column, to.column, tiles?.maxColumn ?? -Infinity) + 2,
    maxRow: Math.max(from.row, to.row, tiles?.maxRow ?? -Infinity) + 2,
  };
}

/** Says which cells a search may use. An infinite layer is measured only if the search strays from its two ends. */
function rangeTest(world: World, layer: Entity, from: Cell, to: Cell): (column: number, row: number) => boolean {
  const { infinite } = projectionOf(world, layer).grid;
  let range = infinite ? rangeAround(from, to) : cellRange(world, layer);
  let isWhole = !infinite;
  return (column, row) => {
    if (isWhole || isWithin(range, column, row)) return isWithin(range, column, row);
    range = rangeAround(from, to, cellRange(world, layer));
    isWhole = true;
    return isWithin(range, column, row);
  };
}

function defaultCost(world: World, layer: Entity): NonNullable<PathOptions['cost']> {
  const rule = layerRule(world, layer);
  return (tile) =>
    !tile
      ? 1
      : isSolidTile(rule, tile)
        ? Infinity
        : typeof tile.properties.cost === 'number'
          ? tile.properties.cost
          : 1;
}

/** A* over a tile layer, with its neighbours and wrapping. Returns the cheapest path, both ends included, or undefined. */
export function findPath(
  world: World,
  layer: Entity,
  from: Cell,
  to: Cell,
  options: PathOptions = {},
): Cell[] | undefined {
  world.expect('findPath', layer, TileLayer);
  for (const [name, cell] of Object.entries({ from, to })) {
    check.integer('findPath', `${name}.column`, cell?.column);
    check.integer('findPath', `${name}.row`, cell.row);
  }
  check.options('findPath', options, ['cost', 'diagonals', 'limit']);
  const { cost = defaultCost(world, layer), diagonals = false, limit = 1_000_000 } = options;
  check.callback('findPath', 'cost', cost);
  check.integer('findPath', 'limit', limit, 1);

  const projection = projectionOf(world, layer);
  const [cells, tiles] = [tileCells(world, layer), tileIndex(world, mapOf(world, layer))];
  const { grid } = projection;
  const [columns, rows] = [grid.wrapX ? grid.columns : 0, grid.wrapY ? grid.rows : 0];
  const isInRange = rangeTest(world, layer, from, to);
  // Distances from the start are far below this, so each cell has a key of its own.
  const keyStride = 1 << 26;

  const nodes = new Map<number, Node>();
  const nodeAt = (anyColumn: number, anyRow: number): Node | undefined => {
    const [column, row] = [wrapIndex(anyColumn, columns), wrapIndex(anyRow, rows)];
    if (!isInRange(column, row)) return undefined;
    const key = (row - from.row) * keyStride + column - from.column;
    let node = nodes.get(key);
    if (!node) {
      node = {
        column,
        row,
        cost: cost(tiles.find(cells.get(column, row)), column, row),
        spent: Infinity,
        isDone: false,
        cameFrom: undefined,
      };
      if (!(node.cost >= 1))
        throw new CratonError(
          'invalid-argument',
          `findPath: cell ${column}, ${row} costs ${node.cost}, but a cost must be 1 or more.`,
        );
      nodes.set(key, node);
    }
    return node;
  };
  const [start, goal] = [nodeAt(from.column, from.row), nodeAt(to.column, to.row)];
  if (!start || !goal || (goal.cost === Infinity && goal !== start)) return undefined;

  const estimate = (node: Node): number => {
    let least = Infinity;
    for (const x of columns ? [-columns, 0, columns] : [0]) {
      for (const y of rows ? [-rows, 0, rows] : [0])
        least = Math.min(least, stepsBetween(projection, node, goal.column + x, goal.row + y, diagonals));
    }
    return least;
  };
  const isOpen = (node: Node, step: Step | undefined): boolean =>
    (nodeAt(node.column + (step?.column ?? 0), node.row + (step?.row ?? 0))?.cost ?? Infinity) < Infinity;
  const open = new FlatQueue<Node>();
  start.spent = 0;
  open.push(start, 0);
  for (let node = open.pop(); node && nodes.size <= limit; node = open.pop()) {
    if (node === goal) return traceBack(goal);
    if (node.isDone) continue;
    node.isDone = true;
    const steps = projection.stepsFrom(node.column, node.row);
    for (const [index, step] of steps.entries()) {
      if (
        !step.sharesEdge &&
        !(diagonals && isOpen(node, steps.at(index - 1)) && isOpen(node, steps[(index + 1) % steps.length]))
      )
        continue;
      const next = nodeAt(node.column + step.column, node.row + step.row);
      const spent = node.spent + (next?.cost ?? Infinity) * (step.sharesEdge ? 1 : Math.SQRT2);
      if (!next || !(spent < next.spent)) continue;
      next.spent = spent;
      next.cameFrom = node;
      // Favouring the nearer of two equal nodes spares an open field from being searched whole.
      open.push(next, spent + estimate(next) * (1 + 1e-9));
    }
  }
  return undefined;
}

function traceBack(goal: Node): Cell[] {
  const path: Cell[] = [];
  for (let node: Node | undefined = goal; node; node = node.cameFrom) path.push({ column: node.column, row: node.row });
  return path.reverse();
}
