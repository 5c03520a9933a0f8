import { createBenchmarks, manualClock } from '../index.ts';

function setUp() {
  const clock = manualClock();
  const lines = [];
  const benchmarks = createBenchmarks({ clock, log: (line) => lines.push(line) });
  const sample = (benchmark, seconds, work) => {
    benchmark.start();
    clock.advance(seconds);
    benchmark.stop(work);
    clock.advance(1);
  };
  return { benchmarks, lines, sample };
}

test.each([
  [undefined, 250],
  ['s', 0.25],
  ['µs', 250_000],
  ['us', 250_000],
  ['ns', 250_000_000],
])('latency is in its unit (%s), whatever the work', (unit, expected) => {
  const { benchmarks, sample } = setUp();
  const benchmark = benchmarks.create('wait', { unit });
  sample(benchmark, 0.25, 7);
  expect(benchmark.stats().median).toBeCloseTo(expected);
});

test('throughput is work over time', () => {
  const { benchmarks, sample } = setUp();
  const all = [{ unit: 'MB/s' }, { unit: 'rows/ms' }, { metric: 'throughput' }].map((options, at) =>
    benchmarks.create(`read ${at}`, options),
  );
  for (const benchmark of all) sample(benchmark, 0.5, 30);
  expect(all.map((benchmark) => [benchmark.metric, benchmark.unit, benchmark.stats().mean])).toEqual([
    ['throughput', 'MB/s', 60],
    ['throughput', 'rows/ms', 0.06],
    ['throughput', 'ops/s', 60],
  ]);
});

test('work that takes no time on the clock joins the next sample', () => {
  const { benchmarks, sample } = setUp();
  const benchmark = benchmarks.create('hash', { unit: 'ops/s' });
  for (const seconds of [0, 0, 0.5, 0.5]) sample(benchmark, seconds, 10);
  expect([...benchmark.series().samples]).toEqual([60, 20]);
});

test('samples past the estimate are kept, in order', () => {
  const { benchmarks, sample } = setUp();
  const benchmark = benchmarks.create('grow', { runs: 0, unit: 's' });
  for (const seconds of [5, 1, 4, 2, 3]) sample(benchmark, seconds);
  expect([...benchmark.series().samples]).toEqual([5, 1, 4, 2, 3]);
  expect(benchmark.stats()).toMatchObject({ count: 5, total: 15, median: 3 });
});

test('a name gives the same benchmark until it is closed', () => {
  const { benchmarks } = setUp();
  const [first, other] = [benchmarks.create('a', { unit: 'ns' }), benchmarks.create('b')];
  expect(benchmarks.create('a')).toBe(first);
  expect(() => benchmarks.create('a', { unit: 'ms' })).toFailWith('name-conflict', 'already measures latency in ns');
  first.close();
  const second = benchmarks.create('a');
  first.close();
  expect(benchmarks.all.map((benchmark) => [other, second].indexOf(benchmark))).toEqual([0, 1]);
  benchmarks.close();
  expect(benchmarks.all).toEqual([]);
  for (const use of ['start', 'stop', 'stats']) expect(() => other[use]()).toFailWith('invalid-state', 'is closed');
});

test('one benchmark, or all, can be logged', () => {
  const { benchmarks, lines, sample } = setUp();
  const sort = benchmarks.create('sort', { unit: 's' });
  benchmarks.create('idle');
  for (const seconds of [1, 2, 3]) sample(sort, seconds);
  sort.log();
  benchmarks.log();
  const line = 'sort: median 2.00 s of 3 (mean 2.00, sd 1.00, min 1.00, p95 2.90, p99 2.98, max 3.00)';
  expect(lines).toEqual([line, line, 'idle: no samples']);
});

test('misuse is named', () => {
  const { benchmarks } = setUp();
  const benchmark = benchmarks.create('a');
  expect(() => benchmark.stop()).toFailWith('invalid-state', '"a": it is not started');
  benchmark.start();
  expect(() => benchmark.start()).toFailWith('invalid-state', 'started already');
  expect(() => benchmark.stop(-1)).toFailWith('invalid-argument', 'work');
  expect(() => benchmarks.create('b', { unit: 'hours' })).toFailWith('invalid-argument', '"hours"');
  expect(() => benchmarks.create('b', { unit: 'ms', metric: 'throughput' })).toFailWith('invalid-argument', 'MB/s');
  expect(() => benchmarks.create('b', { units: 'ms' })).toFailWith('invalid-option', '"units"');
  expect(() => benchmarks.create('')).toFailWith('invalid-argument', 'name');
});
