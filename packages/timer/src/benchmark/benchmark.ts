import { check } from '../check.ts';
import type { Clock } from '../clock.ts';
import { ClockReader } from '../clock-reader.ts';
import { CratonError } from '../error.ts';
import { clockResolution, coarseClockNote } from '../time.ts';
import { formatFigure, type Statistics, statistics } from './statistics.ts';

/** For `latency` lower is better, and for `throughput` higher. */
export type Metric = 'latency' | 'throughput';

/** Measurements as plain data, which a worker can post and a report can draw. */
export interface Series {
  readonly name: string;
  readonly unit: string;
  readonly metric: Metric;
  /** In the order that they were taken. */
  readonly samples: ArrayLike<number>;
  /** A reason to doubt the figures. */
  readonly note?: string;
}

export interface BenchmarkOptions {
  /** By default `throughput` if the unit has a slash, and otherwise `latency`. */
  readonly metric?: Metric;
  /** For latency: `s`, `ms` (the default), `µs` or `us`, `ns`. For throughput: work over one of those; `ops/s` by default. */
  readonly unit?: string;
  /** How many samples to make room for; 1,024 by default. When they are used up, the room doubles. */
  readonly runs?: number;
}

/** @internal */
export interface BenchmarkHost {
  readonly clock: Pick<Clock, 'now'> | undefined;
  log(message: string): void;
  forget(name: string): void;
}

const MILLISECONDS_IN: Readonly<Record<string, number>> = { s: 1000, ms: 1, µs: 1e-3, μs: 1e-3, us: 1e-3, ns: 1e-6 };
const MOST_RUNS = 2 ** 27;

const STARTED = 0;
const STOPPED = 1;
const TIME_IN_ALL = 2;
const CARRIED_WORK = 3;

/** Times one piece of code, over and over. */
export class Benchmark {
  readonly name: string;
  readonly metric: Metric;
  readonly unit: string;
  readonly #host: BenchmarkHost;
  readonly #reader: ClockReader;
  readonly #unitLength: number;
  #samples: Float64Array;
  #count = 0;
  #state: 'stopped' | 'started' | 'closed' = 'stopped';
  /** Fractions are kept in an array, where storing one boxes nothing. */
  readonly #numbers = new Float64Array(4);

  /** @internal */
  constructor(name: string, options: BenchmarkOptions, host: BenchmarkHost) {
    const where = `benchmarks.create "${name}"`;
    const { unit = options.metric === 'throughput' ? 'ops/s' : 'ms', runs = 1024 } = options;
    check.text(where, 'unit', unit);
    const { metric = unit.includes('/') ? 'throughput' : 'latency' } = options;
    check.oneOf(where, 'metric', metric, ['latency', 'throughput']);
    check.integer(where, 'runs', runs, 0, MOST_RUNS);
    const timeUnit = metric === 'latency' ? unit : (/.\/([^/]+)$/.exec(unit)?.[1] ?? '');
    if (!Object.hasOwn(MILLISECONDS_IN, timeUnit)) {
      check.fail(where, 'unit', metric === 'latency' ? 's, ms, µs, us or ns' : 'work over time, such as MB/s', unit);
    }
    this.name = name;
    this.metric = metric;
    this.unit = unit;
    this.#host = host;
    this.#reader = new ClockReader(host.clock);
    this.#unitLength = MILLISECONDS_IN[timeUnit];
    this.#samples = new Float64Array(Math.max(1, runs));
  }

  start(): void {
    if (this.#state !== 'stopped') throw this.#misuse('start');
    this.#state = 'started';
    this.#reader.read(this.#numbers, STARTED);
  }

  /** Takes a sample. `work` is for throughput, and counts what the unit does: megabytes for `MB/s`. */
  stop(work = 1): void {
    const numbers = this.#numbers;
    this.#reader.read(numbers, STOPPED);
    const elapsed = numbers[STOPPED] - numbers[STARTED];
    if (this.#state !== 'started') throw this.#misuse('stop');
    this.#state = 'stopped';
    if (!(Number.isFinite(work) && work >= 0)) check.number(`benchmark "${this.name}": stop`, 'work', work, 0);
    numbers[TIME_IN_ALL] += elapsed;
    if (this.#count === this.#samples.length) this.#grow();
    if (this.metric === 'latency') {
      this.#samples[this.#count++] = elapsed / this.#unitLength;
      return;
    }
    // Work that ends within one step of the clock has no rate of its own, so it joins the next sample.
    numbers[CARRIED_WORK] += work;
    if (elapsed === 0) return;
    this.#samples[this.#count++] = (numbers[CARRIED_WORK] * this.#unitLength) / elapsed;
    numbers[CARRIED_WORK] = 0;
  }

  stats(): Statistics {
    if (this.#state === 'closed') throw this.#misuse('read');
    return statistics(this.#samples.subarray(0, this.#count));
  }

  /** A copy of the samples so far. */
  series(): Series {
    if (this.#state === 'closed') throw this.#misuse('read');
    const { name, unit, metric } = this;
    const meanSeconds = this.#numbers[TIME_IN_ALL] / 1000 / Math.max(1, this.#count);
    const hasRun = this.#count > 0 || this.#numbers[CARRIED_WORK] > 0;
    const note = hasRun && !this.#host.clock ? coarseClockNote(meanSeconds, clockResolution()) : undefined;
    return { name, unit, metric, samples: this.#samples.slice(0, this.#count), note };
  }

  /** Writes the statistics as one line. */
  log(): void {
    const { name, unit, samples, note } = this.series();
    const { count, median, mean, standardDeviation, min, p95, p99, max } = statistics(samples);
    const figures = Object.entries({ mean, sd: standardDeviation, min, p95, p99, max })
      .map(([label, value]) => `${label} ${formatFigure(value)}`)
      .join(', ');
    const summary = count === 0 ? 'no samples' : `median ${formatFigure(median)} ${unit} of ${count} (${figures})`;
    this.#host.log(`${name}: ${summary}${note ? `. ${note}` : ''}`);
  }

  /** Frees the samples and the name. Doing it twice is harmless. */
  close(): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.#samples = new Float64Array(0);
    this.#host.forget(this.name);
  }

  #grow(): void {
    const full = this.#samples;
    this.#samples = new Float64Array(full.length * 2);
    this.#samples.set(full);
  }

  #misuse(action: string): CratonError {
    const reason = {
      stopped: 'is not started. Call start() first',
      started: 'is started already. Call stop() first',
      closed: 'is closed. Create it again',
    }[this.#state];
    return new CratonError('invalid-state', `Cannot ${action} the benchmark "${this.name}": it ${reason}.`);
  }
}
