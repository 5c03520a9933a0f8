import { check } from './check.ts';

/** Where a loop gets its time and its wake-ups. All times are in seconds. A clock serves one loop. */
export interface Clock {
  /** Time from any fixed start; it never goes back. */
  now(): number;
  /** Calls `wake` once: at the display's next frame or, where there is no display, after `delay()`. */
  request(wake: (now: number) => void, delay: () => number): void;
  /** Withdraws the pending request. */
  cancel(): void;
}

/** Real time: animation frames in a browser, timeouts elsewhere. */
export function systemClock(): Clock {
  const now = (): number => performance.now() / 1000;
  let pending: ((now: number) => void) | undefined;

  if (typeof requestAnimationFrame === 'function') {
    let frame = 0;
    const onFrame = (milliseconds: number): void => pending?.(milliseconds / 1000);
    return {
      now,
      request(wake) {
        pending = wake;
        frame = requestAnimationFrame(onFrame);
      },
      cancel: () => cancelAnimationFrame(frame),
    };
  }

  let timeout: ReturnType<typeof setTimeout> | undefined;
  const onTimeout = (): void => pending?.(now());
  return {
    now,
    request(wake, delay) {
      pending = wake;
      timeout = setTimeout(onTimeout, Math.ceil(delay() * 1000));
    },
    cancel: () => clearTimeout(timeout),
  };
}

export interface ManualClock extends Clock {
  /** Moves time on and wakes the loop once, as one frame of a display would. */
  advance(seconds: number): void;
}

/** A clock that moves only when told to, for tests and for hosts that have a loop of their own. */
export function manualClock(): ManualClock {
  let pending: ((now: number) => void) | undefined;
  const state = { now: 0 };
  return {
    now: () => state.now,
    request(wake) {
      pending = wake;
    },
    cancel() {
      pending = undefined;
    },
    advance(seconds) {
      check.number('clock.advance', 'seconds', seconds, 0);
      state.now += seconds;
      const wake = pending;
      pending = undefined;
      wake?.(state.now);
    },
  };
}
