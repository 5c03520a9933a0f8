// Runs in Node, and in the page under --browser.
import { check, CratonError, type Game, type Pass } from 'craton';
import { createProfiler, type Profile } from 'craton/devtools';
import { timeNow } from 'craton/timer';

export interface Plan {
  readonly warmUp: number;
  readonly ticks: number;
  readonly wantsTrace: boolean;
}

/** Plain data, so that a page can hand it over. Times are in milliseconds. */
export interface Measurement {
  readonly profile: Profile;
  readonly passes: Readonly<Record<Pass, number[]>>;
  readonly systems: readonly { readonly name: string; readonly samples: number[] }[];
  /** As JSON. */
  readonly trace: string | undefined;
}

/** Is told how many ticks are done, warm-up included. */
export type OnProgress = (ticks: number) => void | Promise<void>;

/** Makes a new game and measures it. */
export type Measure = (plan: Plan, onProgress: OnProgress) => Promise<Measurement>;

/** Seconds between reports of progress, each of which disturbs the caches a little. */
const PROGRESS_INTERVAL = 0.1;

export async function makeGame(module: { default?: unknown }, ...args: unknown[]): Promise<Game> {
  const create = module.default;
  if (typeof create !== 'function') {
    const message = `its default export must be a function that returns a game, but is ${check.show(create)}.`;
    throw new CratonError('invalid-argument', message);
  }
  const game = (await create(...args)) as Game | undefined;
  if (typeof game?.watch !== 'function') {
    const message = `its default export must return a game from createGame, but returned ${check.show(game)}.`;
    throw new CratonError('invalid-argument', message);
  }
  if (!game.running) return game;
  game.dispose();
  throw new CratonError('invalid-state', 'its default export must return a game that is not started.');
}

/** Steps the game and then disposes of it. `afterTick` is where a page draws. */
export async function measureGame(
  game: Game,
  { warmUp, ticks, wantsTrace }: Plan,
  onProgress: OnProgress,
  afterTick?: () => void,
): Promise<Measurement> {
  try {
    await game.ready();
    // It records the warm-up too, so that its own code is warm; those ticks then fall out of its history.
    const profiler = createProfiler(game, { history: ticks });
    let reportedAt = timeNow();
    for (let done = 1; done <= warmUp + ticks; done++) {
      game.step();
      afterTick?.();
      if (timeNow() - reportedAt < PROGRESS_INTERVAL) continue;
      await onProgress(done);
      reportedAt = timeNow();
    }
    return {
      profile: profiler.profile(),
      passes: { tick: Array.from(profiler.times('tick')), frame: Array.from(profiler.times('frame')) },
      systems: profiler.series().map(({ name, samples }) => ({ name, samples: Array.from(samples) })),
      trace: wantsTrace ? JSON.stringify(profiler.trace()) : undefined,
    };
  } finally {
    game.dispose();
  }
}
