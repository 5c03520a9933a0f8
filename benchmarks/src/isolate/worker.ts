import { parentPort, workerData } from 'node:worker_threads';
import type { Job, JobAddress, Jobs } from './job.ts';

const address = workerData as JobAddress;
const { jobs } = (await import(address.module)) as { jobs: Jobs };
const job = await jobs[address.job]();
parentPort?.on('message', async (call: keyof Job) => parentPort?.postMessage(await job[call]()));
parentPort?.postMessage('ready');
