import { readFile } from 'node:fs/promises';
import { CratonError, messageOf } from 'craton';
import { statistics } from 'craton/timer';
import * as z from 'zod/mini';

/** In milliseconds. */
export interface Timing {
  readonly name: string;
  readonly median: number;
  /** How far the median wandered during its run. */
  readonly noise?: number;
  readonly count?: number;
}

export type Mode = 'node' | 'browser';

export interface Comparison {
  /** The baseline's median; absent for a system that is new. */
  readonly median?: number;
  readonly verdict: 'slower' | 'faster' | 'same' | 'new';
}

const BATCHES = 10;
/** Turns a median absolute deviation into the standard deviation that it would have in a normal distribution. */
const MAD_TO_DEVIATION = 1.4826;
const DEVIATIONS = 3;
/** In milliseconds. Below this, the compiler's choices and a browser's clock differ more between runs than code does. */
const LEAST_CHANGE = 0.02;

const time = (): z.ZodMiniNumber => z.number().check(z.gte(0));
const schema = z.object({
  mode: z.optional(z.enum(['node', 'browser'])),
  systems: z.array(
    z.object({ name: z.string(), median: time(), noise: z.optional(time()), count: z.optional(time()) }),
  ),
});

/** The spread of the medians of successive batches. Neighbouring samples share their luck, so their own says too little. */
export function noiseOf(samples: readonly number[]): number {
  const batches = Math.min(BATCHES, samples.length);
  const edge = (batch: number): number => Math.floor((batch * samples.length) / batches);
  const medians = Array.from({ length: batches }, (_, at) => statistics(samples.slice(edge(at), edge(at + 1))).median);
  const middle = statistics(medians).median;
  return MAD_TO_DEVIATION * statistics(medians.map((median) => Math.abs(median - middle))).median;
}

export async function readBaseline(path: string, mode: Mode): Promise<readonly Timing[]> {
  const text = await readFile(path, 'utf8').catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file' : messageOf(cause);
    throw new CratonError('file-unreadable', `Cannot read the baseline "${path}": ${reason}.`, { cause });
  });
  const malformed = (reason: string): CratonError =>
    new CratonError('file-malformed', `The baseline "${path}" ${reason}. Make one with \`craton bench GAME --json\`.`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw malformed('is not JSON');
  }
  const { data, error } = schema.safeParse(json);
  if (!data) throw malformed(`has no valid ${z.core.toDotPath(error.issues[0].path) || 'systems'}`);
  if ((data.mode ?? mode) !== mode) {
    const how = data.mode === 'browser' ? 'with' : 'without';
    throw new CratonError('invalid-argument', `The baseline "${path}" was measured ${how} --browser. Do the same now.`);
  }
  return data.systems;
}

/** A change counts only if it passes the threshold (a fraction), the noise of both runs, and a least size. */
export function compareWithBaseline(now: Timing, baseline: readonly Timing[], threshold: number): Comparison {
  const before = baseline.find(({ name }) => name === now.name);
  if (!before || before.count === 0) return { verdict: 'new' };
  const noise = DEVIATIONS * Math.hypot(before.noise ?? 0, now.noise ?? 0);
  const change = now.median - before.median;
  const isReal = Math.abs(change) > Math.max(threshold * before.median, noise, LEAST_CHANGE);
  return { median: before.median, verdict: !isReal ? 'same' : change > 0 ? 'slower' : 'faster' };
}
