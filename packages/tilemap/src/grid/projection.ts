import type { Point, Values } from '@craton/ecs-core';
import type { Grid } from './components.ts';

export type GridValues = Values<typeof Grid.fields>;

export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** Whole cells, both ends included. It is empty if a `max` is below its `min`. */
export interface CellRange {
  minColumn: number;
  minRow: number;
  maxColumn: number;
  maxRow: number;
}

export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** As seen on the screen, clockwise from the top. */
export const DIRECTIONS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Step extends Cell {
  readonly direction: Direction;
  /** False where the two cells only touch at a corner. */
  readonly sharesEdge: boolean;
}

const COMPASS = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
];
const point = (x: number, y: number): Point => ({ x, y });

/** A staggered grid's cell size, and the length of a hexagon's two sides that lie along the stagger axis. */
function hexSize(grid: GridValues, alongX: boolean): { along: number; across: number; side: number } {
  const [along, across] = alongX ? [grid.tileWidth, grid.tileHeight] : [grid.tileHeight, grid.tileWidth];
  if (grid.projection === 'hexFlat' || grid.projection === 'hexPointed') return { along, across, side: along / 2 };
  // Tiled works in whole pixels, and rounds so that the slanted edges are equal.
  const side = grid.projection === 'hexagonal' ? Math.max(0, grid.hexSide) : 0;
  const even = (length: number): number => 2 * Math.trunc(length / 2);
  return { along: Math.max(1, even(along - side) + side), across: Math.max(1, even(across)), side };
}

/**
 * A grid's geometry, in pixels from the anchor of cell (0, 0). Every projection is a lattice of one step per column
 * and one per row, with every other row or column shifted if it is staggered.
 */
export class Projection {
  readonly grid: Readonly<GridValues>;
  readonly columnStep: Point;
  readonly rowStep: Point;
  /** Added to staggered rows (`x`) or columns (`y`). At most one of the two is not 0. */
  readonly stagger: Point = point(0, 0);
  /** 1 if odd rows or columns are the staggered ones, 0 if even. */
  readonly staggerParity: number = 1;
  /** A cell's corners from its anchor, clockwise. */
  readonly outline: readonly Point[];
  readonly center: Point;
  /** From a cell's anchor to the bottom-left corner of its tile. */
  readonly tileBase: Point;
  /** What drawing adds to `tileBase`, where column plus row is even and where it is odd. */
  readonly nudges: readonly Point[];
  readonly #steps: Step[][] = [];

  constructor(grid: GridValues) {
    const { projection, tileWidth: w, tileHeight: h } = grid;
    this.grid = grid;
    this.nudges = [grid.nudgeEvenX, grid.nudgeOddX].map((x) =>
      projection === 'isometric' ? point(x, grid.nudgeY) : point(0, 0),
    );
    if (projection === 'orthogonal' || projection === 'oblique') {
      const [skewX, skewY] = projection === 'oblique' ? [grid.skewX, grid.skewY] : [0, 0];
      this.columnStep = point(w, skewY);
      this.rowStep = this.tileBase = point(skewX, h);
      this.outline = [point(0, 0), point(w, skewY), point(w + skewX, h + skewY), point(skewX, h)];
    } else if (projection === 'isometric' || projection === 'isometricAxial') {
      this.columnStep = projection === 'isometric' ? point(w / 2, h / 2) : point(w, 0);
      this.rowStep = point(projection === 'isometric' ? -w / 2 : w / 2, h / 2);
      this.tileBase = point(-w / 2, h);
      this.outline = [point(0, 0), point(w / 2, h / 2), point(0, h), point(-w / 2, h / 2)];
    } else {
      const isTiled = projection === 'staggered' || projection === 'hexagonal';
      const alongX = isTiled ? grid.staggerAxis === 'x' : projection === 'hexFlat';
      const { along, across, side } = hexSize(grid, alongX);
      const slant = (along - side) / 2;
      const turn = (a: number, b: number): Point => (alongX ? point(a, b) : point(b, a));
      this.columnStep = point(alongX ? slant + side : across, 0);
      this.rowStep = point(0, alongX ? across : slant + side);
      this.stagger = turn(0, across / 2);
      this.staggerParity = isTiled && grid.staggerIndex === 'even' ? 0 : 1;
      this.tileBase = point(0, alongX ? across : along);
      const flatSide = (b: number): Point[] =>
        side === 0 ? [turn(slant, b)] : [turn(slant, b), turn(slant + side, b)];
      const corners = [turn(0, across / 2), ...flatSide(0), turn(along, across / 2), ...flatSide(across).reverse()];
      this.outline = alongX ? corners : [corners[0], ...corners.slice(1).reverse()];
    }
    const opposite = this.outline[this.outline.length / 2];
    this.center = point((this.outline[0].x + opposite.x) / 2, (this.outline[0].y + opposite.y) / 2);
  }

  /** Fractional cells lie on the straight line between whole ones. */
  anchorX(column: number, row: number): number {
    return column * this.columnStep.x + row * this.rowStep.x + this.stagger.x * this.#staggerAt(row);
  }

  anchorY(column: number, row: number): number {
    return column * this.columnStep.y + row * this.rowStep.y + this.stagger.y * this.#staggerAt(column);
  }

  /** With `rowAt`, the exact inverse of `anchorX` and `anchorY`. */
  columnAt(x: number, y: number): number {
    const { columnStep, rowStep, stagger } = this;
    if (stagger.x !== 0) return (x - stagger.x * this.#staggerAt(y / rowStep.y)) / columnStep.x;
    return (x * rowStep.y - y * rowStep.x) / (columnStep.x * rowStep.y - columnStep.y * rowStep.x);
  }

  rowAt(x: number, y: number): number {
    const { columnStep, rowStep, stagger } = this;
    if (stagger.y !== 0) return (y - stagger.y * this.#staggerAt(x / columnStep.x)) / rowStep.y;
    return (y * columnStep.x - x * columnStep.y) / (columnStep.x * rowStep.y - columnStep.y * rowStep.x);
  }

  /** The cell whose shape holds the point. */
  cellAt(x: number, y: number): Cell {
    const { columnStep, rowStep, stagger, grid } = this;
    if (stagger.x !== 0) {
      const [row, column] = this.#pickStaggered(y, x, rowStep.y, columnStep.x, this.center.y);
      return { column, row };
    }
    if (stagger.y !== 0) {
      const [column, row] = this.#pickStaggered(x, y, columnStep.x, rowStep.y, this.center.x);
      return { column, row };
    }
    // Adding 0 turns -0 into 0.
    if (grid.projection !== 'isometricAxial') {
      return { column: Math.floor(this.columnAt(x, y)) + 0, row: Math.floor(this.rowAt(x, y)) + 0 };
    }
    const downRight = Math.floor(y / grid.tileHeight + x / grid.tileWidth);
    const downLeft = Math.floor(y / grid.tileHeight - x / grid.tileWidth);
    return { column: 0 - downLeft, row: downRight + downLeft + 0 };
  }

  /** The ways out of a cell, as differences in column and row: eight, or six from a hexagon. */
  stepsFrom(column: number, row: number): readonly Step[] {
    const parity = (this.stagger.x !== 0 ? row : this.stagger.y !== 0 ? column : 0) & 1;
    return (this.#steps[parity] ??= this.#findSteps(parity));
  }

  /** Sets `out` to hold every cell whose anchor is in the rectangle, and perhaps some more. */
  rangeOf({ left, top, right, bottom }: Edges, out: CellRange): CellRange {
    const { columnStep: a, rowStep: b, stagger } = this;
    const area = a.x * b.y - a.y * b.x;
    const x = (left - stagger.x + right) / 2;
    const y = (top - stagger.y + bottom) / 2;
    const column = (x * b.y - y * b.x) / area;
    const row = (y * a.x - x * a.y) / area;
    const columnReach = ((right - x) * Math.abs(b.y) + (bottom - y) * Math.abs(b.x)) / Math.abs(area);
    const rowReach = ((bottom - y) * Math.abs(a.x) + (right - x) * Math.abs(a.y)) / Math.abs(area);
    out.minColumn = Math.floor(column - columnReach);
    out.maxColumn = Math.ceil(column + columnReach);
    out.minRow = Math.floor(row - rowReach);
    out.maxRow = Math.ceil(row + rowReach);
    return out;
  }

  /** The box around the shapes of a range of cells that is not empty. */
  edgesOf({ minColumn, minRow, maxColumn, maxRow }: CellRange, out: Edges): Edges {
    out.left = out.top = Infinity;
    out.right = out.bottom = -Infinity;
    // Two cells from each end, since one of them may be staggered.
    for (let index = 0; index < 16; index++) {
      const column =
        index & 1
          ? Math.min(maxColumn, minColumn + ((index >> 1) & 1))
          : Math.max(minColumn, maxColumn - ((index >> 1) & 1));
      const row = index & 4 ? Math.min(maxRow, minRow + (index >> 3)) : Math.max(minRow, maxRow - (index >> 3));
      for (let corner = 0; corner < this.outline.length; corner++) {
        const x = this.anchorX(column, row) + this.outline[corner].x;
        const y = this.anchorY(column, row) + this.outline[corner].y;
        out.left = Math.min(out.left, x);
        out.right = Math.max(out.right, x);
        out.top = Math.min(out.top, y);
        out.bottom = Math.max(out.bottom, y);
      }
    }
    return out;
  }

  /** 1 on a staggered row or column, 0 on the others, and in between a straight line. */
  #staggerAt(index: number): number {
    const phase = (index - this.staggerParity) / 2;
    return Math.abs(2 * (phase - Math.floor(phase)) - 1);
  }

  /** Returns the index along the stagger axis, then the one across it. */
  #pickStaggered(along: number, across: number, pitch: number, breadth: number, halfLength: number): [number, number] {
    const acrossIn = (line: number): number => across / breadth - this.#staggerAt(line) / 2;
    let line = Math.floor(along / pitch);
    const offCenter = Math.abs(2 * (acrossIn(line) - Math.floor(acrossIn(line))) - 1);
    // Before the slanted edges, the point belongs to the line before.
    if (along - line * pitch < offCenter * (2 * halfLength - pitch)) line--;
    return [line + 0, Math.floor(acrossIn(line)) + 0];
  }

  #findSteps(parity: number): Step[] {
    const { outline, center, columnStep, rowStep, stagger, grid } = this;
    if (grid.projection === 'orthogonal' || grid.projection === 'oblique') {
      return COMPASS.map(([column, row], index) => ({
        direction: DIRECTIONS[index],
        column,
        row,
        sharesEdge: index % 2 === 0,
      }));
    }
    const isHexagon = outline.length === 6;
    const toDiagonal =
      stagger.x + stagger.y === 0
        ? point(grid.tileWidth / 2, grid.tileHeight / 2)
        : point(stagger.x || columnStep.x, stagger.y || rowStep.y);
    return COMPASS.flatMap(([x, y], index) => {
      const isDiagonal = index % 2 === 1;
      if (isHexagon && (stagger.x !== 0 ? x === 0 : y === 0)) return [];
      const reach = isDiagonal ? 1 : 2;
      const { column, row } = this.cellAt(
        this.anchorX(parity, parity) + center.x + x * reach * toDiagonal.x,
        this.anchorY(parity, parity) + center.y + y * reach * toDiagonal.y,
      );
      return [
        {
          direction: DIRECTIONS[index],
          column: column - parity,
          row: row - parity,
          sharesEdge: isDiagonal || isHexagon,
        },
      ];
    });
  }
}
