import { type Columns, cos, type Entity, type World } from '@craton/ecs-core';
import { Acceleration, Velocity } from '../free-motion/components.ts';
import type { BodyShapes } from './body-shapes.ts';
import type { ContactList } from './contact-list.ts';
import type { Obstacles } from './obstacles.ts';
import { type Probe, SLOP } from './probe.ts';

/** A move that is still blocked after this many slides ends there. */
const MOST_SLIDES = 5;
const MOST_ESCAPES = 4;
/** A slide is turned this far off its surface, so that rounding does not meet the same surface again. */
const LIFT = 1e-9;
/** So that a slope of exactly `maxSlope` is ground, however its normal was rounded. */
const LEVEL_SLACK = 1e-9;

/** Moves one dynamic body at a time through the obstacles: sliding, bouncing, walking and being carried. */
export class Mover {
  /** The normal that `touch` acts on. */
  normalX = 0;
  normalY = 0;
  readonly velocity: Columns<typeof Velocity.fields>;
  readonly #world: World;
  readonly #shapes: BodyShapes;
  readonly #obstacles: Obstacles;
  readonly #contacts: ContactList;
  readonly #probe: Probe;
  #maxSlope = 0;
  /** The cosine of `maxSlope`: the least that ground's normal points up. */
  #groundLevel = 1;
  #centerX = 0;
  #centerY = 0;

  constructor(world: World, shapes: BodyShapes, obstacles: Obstacles, contacts: ContactList) {
    this.#world = world;
    this.#shapes = shapes;
    this.#obstacles = obstacles;
    this.#contacts = contacts;
    this.#probe = obstacles.probe;
    this.velocity = world.columns(Velocity);
  }

  /** Sweeps a body from where its last move ended to where it has been put since. Returns whether that changed it. */
  move(e: Entity): boolean {
    const { body, position } = this.#shapes;
    const { x, y } = position;
    const probe = this.#probe;
    const dx = x[e] - body.lastX[e];
    const dy = y[e] - body.lastY[e];
    const carrier = body.onGround[e] ? (this.#world.referent(body.ground, e) ?? 0) : -1;
    body.onGround[e] = body.onCeiling[e] = body.onLeftWall[e] = body.onRightWall[e] = body.ground[e] = 0;
    if (!(Math.abs(dx) + Math.abs(dy) < Infinity)) return false;
    this.#load(e);
    probe.x = body.lastX[e] + this.#centerX;
    probe.y = body.lastY[e] + this.#centerY;
    const wasMoved = this.#obstacles.hasMovers && this.#followSolids(e, carrier);

    probe.dx = dx;
    probe.dy = dy;
    let wasBlocked = this.#slide(e, true);
    // Even a move that touched ground may have gone on past its edge, or past the top of its slope.
    if (carrier >= 0 && dy >= 0 && dx !== 0 && this.#walks(e)) {
      probe.dx = 0;
      probe.dy =
        Math.abs(dx) * (Math.sqrt(1 - this.#groundLevel * this.#groundLevel) / Math.max(0.1, this.#groundLevel)) +
        2 * SLOP;
      wasBlocked = this.#stepDown(e) || wasBlocked;
    }
    if (wasMoved || wasBlocked) this.#store(e);
    return wasMoved || wasBlocked;
  }

  /** Moves a body by `push[at], push[at + 1]`, but never into a solid. */
  shove(e: Entity, push: Float64Array, at: number): void {
    this.#load(e);
    this.#probe.dx = push[at];
    this.#probe.dy = push[at + 1];
    this.#slide(e, false);
    this.#store(e);
  }

  /** Sets a body's flags for touching something whose surface faces along the normal. Returns whether that is ground. */
  touch(e: Entity, other: Entity): boolean {
    const { body } = this.#shapes;
    const isLevel = this.#isLevel(e);
    if (!isLevel) (this.normalX > 0 ? body.onLeftWall : body.onRightWall)[e] = 1;
    else if (this.normalY > 0) body.onCeiling[e] = 1;
    else {
      body.onGround[e] = 1;
      this.#world.writeRef(body.ground, e, other);
    }
    return isLevel && this.normalY < 0;
  }

  /** Writes the least that a normal points up or down for the body to take its surface as level. */
  writeLevel(levels: Float64Array, at: number, e: Entity): void {
    this.#loadSlope(e);
    levels[at] = this.#groundLevel - LEVEL_SLACK;
  }

  #isLevel(e: Entity): boolean {
    this.#loadSlope(e);
    return Math.abs(this.normalY) >= this.#groundLevel - LEVEL_SLACK;
  }

  #loadSlope(e: Entity): void {
    const { maxSlope } = this.#shapes.body;
    if (maxSlope[e] !== this.#maxSlope) this.#groundLevel = cos((this.#maxSlope = maxSlope[e]));
  }

  #load(e: Entity): void {
    this.#shapes.load(e, this.#probe);
    this.#centerX = this.#shapes.centerX;
    this.#centerY = this.#shapes.centerY;
  }

  #store(e: Entity): void {
    this.#shapes.position.x[e] = this.#probe.x - this.#centerX;
    this.#shapes.position.y[e] = this.#probe.y - this.#centerY;
  }

  /** Under gravity and with no bounce, a body stands on slopes; any other slides along them. */
  #walks(e: Entity): boolean {
    this.#loadSlope(e);
    return (
      this.#shapes.body.bounce[e] === 0 &&
      this.#world.has(e, Acceleration) &&
      this.#world.columns(Acceleration).y[e] > 0
    );
  }

  /** Makes the probe's move as far as it can. Returns whether anything was in the way. */
  #slide(e: Entity, isOwnMove: boolean): boolean {
    const probe = this.#probe;
    let wasBlocked = false;
    for (let slides = 0; slides < MOST_SLIDES; slides++) {
      this.#obstacles.sweep();
      if (probe.isEmbedded && slides === 0 && this.#escape()) {
        wasBlocked = true;
        continue;
      }
      if (probe.hit === 0) {
        probe.x += probe.dx;
        probe.y += probe.dy;
        break;
      }
      wasBlocked = true;
      this.#advanceToHit(e);
      this.#deflect(e, this.touch(e, probe.hit), isOwnMove);
      if (probe.dx === 0 && probe.dy === 0) break;
    }
    return wasBlocked;
  }

  #advanceToHit(e: Entity): void {
    const probe = this.#probe;
    const time = Math.max(0, probe.time);
    // What had sunk in by rounding is lifted straight out.
    const sunk = Math.min(0, probe.time) * (probe.dx * probe.normalX + probe.dy * probe.normalY);
    probe.x += probe.dx * time + probe.normalX * sunk;
    probe.y += probe.dy * time + probe.normalY * sunk;
    probe.dx *= 1 - time;
    probe.dy *= 1 - time;
    this.#contacts.normalX = this.normalX = probe.normalX;
    this.#contacts.normalY = this.normalY = probe.normalY;
    this.#contacts.add(e, probe.hit);
  }

  /** Turns the rest of the move, and the velocity, away from the surface that was hit. */
  #deflect(e: Entity, isGround: boolean, isOwnMove: boolean): void {
    const probe = this.#probe;
    const { normalX, normalY, velocity } = this;
    const hasVelocity = isOwnMove && this.#world.has(e, Velocity);
    const walks = normalY < 0 && this.#walks(e);
    if (walks && isGround) {
      probe.dy = normalX === 0 ? 0 : (-probe.dx * normalX) / normalY - LIFT;
      if (hasVelocity) velocity.y[e] = Math.min(0, velocity.y[e]);
      return;
    }
    const rebound = 1 + (isOwnMove ? this.#shapes.body.bounce[e] : 0);
    const wasFalling = probe.dy >= 0;
    const inwards = (probe.dx * normalX + probe.dy * normalY) * rebound - (normalX * normalY === 0 ? 0 : LIFT);
    probe.dx -= inwards * normalX;
    probe.dy -= inwards * normalY;
    // Walking into a slope that is too steep does not climb it.
    const isClimbing = walks && wasFalling && probe.dy < 0;
    if (isClimbing) probe.dx = probe.dy = 0;
    const closing = hasVelocity ? (velocity.x[e] * normalX + velocity.y[e] * normalY) * rebound : 0;
    if (closing >= 0) return;
    velocity.x[e] = isClimbing ? 0 : velocity.x[e] - closing * normalX;
    if (!isClimbing) velocity.y[e] -= closing * normalY;
  }

  /** Keeps a walker on ground that falls away no faster than it could climb. */
  #stepDown(e: Entity): boolean {
    const probe = this.#probe;
    this.#obstacles.sweep();
    this.normalY = probe.normalY;
    if (probe.hit === 0 || !this.#isLevel(e)) return false;
    this.#advanceToHit(e);
    this.#deflect(e, this.touch(e, probe.hit), true);
    return true;
  }

  /** Pushes the probe out of the solids that it began in. If it cannot be, it stays, and passes through them. */
  #escape(): boolean {
    const probe = this.#probe;
    const obstacles = this.#obstacles;
    const { x, y } = probe;
    for (let tries = 0; tries <= MOST_ESCAPES; tries++) {
      obstacles.measureAll();
      if (obstacles.depth <= SLOP) return true;
      probe.x += obstacles.outX * obstacles.depth;
      probe.y += obstacles.outY * obstacles.depth;
    }
    probe.x = x;
    probe.y = y;
    return false;
  }

  /** Moves the probe with the solid that it stood on, and ahead of any that ran into it. Returns whether one did. */
  #followSolids(e: Entity, carrier: Entity): boolean {
    const probe = this.#probe;
    const obstacles = this.#obstacles;
    const { body, position } = this.#shapes;
    let wasMoved = false;
    for (let pushes = 0, passed = 0; pushes < MOST_ESCAPES; pushes++) {
      probe.dx = probe.dy = 0;
      let solid = 0;
      for (let index = 0, count = obstacles.search(); index < count && solid === 0; index++) {
        const other = obstacles.entities[obstacles.grid.found[index]];
        if (other <= passed || body.trigger[other] || !obstacles.meetsBody(other)) continue;
        probe.dx = body.lastX[other] - position.x[other];
        probe.dy = body.lastY[other] - position.y[other];
        if (probe.dx === 0 && probe.dy === 0) continue;
        probe.clearHit();
        if (other !== carrier) obstacles.sweepBody(other, true);
        if (other === carrier || probe.hit !== 0) solid = other;
      }
      if (solid === 0) break;
      if (solid === carrier) {
        probe.dx = -probe.dx;
        probe.dy = -probe.dy;
      } else {
        const push = -(1 - probe.time) * (probe.dx * probe.normalX + probe.dy * probe.normalY);
        this.#contacts.normalX = this.normalX = probe.normalX;
        this.#contacts.normalY = this.normalY = probe.normalY;
        this.#contacts.add(e, solid);
        this.touch(e, solid);
        probe.dx = push * probe.normalX;
        probe.dy = push * probe.normalY;
      }
      probe.ignored = passed = solid;
      this.#slide(e, false);
      probe.ignored = 0;
      wasMoved = true;
    }
    return wasMoved;
  }
}
