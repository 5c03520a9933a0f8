import type { Game } from '@craton/ecs-core';
import { changedParts, type RecordedTick, writeReplay } from './replay-file.ts';
import { aroundTicks, lastTickInput } from './tick-input.ts';

export interface ReplayRecorder {
  /** The recording so far, as a file. It goes on recording. */
  save(): Uint8Array;
  stop(): void;
}

/** One number of 48 bits for a whole state, so that the world need not be hashed a second time. */
const sumOf = (parts: Record<string, string>): number =>
  Object.values(parts).reduce((sum, hash) => (sum + parseInt(hash.slice(0, 12), 16)) % 0x1_0000_0000_0000, 0);

/**
 * Records the present state, then each tick's input and hashes. A rewind drops the ticks that it undoes; a load, or a
 * restore of a state that is not in the recording, starts it afresh.
 */
export function recordReplay(game: Game): ReplayRecorder {
  const { world } = game;
  let start = world.save();
  let firstTick = world.tick;
  const ticks: RecordedTick[] = [];
  /** The world's hash at each recorded tick, the first included. */
  let hashes = [sumOf(world.hashParts())];
  let parts: Record<string, string> = {};
  let input = '';
  let restores = world.restores;

  const followWorld = (): void => {
    // Until the first tick, the game may still be setting up its world.
    if (restores === world.restores && ticks.length > 0) return;
    const index = world.tick - firstTick;
    [restores, parts, input] = [world.restores, {}, ''];
    const hash = sumOf(world.hashParts());
    if (hashes[index] === hash) hashes.length = (ticks.length = index) + 1;
    else [start, firstTick, hashes, ticks.length] = [world.save(), world.tick, [hash], 0];
  };
  const afterTick = (): void => {
    const [sampled, now] = [lastTickInput(world), world.hashParts()];
    const text = JSON.stringify(sampled);
    // With no parts to compare with, those that have emptied are named from the recording.
    const before =
      input === ''
        ? Object.fromEntries(ticks.flatMap((tick) => Object.keys(tick.parts).map((name) => [name, ''])))
        : parts;
    ticks.push({ input: text === input ? undefined : sampled, parts: changedParts(before, now) });
    hashes.push(sumOf(now));
    [parts, input] = [now, text];
  };
  const stopWatching = aroundTicks('recordReplay', game, followWorld, afterTick);
  let isRecording = true;
  return {
    save() {
      if (isRecording) followWorld();
      return writeReplay({ start, ticks });
    },
    stop() {
      isRecording = false;
      stopWatching();
    },
  };
}
