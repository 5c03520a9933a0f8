import { type Columns, cos, defineQuery, type Entity, Position, sin, type World } from '@craton/ecs-core';
import { MapObject, objectOutline, objectShapes, TileObject, Tileset } from '@craton/tilemap';
import { Body, CIRCLE, OBJECT } from './components.ts';
import { type Convex, ConvexBox, toConvex } from './convex.ts';
import type { Probe } from './probe.ts';
import { isOneWay } from './solid-rules.ts';
import { Extent, type SolidVisitor } from './visitor.ts';

export const bodies = defineQuery(Body, Position);

const CIRCLE_SIDES = 24;

interface Pieces extends Extent {
  /** What they were made from. */
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly list: readonly Convex[];
}

/** Reads bodies' shapes from their columns. */
export class BodyShapes {
  /** Of the body that was last measured: its centre from its position, and half its size. */
  centerX = 0;
  centerY = 0;
  halfWidth = 0;
  halfHeight = 0;
  readonly body: Columns<typeof Body.fields>;
  readonly position: Columns<typeof Position.fields>;
  readonly #world: World;
  readonly #box = new ConvexBox();
  readonly #pieces = new Map<Entity, Pieces>();
  #revision = -1;

  constructor(world: World) {
    this.#world = world;
    this.body = world.columns(Body);
    this.position = world.columns(Position);
  }

  /** Call once in each run. */
  refresh(): void {
    const world = this.#world;
    const revision = world.revision(MapObject) + world.revision(TileObject) + world.revision(Tileset);
    if (revision !== this.#revision || this.#pieces.size > 2 * world.count(bodies)) this.#pieces.clear();
    this.#revision = revision;
  }

  measure(e: Entity): void {
    const { shape, width, height, insetLeft, insetTop, insetRight, insetBottom, offsetX, offsetY } = this.body;
    if (shape[e] === OBJECT) return this.#measureObject(e);
    const across = Math.max(0, width[e] - insetLeft[e] - insetRight[e]) / 2;
    const down = Math.max(0, (shape[e] === CIRCLE ? width[e] : height[e]) - insetTop[e] - insetBottom[e]) / 2;
    this.centerX = offsetX[e] + (insetLeft[e] - insetRight[e]) / 2;
    this.centerY = offsetY[e] + (insetTop[e] - insetBottom[e]) / 2;
    this.halfWidth = shape[e] === CIRCLE ? Math.min(across, down) : across;
    this.halfHeight = shape[e] === CIRCLE ? this.halfWidth : down;
  }

  /** Makes a probe stand for a body, where it is now. One with an object's shape moves as the box around that. */
  load(e: Entity, probe: Probe): void {
    this.measure(e);
    probe.x = this.position.x[e] + this.centerX;
    probe.y = this.position.y[e] + this.centerY;
    probe.halfWidth = this.halfWidth;
    probe.halfHeight = this.halfHeight;
    probe.isCircle = this.body.shape[e] === CIRCLE;
    probe.group = this.body.group[e] | 0;
    probe.mask = this.body.mask[e] | 0;
    probe.self = e;
    probe.ignored = 0;
  }

  /** Shows a visitor a body as a solid, with its position at `x[e], y[e]`. A circle is then a polygon of 24 sides. */
  visit(e: Entity, x: Float32Array, y: Float32Array, visitor: SolidVisitor): void {
    const { probe } = visitor;
    const { shape, oneWay, offsetX, offsetY } = this.body;
    this.measure(e);
    probe.solid = e;
    probe.solidX = x[e] + (shape[e] === OBJECT ? offsetX[e] : this.centerX);
    probe.solidY = y[e] + (shape[e] === OBJECT ? offsetY[e] : this.centerY);
    if (shape[e] === OBJECT || shape[e] === CIRCLE) {
      const { list } = shape[e] === OBJECT ? this.#objectPieces(e) : this.#circlePieces(e);
      for (let index = 0; index < list.length; index++) visitor.visit(list[index]);
      return;
    }
    const box = this.#box;
    box.left = -(box.right = this.halfWidth);
    box.top = -(box.bottom = this.halfHeight);
    box.oneWay = oneWay[e] !== 0;
    box.fitCorners();
    visitor.visit(box);
  }

  #measureObject(e: Entity): void {
    const { left, top, right, bottom, list } = this.#objectPieces(e);
    const isEmpty = list.length === 0;
    this.centerX = this.body.offsetX[e] + (isEmpty ? 0 : (left + right) / 2);
    this.centerY = this.body.offsetY[e] + (isEmpty ? 0 : (top + bottom) / 2);
    this.halfWidth = isEmpty ? 0 : (right - left) / 2;
    this.halfHeight = isEmpty ? 0 : (bottom - top) / 2;
  }

  #keep(e: Entity, list: Convex[], a: number, b: number, c: number): Pieces {
    const pieces = Object.assign(new Extent().clear(), { a, b, c, list });
    for (const piece of list) pieces.include(piece);
    this.#pieces.set(e, pieces);
    return pieces;
  }

  #circlePieces(e: Entity): Pieces {
    const known = this.#pieces.get(e);
    if (known?.a === this.halfWidth && known.b === -1 && known.c === this.body.oneWay[e]) return known;
    const angles = Array.from({ length: CIRCLE_SIDES }, (_, side) => (2 * Math.PI * side) / CIRCLE_SIDES);
    const outline = angles.map((angle) => ({ x: this.halfWidth * cos(angle), y: this.halfWidth * sin(angle) }));
    return this.#keep(e, toConvex(outline, false, this.body.oneWay[e] !== 0), this.halfWidth, -1, this.body.oneWay[e]);
  }

  #objectPieces(e: Entity): Pieces {
    const world = this.#world;
    const { width, height, rotation } = world.columns(MapObject);
    const known = this.#pieces.get(e);
    const size = width[e] * 65_536 + height[e];
    if (known?.a === rotation[e] && known.b === size && known.c === this.body.oneWay[e]) return known;
    return this.#keep(e, world.has(e, MapObject) ? this.#cutObject(e) : [], rotation[e], size, this.body.oneWay[e]);
  }

  /** From its position, and worked out there, so that the result does not depend on where it was at the time. */
  #cutObject(e: Entity): Convex[] {
    const world = this.#world;
    const origin = { x: 0, y: 0 };
    const oneWay = this.body.oneWay[e] !== 0;
    const shapes = objectShapes(world, e, origin).filter(({ source }) => source.shape !== 'point');
    if (shapes.length === 0)
      return toConvex(objectOutline(world, e, origin), world.get(e, MapObject).shape === 'polyline', oneWay);
    return shapes.flatMap(({ source, points }) =>
      toConvex(points, source.shape === 'polyline', oneWay || isOneWay(source.properties)),
    );
  }
}
