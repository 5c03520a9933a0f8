import type { Entity, World } from '@craton/ecs-core';
import { bodies, type BodyShapes } from './body-shapes.ts';
import { BoxGrid } from './box-grid.ts';
import { listSolidsAndTriggers } from './roll-call.ts';
import { roomFor } from './scratch.ts';
import { OBJECT, SOLID } from './components.ts';
import type { Convex } from './convex.ts';
import { Probe, SLOP } from './probe.ts';
import { type SolidLayer, solidLayers } from './tile-solids.ts';
import { Extent, type SolidVisitor } from './visitor.ts';

/** A long move is tried this many cells at a time, so that its cost grows with its length and not its area. */
const CELLS_PER_STRETCH = 8;

/** All that bodies move against: tile layers, solid bodies, and the shapes of Tiled's objects. */
export class Obstacles implements SolidVisitor {
  readonly probe = new Probe();
  layers: readonly SolidLayer[] = [];
  readonly grid: BoxGrid;
  /** The entity of each box in `grid`. */
  entities = new Int32Array(0);
  hasTriggers = false;
  hasMovers = false;
  /** After a `measure` method: the deepest overlap, or the least gap as a negative; whose it is; and the way out. */
  depth = 0;
  deepest: Entity = 0;
  outX = 0;
  outY = 0;
  readonly #shapes: BodyShapes;
  readonly #area = new Extent();
  #isMeasuring = false;
  #skipsOneWay = false;

  constructor(world: World, shapes: BodyShapes) {
    this.grid = new BoxGrid(world);
    this.#shapes = shapes;
  }

  isObstacle(e: Entity): boolean {
    const { type, shape, trigger } = this.#shapes.body;
    return type[e] === SOLID || (trigger[e] !== 0 && shape[e] === OBJECT);
  }

  /** Files the bodies that are obstacles, each by the box around its whole move. */
  refresh(world: World): void {
    const shapes = this.#shapes;
    const { lastX, lastY, trigger } = shapes.body;
    const { x, y } = shapes.position;
    const entities = (this.entities = roomFor(world, this.entities, world.count(bodies)));
    let count = 0;
    for (let index = 0, listed = listSolidsAndTriggers(world, entities); index < listed; index++)
      if (this.isObstacle(entities[index])) entities[count++] = entities[index];
    this.layers = solidLayers(world);
    this.hasTriggers = this.hasMovers = false;
    this.grid.reset(count);
    const { boxes } = this.grid;
    for (let index = 0; index < count; index++) {
      const e = entities[index];
      shapes.measure(e);
      boxes[4 * index] = Math.min(x[e], lastX[e]) + shapes.centerX - shapes.halfWidth;
      boxes[4 * index + 1] = Math.min(y[e], lastY[e]) + shapes.centerY - shapes.halfHeight;
      boxes[4 * index + 2] = Math.max(x[e], lastX[e]) + shapes.centerX + shapes.halfWidth;
      boxes[4 * index + 3] = Math.max(y[e], lastY[e]) + shapes.centerY + shapes.halfHeight;
      this.hasTriggers ||= trigger[e] !== 0;
      this.hasMovers ||= x[e] !== lastX[e] || y[e] !== lastY[e];
    }
    this.grid.build();
  }

  meetsLayer({ rule }: SolidLayer): boolean {
    return (rule.group & this.probe.mask) !== 0 && (rule.mask & this.probe.group) !== 0;
  }

  meetsBody(e: Entity): boolean {
    const { probe } = this;
    const { group, mask } = this.#shapes.body;
    return (group[e] & probe.mask) !== 0 && (mask[e] & probe.group) !== 0 && e !== probe.self && e !== probe.ignored;
  }

  /** Finds the obstacle bodies near the probe's move; they are then the first of `grid.found`. */
  search(): number {
    return this.grid.count === 0 ? 0 : this.grid.search(this.#around(0, 1));
  }

  /** Whether any obstacle body is near one of a list of boxes. */
  isNear(boxes: Float64Array, index: number): boolean {
    const area = this.#area;
    area.left = boxes[4 * index] - 2 * SLOP;
    area.top = boxes[4 * index + 1] - 2 * SLOP;
    area.right = boxes[4 * index + 2] + 2 * SLOP;
    area.bottom = boxes[4 * index + 3] + 2 * SLOP;
    return this.grid.search(area) > 0;
  }

  /** Finds the first thing that blocks the probe's move. */
  sweep(): void {
    const { layers, grid } = this;
    this.probe.clearHit();
    for (let index = 0; index < layers.length; index++)
      if (this.meetsLayer(layers[index])) this.sweepLayer(layers[index]);
    for (let index = 0, count = this.search(); index < count; index++) {
      const e = this.entities[grid.found[index]];
      if (!this.#shapes.body.trigger[e] && this.meetsBody(e)) this.sweepBody(e, false);
    }
  }

  sweepLayer(layer: SolidLayer): void {
    const { probe } = this;
    const length = Math.abs(probe.dx) + Math.abs(probe.dy);
    this.#isMeasuring = false;
    if (length <= CELLS_PER_STRETCH * layer.cellSize) return layer.visit(this.#around(0, 1), this);

    // Only the part of the move that is over the layer.
    const { bounds } = layer;
    const toLeft = (bounds.left - probe.halfWidth - 1 - probe.x) / probe.dx;
    const toRight = (bounds.right + probe.halfWidth + 1 - probe.x) / probe.dx;
    const toTop = (bounds.top - probe.halfHeight - 1 - probe.y) / probe.dy;
    const toBottom = (bounds.bottom + probe.halfHeight + 1 - probe.y) / probe.dy;
    const first = Math.max(0, Math.min(toLeft, toRight), Math.min(toTop, toBottom));
    const last = Math.min(1, Math.max(toLeft, toRight), Math.max(toTop, toBottom));
    const stretch = (CELLS_PER_STRETCH * layer.cellSize) / length;
    for (let index = 0; index <= (last - first) / stretch && first + index * stretch <= probe.rank; index++) {
      layer.visit(this.#around(first + index * stretch, Math.min(1, first + (index + 1) * stretch)), this);
    }
  }

  /** Against a body where it is, or where it was before this tick's move. */
  sweepBody(e: Entity, isBefore: boolean): void {
    const { body, position } = this.#shapes;
    this.#isMeasuring = false;
    this.#shapes.visit(e, isBefore ? body.lastX : position.x, isBefore ? body.lastY : position.y, this);
  }

  /** Against all that blocks the probe; one-way solids never push out. */
  measureAll(): void {
    const { layers, grid } = this;
    this.#beginMeasuring(true);
    for (let index = 0; index < layers.length; index++)
      if (this.meetsLayer(layers[index])) layers[index].visit(this.#around(0, 0), this);
    for (let index = 0, count = grid.search(this.#around(0, 0)); index < count; index++) {
      const e = this.entities[grid.found[index]];
      if (!this.#shapes.body.trigger[e] && this.meetsBody(e))
        this.#shapes.visit(e, this.#shapes.position.x, this.#shapes.position.y, this);
    }
  }

  measureLayer(layer: SolidLayer): void {
    this.#beginMeasuring(false);
    layer.visit(this.#around(0, 0), this);
  }

  measureBody(e: Entity): void {
    this.#beginMeasuring(false);
    this.#shapes.visit(e, this.#shapes.position.x, this.#shapes.position.y, this);
  }

  visit(piece: Convex): void {
    const { probe } = this;
    if (!this.#isMeasuring) return probe.sweep(piece);
    if (piece.oneWay && this.#skipsOneWay) return;
    probe.measure(piece);
    if (probe.depth <= this.depth) return;
    this.depth = probe.depth;
    this.deepest = probe.solid;
    this.outX = probe.outX;
    this.outY = probe.outY;
  }

  #beginMeasuring(skipsOneWay: boolean): void {
    this.#isMeasuring = true;
    this.#skipsOneWay = skipsOneWay;
    this.depth = -Infinity;
  }

  /** The box around the probe between two shares of its move. */
  #around(from: number, to: number): Extent {
    const { x, y, dx, dy, halfWidth, halfHeight } = this.probe;
    const area = this.#area;
    area.left = x + (dx < 0 ? dx * to : dx * from) - halfWidth - 2 * SLOP;
    area.top = y + (dy < 0 ? dy * to : dy * from) - halfHeight - 2 * SLOP;
    area.right = x + (dx < 0 ? dx * from : dx * to) + halfWidth + 2 * SLOP;
    area.bottom = y + (dy < 0 ? dy * from : dy * to) + halfHeight + 2 * SLOP;
    return area;
  }
}
