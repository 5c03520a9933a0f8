import { compareWithBaseline, noiseOf } from './baseline.ts';

test('noise is the wander of the median, not the size of spikes', () => {
  const spiky = Array.from({ length: 100 }, (_, at) => (at % 10 === 0 ? 50 : 1));
  const drifting = Array.from({ length: 100 }, (_, at) => Math.floor(at / 10));
  expect([noiseOf(spiky), noiseOf([3]), noiseOf([])]).toEqual([0, 0, 0]);
  // The batches' medians are 0 to 9, whose median distance from 4.5 is 2.5.
  expect(noiseOf(drifting)).toBeCloseTo(2.5 * 1.4826);
});

test.each([
  ['slower', { median: 1 }, { median: 1.3 }],
  ['faster', { median: 1 }, { median: 0.7 }],
  ['same', { median: 1 }, { median: 1.2 }],
  ['same', { median: 1, noise: 0.3 }, { median: 2.4, noise: 0.4 }],
  ['slower', { median: 1, noise: 0.3 }, { median: 2.6, noise: 0.4 }],
  ['same', { median: 0.002 }, { median: 0.01 }],
  ['slower', { median: 0 }, { median: 0.1 }],
  ['new', { name: 'other', median: 1 }, { median: 9 }],
  ['new', { median: 0, count: 0 }, { median: 9 }],
])('%s: from %j to %j', (verdict, before, now) => {
  expect(compareWithBaseline({ name: 'a', ...now }, [{ name: 'a', ...before }], 0.25).verdict).toBe(verdict);
});
