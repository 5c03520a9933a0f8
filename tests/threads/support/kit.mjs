import * as threads from 'craton/threads';

/** The package, and shorthands that let a test write a thread's work in place. `body` is the URL of run-task.mjs. */
export function createKit(body) {
  /** Data that makes the body call `work(kit, data)`. `work` travels as text, so it closes over nothing. */
  const task = (work, data) => ({ source: String(work), data });
  return {
    ...threads,
    body,
    task,
    spawn: (work, data, options) => threads.startThread(body, { ...options, data: task(work, data) }),
    sharedInts: (length) => new Int32Array(new SharedArrayBuffer(length * 4)),
    pause: (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000)),
    /** What `action` throws or rejects with, in a form that leaves a page. */
    async caught(action) {
      try {
        return { returned: await action() };
      } catch ({ name, code, message, cause }) {
        return { name, code, message, cause: { name: cause?.name, code: cause?.code, message: cause?.message } };
      }
    },
  };
}
