import type { Context, ThreadInfo } from './context.ts';
import type { FailureKind } from './failure.ts';
import type { Roster } from './roster.ts';

/** What a new worker is told. */
export interface Start extends ThreadInfo {
  readonly url: string;
  readonly port: MessagePort;
  /** False where the priority is the parent's, which the system hands down by itself. */
  readonly setsPriority: boolean;
  readonly roster: Roster | undefined;
  /** The index in the roster of the cell that a blocking join sleeps on. */
  readonly signal: number;
}

/** Where the boot script meets whichever copy of this package the body brings. */
export interface Boot extends Start {
  /** Ends the thread. `threadMain` replaces it with one that also runs destructors. */
  fail(kind: FailureKind, thrown: unknown): void;
  /** Set by `threadMain`, and called once the whole module has run. */
  serve?: () => void;
  context?: Context;
}

/**
 * The first code of every worker: it loads the body, and sees that each way to end is reported.
 * It is text so that no bundler has to find it, or can rewrite it. It is valid both as a script and as a module.
 */
export const BOOT_SCRIPT = `
const node = globalThis.process?.getBuiltinModule?.('node:worker_threads');

function begin(boot) {
  Object.defineProperty(globalThis, Symbol.for('craton.thread'), { value: boot });
  boot.fail = (kind, thrown) => {
    const failure = { kind, detail: String(thrown?.message ?? thrown) };
    try {
      failure.cause = structuredClone(thrown);
    } catch {}
    boot.port.postMessage({ last: true, failure });
    if (!boot.roster) return;
    Atomics.add(boot.roster, boot.signal, 1);
    Atomics.notify(boot.roster, boot.signal);
  };

  if (node) {
    process.on('uncaughtException', (error) => boot.fail('threw', error));
    process.on('unhandledRejection', (error) => boot.fail('threw', error));
    process.on('exit', (code) => boot.fail('exited', 'exit code ' + code));
    // Node holds output back until the parent asks for more, and drops what is held when the thread ends.
    for (const stream of [process.stdout, process.stderr]) {
      const send = stream._writev.bind(stream);
      stream._writev = (chunks, done) => (send(chunks, () => {}), done());
    }
  } else {
    const uncaught = (event, thrown) => (event.preventDefault(), boot.fail('threw', thrown));
    addEventListener('error', (event) => uncaught(event, event.error ?? event.message));
    addEventListener('unhandledrejection', (event) => uncaught(event, event.reason));
    // A browser tells no one that a worker has closed itself.
    const close = self.close.bind(self);
    self.close = () => (boot.fail('exited', 'it called close()'), close());
  }

  import(boot.url).then(
    () => (boot.serve ? boot.serve() : boot.fail('load', 'it never calls threadMain(body). Call that at its top level')),
    (error) => boot.fail('load', error),
  );
}

if (node) begin(node.workerData);
else addEventListener('message', (event) => begin(event.data), { once: true });
`;

/** Undefined on a thread that this package did not start. */
export function findBoot(): Boot | undefined {
  return (globalThis as Record<symbol, Boot | undefined>)[Symbol.for('craton.thread')];
}
