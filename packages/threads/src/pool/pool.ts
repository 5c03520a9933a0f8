import { check, CratonError } from '@craton/timer';
import FlatQueue from 'flatqueue';
import { threadContext, type ThreadPriority } from '../thread/context.ts';
import { type Failure, failureError } from '../thread/failure.ts';
import { checkTransfer, type Link, nameFromUrl, openLink, unsendable } from '../thread/link.ts';
import type { Report } from '../thread/messages.ts';
import { pack, type Parcel, unpack } from '../thread/parcel.ts';
import { PRIORITIES } from '../thread/priority.ts';
import { resolveBody } from '../thread/worker.ts';

export interface WorkerPoolOptions {
  /** Its threads are `name-1`, `name-2` and so on. By default, the body's file name. */
  readonly name?: string;
  /** The most threads at once. By default, one fewer than the cores, from 1 to 4. */
  readonly size?: number;
}

export interface JobOptions {
  /** A job waits behind those of a higher priority, and earlier ones of its own. By default, the calling thread's. */
  readonly priority?: ThreadPriority;
  /** Buffers and ports within the data to move rather than copy. */
  readonly transfer?: readonly Transferable[];
}

export interface WorkerPool<Data = unknown, Result = unknown> {
  readonly name: string;
  readonly size: number;
  /** Jobs that are queued or running. */
  readonly pending: number;
  /** Queues a call of the body on a copy of `data`, taken now. A job that fails, with `thread-failed`, fails alone. */
  run(data: Data, options?: JobOptions): Promise<Result>;
  /** Refuses new jobs, finishes the others, and ends the threads, whose destructors run. */
  close(): Promise<void>;
  /** Refuses new jobs, stops the threads wherever they are, and fails every pending job. */
  terminate(): void;
}

interface Job<Result> {
  readonly data: Parcel;
  readonly transfer: readonly Transferable[];
  resolve(result: Result): void;
  reject(error: unknown): void;
}

const MAX_SIZE = 256;
/** Leaves the queue's keys room to count jobs below their priority. */
const JOBS_PER_PRIORITY = 2 ** 50;

function defaultSize(): number {
  const cores =
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.('node:os').availableParallelism() ??
    2;
  return Math.max(1, Math.min(4, cores - 1));
}

/**
 * A queue of jobs for a module that calls `threadMain`. Threads start as jobs need them, take one job at a time, and
 * are replaced if they die. An idle pool does not keep Node alive.
 */
export function createWorkerPool<Data = unknown, Result = unknown>(
  body: string | URL,
  options: WorkerPoolOptions = {},
): WorkerPool<Data, Result> {
  const url = resolveBody('createWorkerPool', body);
  check.options('createWorkerPool', options, ['name', 'size']);
  const { name = nameFromUrl(url), size = defaultSize() } = options;
  check.text('createWorkerPool', 'name', name);
  check.integer('createWorkerPool', 'size', size, 1, MAX_SIZE);

  const queue = new FlatQueue<Job<Result>>();
  const idle = new Set<Link>();
  const busy = new Map<Link, Job<Result>>();
  let jobsQueued = 0;
  let threadsStarted = 0;
  let closing: Promise<void> | undefined;
  let onDrained: (() => void) | undefined;

  const jobError = (failure: Failure): CratonError => failureError(`A job of pool "${name}"`, url, failure);

  function failQueued(failure: Failure): void {
    for (let job = queue.pop(); job; job = queue.pop()) job.reject(jobError(failure));
  }

  function receive(link: Link, { result, failure, last }: Report): void {
    const job = busy.get(link);
    busy.delete(link);
    if (last) idle.delete(link);
    else idle.add(link);
    link.hold(false);

    if (!failure) job?.resolve(unpack(result) as Result);
    else if (job) job.reject(jobError(failure));
    else if (failure.kind !== 'terminated') console.error(failureError(`A thread of pool "${name}"`, url, failure));
    // Each queued job would otherwise start a thread only to learn the same.
    if (failure?.kind === 'load') failQueued(failure);
    dispatch();
    if (busy.size === 0) onDrained?.();
  }

  function addThread(): Link {
    const plan = { url, name: `${name}-${++threadsStarted}`, priority: threadContext().priority };
    const link = openLink('pool.run', plan, (report) => receive(link, report));
    link.hold(false);
    idle.add(link);
    return link;
  }

  function assign(job: Job<Result>): void {
    const [link = addThread()] = idle;
    try {
      link.send({ data: job.data, last: false }, job.transfer);
    } catch (cause) {
      throw unsendable('pool.run', cause);
    }
    idle.delete(link);
    busy.set(link, job);
    link.hold(true);
  }

  function dispatch(): void {
    while (busy.size < size) {
      const job = queue.pop();
      if (!job) return;
      try {
        assign(job);
      } catch (error) {
        job.reject(error);
      }
    }
  }

  function submit(data: Data, jobOptions: JobOptions, settle: Pick<Job<Result>, 'resolve' | 'reject'>): void {
    check.options('pool.run', jobOptions, ['priority', 'transfer']);
    const { priority = threadContext().priority, transfer = [] } = jobOptions;
    check.oneOf('pool.run', 'priority', priority, PRIORITIES);
    checkTransfer('pool.run', transfer);
    if (closing) throw new CratonError('invalid-state', `pool.run: pool "${name}" is closed. Create another.`);

    const load = { data: pack(data), transfer };
    if (busy.size < size) return assign({ ...load, ...settle });
    try {
      // The caller may change the data while the job waits.
      const copy = structuredClone(load, { transfer: [...transfer] });
      queue.push({ ...copy, ...settle }, PRIORITIES.indexOf(priority) * JOBS_PER_PRIORITY + jobsQueued++);
    } catch (cause) {
      throw unsendable('pool.run', cause);
    }
  }

  async function drain(): Promise<void> {
    if (busy.size > 0) await new Promise<void>((resolve) => (onDrained = resolve));
    for (const link of idle) {
      link.hold(true);
      link.send({ last: true });
    }
    await Promise.all([...idle].map((link) => link.stopped));
  }

  return {
    name,
    size,
    get pending() {
      return queue.length + busy.size;
    },
    run(data, jobOptions = {}) {
      return new Promise((resolve, reject) => submit(data, jobOptions, { resolve, reject }));
    },
    close: () => (closing ??= drain()),
    terminate() {
      closing ??= Promise.resolve();
      failQueued({ kind: 'terminated', detail: '' });
      for (const link of [...busy.keys(), ...idle]) link.terminate();
    },
  };
}
