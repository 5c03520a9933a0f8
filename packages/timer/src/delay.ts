import { setAlarm } from './alarm.ts';
import { check } from './check.ts';
import { CratonError } from './error.ts';
import { timeNow } from './time.ts';

/** Seconds before its end at which a precise delay stops sleeping: a browser can hold a timeout back by 4 ms. */
const SPIN_TIME = 0.005;

/** Waits at least this long in real time. */
export async function delay(seconds: number): Promise<void> {
  check.number('delay', 'seconds', seconds, 0);
  await new Promise<void>((resolve) => setAlarm(timeNow() + seconds, resolve));
}

/** Ends as near the time as the platform allows, and never before it, by keeping the thread busy for the last 5 ms. */
export async function delayPrecise(seconds: number): Promise<void> {
  check.number('delayPrecise', 'seconds', seconds, 0);
  const due = timeNow() + seconds;
  if (seconds > SPIN_TIME) await delay(seconds - SPIN_TIME);
  while (timeNow() < due);
}

/** Puts the thread to sleep for at least this long. It works in Node and in a worker, but not on a page's own thread. */
export function delayBlocking(seconds: number): void {
  check.number('delayBlocking', 'seconds', seconds, 0);
  const due = timeNow() + seconds;
  try {
    const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
    do Atomics.wait(neverSignalled, 0, 0, (due - timeNow()) * 1000);
    while (timeNow() < due);
  } catch (cause) {
    throw new CratonError(
      'unsupported-platform',
      'delayBlocking: only Node, or a worker of a cross-origin isolated page, may block. Use `await delay(seconds)`.',
      { cause },
    );
  }
}
