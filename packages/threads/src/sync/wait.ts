import { check, CratonError, timeNow } from '@craton/timer';

/** Sleep while this cell has this value. */
export interface Sleep {
  readonly cells: Int32Array;
  readonly index: number;
  readonly value: number;
}

/** Returns nothing once it has what it waits for, and otherwise where to sleep before it tries again. */
export type Attempt = () => Sleep | undefined;

interface AsyncAtomics {
  waitAsync?(cells: Int32Array, index: number, value: number, milliseconds: number): { value: unknown };
}

/** Milliseconds between tries where there is no `Atomics.waitAsync`. */
const POLL_INTERVAL = 1;
const LONGEST_INTERVAL = 0x7fff_ffff;

let mayBlock: boolean | undefined;

function probeBlocking(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1, 0);
    return true;
  } catch {
    return false;
  }
}

export function checkTimeout(where: string, timeout: number): void {
  if (typeof timeout !== 'number' || !(timeout >= 0)) check.fail(where, 'timeout', '0 or more seconds', timeout);
}

/**
 * Returns false if `timeout` seconds pass first. Where blocking is forbidden it fails even with no need to wait, so
 * that the mistake shows on the first run and not only under contention.
 */
export function waitBlocking(where: string, timeout: number, attempt: Attempt): boolean {
  checkTimeout(where, timeout);
  if (!(mayBlock ??= probeBlocking())) {
    throw new CratonError(
      'unsupported-platform',
      `${where}: a browser's main thread may not block. Use \`await ${where}Async()\`.`,
    );
  }
  let due: number | undefined;
  for (let sleep = attempt(); sleep; sleep = attempt()) {
    const now = timeNow();
    due ??= now + timeout;
    if (now >= due) return false;
    Atomics.wait(sleep.cells, sleep.index, sleep.value, (due - now) * 1000);
  }
  return true;
}

async function sleepAsync({ cells, index, value }: Sleep, milliseconds: number): Promise<void> {
  const atomics = Atomics as AsyncAtomics;
  if (!atomics.waitAsync) return new Promise((resolve) => setTimeout(resolve, POLL_INTERVAL));
  // Node does not count a pending waitAsync as a reason to stay alive.
  const keepAlive = setInterval(() => {}, LONGEST_INTERVAL);
  await atomics.waitAsync(cells, index, value, milliseconds).value;
  clearInterval(keepAlive);
}

/** Resolves to false if `timeout` seconds pass first. The first attempt is made within the call. */
export async function waitAsync(where: string, timeout: number, attempt: Attempt): Promise<boolean> {
  checkTimeout(where, timeout);
  const due = timeNow() + timeout;
  for (let sleep = attempt(); sleep; sleep = attempt()) {
    const left = due - timeNow();
    if (left <= 0) return false;
    await sleepAsync(sleep, left * 1000);
  }
  return true;
}
