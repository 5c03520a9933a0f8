import { CratonError } from '@craton/ecs-core';
import { type FileKind, packFile, unpackFile } from '@craton/ecs-core/internal';
import * as z from 'zod/mini';
import type { TickInput } from './tick-input.ts';

const REPLAY: FileKind = { name: 'replay', magic: 'CRATONRP', format: 1 };
const LARGEST_REPLAY = 512 * 1024 * 1024;

/** Only what differs from the tick before. A part that has emptied has the hash ''. */
export interface RecordedTick {
  readonly input?: TickInput;
  readonly parts: Readonly<Record<string, string>>;
}

export interface Recording {
  /** A save. */
  readonly start: Uint8Array;
  readonly ticks: readonly RecordedTick[];
}

export function writeReplay({ start, ticks }: Recording): Uint8Array {
  return packFile(REPLAY, { ticks }, start);
}

export function readReplay(bytes: Uint8Array | ArrayBuffer): Recording {
  const { directory, body } = unpackFile(REPLAY, bytes, LARGEST_REPLAY);
  const tick = z.object({ input: z.optional(z.array(z.looseObject({}))), parts: z.record(z.string(), z.string()) });
  const { data } = z.object({ ticks: z.array(tick) }).safeParse(directory);
  if (!data) throw new CratonError('file-malformed', 'The replay cannot be read: its list of ticks is damaged.');
  return { start: body, ticks: data.ticks };
}

/** The parts whose hash is not as it was, with the first 32 bits of the new one, which is enough to tell a change. */
export function changedParts(
  before: Readonly<Record<string, string>>,
  now: Readonly<Record<string, string>>,
): Record<string, string> {
  const names = Object.keys({ ...before, ...now }).filter((name) => before[name] !== now[name]);
  return Object.fromEntries(names.map((name) => [name, now[name]?.slice(0, 8) ?? '']));
}
