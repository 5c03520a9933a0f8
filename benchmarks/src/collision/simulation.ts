import type { Figure } from '../agreement.ts';
import type { Level, Point } from './level.ts';

/** Enough for a few hundred trigger hits, so that their rate is steady. */
const OBSERVED_TICKS = 60;

/** What an engine shows of its scene between two ticks. Lists are in the level's order, and totals are from the start. */
export interface State {
  readonly bodies: readonly Point[];
  readonly platforms?: readonly Point[];
  /** What the bodies chase. */
  readonly hero?: Point;
  /** How many times a body has entered a trigger. */
  readonly triggerHits?: number;
  readonly rayHits?: number;
  /** The sum of the distances to those hits. */
  readonly rayDistance?: number;
}

/** A level that runs in one of the engines. */
export interface Simulation<L extends Level> {
  readonly level: L;
  tick(): void;
  /** It is never timed. */
  state(): State;
}

export interface TickFigure<L extends Level> extends Figure {
  /** The figure's value for one tick. */
  measure(level: L, before: State, after: State): number;
}

/** The work is one tick. The result is the mean of each figure over some further ticks of that same work. */
export function observed<L extends Level>(
  { level, tick, state }: Simulation<L>,
  figures: readonly TickFigure<L>[],
): { run(): void; result(): number[] } {
  return {
    run: tick,
    result() {
      const sums = figures.map(() => 0);
      let before = state();
      for (let count = 0; count < OBSERVED_TICKS; count++) {
        tick();
        const after = state();
        for (const [index, { measure }] of figures.entries()) sums[index] += measure(level, before, after);
        before = after;
      }
      return sums.map((sum) => sum / OBSERVED_TICKS);
    },
  };
}
