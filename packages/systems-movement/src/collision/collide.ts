import { defineCache, defineSystem, type Entity, Position, Teleported, type World } from '@craton/ecs-core';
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

/** One tick of collision. It keeps only room to work in: all that lasts is in the world. */
class Solver implements ContactJudge {
  readonly #world: World;
  readonly #shapes: BodyShapes;
  readonly #obstacles: Obstacles;
  readonly #contacts: ContactList;
  readonly #mover: Mover;
  readonly #crowd: Crowd;
  #frame: GridFrame;

  constructor(world: World) {
    this.#world = world;
    this.#shapes = new BodyShapes(world);
    this.#obstacles = new Obstacles(world, this.#shapes);
    this.#contacts = new ContactList(world);
    this.#mover = new Mover(world, this.#shapes, this.#obstacles, this.#contacts);
    this.#crowd = new Crowd(world, this.#shapes, this.#mover, this.#contacts);
    this.#frame = GridFrame.of(world);
  }

  run(): void {
    const world = this.#world;
    const { lastX, lastY, trigger } = this.#shapes.body;
    const { x, y } = this.#shapes.position;
    const obstacles = this.#obstacles;
    const all = world.query(bodies);
    placeNewBodies(world);
    this.#frame = GridFrame.of(world);
    this.#shapes.refresh();
    obstacles.refresh(world, all);

    const count = this.#crowd.gather(all.length, obstacles.layers);
    const { entities, busy, grid } = this.#crowd;
    const hasObstacles = obstacles.grid.count > 0;
    for (let index = 0; index < count; index++) {
      if (busy[index] === 0 && !(hasObstacles && obstacles.isNear(grid.boxes, index))) continue;
      const e = entities[index];
      if (!trigger[e] && this.#mover.move(e)) this.#onMoved(e);
      if (trigger[e] || obstacles.hasTriggers) this.#sense(e);
      this.#crowd.measure(index, e);
    }
    this.#crowd.resolve(this.#onMoved);
    for (let index = 0; index < all.length; index++) {
      lastX[all[index]] = x[all[index]];
      lastY[all[index]] = y[all[index]];
    }
    this.#contacts.finish(all, this);
  }

  stillTouches(a: Entity, b: Entity): boolean {
    const world = this.#world;
    const obstacles = this.#obstacles;
    const { trigger } = this.#shapes.body;
    if (!world.has(a, Body) || !world.has(a, Position) || obstacles.isObstacle(a)) return false;
    const isBody = world.has(b, Body) && world.has(b, Position);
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

/** A body with no last move starts from where it is. */
function placeNewBodies(world: World): void {
  const { lastX, lastY, placed, onGround } = world.columns(Body);
  const { x, y } = world.columns(Position);
  const all = world.query(bodies);
  for (let index = 0; index < all.length; index++) {
    const e = all[index];
    if (placed[e]) continue;
    lastX[e] = x[e];
    lastY[e] = y[e];
    placed[e] = 1;
    onGround[e] = 0;
  }
}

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
