import { check, CratonError, messageOf } from '@craton/timer';
import { nodeThreads } from '../platform.ts';
import { BOOT_SCRIPT, findBoot, type Start } from './boot.ts';
import type { Failure } from './failure.ts';
import type { Notice, Report } from './messages.ts';

/** What differs between Node's workers and a browser's. */
export interface PlatformWorker {
  readonly port: MessagePort;
  /** Whether it keeps Node's process alive. */
  hold(held: boolean): void;
  /** Hands over the notices that have arrived, without a turn of the event loop. Only Node can. */
  poll(): void;
  stop(): Promise<unknown>;
}

type Plan = Omit<Start, 'port'>;
type Listener = (notice: Notice) => void;

const lastWord = (failure: Failure): Report => ({ failure, last: true });

/** A body's absolute URL. Text is a URL or, in Node, a path; within a browser's thread it is relative to the body. */
export function resolveBody(where: string, body: string | URL): string {
  const text = typeof body === 'object' ? body?.href : body;
  if (typeof text !== 'string' || text === '') check.fail(where, 'body', "a module's URL", body);
  if (nodeThreads()) {
    // One letter before the colon is a Windows drive.
    return /^[a-z][a-z\d+.-]+:/i.test(text) ? text : process.getBuiltinModule('node:url').pathToFileURL(text).href;
  }
  try {
    return new URL(text, findBoot()?.url ?? globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch {
    return check.fail(where, 'body', "a module's URL", body);
  }
}

function startInNode(node: NonNullable<ReturnType<typeof nodeThreads>>, plan: Plan, listen: Listener): PlatformWorker {
  const { port1, port2 } = new node.MessageChannel();
  const workerData = { ...plan, port: port2 };
  const worker = new node.Worker(BOOT_SCRIPT, { eval: true, name: plan.name, workerData, transferList: [port2] });
  function poll(): void {
    for (let next; (next = node.receiveMessageOnPort(port1));) listen(next.message);
  }
  function lose(failure: Failure): void {
    // The thread's own account comes first.
    poll();
    listen(lastWord(failure));
  }
  worker.on('error', (cause) => lose({ kind: 'crashed', detail: messageOf(cause), cause }));
  worker.on('exit', (code) => lose({ kind: 'exited', detail: `exit code ${code}` }));
  port1.on('message', listen).unref();
  return {
    port: port1 as unknown as MessagePort,
    hold: (held) => (held ? worker.ref() : worker.unref()),
    poll,
    stop: () => worker.terminate(),
  };
}

function startInBrowser(plan: Plan, listen: Listener): PlatformWorker {
  const { port1, port2 } = new MessageChannel();
  const script = URL.createObjectURL(new Blob([BOOT_SCRIPT], { type: 'text/javascript' }));
  const worker = new Worker(script, { type: 'module', name: plan.name });
  worker.onerror = (event) => {
    event.preventDefault();
    const detail = event.message ?? 'no worker started. A Content-Security-Policy must allow "worker-src blob:"';
    listen(lastWord({ kind: 'load', detail }));
  };
  worker.postMessage({ ...plan, port: port2 } satisfies Start, [port2]);
  port1.onmessage = (event: MessageEvent<Notice>) => listen(event.data);
  return {
    port: port1,
    hold() {},
    poll() {},
    async stop() {
      worker.terminate();
      URL.revokeObjectURL(script);
    },
  };
}

/** `listen` gets the thread's notices, and a last report from here if it dies without its own. */
export function startWorker(where: string, plan: Plan, listen: Listener): PlatformWorker {
  const node = nodeThreads();
  try {
    const worker = node ? startInNode(node, plan, listen) : startInBrowser(plan, listen);
    worker.port.onmessageerror = () => listen(lastWord({ kind: 'message', detail: 'its result could not be read' }));
    return worker;
  } catch (cause) {
    throw new CratonError(
      'unsupported-platform',
      `${where}: no worker can be started here for thread "${plan.name}": ${messageOf(cause)}`,
      { cause },
    );
  }
}
