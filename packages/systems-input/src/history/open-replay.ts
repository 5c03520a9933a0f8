import { check, CratonError, type Game, messageOf, type Snapshot } from '@craton/ecs-core';
import { checkInput } from '../sample/commands.ts';
import { readReplay, type RecordedTick } from './replay-file.ts';
import { aroundTicks, borrowInput, checkOpen, releaseActions, supplyTickInput, type TickInput } from './tick-input.ts';

export interface Divergence {
  /** `world.tick` when the state first differed from the recording. */
  readonly tick: number;
  /** The names from `world.hashParts` that differ. */
  readonly parts: readonly string[];
  readonly message: string;
}

/** While it is open, every tick of the game takes its input from the recording. A running game pauses at its end. */
export interface Replay {
  readonly firstTick: number;
  readonly lastTick: number;
  /** Goes to a tick, with no sounds or particles on the way. */
  seek(tick: number): void;
  /** Plays it from the start, to its end or to the first tick that differs. */
  check(): Divergence | undefined;
  /** Gives input back to the devices. */
  close(): void;
}

/** A seek runs at most this many ticks that have run before, until there are too many snapshots to keep. */
const FIRST_SPACING = 300;
const MOST_SNAPSHOTS = 64;

function inputsOf({ world }: Game, ticks: readonly RecordedTick[]): TickInput[] {
  let last: TickInput = [];
  try {
    for (const { input } of ticks) input?.forEach((sample, player) => checkInput(world, sample, player));
  } catch (cause) {
    throw new CratonError(
      'save-mismatch',
      `openReplay: the recorded input does not fit this game. ${messageOf(cause)}`,
      { cause },
    );
  }
  return ticks.map(({ input }) => (last = input ?? last));
}

/** Loads a recording's starting state into a game with the same plugins. If it rejects, the world is as it was. */
export async function openReplay(game: Game, bytes: Uint8Array | ArrayBuffer): Promise<Replay> {
  const { world } = game;
  const { start, ticks } = readReplay(bytes);
  const inputs = inputsOf(game, ticks);
  await world.load(start);
  const firstTick = world.tick;
  const lastTick = firstTick + ticks.length;
  const snapshots = new Map<number, Snapshot>([[0, world.snapshot()]]);
  let spacing = FIRST_SPACING;
  let isOpen = true;
  /** Tells whether anything else has swapped the world's state. */
  let restores = world.restores;

  const goBack = (index: number): void => {
    world.restore(snapshots.get(index) as Snapshot);
    restores = world.restores;
  };

  const keepSnapshot = (index: number): void => {
    snapshots.set(index, world.snapshot());
    if (snapshots.size <= MOST_SNAPSHOTS) return;
    spacing *= 2;
    for (const kept of snapshots.keys()) if (kept % spacing !== 0) snapshots.delete(kept);
  };
  const giveBack = borrowInput(world);
  const stopWatching = aroundTicks(
    'openReplay',
    game,
    () => supplyTickInput(world, inputs[world.tick - firstTick] ?? []),
    () => {
      const index = world.tick - firstTick;
      if (restores === world.restores && index % spacing === 0 && index <= ticks.length && !snapshots.has(index))
        keepSnapshot(index);
      if (world.tick >= lastTick && game.running) game.pause();
    },
  );

  return {
    firstTick,
    lastTick,
    close() {
      if (!isOpen) return;
      isOpen = false;
      stopWatching();
      giveBack();
      releaseActions(world);
    },
    seek(tick) {
      checkOpen('replay.seek', isOpen);
      check.integer('replay.seek', 'tick', tick, firstTick, lastTick);
      const nearest = Math.max(...[...snapshots.keys()].filter((index) => firstTick + index <= tick));
      if (restores !== world.restores || world.tick > tick || world.tick <= firstTick + nearest) goBack(nearest);
      game.step(tick - world.tick, { repeat: true });
    },
    check() {
      checkOpen('replay.check', isOpen);
      goBack(0);
      const expected = new Map<string, string>();
      for (const recorded of ticks) {
        game.step(1, { repeat: true });
        for (const [name, hash] of Object.entries(recorded.parts)) expected.set(name, hash);
        const actual = new Map(Object.entries(world.hashParts()));
        const parts = [...new Set([...expected.keys(), ...actual.keys()])].filter(
          (name) => (expected.get(name) ?? '') !== (actual.get(name)?.slice(0, 8) ?? ''),
        );
        if (parts.length > 0)
          return {
            tick: world.tick,
            parts,
            message: `The replay first differs at tick ${world.tick}, in ${parts.join(', ')}.`,
          };
      }
      return undefined;
    },
  };
}
