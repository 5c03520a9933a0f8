import type { Entity } from '@craton/ecs-core';
import type { Convex } from './convex.ts';

/** Pixels of overlap that count as touching. It hides the rounding of 32-bit positions up to about 100,000. */
export const SLOP = 1 / 64;

/** A one-way solid holds what meets it at least this squarely from above. */
const FROM_ABOVE = -0.1;

/**
 * A box or a circle, its move, and the first thing that the move hits. Its numbers live in fields and not in
 * arguments, so that nothing is boxed.
 *
 * Hits are ranked by when the move would sink `slop` deep, and then stop at the true surface. So the face that two
 * solids share is never hit: a shape reaches that depth in one of their outer faces first.
 */
export class Probe {
  x = 0;
  y = 0;
  halfWidth = 0;
  halfHeight = 0;
  isCircle = false;
  dx = 0;
  dy = 0;
  slop = SLOP;
  group = 0;
  mask = 0;
  /** The body that it stands for, and another to pass through. */
  self: Entity = 0;
  ignored: Entity = 0;

  /** Where the solid that is being tried has its origin, and whose it is. */
  solidX = 0;
  solidY = 0;
  solid: Entity = 0;
  column = 0;
  row = 0;

  /** 0 until something is hit. */
  hit: Entity = 0;
  hitColumn = 0;
  hitRow = 0;
  /** The share of the move that is made before the hit. It is a little below 0 if the shape had sunk in. */
  time = 1;
  rank = Infinity;
  normalX = 0;
  normalY = 0;
  /** Set by a sweep that began well inside a solid, which it then passes through. */
  isEmbedded = false;

  /** After `measure`: how deep the shape is in the solid, or minus their distance; and the shortest way out. */
  depth = 0;
  outX = 0;
  outY = 0;

  #enter = 0;
  #exit = 0;
  #touch = 0;
  #surface = 0;
  #faceX = 0;
  #faceY = 0;
  #gap = 0;
  #closing = 0;

  clearHit(): void {
    this.hit = 0;
    this.time = 1;
    this.rank = Infinity;
    this.isEmbedded = false;
  }

  /** Keeps the solid as the hit, if the move meets it before any other so far. */
  sweep(solid: Convex): void {
    const x = this.x - this.solidX;
    const y = this.y - this.solidY;
    const { dx, dy, halfWidth, halfHeight } = this;
    if (x + halfWidth + Math.max(dx, 0) < solid.left || x - halfWidth + Math.min(dx, 0) > solid.right) return;
    if (y + halfHeight + Math.max(dy, 0) < solid.top || y - halfHeight + Math.min(dy, 0) > solid.bottom) return;
    if (!(this.isCircle ? this.#sweepCircle(solid) : this.#sweepBox(solid))) return;

    if (this.#enter < 0) {
      this.measure(solid);
      if (solid.oneWay && this.depth > 2 * this.slop) return;
      if (this.depth > 4 * this.slop) {
        this.isEmbedded = true;
        return;
      }
      // Rounding has left it a hair too deep: it may leave, but not go deeper.
      if (dx * this.outX + dy * this.outY >= 0) return;
      this.#faceX = this.outX;
      this.#faceY = this.outY;
      this.#surface = this.depth / (dx * this.outX + dy * this.outY);
    }
    if (this.#enter >= this.rank || (solid.oneWay && this.#faceY > FROM_ABOVE)) return;
    this.rank = this.#enter;
    this.time = this.#surface;
    this.normalX = this.#faceX;
    this.normalY = this.#faceY;
    this.hit = this.solid;
    this.hitColumn = this.column;
    this.hitRow = this.row;
  }

  measure(solid: Convex): void {
    const x = this.x - this.solidX;
    const y = this.y - this.solidY;
    const { halfWidth, halfHeight, isCircle } = this;
    const { corners } = solid;
    const toRight = solid.right - x + halfWidth;
    const toLeft = x + halfWidth - solid.left;
    const down = solid.bottom - y + halfHeight;
    const up = y + halfHeight - solid.top;
    const isSideways = Math.min(toLeft, toRight) < Math.min(up, down);
    this.depth = Math.min(toLeft, toRight, up, down);
    this.outX = isSideways ? (toLeft < toRight ? -1 : 1) : 0;
    this.outY = isSideways ? 0 : up <= down ? -1 : 1;

    for (let at = 0; solid.isSlanted && at < corners.length; at += 4) {
      const normalX = corners[at + 2];
      const normalY = corners[at + 3];
      const reach = isCircle ? halfWidth : halfWidth * Math.abs(normalX) + halfHeight * Math.abs(normalY);
      const depth = reach - (x - corners[at]) * normalX - (y - corners[at + 1]) * normalY;
      if (depth >= this.depth) continue;
      this.depth = depth;
      this.outX = normalX;
      this.outY = normalY;
    }
    for (let at = 0; isCircle && at < corners.length; at += 4) {
      // Beyond both of a corner's edges, the corner is the nearest point.
      const before = (at + corners.length - 4) % corners.length;
      const fromX = x - corners[at];
      const fromY = y - corners[at + 1];
      if (
        fromY * corners[at + 2] - fromX * corners[at + 3] > 0 ||
        fromY * corners[before + 2] - fromX * corners[before + 3] < 0
      )
        continue;
      const distance = Math.sqrt(fromX * fromX + fromY * fromY);
      if (distance === 0 || halfWidth - distance >= this.depth) continue;
      this.depth = halfWidth - distance;
      this.outX = fromX / distance;
      this.outY = fromY / distance;
    }
  }

  /** Narrows the time in which the move is behind one face. Returns false if it never is. */
  #clip(): boolean {
    const deep = this.#gap + this.slop;
    if (this.#closing <= 0) {
      if (this.#closing < 0) this.#exit = Math.min(this.#exit, deep / this.#closing);
      return deep < 0 || (deep === 0 && this.#closing === 0);
    }
    this.#touch = Math.max(this.#touch, this.#gap / this.#closing);
    return true;
  }

  #sweepBox(solid: Convex): boolean {
    const x = this.x - this.solidX;
    const y = this.y - this.solidY;
    const { halfWidth, halfHeight, dx, dy } = this;
    const { corners } = solid;
    this.#enter = this.#touch = -Infinity;
    this.#exit = Infinity;
    // The four sides of its bounds, the level ones first so that they win a tie, and then its slanted edges.
    const faces = solid.isSlanted ? 4 + corners.length / 4 : 4;
    for (let face = 0; face < faces; face++) {
      const at = 4 * (face - 4);
      const normalX = face >= 4 ? corners[at + 2] : face === 2 ? -1 : face === 3 ? 1 : 0;
      const normalY = face >= 4 ? corners[at + 3] : face === 0 ? -1 : face === 1 ? 1 : 0;
      const pointX = face >= 4 ? corners[at] : face === 2 ? solid.left : solid.right;
      const pointY = face >= 4 ? corners[at + 1] : face === 0 ? solid.top : solid.bottom;
      this.#gap =
        (x - pointX) * normalX +
        (y - pointY) * normalY -
        halfWidth * Math.abs(normalX) -
        halfHeight * Math.abs(normalY);
      this.#closing = -(dx * normalX + dy * normalY);
      if (!this.#clip()) return false;
      if (this.#closing <= 0 || (this.#gap + this.slop) / this.#closing <= this.#enter) continue;
      this.#enter = (this.#gap + this.slop) / this.#closing;
      this.#surface = this.#gap / this.#closing;
      this.#faceX = normalX;
      this.#faceY = normalY;
    }
    return this.#touch <= 1 && (this.slop === 0 ? this.#enter <= this.#exit : this.#enter < this.#exit);
  }

  #sweepCircle(solid: Convex): boolean {
    this.measure(solid);
    this.#enter = this.depth > this.slop ? -1 : Infinity;
    if (this.#enter < 0) return true;
    const { dx, dy, halfWidth: radius, slop } = this;
    const { corners } = solid;
    const speedSquared = dx * dx + dy * dy;
    for (let at = 0; at < corners.length; at += 4) {
      const x = this.x - this.solidX - corners[at];
      const y = this.y - this.solidY - corners[at + 1];
      const normalX = corners[at + 2];
      const normalY = corners[at + 3];
      const closing = -(dx * normalX + dy * normalY);
      const gap = x * normalX + y * normalY - radius;
      const enter = (gap + slop) / closing;
      if (closing > 0 && enter >= 0 && enter < this.#enter) {
        const next = (at + 4) % corners.length;
        const along = (y + dy * enter) * normalX - (x + dx * enter) * normalY;
        if (
          along >= 0 &&
          along <= (corners[next + 1] - corners[at + 1]) * normalX - (corners[next] - corners[at]) * normalY
        ) {
          this.#enter = enter;
          this.#surface = gap / closing;
          this.#faceX = normalX;
          this.#faceY = normalY;
        }
      }

      const towards = -(x * dx + y * dy);
      const missSquared = x * x + y * y - (towards * towards) / speedSquared;
      if (!(towards > 0 && missSquared < (radius - slop) * (radius - slop))) continue;
      const nearest = towards / speedSquared;
      const cornerEnter = Math.max(
        0,
        nearest - Math.sqrt(((radius - slop) * (radius - slop) - missSquared) / speedSquared),
      );
      if (cornerEnter >= this.#enter) continue;
      this.#enter = cornerEnter;
      this.#surface = nearest - Math.sqrt((radius * radius - missSquared) / speedSquared);
      this.#faceX = (x + dx * this.#surface) / radius;
      this.#faceY = (y + dy * this.#surface) / radius;
    }
    return this.#enter < Infinity && this.#surface <= 1;
  }
}
