import { check, CratonError } from '@craton/timer';
import { createCells, disposedError, requireRoster } from './cells.ts';
import { type Sleep, waitAsync, waitBlocking } from './wait.ts';

const MAX_VALUE = 0x7fff_ffff;
const DISPOSED = -1;

/** A count that threads share. It has no owner: any thread may signal it. */
export class Semaphore {
  readonly name: string;
  // Not a #field, which would not be cloned to another thread.
  private readonly cells: Int32Array;

  /** @internal */
  constructor(value: number, name: string) {
    this.name = name;
    this.cells = createCells('createSemaphore', 1);
    this.cells[0] = value;
  }

  /** The count at this instant. */
  get value(): number {
    return this.read('semaphore.value');
  }

  /** Blocks until the count is above 0 and takes 1 from it, or returns false after `timeout` seconds. */
  wait(timeout = Infinity): boolean {
    return waitBlocking('semaphore.wait', timeout, () => this.attempt('semaphore.wait'));
  }

  /** Takes 1 if the count is above 0, and says whether it did. */
  tryWait(): boolean {
    return !this.attempt('semaphore.tryWait');
  }

  /** As `wait`, without blocking. */
  waitAsync(timeout = Infinity): Promise<boolean> {
    return waitAsync('semaphore.waitAsync', timeout, () => this.attempt('semaphore.waitAsync'));
  }

  /** Adds to the count, which lets that many waits through. */
  signal(count = 1): void {
    check.integer('semaphore.signal', 'count', count, 0, MAX_VALUE);
    let value;
    do {
      value = this.read('semaphore.signal');
      if (value + count > MAX_VALUE) {
        throw new CratonError(
          'limit-exceeded',
          `semaphore.signal: "${this.name}" is at ${value}, and cannot pass ${MAX_VALUE}. Match signals with waits.`,
        );
      }
    } while (Atomics.compareExchange(this.cells, 0, value, value + count) !== value);
    // All are woken, since any one of them may be on a thread that is busy or terminated.
    Atomics.notify(this.cells, 0);
  }

  /** Makes every waiter, and every later call on any thread, fail with `invalid-state`. Twice is harmless. */
  dispose(): void {
    Atomics.store(this.cells, 0, DISPOSED);
    Atomics.notify(this.cells, 0);
  }

  private read(where: string): number {
    const value = Atomics.load(this.cells, 0);
    if (value === DISPOSED) throw disposedError(where, this.name);
    return value;
  }

  private attempt(where: string): Sleep | undefined {
    requireRoster(where);
    for (let value = this.read(where); value > 0; value = this.read(where)) {
      if (Atomics.compareExchange(this.cells, 0, value, value - 1) === value) return undefined;
    }
    return { cells: this.cells, index: 0, value: 0 };
  }
}

/** A semaphore whose count starts at `value`. `name` is for errors. */
export function createSemaphore(value = 0, name = 'semaphore'): Semaphore {
  check.integer('createSemaphore', 'value', value, 0, MAX_VALUE);
  check.text('createSemaphore', 'name', name);
  return new Semaphore(value, name);
}
