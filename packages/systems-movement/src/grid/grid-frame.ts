import { defineCache, type Entity, Position, type World } from '@craton/ecs-core';
import { Grid, type Projection, projectionOf } from '@craton/tilemap';
import { gridOriginX, gridOriginY } from '@craton/tilemap/internal';
import { GridPosition } from './components.ts';

/** Converts `x, y` in place between the world and the cells of a grid mover's layer. */
export class GridFrame {
  static readonly #perWorld = defineCache((world) => new GridFrame(world));
  x = 0;
  y = 0;
  /** The layer's size on each axis that the mover wraps on, and else 0. */
  columns = 0;
  rows = 0;
  /** After `place` has wrapped a mover: how far that moved it, in pixels, and whether its layer wraps there too. */
  wrapShiftX = 0;
  wrapShiftY = 0;
  isSeamless = false;
  readonly #world: World;
  #projection: Projection | undefined;
  #layerRef = 0;
  #originX = 0;
  #originY = 0;

  private constructor(world: World) {
    this.#world = world;
  }

  /** Ask once in each run of a system or command. */
  static of(world: World): GridFrame {
    const frame = world.cache(GridFrame.#perWorld);
    frame.#layerRef = -1;
    return frame;
  }

  /** Returns false if the mover's layer is gone. */
  use(mover: Entity): boolean {
    const { layer, wrapX, wrapY } = this.#world.columns(GridPosition);
    if (layer[mover] !== this.#layerRef) this.#load(mover);
    this.columns = wrapX[mover] ? (this.#projection?.grid.columns ?? 0) : 0;
    this.rows = wrapY[mover] ? (this.#projection?.grid.rows ?? 0) : 0;
    return this.#projection !== undefined;
  }

  toWorld(): void {
    const projection = this.#projection as Projection;
    const { x: column, y: row } = this;
    this.x = this.#originX + projection.anchorX(column, row);
    this.y = this.#originY + projection.anchorY(column, row);
  }

  toGrid(): void {
    const projection = this.#projection as Projection;
    const x = this.x - this.#originX;
    const y = this.y - this.#originY;
    this.x = projection.columnAt(x, y);
    this.y = projection.rowAt(x, y);
  }

  /** Wraps a mover's cell and sets its `Position` from it. Returns whether it wrapped. */
  place(mover: Entity): boolean {
    if (!this.use(mover)) return false;
    const world = this.#world;
    const { column, row, lastX, lastY } = world.columns(GridPosition);
    const turnsX = this.columns && Math.floor(column[mover] / this.columns);
    const turnsY = this.rows && Math.floor(row[mover] / this.rows);
    // A hair below 0 would round up to the count itself.
    if (turnsX !== 0) column[mover] = Math.fround(column[mover] - turnsX * this.columns) % this.columns;
    if (turnsY !== 0) row[mover] = Math.fround(row[mover] - turnsY * this.rows) % this.rows;
    this.x = column[mover];
    this.y = row[mover];
    this.toWorld();
    world.columns(Position).x[mover] = lastX[mover] = this.x;
    world.columns(Position).y[mover] = lastY[mover] = this.y;
    if (turnsX === 0 && turnsY === 0) return false;
    const { columnStep, rowStep, grid } = this.#projection as Projection;
    this.wrapShiftX = -turnsX * this.columns * columnStep.x - turnsY * this.rows * rowStep.x;
    this.wrapShiftY = -turnsX * this.columns * columnStep.y - turnsY * this.rows * rowStep.y;
    this.isSeamless = (turnsX === 0 || grid.wrapX) && (turnsY === 0 || grid.wrapY);
    return true;
  }

  /** Whether a mover's cell is outside its layer, on an axis on which both wrap. Call after `use`. */
  isPastSeam(mover: Entity): boolean {
    const { column, row } = this.#world.columns(GridPosition);
    const { grid } = this.#projection as Projection;
    const isPastX = grid.wrapX && this.columns > 0 && (column[mover] < 0 || column[mover] >= this.columns);
    return isPastX || (grid.wrapY && this.rows > 0 && (row[mover] < 0 || row[mover] >= this.rows));
  }

  /** Sets a mover's cell from its `Position`. */
  locate(mover: Entity): void {
    if (!this.use(mover)) return;
    const world = this.#world;
    const { column, row, lastX, lastY } = world.columns(GridPosition);
    this.x = lastX[mover] = world.columns(Position).x[mover];
    this.y = lastY[mover] = world.columns(Position).y[mover];
    this.toGrid();
    column[mover] = this.x;
    row[mover] = this.y;
  }

  /** Locates a mover whose `Position` has changed since it last matched its cell. */
  catchUp(mover: Entity): void {
    const { lastX, lastY } = this.#world.columns(GridPosition);
    const { x, y } = this.#world.columns(Position);
    if (lastX[mover] !== Infinity && (lastX[mover] !== x[mover] || lastY[mover] !== y[mover])) this.locate(mover);
  }

  #load(mover: Entity): void {
    const world = this.#world;
    const layer = world.deref((this.#layerRef = world.columns(GridPosition).layer[mover]));
    this.#projection = layer !== undefined && world.has(layer, Grid) ? projectionOf(world, layer) : undefined;
    if (layer === undefined || !this.#projection) return;
    this.#originX = gridOriginX(world, layer) + this.#projection.center.x;
    this.#originY = gridOriginY(world, layer) + this.#projection.center.y;
  }
}
