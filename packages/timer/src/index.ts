export type { Benchmark, BenchmarkOptions, Metric, Series } from './benchmark/benchmark.ts';
export { type Benchmarks, type BenchmarksOptions, createBenchmarks } from './benchmark/benchmarks.ts';
export { formatFigure, type Statistics, statistics } from './benchmark/statistics.ts';
export { check } from './check.ts';
export { type Clock, type ManualClock, manualClock, systemClock } from './clock.ts';
export { ClockReader } from './clock-reader.ts';
export { delay, delayBlocking, delayPrecise } from './delay.ts';
export { CratonError, type ErrorCode, messageOf } from './error.ts';
export { FrameMoment, Loop, type LoopHost, MAX_LOGIC_RATE, MAX_RENDER_RATE } from './loop.ts';
export type { LoopStats } from './loop-stats.ts';
export {
  clockResolution,
  coarseClockNote,
  PERFORMANCE_FREQUENCY,
  performanceCounter,
  timeNow,
  toNanoseconds,
  toSeconds,
} from './time.ts';
export { startWallTimer, type WallTimer, type WallTimerCallback } from './wall-timer.ts';
