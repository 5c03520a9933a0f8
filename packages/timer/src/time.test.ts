import { jest } from '@jest/globals';
import {
  clockResolution,
  delay,
  delayBlocking,
  delayPrecise,
  PERFORMANCE_FREQUENCY,
  performanceCounter,
  startWallTimer,
  timeNow,
  toNanoseconds,
  toSeconds,
} from './index.ts';
import { coarseClockNote } from './internal.ts';

/** Milliseconds that the clock is ahead of the fake timeouts, as it is after code has been busy. */
let busy;
/** Milliseconds that each reading of the clock takes. */
let readingCost;
const milliseconds = () => Math.round(timeNow() * 1000);

beforeEach(() => {
  jest.useFakeTimers({ now: 0, doNotFake: ['performance'] });
  busy = readingCost = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => Date.now() + (busy += readingCost));
});
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test('time now is in seconds, and the counter over its frequency agrees with it', () => {
  const [time, count] = [timeNow(), performanceCounter()];
  jest.advanceTimersByTime(2500);
  expect(timeNow() - time).toBe(2.5);
  expect(Number(performanceCounter() - count) / Number(PERFORMANCE_FREQUENCY)).toBe(2.5);
});

test('seconds and nanoseconds convert both ways, exactly for a Unix time', () => {
  expect(toNanoseconds(1_797_736_901)).toBe(1_797_736_901_000_000_000n);
  expect(toSeconds(1_797_736_901_000_000_000n)).toBe(1_797_736_901);
  expect([toNanoseconds(-1.25), toSeconds(-1_250_000_000n)]).toEqual([-1_250_000_000n, -1.25]);
  expect(() => toSeconds(5)).toFailWith('invalid-argument', 'must be a bigint');
});

test("a clock's steps are measured, and a time of few steps gets a note", () => {
  let readings = 0;
  performance.now.mockImplementation(() => Math.floor(readings++ / 7) / 10);
  expect(clockResolution()).toBeCloseTo(0.0001, 9);
  expect(coarseClockNote(0.0009, 0.0001)).toMatch('steps of 0.1 ms, so a time under 1 ms');
  expect(coarseClockNote(0.0011, 0.0001)).toBeUndefined();
});

describe('delays', () => {
  async function endOf(promise, limit) {
    let end;
    void promise.then(() => (end = timeNow()));
    await jest.advanceTimersByTimeAsync(limit);
    return end;
  }

  test('a delay is never short, even when its timeout fires early', async () => {
    const waiting = delay(0.1);
    busy = -3;
    expect(await endOf(waiting, 500)).toBeCloseTo(0.1, 9);
  });

  test('a delay can be longer than a timeout can', async () => {
    expect(await endOf(delay(40 * 86_400), 41 * 86_400_000)).toBe(40 * 86_400);
  });

  test('a precise delay ends between whole milliseconds, and sleeps for most of the way', async () => {
    readingCost = 0.01;
    const end = await endOf(delayPrecise(0.0503), 500);
    expect(end).toBeGreaterThanOrEqual(0.0503);
    expect(end).toBeLessThan(0.0504);
    expect(busy).toBeLessThan(5.1);
  });

  test('a blocking delay sleeps again if it is woken early', () => {
    const wait = jest.spyOn(Atomics, 'wait').mockImplementation((...args) => void (busy += Math.min(30, args[3])));
    delayBlocking(0.05);
    expect([milliseconds(), wait.mock.calls.length]).toEqual([50, 2]);
  });

  test('bad lengths are refused', async () => {
    expect(await delay(-1).catch((error) => error)).toFailWith('invalid-argument', 'delay: seconds');
    expect(await delayPrecise(NaN).catch((error) => error)).toFailWith('invalid-argument', 'NaN');
    expect(() => delayBlocking('1')).toFailWith('invalid-argument', '"1"');
  });
});

describe('wall-clock timers', () => {
  test('a callback gets the last interval, returns the next, and ends with 0', () => {
    const calls = [];
    const timer = startWallTimer(0.1, (interval) => (calls.push([milliseconds(), interval]) < 3 ? interval * 2 : 0));
    jest.advanceTimersByTime(5000);
    expect(calls).toEqual([
      [100, 0.1],
      [300, 0.2],
      [700, 0.4],
    ]);
    expect([timer.active, jest.getTimerCount()]).toEqual([false, 0]);
  });

  test("a callback's own running time adds no drift", () => {
    const times = [];
    startWallTimer(0.1, (interval) => {
      times.push(milliseconds());
      busy += 25;
      return times.length < 100 ? interval : undefined;
    });
    jest.runAllTimers();
    expect(times).toEqual(Array.from({ length: 100 }, (_, call) => 100 * (call + 1)));
  });

  test('after an hour asleep it does not fire for every missed interval', () => {
    const callback = jest.fn((interval) => interval);
    startWallTimer(0.1, callback);
    busy = 3_600_000;
    jest.advanceTimersByTime(110);
    expect(callback).toHaveBeenCalledTimes(3);
  });

  test('it can be cancelled from outside, or from its callback', () => {
    const outside = jest.fn(() => 1);
    const inside = jest.fn((_, timer) => (timer.cancel(), 1));
    startWallTimer(1, outside).cancel();
    startWallTimer(1, inside);
    jest.advanceTimersByTime(5000);
    expect([outside.mock.calls.length, inside.mock.calls.length]).toEqual([0, 1]);
  });

  test('a bad interval ends it with an error', () => {
    const timer = startWallTimer(1, () => -1);
    expect(() => jest.advanceTimersByTime(1000)).toFailWith('invalid-argument', 'that the callback returns');
    expect(timer.active).toBe(false);
    expect(() => startWallTimer(() => 1, 1)).toFailWith('invalid-argument', 'seconds');
  });
});
