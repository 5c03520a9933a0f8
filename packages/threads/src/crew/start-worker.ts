import { messageOf } from '@craton/timer';
import { nodeThreads } from '../platform.ts';
import type { WorkerSetup } from './control.ts';
import { work } from './work.ts';

export interface CrewWorker {
  readonly ready: Promise<void>;
  stop(): void;
}

export const workerName = (number: number): string => `craton-worker-${number}`;

/** `onEnd` is told why, if the worker ends at any time. */
export function startWorker(setup: WorkerSetup, onEnd: (reason: string) => void): CrewWorker {
  const name = workerName(setup.number);
  const node = nodeThreads();
  if (node) {
    const source = `const { parentPort, workerData } = require('node:worker_threads');
      parentPort.postMessage(0); (${work})(workerData);`;
    // The caller's flags, such as --input-type or a loader, are not for this script.
    const worker = new node.Worker(source, { eval: true, name, workerData: setup, execArgv: [] });
    worker.on('error', (error) => onEnd(messageOf(error))).on('exit', (code) => onEnd(`it exited with code ${code}`));
    return {
      ready: new Promise<void>((resolve) => worker.once('message', resolve)).then(() => worker.unref()),
      stop: () => void worker.terminate(),
    };
  }
  const source = `onmessage = ({ data }) => { postMessage(0); (${work})(data); };`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(url, { name });
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd(event.message || 'its script was refused; a Content-Security-Policy must allow "worker-src blob:"');
  };
  worker.postMessage(setup);
  return {
    ready: new Promise((resolve) => (worker.onmessage = () => resolve())),
    stop() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
}
