/**
 * Threads, locks and worker pools, the same in Node and in a browser.
 * @module craton/threads
 */
export { canShareMemory } from './platform.ts';
export { createWorkerPool, type JobOptions, type WorkerPool, type WorkerPoolOptions } from './pool/pool.ts';
export { createMutex, type Mutex } from './sync/mutex.ts';
export { createSemaphore, type Semaphore } from './sync/semaphore.ts';
export { currentThread, type ThreadInfo, type ThreadPriority } from './thread/context.ts';
export { setThreadPriority } from './thread/priority.ts';
export { startThread, type Thread, type ThreadOptions } from './thread/thread.ts';
export { createThreadLocal, type ThreadLocal } from './thread/thread-local.ts';
export { threadMain } from './thread/thread-main.ts';
