import { check } from '@craton/timer';
import { defineCache } from '../world/cache.ts';
import type { World } from '../world/world.ts';
import type { Point } from './position.ts';

/** Lines that wait for the next frame. The renderer draws them and sets `count` to 0. */
export interface DebugLines {
  /** Five for each line: its two ends, and its colour. */
  numbers: Float32Array;
  count: number;
}

/** Bounds a game that nothing draws. */
const MOST_LINES = 1 << 18;

const pending = defineCache((): DebugLines => ({ numbers: new Float32Array(0), count: 0 }));

export function debugLines(world: World): DebugLines {
  return world.cache(pending);
}

/** Draws a thin line in the world, over everything, in the next frame only. `color` is 0xRRGGBB. */
export function drawDebugLine(world: World, from: Point, to: Point, color = 0x00ff40): void {
  check.point('drawDebugLine', 'from', from);
  check.point('drawDebugLine', 'to', to);
  check.integer('drawDebugLine', 'color', color, 0, 0xffffff);
  const lines = debugLines(world);
  if (lines.count === MOST_LINES) return;
  if (lines.numbers.length === lines.count * 5) {
    const grown = new Float32Array(Math.max(64, 2 * lines.count) * 5);
    grown.set(lines.numbers);
    lines.numbers = grown;
  }
  lines.numbers.set([from.x, from.y, to.x, to.y, color], 5 * lines.count++);
}
