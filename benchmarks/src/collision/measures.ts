/** What a tick did to a level's bodies. Positions are judged against the level's data, and not by an engine's flags. */
import { DT } from '../pages/scene.ts';
import { isInTile, type Level, type Point, type Size } from './level.ts';
import type { State } from './simulation.ts';
import type { WalkerLevel } from './walker-level.ts';

/** Things that are this many pixels apart, or into each other, count as touching. */
const SLOP = 1;
const SIDES = [-1, 1];

function mean<T>(items: readonly T[], valueOf: (item: T, index: number) => number | boolean): number {
  return items.reduce((sum, item, index) => sum + Number(valueOf(item, index)), 0) / items.length;
}

function overlaps(body: Point, size: Size, other: Point, otherSize: Size): boolean {
  return (
    Math.abs(body.x - other.x) < (size.width + otherSize.width) / 2 - SLOP &&
    Math.abs(body.y - other.y) < (size.height + otherSize.height) / 2 - SLOP
  );
}

/** The mean speed, in pixels per second. */
export function speed(_: Level, before: State, after: State): number {
  return (
    mean(after.bodies, ({ x, y }, index) => Math.hypot(x - before.bodies[index].x, y - before.bodies[index].y)) / DT
  );
}

/** The same along x alone, which falling does not add to. */
export function walkingSpeed(_: Level, before: State, after: State): number {
  return mean(after.bodies, ({ x }, index) => Math.abs(x - before.bodies[index].x)) / DT;
}

/** The fraction of the bodies that have a corner in a tile. */
export function inTiles(level: Level, _: State, { bodies }: State): number {
  const reachX = level.bodySize.width / 2 - SLOP;
  const reachY = level.bodySize.height / 2 - SLOP;
  return mean(bodies, ({ x, y }) =>
    SIDES.some((across) => SIDES.some((down) => isInTile(level, x + across * reachX, y + down * reachY))),
  );
}

/** The fraction of the bodies that have a tile just below one of their feet. */
export function onFloors(level: Level, _: State, { bodies }: State): number {
  const { width, height } = level.bodySize;
  return mean(bodies, ({ x, y }) =>
    SIDES.some((side) => isInTile(level, x + side * (width / 2 - SLOP), y + height / 2 + 2 * SLOP)),
  );
}

/** The fraction of the solid objects that have a body in them. */
export function enteredSolids({ solids, bodySize }: Level, _: State, { bodies }: State): number {
  return mean(solids, (solid) => bodies.some((body) => overlaps(body, bodySize, solid, solid)));
}

/** The fraction of the bodies that overlap another, found by sort and sweep. */
export function overlapping({ bodySize }: Level, _: State, { bodies }: State): number {
  const sorted = bodies.toSorted((a, b) => a.x - b.x);
  const found = new Set<Point>();
  for (const [index, body] of sorted.entries()) {
    for (let next = index + 1; next < sorted.length && sorted[next].x - body.x < bodySize.width; next++) {
      if (!overlaps(body, bodySize, sorted[next], bodySize)) continue;
      found.add(body);
      found.add(sorted[next]);
    }
  }
  return found.size / bodies.length;
}

/** The fraction of the riders that stand on their platform while it moves, and go sideways as far as it does. */
export function carried({ platforms, bodySize }: WalkerLevel, before: State, after: State): number {
  return mean(platforms, ({ riders, width, height }, index) => {
    const from = before.platforms?.[index];
    const to = after.platforms?.[index];
    if (!from || !to || (from.x === to.x && from.y === to.y)) return 0;
    return mean(riders, (rider) => {
      const { x, y } = after.bodies[rider];
      const gap = to.y - y - (height + bodySize.height) / 2;
      const slip = x - before.bodies[rider].x - (to.x - from.x);
      return Math.abs(x - to.x) < width / 2 && Math.abs(gap) < 3 * SLOP && Math.abs(slip) < 0.1;
    });
  });
}

function growth(total: 'triggerHits' | 'rayHits' | 'rayDistance', before: State, after: State): number {
  return (after[total] ?? 0) - (before[total] ?? 0);
}

/** How many times a second each trigger is entered. */
export function triggerRate({ triggers }: WalkerLevel, before: State, after: State): number {
  return growth('triggerHits', before, after) / triggers.length / DT;
}

/** The fraction of the rays that hit something. */
export function rayHits(_: Level, before: State, after: State): number {
  return growth('rayHits', before, after) / after.bodies.length;
}

/** The mean distance to a hit, in pixels. */
export function rayDistance(_: Level, before: State, after: State): number {
  return growth('rayDistance', before, after) / growth('rayHits', before, after);
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** How fast the bodies get nearer to the hero, in pixels per second. The hero's own movement does not count. */
export function closingSpeed(_: Level, before: State, { bodies, hero }: State): number {
  return hero ? mean(bodies, (body, index) => distance(before.bodies[index], hero) - distance(body, hero)) / DT : NaN;
}

export function heroSpeed(_: Level, before: State, after: State): number {
  return before.hero && after.hero ? distance(before.hero, after.hero) / DT : NaN;
}
