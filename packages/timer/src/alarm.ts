import { timeNow } from './time.ts';

/** In milliseconds. A longer timeout overflows, and fires at once. */
const LONGEST_TIMEOUT = 0x7fff_ffff;

/** Calls `ring` once `timeNow()` has reached `due`, which a bare timeout can fall short of. Returns the way to cancel. */
export function setAlarm(due: number, ring: () => void): () => void {
  const wait = (): ReturnType<typeof setTimeout> =>
    setTimeout(wake, Math.min(LONGEST_TIMEOUT, Math.max(0, Math.ceil((due - timeNow()) * 1000 - 1e-6))));
  function wake(): void {
    // A nanosecond's grace covers the rounding of a sum of intervals.
    if (timeNow() >= due - 1e-9) ring();
    else timeout = wait();
  }
  let timeout = wait();
  return () => clearTimeout(timeout);
}
