import { defineCache, defineSystem, type Entity, Teleported, type World } from '@craton/ecs-core';
import { hasBit } from '@craton/ecs-core/internal';
import { followWithBodies, runFollows } from '../follow/run-follows.ts';
import { GridPosition } from '../grid/components.ts';
import { GridFrame } from '../grid/grid-frame.ts';
import { runTweens } from '../tween/run-tweens.ts';
import { bodies, BodyShapes } from './body-shapes.ts';
import { Body, Contacts } from './components.ts';
import { type ContactJudge, ContactList } from './contact-list.ts';
import { Crowd } from './crowd.ts';
import { Mover } from './mover.ts';
import { Obstacles } from './obstacles.ts';
import { SLOP } from './probe.ts';
import { endMoves, placeNewBodies } from './roll-call.ts';

/** One tick of collision. It keeps only room to work in: all that lasts is in the world. */
class Solver implements ContactJudge {
  readonly #world: World;
  readonly #shapes: BodyShapes;
  readonly #obstacles: Obstacles;
  readonly #contacts: ContactList;
  readonly #mover: Mover;
  readonly #crowd: Crowd;
  readonly #bodies: Uint32Array;
  #frame: GridFrame;

  constructor(world: World) {
    this.#world = world;
    this.#shapes = new BodyShapes(world);
    this.#obstacles = new Obstacles(world, this.#shapes);
    this.#contacts = new ContactList(world);
    this.#mover = new Mover(world, this.#shapes, this.#obstacles, this.#contacts);
    this.#crowd = new Crowd(world, this.#shapes, this.#obstacles, this.#mover, this.#contacts);
    this.#bodies = world.bits(bodies);
    this.#frame = GridFrame.of(world);
  }

  run(): void {
    const world = this.#world;
    const obstacles = this.#obstacles;
    placeNewBodies(world);
    this.#frame = GridFrame.of(world);
    this.#shapes.refresh();
    obstacles.refresh(world);

    const count = this.#crowd.gather();
    const { busy, grid } = this.#crowd;
    if (obstacles.grid.count === 0) for (let at = 1; at <= busy[0]; at++) this.#move(busy[at]);
    else {
      for (let index = 0, at = 1; index < count; index++) {
        const isBusy = at <= busy[0] && busy[at] === index;
        if (isBusy) at++;
        if (isBusy || obstacles.isNear(grid.boxes, index)) this.#move(index);
      }
    }
    this.#crowd.resolve(this.#onMoved);
    endMoves(world);
    this.#contacts.finish(this);
  }

  stillTouches(a: Entity, b: Entity): boolean {
    const obstacles = this.#obstacles;
    const { trigger } = this.#shapes.body;
    if (!hasBit(this.#bodies, a) || obstacles.isObstacle(a)) return false;
    const isBody = hasBit(this.#bodies, b);
    if (isBody && !obstacles.isObstacle(b)) return this.#crowd.touches(a, b);
    // A trigger's contacts are found afresh in every tick.
    if (trigger[a] || (isBody && trigger[b])) return false;
    this.#shapes.load(a, obstacles.probe);
    obstacles.probe.dx = obstacles.probe.dy = 0;
    obstacles.depth = -Infinity;
    if (isBody && obstacles.meetsBody(b)) obstacles.measureBody(b);
    for (let index = 0; !isBody && index < obstacles.layers.length; index++) {
      const layer = obstacles.layers[index];
      if (layer.entity === b && obstacles.meetsLayer(layer)) obstacles.measureLayer(layer);
    }
    return obstacles.depth > -2 * SLOP;
  }

  /** Sweeps one member of the crowd through the obstacles. */
  #move(index: number): void {
    const e = this.#crowd.entities[index];
    const isTrigger = this.#shapes.body.trigger[e] !== 0;
    if (!isTrigger && this.#mover.move(e)) this.#onMoved(e);
    if (isTrigger || this.#obstacles.hasTriggers) this.#sense(e);
    this.#crowd.measure(index, e);
  }

  readonly #onMoved = (e: Entity): void => {
    if (this.#world.has(e, GridPosition)) this.#frame.locate(e);
  };

  /** Reports the obstacles that a body is in or went through, where either of them is a trigger. */
  #sense(e: Entity): void {
    const obstacles = this.#obstacles;
    const { probe, layers } = obstacles;
    const { lastX, lastY, trigger } = this.#shapes.body;
    const { x, y } = this.#shapes.position;
    this.#shapes.load(e, probe);
    probe.x -= probe.dx = x[e] - lastX[e];
    probe.y -= probe.dy = y[e] - lastY[e];
    if (!(Math.abs(probe.dx) + Math.abs(probe.dy) < Infinity)) return;
    for (let index = 0; trigger[e] && index < layers.length; index++) {
      probe.clearHit();
      if (obstacles.meetsLayer(layers[index])) obstacles.sweepLayer(layers[index]);
      this.#report(e, layers[index].entity);
    }
    for (let index = 0, count = obstacles.search(); index < count; index++) {
      const other = obstacles.entities[obstacles.grid.found[index]];
      probe.clearHit();
      if ((trigger[e] || trigger[other]) && obstacles.meetsBody(other)) obstacles.sweepBody(other, false);
      this.#report(e, other);
    }
  }

  #report(e: Entity, other: Entity): void {
    const { probe } = this.#obstacles;
    if (probe.hit === 0 && !probe.isEmbedded) return;
    this.#contacts.normalX = probe.hit === 0 ? 0 : probe.normalX;
    this.#contacts.normalY = probe.hit === 0 ? 0 : probe.normalY;
    this.#contacts.add(e, other);
  }
}

const solvers = defineCache((world) => new Solver(world));

/** Runs before anything moves, to note where new and teleported bodies start from. */
export const startBodies = defineSystem({
  name: 'startBodies',
  before: runTweens,
  phase: 'physics',
  query: bodies,
  run(world) {
    const jumps = world.read(Teleported);
    for (let index = 0; index < jumps.length; index++) {
      const { entity, x, y } = jumps[index];
      if (entity !== undefined && world.has(entity, Body))
        world.set(entity, Body, { lastX: x, lastY: y, placed: true, onGround: false });
    }
    if (world.count(bodies) > 0) placeNewBodies(world);
  },
});

export const collide = defineSystem({
  name: 'collide',
  after: followWithBodies,
  before: runFollows,
  phase: 'physics',
  query: bodies,
  run(world) {
    if (world.count(bodies) > 0 || world.resourceBuffer(Contacts, 'pairs').view[0] > 0) world.cache(solvers).run();
  },
});
