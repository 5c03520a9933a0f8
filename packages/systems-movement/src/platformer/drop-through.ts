// Dropping through a one-way floor.
//
// A one-way solid holds only a body whose last position was above it. So a drop sinks the body a fraction of a pixel,
// and collision decides: a one-way floor lets go, and a plain solid pushes the body back out.
//
// A floor of several tiles can catch the body again, as the top corner of a slope's next tile does. So a drop remembers
// the floor's surface as a line, and sinks the body again when it is caught before its foot has crossed that line.
import { cos, type Entity, type Point, Position, type World } from '@craton/ecs-core';
import { Body } from '../collision/components.ts';
import { Velocity } from '../free-motion/components.ts';
import { Dropping, PlatformerController } from './components.ts';
import { footOf, radiusOf, surfaceUnder } from './feet.ts';
import { leaveGround } from './jumps.ts';

/** In pixels: twice the overlap at which a one-way solid lets go. */
const RELEASE_DEPTH = 1 / 16;
/** In pixels: a surface that is further than this from the line is another floor. */
const LINE_TOLERANCE = 0.5;
/** A surface whose slope differs from the line's by more than this is another floor. */
const SLOPE_TOLERANCE = 0.05;
/** Bounds the sinking of a body whose `maxSlope` is nearly a right angle. */
const LEAST_COSINE = 0.1;
/** A floor that holds a body for this many ticks in a row is solid. For fewer, it may be a joint between tiles. */
const SOLID_TICKS = 3;
/** The same, for a floor that has let go once and so is known to be one-way. A circle is slow to roll off a joint. */
const SOLID_TICKS_AFTER_RELEASE = 12;
const WORLD_ORIGIN = { x: 0, y: 0 };

function originOf(world: World, floor: Entity): Point {
  return world.has(floor, Body) && world.has(floor, Position) ? world.get(floor, Position) : WORLD_ORIGIN;
}

/** How far a point is below the line of the floor that `e` is dropping through. */
function depthOf(world: World, e: Entity, floor: Entity, point: Point): number {
  const { level, slope } = world.columns(Dropping);
  const origin = originOf(world, floor);
  return point.y - origin.y - (level[e] + slope[e] * (point.x - origin.x));
}

function sink(world: World, e: Entity): void {
  const body = world.columns(Body);
  const velocity = world.columns(Velocity);
  // Overlap is measured along the floor's normal, so a slope needs a longer way down.
  const distance = RELEASE_DEPTH / Math.max(LEAST_COSINE, cos(body.maxSlope[e]));
  world.columns(Position).y[e] += distance;
  body.lastY[e] += distance;
  // A body that runs downhill would come out above the slope again, unless it fell as fast as the slope does.
  velocity.y[e] = Math.max(velocity.y[e], world.columns(Dropping).slope[e] * velocity.x[e]);
}

/** Tries to drop through what the body stands on. Call it before collision, and `continueDrop` after. */
export function beginDrop(world: World, e: Entity): void {
  const floor = world.referent(world.columns(Body).ground, e);
  if (floor === undefined) return;
  // On a slope, a circle's lowest point is above the surface, by less than its radius.
  const gap = radiusOf(world, e);
  const surface = surfaceUnder(world, e, -1, gap) ?? surfaceUnder(world, e, 1, gap);
  const point = surface?.point ?? footOf(world, e, 0);
  const slope = surface?.slope ?? 0;
  const origin = originOf(world, floor);
  const level = point.y - origin.y - slope * (point.x - origin.x);
  world.add(e, Dropping({ floor, level, slope, heldTicks: 0 }));
  sink(world, e);
}

function hasCrossedLine(world: World, e: Entity, floor: Entity): boolean {
  // The downhill foot is the last to cross.
  const foot = footOf(world, e, Math.sign(world.columns(Dropping).slope[e]));
  return depthOf(world, e, floor, foot) > LINE_TOLERANCE + radiusOf(world, e);
}

function standsOnAnotherFloor(world: World, e: Entity, floor: Entity): boolean {
  return [-1, 1].some((side) => {
    const surface = surfaceUnder(world, e, side, 0);
    if (!surface) return false;
    if (Math.abs(surface.slope - world.columns(Dropping).slope[e]) > SLOPE_TOLERANCE) return true;
    return Math.abs(depthOf(world, e, floor, surface.point)) > LINE_TOLERANCE;
  });
}

/** Returns whether the body was caught by the floor that it is passing through, which is not a landing. */
export function continueDrop(world: World, e: Entity): boolean {
  const { isGrounded, fallSpeed } = world.columns(PlatformerController);
  const dropping = world.columns(Dropping);
  const floor = world.referent(dropping.floor, e);
  const isHeld = world.columns(Body).onGround[e] !== 0;
  if (!isHeld && isGrounded[e]) leaveGround(world, e);
  dropping.heldTicks[e] = isHeld ? dropping.heldTicks[e] + 1 : 0;
  const isSolid = dropping.heldTicks[e] >= (isGrounded[e] ? SOLID_TICKS : SOLID_TICKS_AFTER_RELEASE);
  if (floor === undefined || isSolid || (isHeld && standsOnAnotherFloor(world, e, floor))) {
    world.remove(e, Dropping);
    return false;
  }
  if (isHeld) world.columns(Velocity).y[e] = fallSpeed[e];
  if (hasCrossedLine(world, e, floor)) world.remove(e, Dropping);
  else if (isHeld) sink(world, e);
  return isHeld;
}
