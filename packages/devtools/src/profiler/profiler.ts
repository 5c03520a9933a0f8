import { check, type Game, type Pass } from '@craton/ecs-core';
import { type Clock, clockResolution, type Series } from '@craton/timer';
import { type Profile, summarise } from './profile.ts';
import { passOf, Recorder } from './recorder.ts';
import { toTrace, type Trace } from './trace.ts';

export interface ProfilerOptions {
  /** How many of the latest ticks, and as many frames, are remembered; 600 by default. */
  readonly history?: number;
  /** Seconds that a frame may take. By default, one over the game's `renderRate` or, if that is 0, 1/60. */
  readonly frameBudget?: number;
  /** Real time by default, whatever the game's own clock. */
  readonly clock?: Pick<Clock, 'now'>;
}

/** Times each system of a game. It only reads, and its memory is fixed when it is made. */
export interface Profiler {
  /** While false, the game runs as if it had no profiler, and what was recorded is kept. */
  enabled: boolean;
  /** Forgets what was recorded. */
  reset(): void;
  profile(): Profile;
  /** The milliseconds of each whole tick or frame, oldest first. */
  times(pass: Pass): Float64Array;
  /** Each system's times, in the order that systems run, as a report takes them. */
  series(): Series[];
  trace(): Trace;
}

const MOST_HISTORY = 1_000_000;
const USUAL_DISPLAY_RATE = 60;

export function checkGame(where: string, game: Game): void {
  if (typeof game?.watch !== 'function') check.fail(where, 'game', 'from createGame', game);
}

/** It records from the next tick or frame on. */
export function createProfiler(game: Game, options: ProfilerOptions = {}): Profiler {
  const where = 'createProfiler';
  checkGame(where, game);
  check.options(where, options, ['history', 'frameBudget', 'clock']);
  const { history = 600, frameBudget, clock } = options;
  check.integer(where, 'history', history, 1, MOST_HISTORY);
  if (frameBudget !== undefined) check.positive(where, 'frameBudget', frameBudget);
  if (clock !== undefined) check.callback(where, 'clock.now', clock?.now);

  const recorder = new Recorder(game, history, clock);
  let unwatch: (() => void) | undefined = game.watch(recorder);
  let resolution = clock && 0;
  return {
    get enabled() {
      return unwatch !== undefined;
    },
    set enabled(enabled) {
      check.oneOf('profiler.enabled', 'the value', enabled, [true, false]);
      unwatch?.();
      unwatch = enabled ? game.watch(recorder) : undefined;
    },
    reset() {
      recorder.tick.length = recorder.frame.length = 0;
    },
    profile() {
      const budget = frameBudget ?? 1 / (game.renderRate || USUAL_DISPLAY_RATE);
      return summarise(game, recorder, budget, (resolution ??= clockResolution()));
    },
    times(pass) {
      check.oneOf('profiler.times', 'pass', pass, ['tick', 'frame']);
      return recorder[pass].passTimes();
    },
    series: () =>
      game.systems.map((system) => {
        const recorded = recorder[passOf(system)];
        const index = recorded.systems.indexOf(system);
        const samples = recorded.whereRan(index, recorded.systemTimes(index));
        return { name: system.name, unit: 'ms', metric: 'latency', samples };
      }),
    trace: () => toTrace(recorder),
  };
}
