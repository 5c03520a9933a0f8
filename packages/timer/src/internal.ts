// For Craton's other packages. Games cannot import it, so it may change freely.
export { formatFigure } from './benchmark/statistics.ts';
export { ClockReader } from './clock-reader.ts';
export { FrameMoment, Loop, type LoopHost, MAX_LOGIC_RATE, MAX_RENDER_RATE } from './loop.ts';
export { coarseClockNote } from './time.ts';
