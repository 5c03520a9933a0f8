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

/** Eighths are exact as doubles and as nanoseconds, so no viewer's rounding makes neighbours overlap. */
const microseconds = (milliseconds: number): number => Math.round(milliseconds * 8000) / 8;

function span(name: string, cat: string, from: number, to: number, args: TraceEvent['args']): TraceEvent {
  return { name, cat, ph: 'X', ts: microseconds(from), dur: microseconds(to) - microseconds(from), ...THREAD, args };
}

function* passEvents(recorder: Recorder, pass: Pass): Generator<TraceEvent> {
  const history = recorder[pass];
  const counters = {
    entities: ENTITIES,
    'world bytes': WORLD_BYTES,
    ...(pass === 'frame' && recorder.hasRenderer && { 'draw calls': DRAW_CALLS, 'uploaded bytes': UPLOADED_BYTES }),
  };
  for (let row = 0; row < history.length; row++) {
    const ended = history.read(row, ENDED);
    yield span(pass, 'craton', history.read(row, BEGAN), ended, { tick: history.read(row, TICK) });
    for (const [index, { name, phase, query }] of history.systems.entries()) {
      const entities = history.systemEntities(row, index);
      if (entities === SKIPPED) continue;
      yield span(
        name,
        phase,
        history.systemBegan(row, index),
        history.systemEnded(row, index),
        query ? { entities } : {},
      );
    }
    for (const [name, field] of Object.entries(counters)) {
      const args = { value: history.read(row, field) };
      yield { name, cat: 'craton', ph: 'C', ts: microseconds(ended), ...THREAD, args };
    }
  }
}

export function toTrace(recorder: Recorder): Trace {
  const labels = Object.entries({ process_name: 'Craton', thread_name: 'Systems' }).map(
    ([name, label]): TraceEvent => ({ name, cat: '__metadata', ph: 'M', ts: 0, ...THREAD, args: { name: label } }),
  );
  const events = [...passEvents(recorder, 'tick'), ...passEvents(recorder, 'frame')].sort((a, b) => a.ts - b.ts);
  return { traceEvents: [...labels, ...events], displayTimeUnit: 'ms' };
}
