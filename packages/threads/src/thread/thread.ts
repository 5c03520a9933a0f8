import { check, CratonError, startWallTimer } from '@craton/timer';
import { nodeThreads } from '../platform.ts';
import { checkTimeout, waitBlocking } from '../sync/wait.ts';
import { threadContext, type ThreadPriority } from './context.ts';
import { type Failure, failureError } from './failure.ts';
import { checkTransfer, nameFromUrl, openLink, unsendable } from './link.ts';
import type { Outcome } from './messages.ts';
import { pack, unpack } from './parcel.ts';
import { PRIORITIES } from './priority.ts';
import { signalIndex } from './roster.ts';
import { resolveBody } from './worker.ts';

export interface ThreadOptions {
  /** For errors and debuggers. By default, the body's file name. */
  readonly name?: string;
  /** The body's argument, copied at the call. Mutexes, semaphores and thread-locals in it arrive working. */
  readonly data?: unknown;
  /** Buffers and ports within `data` to move rather than copy. */
  readonly transfer?: readonly Transferable[];
  /** By default, that of the calling thread. */
  readonly priority?: ThreadPriority;
}

export interface Thread<Result = unknown> {
  readonly id: number;
  readonly name: string;
  /**
   * Resolves once the body has loaded, or the thread has ended. A browser loads a thread through its parent's event
   * loop, so a thread must await this before it blocks on something that its child will do.
   */
  readonly started: Promise<void>;
  /** False once the thread is known to have ended, in whatever way. */
  readonly running: boolean;
  /** As `joinAsync`, but it blocks. Only Node can: a browser hands over a result through its event loop alone. */
  join(timeout?: number): Result;
  /**
   * Gives the body's result, or fails with `thread-failed`, as often as it is asked. After `timeout` seconds it fails
   * with `limit-exceeded`, and the thread runs on.
   */
  joinAsync(timeout?: number): Promise<Result>;
  /** Gives up the result. The thread no longer keeps Node alive, and if it fails, the error goes to the console. */
  detach(): void;
  /** Stops the thread wherever it is, without its destructors. It is harmless once the thread has ended. */
  terminate(): void;
}

/** Runs a module that calls `threadMain` on a new thread, which ends when its body returns. */
export function startThread<Result = unknown>(body: string | URL, options: ThreadOptions = {}): Thread<Result> {
  const url = resolveBody('startThread', body);
  check.options('startThread', options, ['name', 'data', 'transfer', 'priority']);
  const { name = nameFromUrl(url), data, transfer = [], priority = threadContext().priority } = options;
  check.text('startThread', 'name', name);
  checkTransfer('startThread', transfer);
  check.oneOf('startThread', 'priority', priority, PRIORITIES);

  let outcome: Outcome | undefined;
  let detached = false;
  let joiners = 0;
  const link = openLink('startThread', { url, name, priority }, (report) => {
    outcome = report;
    if (detached) logFailure();
  });
  try {
    link.send({ data: pack(data), last: true }, transfer);
  } catch (cause) {
    link.terminate();
    throw unsendable('startThread', cause);
  }

  const errorOf = (failure: Failure): CratonError => failureError(`Thread "${name}" (id ${link.id})`, url, failure);

  function logFailure(): void {
    if (outcome?.failure && outcome.failure.kind !== 'terminated') console.error(errorOf(outcome.failure));
  }

  function checkJoin(where: string, timeout: number): void {
    checkTimeout(where, timeout);
    if (!detached) return;
    throw new CratonError('invalid-state', `${where}: thread "${name}" is detached. Join or detach it, not both.`);
  }

  function conclude(where: string, timeout: number): Result {
    if (!outcome) {
      throw new CratonError(
        'limit-exceeded',
        `${where}: thread "${name}" is still running after ${timeout} s. Join it again, or terminate it.`,
      );
    }
    if (outcome.failure) throw errorOf(outcome.failure);
    return unpack(outcome.result) as Result;
  }

  return {
    id: link.id,
    name,
    started: link.started,
    get running() {
      link.poll();
      return !outcome;
    },
    join(timeout = Infinity) {
      checkJoin('thread.join', timeout);
      const { roster } = threadContext();
      if (!roster || !nodeThreads()) {
        throw new CratonError(
          'unsupported-platform',
          `thread.join: a browser cannot block for the result of thread "${name}". Use \`await thread.joinAsync()\`.`,
        );
      }
      const index = signalIndex(link.id);
      waitBlocking('thread.join', timeout, () => {
        const value = Atomics.load(roster, index);
        link.poll();
        return outcome ? undefined : { cells: roster, index, value };
      });
      return conclude('thread.join', timeout);
    },
    async joinAsync(timeout = Infinity) {
      checkJoin('thread.joinAsync', timeout);
      joiners++;
      await new Promise<void>((resolve) => {
        const timer = timeout === Infinity ? undefined : startWallTimer(timeout, () => resolve());
        void link.stopped.then(() => {
          timer?.cancel();
          resolve();
        });
      });
      joiners--;
      link.poll();
      return conclude('thread.joinAsync', timeout);
    },
    detach() {
      if (detached) return;
      if (joiners > 0) {
        throw new CratonError(
          'invalid-state',
          `thread.detach: thread "${name}" is being joined. Join or detach it, not both.`,
        );
      }
      detached = true;
      link.hold(false);
      logFailure();
    },
    terminate() {
      link.poll();
      link.terminate();
    },
  };
}
