import { setAlarm } from './alarm.ts';
import { check } from './check.ts';
import { MAX_CATCH_UP } from './loop.ts';
import { timeNow } from './time.ts';

export interface WallTimer {
  /** False once it has ended or is cancelled. */
  readonly active: boolean;
  /** Doing it twice, or from the timer's own callback, is harmless. */
  cancel(): void;
}

/** Is given the interval that has just passed, and returns the next in seconds. With 0 or nothing, the timer ends. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a callback that runs once has no return
export type WallTimerCallback = (interval: number, timer: WallTimer) => number | void;

/**
 * Calls back after `seconds` of real time, whatever any game is doing. Each interval counts from when the last was
 * due, so neither lateness nor the callback's own time adds drift. A callback that throws ends its timer.
 */
export function startWallTimer(seconds: number, callback: WallTimerCallback): WallTimer {
  check.number('startWallTimer', 'seconds', seconds, 0);
  check.callback('startWallTimer', 'callback', callback);
  let interval = seconds;
  let due = timeNow() + seconds;
  let cancelAlarm = setAlarm(due, fire);
  const timer = {
    active: true,
    cancel(): void {
      timer.active = false;
      cancelAlarm();
    },
  };

  function fire(): void {
    try {
      interval = callback(interval, timer) ?? 0;
      check.number('startWallTimer', 'the interval that the callback returns', interval, 0);
    } catch (error) {
      timer.cancel();
      throw error;
    }
    if (interval === 0) timer.cancel();
    if (!timer.active) return;
    // After a long sleep, the calls that were missed are dropped, as a loop drops ticks.
    due = Math.max(due, timeNow() - Math.max(MAX_CATCH_UP, interval)) + interval;
    cancelAlarm = setAlarm(due, fire);
  }
  return timer;
}
