/** Bodies soon take other paths in each engine, so the engines are compared by these figures of the whole scene. */
import type { Level } from './level.ts';
import * as measures from './measures.ts';
import type { TickFigure } from './simulation.ts';
import type { WalkerLevel, WalkerSettings } from './walker-level.ts';

const OUT_OF_TILES: TickFigure<Level> = {
  name: 'Bodies in a tile',
  measure: measures.inTiles,
  range: [0, 0.005],
  tolerance: 0.005,
};

const APART: TickFigure<Level> = {
  name: 'Bodies that overlap',
  measure: measures.overlapping,
  range: [0, 0.02],
  tolerance: 0.02,
};

const PASSING: TickFigure<Level> = { ...APART, range: [0.1, 0.4], tolerance: 0.05 };

export const CROWD_FIGURES: readonly TickFigure<Level>[] = [
  // Slanted walls spread the speeds out, which lowers their mean from 57 to 53 at the same energy.
  { name: 'Speed, in pixels per second', measure: measures.speed, range: [45, 65], tolerance: 6 },
  OUT_OF_TILES,
  APART,
];

export const RAY_FIGURES: readonly TickFigure<Level>[] = [
  ...CROWD_FIGURES,
  { name: 'Rays that hit', measure: measures.rayHits, range: [0.2, 0.5], tolerance: 0.03 },
  { name: 'Distance to a hit, in pixels', measure: measures.rayDistance, range: [12, 22], tolerance: 1 },
];

const WALKING_FIGURES: readonly TickFigure<Level>[] = [
  { name: 'Walking speed, in pixels per second', measure: measures.walkingSpeed, range: [35, 50], tolerance: 4 },
  { name: 'Bodies on a floor', measure: measures.onFloors, range: [0.85, 0.99], tolerance: 0.03 },
  OUT_OF_TILES,
];

const OBJECT_FIGURES: readonly TickFigure<WalkerLevel>[] = [
  { name: 'Solid objects with a body in them', measure: measures.enteredSolids, range: [0, 0.02], tolerance: 0.02 },
  { name: 'Hits on a trigger, per second', measure: measures.triggerRate, range: [0.25, 1.5], tolerance: 0.2 },
  { name: 'Riders that are carried', measure: measures.carried, range: [0.9, 1], tolerance: 0.05 },
];

export function walkerFigures({ bump, objects }: WalkerSettings): TickFigure<WalkerLevel>[] {
  return [...WALKING_FIGURES, bump ? APART : PASSING, ...(objects ? OBJECT_FIGURES : [])];
}

/** Only Craton runs the chase, so the ranges are all of its check. */
export const CHASE_FIGURES: readonly TickFigure<Level>[] = [
  // Chasers run at 60, and lose some of it to detours and to queues at the doors.
  { name: 'Closing speed, in pixels per second', measure: measures.closingSpeed, range: [25, 60], tolerance: 4 },
  { name: "The hero's speed", measure: measures.heroSpeed, range: [75, 95], tolerance: 4 },
  OUT_OF_TILES,
];
