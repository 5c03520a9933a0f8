import { check, CratonError } from '@craton/timer';
import { type Boot, findBoot } from './boot.ts';
import { threadContext } from './context.ts';
import { describeFailure } from './failure.ts';
import type { Notice, Order, Outcome, Report } from './messages.ts';
import { pack, unpack } from './parcel.ts';
import { setThreadPriority } from './priority.ts';
import { retire } from './roster.ts';
import { destroyLocals } from './thread-local.ts';

/**
 * Makes the calling module a thread's body. Call it once, at the module's top level. `body` gets the data of
 * `startThread`, or of each job of a pool, and what it returns or resolves to is the result.
 */
export function threadMain<Data>(body: (data: Data) => unknown): void {
  check.callback('threadMain', 'body', body);
  const boot = findBoot();
  if (!boot) {
    throw new CratonError(
      'invalid-state',
      "threadMain: this module is a thread's body, but was imported. Give its URL to startThread or createWorkerPool.",
    );
  }
  if (boot.serve) {
    throw new CratonError('invalid-state', `threadMain: thread "${boot.name}" already has a body. Call it only once.`);
  }
  boot.serve = () => serve(boot, body as (data: unknown) => unknown);
}

function serve(boot: Boot, body: (data: unknown) => unknown): void {
  const context = threadContext();
  const port: MessagePort & { ref?(): void; unref?(): void } = boot.port;
  let ended = false;

  function report(outcome: Outcome, last: boolean): void {
    try {
      port.postMessage({ ...outcome, last } satisfies Report);
    } catch (error) {
      port.postMessage({ failure: describeFailure('message', error), last } satisfies Report);
    }
  }

  function end(outcome: Outcome): void {
    if (ended) return;
    // A destructor that exits comes back here, and so still reports.
    const thrown = destroyLocals();
    ended = true;
    report(thrown.length > 0 && !outcome.failure ? { failure: describeFailure('threw', thrown[0]) } : outcome, true);
    // The parent may be blocked, so the thread records its own end.
    if (context.roster) retire(context.roster, context.id);
  }

  async function obey({ data, last }: Order): Promise<void> {
    // With the port let go, Node exits from a body that awaits what can never settle, rather than hang.
    port.unref?.();
    let outcome: Outcome;
    try {
      outcome = { result: pack(data && (await body(unpack(data)))) };
    } catch (error) {
      outcome = { failure: describeFailure('threw', error) };
    }
    // A job that keeps a mutex takes its thread with it: waiters then get an error, and no later job re-enters.
    if (last || context.mutexesHeld > 0) return end(outcome);
    if (ended) return;
    port.ref?.();
    report(outcome, false);
  }

  boot.fail = (kind, thrown) => end({ failure: describeFailure(kind, thrown) });
  if (boot.setsPriority) setThreadPriority(context.priority);
  port.onmessage = (event: MessageEvent<Order>) => void (ended || obey(event.data));
  port.onmessageerror = () => boot.fail('message', 'its data could not be read');
  port.postMessage('started' satisfies Notice);
}
