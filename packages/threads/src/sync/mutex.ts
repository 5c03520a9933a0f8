import { check, CratonError } from '@craton/timer';
import { threadContext } from '../thread/context.ts';
import { isRunning, raiseSignal, signalIndex } from '../thread/roster.ts';
import { createCells, disposedError, requireRoster } from './cells.ts';
import { type Sleep, waitAsync, waitBlocking } from './wait.ts';

/** Holds FREE, DISPOSED, the owner's id, or minus the id of an owner that ended without unlocking. */
const OWNER = 0;
/** How many unlocks the owner owes. Only the owner touches it. */
const DEPTH = 1;

const FREE = 0;
const DISPOSED = -0x8000_0000;

/**
 * A re-entrant lock between threads. If its owner ends without unlocking it, every attempt to lock it from then on
 * fails with `thread-failed`, since what it guards may be half changed.
 */
export class Mutex {
  readonly name: string;
  // Not a #field, which would not be cloned to another thread.
  private readonly cells: Int32Array;

  /** @internal */
  constructor(name: string) {
    this.name = name;
    this.cells = createCells('createMutex', 2);
  }

  /** Blocks until this thread holds the mutex, or returns false after `timeout` seconds. The owner re-enters. */
  lock(timeout = Infinity): boolean {
    return waitBlocking('mutex.lock', timeout, () => this.attempt('mutex.lock', true));
  }

  /** Locks it if it is free or this thread holds it, and says whether it did. */
  tryLock(): boolean {
    return !this.attempt('mutex.tryLock', true);
  }

  /**
   * Waits until the mutex is wholly free and takes it, or resolves to false after `timeout` seconds. It never re-enters,
   * so two async tasks on one thread exclude each other. A task that holds it re-enters with `tryLock` or `lock`.
   */
  lockAsync(timeout = Infinity): Promise<boolean> {
    return waitAsync('mutex.lockAsync', timeout, () => this.attempt('mutex.lockAsync', false));
  }

  /** Runs `task` between a `lockAsync` and an `unlock`, which follows even a throw. */
  async withLock<T>(task: () => T | PromiseLike<T>): Promise<T> {
    check.callback('mutex.withLock', 'task', task);
    await waitAsync('mutex.withLock', Infinity, () => this.attempt('mutex.withLock', false));
    try {
      return await task();
    } finally {
      this.unlock();
    }
  }

  /** Undoes one lock. It is an error unless this thread holds the mutex. */
  unlock(): void {
    const roster = requireRoster('mutex.unlock');
    const context = threadContext();
    const owner = Atomics.load(this.cells, OWNER);
    if (owner === DISPOSED) throw disposedError('mutex.unlock', this.name);
    if (owner !== context.id) {
      throw new CratonError(
        'invalid-state',
        `mutex.unlock: thread "${context.name}" does not hold "${this.name}"; ` +
          `${owner > 0 ? `thread ${owner}` : 'no thread'} does. Unlock once for each lock, on the thread that locked.`,
      );
    }
    if (--this.cells[DEPTH] > 0) return;
    context.mutexesHeld--;
    Atomics.compareExchange(this.cells, OWNER, owner, FREE);
    raiseSignal(roster, owner);
  }

  /** Makes every waiter, and every later call on any thread, fail with `invalid-state`. Twice is harmless. */
  dispose(): void {
    const roster = requireRoster('mutex.dispose');
    const context = threadContext();
    const owner = Atomics.exchange(this.cells, OWNER, DISPOSED);
    if (owner === context.id) context.mutexesHeld--;
    if (owner > 0) raiseSignal(roster, owner);
  }

  private attempt(where: string, reenter: boolean): Sleep | undefined {
    const roster = requireRoster(where);
    const context = threadContext();
    const { cells } = this;
    for (;;) {
      const owner = Atomics.compareExchange(cells, OWNER, FREE, context.id);
      if (owner === FREE || (reenter && owner === context.id)) {
        if (cells[DEPTH]++ === 0) context.mutexesHeld++;
        return undefined;
      }
      if (owner === DISPOSED) throw disposedError(where, this.name);
      if (owner < 0) {
        throw new CratonError(
          'thread-failed',
          `${where}: thread ${-owner} ended while it held "${this.name}", so what that guards may be half changed. ` +
            'Rebuild it under a new mutex, and unlock in a `finally`.',
        );
      }
      // The signal is read before the checks, so an unlock or an end that follows them cuts the sleep short.
      const index = signalIndex(owner);
      const value = Atomics.load(roster, index);
      if (!isRunning(roster, owner)) Atomics.compareExchange(cells, OWNER, owner, -owner);
      else if (Atomics.load(cells, OWNER) === owner) return { cells: roster, index, value };
    }
  }
}

/** An unlocked mutex. `name` is for errors. */
export function createMutex(name = 'mutex'): Mutex {
  check.text('createMutex', 'name', name);
  return new Mutex(name);
}
