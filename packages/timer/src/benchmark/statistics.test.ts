import fc from 'fast-check';
import { formatFigure, statistics } from './statistics.ts';

// From Python's statistics module: mean, median, stdev and quantiles(n=100, method='inclusive').
test.each([
  [
    [2, 4, 4, 4, 5, 5, 7, 9],
    [8, 40, 2, 9, 5, 4.5, 2.138089935299395, 8.3, 8.86],
  ],
  [
    [12.5, 3.25, 99, 0.5, 41, 7, 7, 18.75, 64, 2, 30.5],
    [11, 285.5, 0.5, 99, 25.954545454545453, 12.5, 31.17507381342869, 81.5, 95.5],
  ],
  [
    [1e9 + 4, 1e9 + 7, 1e9 + 13, 1e9 + 16],
    [4, 4e9 + 40, 1e9 + 4, 1e9 + 16, 1e9 + 10, 1e9 + 10, 5.477225575051661, 1000000015.55, 1000000015.91],
  ],
  [[3], [1, 3, 3, 3, 3, 3, 0, 3, 3]],
  [[], [0, 0, 0, 0, 0, 0, 0, 0, 0]],
])('the statistics of %j', (samples, expected) => {
  const names = ['count', 'total', 'min', 'max', 'mean', 'median', 'standardDeviation', 'p95', 'p99'];
  expect(statistics(samples)).toEqual(
    Object.fromEntries(names.map((name, at) => [name, expect.closeTo(expected[at], 6)])),
  );
});

test('percentiles are in order, and the samples are left as they were', () => {
  fc.assert(
    fc.property(fc.float64Array({ min: -1e9, max: 1e9, noNaN: true, minLength: 1 }), (samples) => {
      const before = samples.slice();
      const { min, median, p95, p99, max } = statistics(samples);
      expect(min <= median && median <= p95 && p95 <= p99 && p99 <= max).toBe(true);
      expect(samples).toEqual(before);
    }),
  );
});

test('a sample that is no number is named', () => {
  expect(() => statistics([1, NaN])).toFailWith('invalid-argument', 'samples[1]');
  expect(() => statistics(5)).toFailWith('invalid-argument', 'an array');
});

test('figures keep three digits, or all whole ones', () => {
  expect([0, 0.012345, 2, 999.7, 1234567.8].map(formatFigure)).toEqual(['0', '0.0123', '2.00', '1,000', '1,234,568']);
});
