export { check } from './check.ts';
export { type Clock, type ManualClock, manualClock, systemClock } from './clock.ts';
export { CratonError, type ErrorCode, messageOf } from './error.ts';
export { FrameMoment, Loop, type LoopHost, MAX_LOGIC_RATE, MAX_RENDER_RATE } from './loop.ts';
export type { LoopStats } from './loop-stats.ts';
