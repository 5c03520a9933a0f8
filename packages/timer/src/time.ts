import { check } from './check.ts';

/** Counts per second of `performanceCounter`, which counts nanoseconds. */
export const PERFORMANCE_FREQUENCY = 1_000_000_000n;

/** A figure of fewer clock steps than this is more than a tenth rounding. */
const TRUSTED_STEPS = 10;
const MOST_STEPS = 200;
/** In milliseconds. */
const LONGEST_WATCH = 1;
/** Ends the search on a clock that a test has frozen. */
const MOST_READINGS = 1_000_000;

/** Real seconds since the process or the page began. It never goes back. */
export function timeNow(): number {
  return performance.now() / 1000;
}

/** The platform's finest counter. Only differences mean anything: divide them by `PERFORMANCE_FREQUENCY`. */
export function performanceCounter(): bigint {
  return globalThis.process?.hrtime?.bigint?.() ?? toNanoseconds(timeNow());
}

/** Whole seconds convert exactly, however many they are. */
export function toNanoseconds(seconds: number): bigint {
  check.number('toNanoseconds', 'seconds', seconds);
  const whole = Math.trunc(seconds);
  return BigInt(whole) * PERFORMANCE_FREQUENCY + BigInt(Math.round((seconds - whole) * 1e9));
}

export function toSeconds(nanoseconds: bigint): number {
  if (typeof nanoseconds !== 'bigint') check.fail('toSeconds', 'nanoseconds', 'a bigint', nanoseconds);
  return Number(nanoseconds / PERFORMANCE_FREQUENCY) + Number(nanoseconds % PERFORMANCE_FREQUENCY) / 1e9;
}

/** The least step of real time that can be seen, in seconds. It is measured, which can take a few milliseconds. */
export function clockResolution(): number {
  let least = Infinity;
  let last = performance.now();
  const deadline = last + LONGEST_WATCH;
  for (let steps = 0, readings = 0; steps < MOST_STEPS && readings < MOST_READINGS; readings++) {
    const now = performance.now();
    if (now === last) continue;
    least = Math.min(least, now - last);
    last = now;
    // One step may be a pause of the whole thread, so it takes a few.
    if (++steps >= 3 && now > deadline) break;
  }
  return least === Infinity ? 0 : least / 1000;
}

/** Says so if a clock with steps of `resolution` cannot time something that takes `seconds`. */
export function coarseClockNote(seconds: number, resolution: number): string | undefined {
  if (seconds >= TRUSTED_STEPS * resolution) return undefined;
  const [step, least] = [1, TRUSTED_STEPS].map((steps) => Number((steps * resolution * 1000).toPrecision(1)));
  const fix = globalThis.crossOriginIsolated === false ? ' A cross-origin isolated page has a finer clock.' : '';
  return `The clock moves in steps of ${step} ms, so a time under ${least} ms is not reliable.${fix}`;
}
