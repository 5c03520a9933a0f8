import { check, type Game, type Snapshot, type World } from '@craton/ecs-core';
import { checkInput, type InputSample } from '../sample/commands.ts';
import {
  aroundTicks,
  borrowInput,
  checkOpen,
  lastTickInput,
  supplyTickInput,
  type TickInput,
  winding,
} from './tick-input.ts';

/** A ring of a game's recent ticks. Tick `n` is the state when `world.tick` is `n`, and the input that follows it. */
export interface Rewind {
  readonly oldest: number;
  readonly newest: number;
  /** Restores a tick. The later ones are kept until the game runs a tick of its own, which starts a new future. */
  seek(tick: number): void;
  /** Changes the given values of a player's input at a tick before the newest, for `rerun` to use. */
  setInput(tick: number, sample: InputSample, player?: number): void;
  /** Runs silently to the newest tick with the kept input: from `from`, the first changed tick or where it is, whichever is first. */
  rerun(from?: number): void;
  dispose(): void;
}

export interface RewindOptions {
  /** How many ticks to keep; 300 by default. */
  readonly ticks?: number;
  /** For a rewind key: how many ticks to go back before the next one runs. It stops at the oldest. */
  readonly back?: (world: World) => number;
}

interface Moment {
  state: Snapshot;
  input: TickInput;
}

function amended(
  kept: InputSample,
  before: InputSample | undefined,
  { actions = {}, pressed = [], pointer, screen }: InputSample,
): InputSample {
  const stillPressed =
    kept.pressed?.filter((name) => !(name in actions) || (actions[name] !== 0 && !before?.actions?.[name])) ?? [];
  return {
    actions: { ...kept.actions, ...actions },
    pressed: [...stillPressed, ...pressed],
    pointer: kept.pointer && { ...kept.pointer, ...pointer },
    screen: kept.screen && { ...kept.screen, ...screen },
  };
}

/** Keeps a snapshot and the input of each of the last ticks. */
export function createRewind(game: Game, options: RewindOptions = {}): Rewind {
  check.options('createRewind', options, ['ticks', 'back']);
  const { ticks = 300, back } = options;
  if (back !== undefined) check.callback('createRewind', 'back', back);
  check.integer('createRewind', 'ticks', ticks, 1);
  const { world } = game;
  const moments: Moment[] = [];
  let oldest = world.tick;
  /** The newest state, kept only while the world is elsewhere. */
  let present: Snapshot | undefined;
  let firstChanged = Infinity;
  let isRerunning = false;
  let isOpen = true;
  let timeline = world.loads;

  const newest = (): number => oldest + moments.length;
  /** A load, or a restore from outside the ring, leaves no past. */
  const followWorld = (): void => {
    if (timeline === world.loads && world.tick >= oldest && world.tick <= newest()) return;
    [moments.length, oldest, present, firstChanged, timeline] = [0, world.tick, undefined, Infinity, world.loads];
  };
  let before: Snapshot;
  /** What a rerun has just restored, which need not be taken again. */
  let restored: Snapshot | undefined;
  const wind = (): void => {
    const count = isOpen && back ? back(world) : 0;
    check.integer('createRewind', 'what back returns', count, 0);
    const tick = Math.max(rewind.oldest, world.tick - count);
    if (tick < world.tick) world.restore((restored = moments[tick - oldest].state));
  };
  const stopWatching = aroundTicks(
    'createRewind',
    game,
    () => {
      followWorld();
      before = restored ?? world.snapshot();
      restored = undefined;
      if (isRerunning) supplyTickInput(world, moments[world.tick - oldest].input);
    },
    () => {
      const index = world.tick - 1 - oldest;
      if (isRerunning) return void (moments[index].state = before);
      if (back) world.cache(winding).wind = wind;
      moments.length = index;
      present = undefined;
      if (firstChanged >= world.tick - 1) firstChanged = Infinity;
      if (moments.push({ state: before, input: lastTickInput(world) }) <= ticks) return;
      moments.shift();
      firstChanged = Math.max(firstChanged, ++oldest);
    },
  );

  const rewind: Rewind = {
    get oldest() {
      return (followWorld(), oldest);
    },
    get newest() {
      return (followWorld(), newest());
    },
    seek(tick) {
      checkOpen('rewind.seek', isOpen);
      check.integer('rewind.seek', 'tick', tick, rewind.oldest, newest());
      if (world.tick === newest()) present = world.snapshot();
      if (tick === newest() && !present) return rewind.rerun();
      world.restore(moments[tick - oldest]?.state ?? present);
    },
    setInput(tick, sample, player = 0) {
      checkOpen('rewind.setInput', isOpen);
      check.integer('rewind.setInput', 'tick', tick, rewind.oldest, newest() - 1);
      const change = checkInput(world, sample, player);
      const moment = moments[tick - oldest];
      moment.input = moment.input.with(
        player,
        amended(moment.input[player], moments[tick - oldest - 1]?.input[player], change),
      );
      // A press in the next tick may no longer be one, if the action is now already down.
      const next = moments[tick - oldest + 1];
      const pressed = next?.input[player].pressed?.filter((name) => !sample.actions?.[name]);
      if (next) next.input = next.input.with(player, { ...next.input[player], pressed });
      firstChanged = Math.min(firstChanged, tick);
    },
    rerun(from = world.tick) {
      checkOpen('rewind.rerun', isOpen);
      check.integer('rewind.rerun', 'from', from, rewind.oldest, newest());
      const start = Math.min(from, firstChanged);
      if (start < world.tick) world.restore((restored = moments[start - oldest].state));
      [firstChanged, present, isRerunning] = [Infinity, undefined, true];
      const giveBack = borrowInput(world);
      try {
        game.step(newest() - world.tick, { repeat: true });
      } finally {
        isRerunning = false;
        giveBack();
      }
    },
    dispose() {
      isOpen = false;
      stopWatching();
      [moments.length, present] = [0, undefined];
    },
  };
  return rewind;
}
