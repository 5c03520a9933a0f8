import type { Entity, World } from '@craton/ecs-core';
import { addressesOf, hasBit } from '@craton/ecs-core/internal';
import { Acceleration } from '../free-motion/components.ts';
import { GridPosition } from '../grid/components.ts';
import { bodies, type BodyShapes } from './body-shapes.ts';
import { BoxGrid, type PairVisitor } from './box-grid.ts';
import type { ContactList } from './contact-list.ts';
import kernels from './crowd.as';
import type { Mover } from './mover.ts';
import type { Obstacles } from './obstacles.ts';
import { Pairs } from './pairs.ts';
import { SLOP } from './probe.ts';
import { roomFor } from './scratch.ts';

const KERNEL_FIELDS = [
  ...(['lastX', 'lastY', 'type', 'shape', 'trigger', 'width', 'height'] as const),
  ...(['insetLeft', 'insetTop', 'insetRight', 'insetBottom', 'offsetX', 'offsetY'] as const),
  ...(['onGround', 'onCeiling', 'onLeftWall', 'onRightWall', 'ground', 'bounce'] as const),
];

/** For each member: its centre, half its size, how far it moved in this tick, and how far others have pushed it. */
const [X, Y, HALF_WIDTH, HALF_HEIGHT, DX, DY, PUSH_X, PUSH_Y, STRIDE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** The bodies that are not obstacles, against each other. */
export class Crowd implements PairVisitor {
  readonly grid: BoxGrid;
  /** The members in ascending id. */
  entities = new Int32Array(0);
  /** After `gather`: how many members may have met a tile or need other care, and then which, ascending. */
  busy = new Int32Array(0);
  readonly #world: World;
  readonly #shapes: BodyShapes;
  readonly #obstacles: Obstacles;
  readonly #mover: Mover;
  readonly #pairs: Pairs;
  readonly #columns: number;
  /** By entity: its place among the members. */
  readonly #memberOf: Int32Array;
  /** A bit for each member that others may have pushed in this tick. */
  #parted = new Uint32Array(0);
  #masks = new Uint32Array(0);
  #members = new Float64Array(0);
  #count = 0;

  constructor(world: World, shapes: BodyShapes, obstacles: Obstacles, mover: Mover, contacts: ContactList) {
    this.#world = world;
    this.#shapes = shapes;
    this.#obstacles = obstacles;
    this.#mover = mover;
    this.#pairs = new Pairs(world, mover, contacts);
    this.grid = new BoxGrid(world);
    this.#memberOf = world.memory.allocate(Int32Array, shapes.position.x.length);
    this.#columns = addressesOf(world, [
      ...[world.bits(bodies), world.bits(Acceleration), world.bits(GridPosition), this.#memberOf],
      ...[shapes.position.x, shapes.position.y],
      ...KERNEL_FIELDS.map((name) => shapes.body[name]),
    ]);
  }

  /** Takes in every body that is not an obstacle, where it has been put, and returns how many. */
  gather(): number {
    const world = this.#world;
    const { layers, hasMovers } = this.#obstacles;
    const most = world.count(bodies);
    this.entities = roomFor(world, this.entities, most);
    this.busy = roomFor(world, this.busy, most + 1);
    this.#members = roomFor(world, this.#members, STRIDE * most);
    this.#parted = roomFor(world, this.#parted, (most >> 5) + 1).fill(0);
    this.grid.reset(most);
    const masks = (this.#masks = roomFor(world, this.#masks, layers.length));
    for (let index = 0; index < layers.length; index++) masks[index] = layers[index].mask.frame.byteOffset;
    return (this.#count = world.kernelFunction(kernels.measureMoves)(
      this.#columns,
      world.bitWords,
      this.entities.byteOffset,
      this.#members.byteOffset,
      this.grid.boxes.byteOffset,
      this.busy.byteOffset,
      masks.byteOffset,
      layers.length,
      SLOP,
      Number(hasMovers),
    ));
  }

  /** Call for a member that has moved since it was gathered. */
  measure(index: number, e: Entity): void {
    const shapes = this.#shapes;
    const { x, y } = shapes.position;
    const members = this.#members;
    const { boxes } = this.grid;
    const at = STRIDE * index;
    const box = 4 * index;
    shapes.measure(e);
    const centerX = (members[at + X] = x[e] + shapes.centerX);
    const centerY = (members[at + Y] = y[e] + shapes.centerY);
    const dx = (members[at + DX] = x[e] - shapes.body.lastX[e]);
    const dy = (members[at + DY] = y[e] - shapes.body.lastY[e]);
    members[at + HALF_WIDTH] = shapes.halfWidth;
    members[at + HALF_HEIGHT] = shapes.halfHeight;
    members[at + PUSH_X] = members[at + PUSH_Y] = 0;
    boxes[box] = centerX - Math.max(dx, 0) - shapes.halfWidth - SLOP;
    boxes[box + 1] = centerY - Math.max(dy, 0) - shapes.halfHeight - SLOP;
    boxes[box + 2] = centerX - Math.min(dx, 0) + shapes.halfWidth + SLOP;
    boxes[box + 3] = centerY - Math.min(dy, 0) + shapes.halfHeight + SLOP;
  }

  /** Finds the pairs that met, and parts them. `onPushed` is told of each body on a grid that moved, if not of all. */
  resolve(onPushed: (e: Entity) => void): void {
    const { entities, busy } = this;
    const { layers, grid } = this.#obstacles;
    const members = this.#members;
    this.grid.count = this.#count;
    this.grid.build();
    this.grid.forEachPair(this);
    this.#world.kernelFunction(kernels.pushInTheOpen)(
      this.#columns,
      this.#count,
      entities.byteOffset,
      members.byteOffset,
      this.#parted.byteOffset,
      busy.byteOffset,
      this.#masks.byteOffset,
      layers.length,
      SLOP,
      Number(grid.count > 0),
    );
    for (let at = 1; at <= busy[0]; at++) {
      this.#mover.shove(entities[busy[at]], members, STRIDE * busy[at] + PUSH_X);
      onPushed(entities[busy[at]]);
    }
  }

  visitPairs(pairs: Int32Array, count: number): void {
    this.#pairs.meet(this.entities, this.#members, this.#parted, pairs, count);
  }

  /** Whether two members still touch. Call after `resolve`. */
  touches(a: Entity, b: Entity): boolean {
    return this.#pairs.touches(this.#currentMember(a), this.#currentMember(b), a, b);
  }

  /** Its address, measured again if it may have been pushed. */
  #currentMember(e: Entity): number {
    const index = this.#memberOf[e];
    if (hasBit(this.#parted, index)) this.measure(index, e);
    return this.#members.byteOffset + Float64Array.BYTES_PER_ELEMENT * STRIDE * index;
  }
}
