import { type Entity, type World } from '@craton/ecs-core';
import { Velocity } from '../free-motion/components.ts';
import { bodies, type BodyShapes } from './body-shapes.ts';
import { BoxGrid, type PairVisitor } from './box-grid.ts';
import { CIRCLE } from './components.ts';
import type { ContactList } from './contact-list.ts';
import kernels from './crowd.as';
import type { Mover } from './mover.ts';
import { SLOP } from './probe.ts';
import { roomFor } from './scratch.ts';
import type { SolidLayer } from './tile-solids.ts';

const KERNEL_FIELDS = [
  ...(['lastX', 'lastY', 'type', 'shape', 'trigger', 'width', 'height'] as const),
  ...(['insetLeft', 'insetTop', 'insetRight', 'insetBottom', 'offsetX', 'offsetY'] as const),
  ...(['onGround', 'onCeiling', 'onLeftWall', 'onRightWall', 'ground'] as const),
];

/** For each member: its centre, half its size, how far it moved in this tick, and how far others have pushed it. */
const [X, Y, HALF_WIDTH, HALF_HEIGHT, DX, DY, PUSH_X, PUSH_Y, STRIDE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** The bodies that are not obstacles, against each other. */
export class Crowd implements PairVisitor {
  /** After `gap`: the distance between two shapes, negative if they overlap, and the way from the second to the first. */
  distance = 0;
  readonly grid: BoxGrid;
  /** The members in ascending id, and for each whether it may have met a tile or needs other care. */
  entities = new Int32Array(0);
  busy = new Uint8Array(0);
  readonly #world: World;
  readonly #shapes: BodyShapes;
  readonly #mover: Mover;
  readonly #contacts: ContactList;
  readonly #columns: Uint32Array;
  #masks = new Uint32Array(0);
  #members = new Float64Array(0);
  #count = 0;
  #normalX = 0;
  #normalY = 0;

  constructor(world: World, shapes: BodyShapes, mover: Mover, contacts: ContactList) {
    this.#world = world;
    this.#shapes = shapes;
    this.#mover = mover;
    this.#contacts = contacts;
    this.grid = new BoxGrid(world);
    const columns = [
      world.bits(bodies),
      shapes.position.x,
      shapes.position.y,
      ...KERNEL_FIELDS.map((name) => shapes.body[name]),
    ];
    this.#columns = world.memory.allocate(Uint32Array, columns.length);
    this.#columns.set(columns.map(({ byteOffset }) => byteOffset));
  }

  /** Takes in every body that is not an obstacle, where it has been put, and returns how many. */
  gather(most: number, layers: readonly SolidLayer[]): number {
    const world = this.#world;
    this.#reserve(most);
    const masks = (this.#masks = roomFor(world, this.#masks, layers.length));
    for (let index = 0; index < layers.length; index++) masks[index] = layers[index].mask.frame.byteOffset;
    return (this.#count = world.kernelFunction(kernels.measureMoves)(
      this.#columns.byteOffset,
      world.bitWords,
      this.entities.byteOffset,
      this.#members.byteOffset,
      this.grid.boxes.byteOffset,
      this.busy.byteOffset,
      masks.byteOffset,
      layers.length,
      SLOP,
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

  /** Finds the pairs that met, and parts them. `onPushed` is told of each body that moved. */
  resolve(onPushed: (e: Entity) => void): void {
    const members = this.#members;
    this.grid.count = this.#count;
    this.grid.build();
    this.grid.forEachPair(this);
    for (let index = 0; index < this.#count; index++) {
      const at = STRIDE * index;
      if (members[at + PUSH_X] === 0 && members[at + PUSH_Y] === 0) continue;
      this.#mover.shove(this.entities[index], members, at + PUSH_X);
      onPushed(this.entities[index]);
    }
  }

  visitPair(first: number, second: number): void {
    const { group, mask, trigger } = this.#shapes.body;
    const a = this.entities[first];
    const b = this.entities[second];
    if ((group[a] & mask[b]) === 0 || (group[b] & mask[a]) === 0) return;
    const isTrigger = (trigger[a] | trigger[b]) !== 0;
    this.#gap(STRIDE * first, STRIDE * second, a, b);
    if (!this.#crossed(STRIDE * first, STRIDE * second, a, b) && !(this.distance < (isTrigger ? 0 : -SLOP / 4))) return;
    this.#contacts.normalX = this.#normalX;
    this.#contacts.normalY = this.#normalY;
    this.#contacts.add(a, b);
    if (!isTrigger) this.#part(STRIDE * first, STRIDE * second, a, b);
  }

  /** Whether two members still touch. Call after `resolve`. */
  touches(a: Entity, b: Entity): boolean {
    const { group, mask, trigger } = this.#shapes.body;
    this.#reserve(2);
    this.measure(0, a);
    this.measure(1, b);
    this.#gap(0, STRIDE, a, b);
    return (
      (group[a] & mask[b]) !== 0 &&
      (group[b] & mask[a]) !== 0 &&
      this.distance < (trigger[a] | trigger[b] ? 0 : 2 * SLOP)
    );
  }

  #reserve(most: number): void {
    this.entities = roomFor(this.#world, this.entities, most);
    this.busy = roomFor(this.#world, this.busy, most);
    this.#members = roomFor(this.#world, this.#members, STRIDE * most);
    this.grid.reset(most);
  }

  /** Both shapes are a box with rounded corners: a box has no radius, and a circle no box. */
  #gap(first: number, second: number, a: Entity, b: Entity): void {
    const members = this.#members;
    const { shape } = this.#shapes.body;
    const radius =
      (shape[a] === CIRCLE ? members[first + HALF_WIDTH] : 0) +
      (shape[b] === CIRCLE ? members[second + HALF_WIDTH] : 0);
    const x = members[first + X] + members[first + PUSH_X] - members[second + X] - members[second + PUSH_X];
    const y = members[first + Y] + members[first + PUSH_Y] - members[second + Y] - members[second + PUSH_Y];
    const gapX = Math.abs(x) - members[first + HALF_WIDTH] - members[second + HALF_WIDTH] + radius;
    const gapY = Math.abs(y) - members[first + HALF_HEIGHT] - members[second + HALF_HEIGHT] + radius;
    const isCorner = gapX > 0 && gapY > 0;
    const length = isCorner ? Math.sqrt(gapX * gapX + gapY * gapY) : Math.max(gapX, gapY);
    this.distance = length - radius;
    this.#normalX = (x > 0 ? 1 : -1) * (isCorner ? gapX / length : gapX > gapY ? 1 : 0);
    this.#normalY = (y > 0 ? 1 : -1) * (isCorner ? gapY / length : gapX > gapY ? 0 : 1);
  }

  /**
   * Whether two members that were apart met on the way, and are now past each other's middle, or past each other.
   * If so, the distance and the normal become those of where they met.
   */
  #crossed(first: number, second: number, a: Entity, b: Entity): boolean {
    const members = this.#members;
    const dx = members[first + DX] - members[second + DX];
    const dy = members[first + DY] - members[second + DY];
    const reachX = members[first + HALF_WIDTH] + members[second + HALF_WIDTH];
    const reachY = members[first + HALF_HEIGHT] + members[second + HALF_HEIGHT];
    if (2 * Math.abs(dx) < reachX && 2 * Math.abs(dy) < reachY) return false;
    const x = members[first + X] - members[second + X] - dx;
    const y = members[first + Y] - members[second + Y] - dy;
    const { shape } = this.#shapes.body;

    if (shape[a] === CIRCLE && shape[b] === CIRCLE) {
      const nearest = -(x * dx + y * dy) / (dx * dx + dy * dy);
      const missSquared = (x + dx * nearest) * (x + dx * nearest) + (y + dy * nearest) * (y + dy * nearest);
      const time = nearest - Math.sqrt((reachX * reachX - missSquared) / (dx * dx + dy * dy));
      if (!(time >= 0 && time <= 1)) return false;
      this.#normalX = (x + dx * time) / reachX;
      this.#normalY = (y + dy * time) / reachX;
      this.distance = (1 - time) * (dx * this.#normalX + dy * this.#normalY);
      return true;
    }
    const enterX = dx === 0 ? (Math.abs(x) < reachX - SLOP ? -Infinity : Infinity) : (-Math.sign(dx) * reachX - x) / dx;
    const enterY = dy === 0 ? (Math.abs(y) < reachY - SLOP ? -Infinity : Infinity) : (-Math.sign(dy) * reachY - y) / dy;
    const exit = Math.min(
      dx === 0 ? Infinity : (Math.sign(dx) * reachX - x) / dx,
      dy === 0 ? Infinity : (Math.sign(dy) * reachY - y) / dy,
    );
    const time = Math.max(enterX, enterY);
    if (!(time * Math.abs(enterX > enterY ? dx : dy) >= -SLOP && time < 1 && time < exit)) return false;
    this.#normalX = enterX > enterY ? -Math.sign(dx) : 0;
    this.#normalY = enterX > enterY ? 0 : -Math.sign(dy);
    this.distance = (1 - time) * (dx * this.#normalX + dy * this.#normalY);
    return true;
  }

  /** Whether a body has something behind it, against a push along `sign` times the normal. */
  #isBraced(e: Entity, sign: number): boolean {
    const { onGround, onCeiling, onLeftWall, onRightWall } = this.#shapes.body;
    const x = sign * this.#normalX;
    const y = sign * this.#normalY;
    return (
      (y > 0.99
        ? onGround[e]
        : y < -0.99
          ? onCeiling[e]
          : x > 0.99
            ? onRightWall[e]
            : x < -0.99
              ? onLeftWall[e]
              : 0) !== 0
    );
  }

  #part(first: number, second: number, a: Entity, b: Entity): void {
    const { mass, bounce } = this.#shapes.body;
    const members = this.#members;
    const mover = this.#mover;
    const normalX = this.#normalX;
    const normalY = this.#normalY;
    const isABraced = this.#isBraced(a, 1);
    const isBBraced = this.#isBraced(b, -1);
    // The share of the parting that falls on the first. One that is braced takes none, so that stacks stand firm.
    const byMass = mass[a] === mass[b] ? 0.5 : mass[b] === Infinity ? 1 : mass[b] / (mass[a] + mass[b]);
    const share = isABraced === isBBraced ? byMass : isABraced ? 0 : 1;
    members[first + PUSH_X] -= normalX * this.distance * share;
    members[first + PUSH_Y] -= normalY * this.distance * share;
    members[second + PUSH_X] += normalX * this.distance * (1 - share);
    members[second + PUSH_Y] += normalY * this.distance * (1 - share);
    mover.normalX = normalX;
    mover.normalY = normalY;
    if (isBBraced || normalY < 0) mover.touch(a, b);
    mover.normalX = -normalX;
    mover.normalY = -normalY;
    if (isABraced || normalY > 0) mover.touch(b, a);

    const { x, y } = mover.velocity;
    const aMoves = this.#world.has(a, Velocity);
    const bMoves = this.#world.has(b, Velocity);
    const closing = (aMoves ? x[a] * normalX + y[a] * normalY : 0) - (bMoves ? x[b] * normalX + y[b] * normalY : 0);
    if (closing >= 0) return;
    const impulse = closing * (1 + Math.max(bounce[a], bounce[b]));
    if (aMoves) {
      x[a] -= impulse * share * normalX;
      y[a] -= impulse * share * normalY;
    }
    if (bMoves) {
      x[b] += impulse * (1 - share) * normalX;
      y[b] += impulse * (1 - share) * normalY;
    }
  }
}
