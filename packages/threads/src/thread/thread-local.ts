import { check } from '@craton/timer';
import { threadContext } from './context.ts';

/** A destructor may store new values. As in POSIX, those get only so many more turns. */
const DESTRUCTOR_ROUNDS = 4;

/** One key with a separate value on each thread. It can be passed to other threads; its values stay where they are. */
export class ThreadLocal<T> {
  private readonly key: string;

  /** @internal */
  constructor(key: string) {
    this.key = key;
  }

  /** The calling thread's value, or undefined if it has set none. */
  get(): T | undefined {
    return threadContext().locals.get(this.key)?.value as T | undefined;
  }

  /**
   * Sets the calling thread's value; undefined clears it. `destructor` is called with the value when the thread ends,
   * unless it is terminated. A value that is replaced or cleared is not destroyed.
   */
  set(value: T | undefined, destructor?: (value: T) => void): void {
    if (destructor !== undefined) check.callback('threadLocal.set', 'destructor', destructor);
    const { locals } = threadContext();
    locals.delete(this.key);
    if (value !== undefined) locals.set(this.key, { value, destroy: destructor && (() => destructor(value)) });
  }
}

export function createThreadLocal<T>(): ThreadLocal<T> {
  const context = threadContext();
  return new ThreadLocal(`${context.id}:${context.localsCreated++}`);
}

/** Runs the calling thread's destructors, newest first, and returns what any of them threw. */
export function destroyLocals(): unknown[] {
  const { locals } = threadContext();
  const thrown: unknown[] = [];
  for (let round = 0; round < DESTRUCTOR_ROUNDS; round++) {
    for (const key of [...locals.keys()].reverse()) {
      const local = locals.get(key);
      locals.delete(key);
      try {
        local?.destroy?.();
      } catch (error) {
        thrown.push(error);
      }
    }
  }
  return thrown;
}
