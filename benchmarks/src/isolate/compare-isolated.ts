import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { compare, type Comparison, type Contender, type Timing } from '../compare.ts';
import type { Job, JobAddress } from './job.ts';

export type IsolatedContender = JobAddress & Pick<Contender, 'name' | 'target'>;

async function ask<Answer>(worker: Worker, call: keyof Job): Promise<Answer> {
  worker.postMessage(call);
  const [answer] = await once(worker, 'message');
  return answer as Answer;
}

/** As `compare`, with each contender in a worker of its own, so that none shares inline caches or garbage. */
export async function compareIsolated(
  comparison: Omit<Comparison, 'contenders'> & { readonly contenders: readonly IsolatedContender[] },
): Promise<void> {
  const workers: Worker[] = [];
  try {
    const contenders: Contender[] = [];
    for (const { name, target, ...address } of comparison.contenders) {
      const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: address });
      workers.push(worker);
      await once(worker, 'message');
      contenders.push({
        name,
        target,
        run: () => ask<Timing>(worker, 'run'),
        result: () => ask<number[]>(worker, 'result'),
      });
    }
    await compare({ ...comparison, contenders });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
