import { check } from '../check.ts';
import type { Clock } from '../clock.ts';
import { CratonError } from '../error.ts';
import { Benchmark, type BenchmarkOptions } from './benchmark.ts';

export interface BenchmarksOptions {
  /** Real time by default. */
  readonly clock?: Pick<Clock, 'now'>;
  /** Where `log` writes; the console by default. */
  readonly log?: (message: string) => void;
}

/** Micro-benchmarks by name. */
export interface Benchmarks {
  /** Those that are open, oldest first. */
  readonly all: readonly Benchmark[];
  /** The open benchmark of this name, or a new one. */
  create(name: string, options?: BenchmarkOptions): Benchmark;
  /** Logs every one. */
  log(): void;
  /** Closes every one. */
  close(): void;
}

/** It needs no game and no DOM, so a worker can have its own and post each benchmark's `series()`. */
export function createBenchmarks(settings: BenchmarksOptions = {}): Benchmarks {
  check.options('createBenchmarks', settings, ['clock', 'log']);
  const { clock, log = (message: string) => console.info(message) } = settings;
  if (clock !== undefined) check.callback('createBenchmarks', 'clock.now', clock?.now);
  check.callback('createBenchmarks', 'log', log);
  const open = new Map<string, Benchmark>();
  const host = { clock, log, forget: (name: string) => void open.delete(name) };
  return {
    get all() {
      return [...open.values()];
    },
    create(name, options = {}) {
      check.text('benchmarks.create', 'name', name);
      check.options('benchmarks.create', options, ['metric', 'unit', 'runs']);
      const benchmark = open.get(name) ?? new Benchmark(name, options, host);
      const { metric = benchmark.metric, unit = benchmark.unit } = options;
      if (metric !== benchmark.metric || unit !== benchmark.unit) {
        const message = `benchmarks.create: "${name}" already measures ${benchmark.metric} in ${benchmark.unit}.`;
        throw new CratonError('name-conflict', `${message} Close it, or choose another name.`);
      }
      open.set(name, benchmark);
      return benchmark;
    },
    log: () => open.forEach((benchmark) => benchmark.log()),
    close: () => open.forEach((benchmark) => benchmark.close()),
  };
}
