import type { Pass } from '@craton/ecs-core';
import { BEGAN, DRAW_CALLS, ENDED, ENTITIES, SKIPPED, TICK, UPLOADED_BYTES, WORLD_BYTES } from './history.ts';
import type { Recorder } from './recorder.ts';

/** In the Trace Event Format: `X` is a span, `C` a counter and `M` a label. Times are in microseconds. */
export interface TraceEvent {
  readonly name: string;
  readonly cat: string;
  readonly ph: 'X' | 'C' | 'M';
  readonly ts: number;
  readonly dur?: number;
  readonly pid: number;
  readonly tid: number;
  readonly args: Readonly<Record<string, string | number>>;
}

/** As JSON, it opens in Chrome's performance panel and in Perfetto. */
export interface Trace {
  readonly traceEvents: readonly TraceEvent[];
  readonly displayTimeUnit: 'ms';
}

const THREAD = { pid: 1, tid: 1 };

/** In microseconds. Eighths are exact as doubles and as nanoseconds, so no viewer's rounding makes spans overlap. */
const GRAIN = 1 / 8;

type Span = TraceEvent & { readonly dur: number };

/** Viewers nest a span of no length wrongly, so one that the clock could not see gets a grain, and the next waits. */
function span(name: string, cat: string, [from, to]: number[], earliest: number, args: TraceEvent['args']): Span {
  const microseconds = (milliseconds: number): number => Math.round((milliseconds * 1000) / GRAIN) * GRAIN;
  const ts = Math.max(earliest, microseconds(from));
  return { name, cat, ph: 'X', ts, dur: Math.max(GRAIN, microseconds(to) - ts), ...THREAD, args };
}

/** One pass's span, its systems' spans, and last its counters, which are at its end. */
function passEvents(recorder: Recorder, pass: Pass, row: number, earliest: number): TraceEvent[] {
  const history = recorder[pass];
  const read = (field: number): number => history.read(row, field);
  const whole = span(pass, 'craton', [read(BEGAN), read(ENDED)], earliest, { tick: read(TICK) });
  let reached = whole.ts;
  const systems = history.systems.flatMap(({ name, phase, query }, index) => {
    const entities = history.systemEntities(row, index);
    if (entities === SKIPPED) return [];
    const times = [history.systemBegan(row, index), history.systemEnded(row, index)];
    const event = span(name, phase, times, reached, query ? { entities } : {});
    reached = event.ts + event.dur;
    return event;
  });
  const end = Math.max(reached, whole.ts + whole.dur);
  const counters = Object.entries({
    entities: ENTITIES,
    'world bytes': WORLD_BYTES,
    ...(pass === 'frame' && recorder.hasRenderer && { 'draw calls': DRAW_CALLS, 'uploaded bytes': UPLOADED_BYTES }),
  }).map(([name, field]): TraceEvent => ({
    name,
    cat: 'craton',
    ph: 'C',
    ts: end,
    ...THREAD,
    args: { value: read(field) },
  }));
  return [{ ...whole, dur: end - whole.ts }, ...systems, ...counters];
}

export function toTrace(recorder: Recorder): Trace {
  const traceEvents = Object.entries({ process_name: 'Craton', thread_name: 'Systems' }).map(
    ([name, label]): TraceEvent => ({ name, cat: '__metadata', ph: 'M', ts: 0, ...THREAD, args: { name: label } }),
  );
  const passes = (['frame', 'tick'] as const).flatMap((pass) =>
    Array.from({ length: recorder[pass].length }, (_, row) => ({
      pass,
      row,
      began: recorder[pass].read(row, BEGAN),
      tick: recorder[pass].read(row, TICK),
    })),
  );
  for (const { pass, row } of passes.sort((a, b) => a.began - b.began || a.tick - b.tick)) {
    traceEvents.push(...passEvents(recorder, pass, row, traceEvents[traceEvents.length - 1].ts));
  }
  return { traceEvents, displayTimeUnit: 'ms' };
}
