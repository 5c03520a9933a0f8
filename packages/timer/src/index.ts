/**
 * Clocks, waits, wall-clock timers and micro-benchmarks.
 * @module craton/timer
 */
export type { Benchmark, BenchmarkOptions, Metric, Series } from './benchmark/benchmark.ts';
export { type Benchmarks, type BenchmarksOptions, createBenchmarks } from './benchmark/benchmarks.ts';
export { type Statistics, statistics } from './benchmark/statistics.ts';
export { check } from './check.ts';
export { type Clock, type ManualClock, manualClock, systemClock } from './clock.ts';
export { delay, delayBlocking, delayPrecise } from './delay.ts';
export { CratonError, type ErrorCode, messageOf } from './error.ts';
export type { LoopStats } from './loop-stats.ts';
export {
  clockResolution,
  PERFORMANCE_FREQUENCY,
  performanceCounter,
  timeNow,
  toNanoseconds,
  toSeconds,
} from './time.ts';
export { startWallTimer, type WallTimer, type WallTimerCallback } from './wall-timer.ts';
