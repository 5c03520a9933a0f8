export { canShareMemory } from './platform.ts';
export { createPool, type JobOptions, type Pool, type PoolOptions } from './pool/pool.ts';
export { createMutex, type Mutex } from './sync/mutex.ts';
export { createSemaphore, type Semaphore } from './sync/semaphore.ts';
export { currentThread, type ThreadInfo, type ThreadPriority } from './thread/context.ts';
export { setThreadPriority } from './thread/priority.ts';
export { startThread, type Thread, type ThreadOptions } from './thread/thread.ts';
export { createThreadLocal, type ThreadLocal } from './thread/thread-local.ts';
export { threadMain } from './thread/thread-main.ts';
