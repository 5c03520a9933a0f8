import { check, CratonError, messageOf } from '@craton/timer';
import { threadContext, type ThreadPriority } from './context.ts';
import type { Notice, Order, Report } from './messages.ts';
import { enrol, MAIN_ID, retire, signalIndex } from './roster.ts';
import { type PlatformWorker, startWorker } from './worker.ts';

export interface LinkPlan {
  readonly url: string;
  readonly name: string;
  readonly priority: ThreadPriority;
}

/** A parent's end of a thread. */
export interface Link extends Pick<PlatformWorker, 'hold' | 'poll'> {
  readonly id: number;
  readonly started: Promise<void>;
  /** Settles after the last report, once the worker has been stopped. */
  readonly stopped: Promise<unknown>;
  send(order: Order, transfer?: readonly Transferable[]): void;
  terminate(): void;
}

/** The name of a thread or a pool that was given none: its body's file, without the extension. */
export function nameFromUrl(url: string): string {
  return /^(?:file|https?):[^?#]*\/([^/?#.]+)[^/?#]*(?:[?#]|$)/.exec(url)?.[1] ?? 'thread';
}

export function checkTransfer(where: string, transfer: readonly Transferable[]): void {
  if (!Array.isArray(transfer)) check.fail(where, 'transfer', 'an array', transfer);
}

export function unsendable(where: string, cause: unknown): CratonError {
  return new CratonError(
    'invalid-argument',
    `${where}: data must be what structuredClone can copy, with any ports listed in transfer. ${messageOf(cause)}`,
    { cause },
  );
}

/** Starts a thread. However it ends, `listen` gets exactly one last report, and nothing after it. */
export function openLink(where: string, plan: LinkPlan, listen: (report: Report) => void): Link {
  const { roster, id: parent, priority } = threadContext();
  // With no shared counter, 52 random bits keep apart the ids that different threads give out.
  const id = roster ? enrol(where, roster, parent) : MAIN_ID + 1 + Math.floor(Math.random() * 2 ** 52);
  let ended = false;
  let markStarted: () => void;
  const started = new Promise<void>((resolve) => (markStarted = resolve));
  let markStopped: (stopping: Promise<unknown>) => void;
  const stopped = new Promise((resolve) => (markStopped = resolve));
  let worker: PlatformWorker;

  function receive(notice: Notice): void {
    markStarted();
    if (ended || notice === 'started') return;
    if (notice.last) {
      ended = true;
      if (roster) retire(roster, id);
      worker.port.close();
      markStopped(worker.stop());
    }
    listen(notice);
  }

  try {
    const setsPriority = plan.priority !== priority;
    worker = startWorker(where, { ...plan, id, roster, signal: signalIndex(id), setsPriority }, receive);
  } catch (error) {
    if (roster) retire(roster, id);
    throw error;
  }
  return {
    id,
    started,
    stopped,
    hold: (held) => void (ended || worker.hold(held)),
    poll: () => void (ended || worker.poll()),
    send: (order, transfer = []) => worker.port.postMessage(order, [...transfer]),
    terminate: () => receive({ failure: { kind: 'terminated', detail: '' }, last: true }),
  };
}
