import type { Entity, World } from '@craton/ecs-core';
import { addressesOf } from '@craton/ecs-core/internal';
import { Velocity } from '../free-motion/components.ts';
import { Body } from './components.ts';
import type { ContactList } from './contact-list.ts';
import type { Mover } from './mover.ts';
import kernels from './pairs.as';
import { SLOP } from './probe.ts';
import { roomFor } from './scratch.ts';

const KERNEL_FIELDS = [
  ...(['shape', 'trigger', 'group', 'mask', 'mass', 'bounce'] as const),
  ...(['onGround', 'onCeiling', 'onLeftWall', 'onRightWall'] as const),
];

/** The numbers of the kernel's Meeting. */
const [NORMAL_X, NORMAL_Y, A, B, STANDING, STRIDE] = [0, 1, 3, 4, 5, 6];

/** What two members of the crowd do to each other. */
export class Pairs {
  readonly #world: World;
  readonly #mover: Mover;
  readonly #contacts: ContactList;
  readonly #columns: number;
  #levels = new Float64Array(0);
  #meetings: Float64Array;

  constructor(world: World, mover: Mover, contacts: ContactList) {
    const { x, y } = world.columns(Velocity);
    const fields = KERNEL_FIELDS.map((name) => world.columns(Body)[name]);
    this.#world = world;
    this.#mover = mover;
    this.#contacts = contacts;
    this.#columns = addressesOf(world, [world.bits(Velocity), x, y, ...fields]);
    this.#meetings = world.memory.allocate(Float64Array, STRIDE);
  }

  /** Gives those of `count` pairs of members that met their contact, their pushes and their new velocities. */
  meet(entities: Int32Array, members: Float64Array, parted: Uint32Array, pairs: Int32Array, count: number): void {
    const world = this.#world;
    const contacts = this.#contacts;
    const { ground } = world.columns(Body);
    const levels = (this.#levels = roomFor(world, this.#levels, 2 * count));
    const meetings = (this.#meetings = roomFor(world, this.#meetings, STRIDE * count));
    for (let at = 0; at < 2 * count; at++) this.#mover.writeLevel(levels, at, entities[pairs[at]]);
    const met = world.kernelFunction(kernels.meetPairs)(
      this.#columns,
      entities.byteOffset,
      members.byteOffset,
      parted.byteOffset,
      pairs.byteOffset,
      levels.byteOffset,
      count,
      meetings.byteOffset,
      SLOP,
    );
    for (let at = 0; at < STRIDE * met; at += STRIDE) {
      const a = meetings[at + A] | 0;
      const b = meetings[at + B] | 0;
      contacts.normalX = meetings[at + NORMAL_X];
      contacts.normalY = meetings[at + NORMAL_Y];
      contacts.add(a, b);
      if (meetings[at + STANDING] & 1) world.writeRef(ground, a, b);
      if (meetings[at + STANDING] & 2) world.writeRef(ground, b, a);
    }
  }

  /** Whether two bodies are in contact, given the addresses of their members. */
  touches(first: number, second: number, a: Entity, b: Entity): boolean {
    const touches = this.#world.kernelFunction(kernels.touches);
    return touches(this.#columns, first, second, a, b, this.#meetings.byteOffset, SLOP) !== 0;
  }
}
