import { check } from '@craton/timer';
import { threadContext, type ThreadPriority } from './context.ts';

/** Most urgent first. */
export const PRIORITIES: readonly ThreadPriority[] = ['high', 'normal', 'low'];

const NICENESS = { high: -10, normal: 0, low: 10 };

/**
 * Sets the calling thread's priority, which is the default for the jobs that it queues and the threads that it starts.
 * Returns whether the system's scheduler took it too: only in Node on Linux, and a rise only with the privilege.
 */
export function setThreadPriority(priority: ThreadPriority): boolean {
  check.oneOf('setThreadPriority', 'priority', priority, PRIORITIES);
  threadContext().priority = priority;
  // Linux keeps a niceness for each thread. Elsewhere this call would change the whole process.
  if (globalThis.process?.platform !== 'linux') return false;
  try {
    process.getBuiltinModule('node:os').setPriority(NICENESS[priority]);
    return true;
  } catch {
    return false;
  }
}
