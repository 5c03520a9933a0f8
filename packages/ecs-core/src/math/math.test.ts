import fc from 'fast-check';
import { atan2, cos, easings, exp, hypot, log, pow, randomInt, randomRange, sin, tan } from '../index.ts';
import { newWorld } from '../test-support/worlds.ts';

const within = (size) => fc.integer({ min: -1e9, max: 1e9 }).map((value) => (value / 1e9) * size);
const positive = within(300).map(Math.exp);

test.each([
  ['sin', sin, [within(1000)]],
  ['cos', cos, [within(1000)]],
  ['tan', tan, [within(1.5)]],
  ['exp', exp, [within(700)]],
  ['log', log, [positive]],
  ['atan2', atan2, [within(100), within(100)]],
  ['pow', pow, [within(5).map(Math.exp), within(10)]],
  ['hypot', hypot, [within(1e6), within(1e6)]],
])("%s agrees with Math's to 13 digits", (name, exact, inputs) => {
  const agrees = (...args) => Math.abs(exact(...args) - Math[name](...args)) <= 1e-13 * Math.abs(Math[name](...args));
  fc.assert(fc.property(...inputs, agrees), { numRuns: 2000 });
});

test('edge cases are those of Math', () => {
  const cases = {
    sin: [[0], [Infinity], [NaN]],
    exp: [[0], [-Infinity], [1000], [NaN]],
    log: [[0], [1], [-1], [Infinity]],
    atan2: [
      [0, 0],
      [0, -1],
      [-1, 0],
      [NaN, 1],
    ],
    pow: [
      [2, 10],
      [-2, 3],
      [-2, 0.5],
      [0, 0],
      [0, 0.5],
      [2, -2],
    ],
  };
  const exact = { sin, exp, log, atan2, pow };
  for (const [name, list] of Object.entries(cases))
    expect(list.map((args) => exact[name](...args))).toEqual(list.map((args) => Math[name](...args)));
});

test('the generator repeats for a seed, and fills its range evenly', async () => {
  const [a, b] = [await newWorld({ seed: 7 }), await newWorld({ seed: 7 })];
  expect(Array.from({ length: 5 }, () => randomRange(a, -1, 1))).toEqual(
    Array.from({ length: 5 }, () => randomRange(b, -1, 1)),
  );
  const counts = Array(6).fill(0);
  for (let roll = 0; roll < 60_000; roll++) counts[randomInt(a, 1, 6) - 1]++;
  expect(counts.map((count) => Math.round(count / 1000))).toEqual([10, 10, 10, 10, 10, 10]);
});

test('each easing runs from 0 to 1 without a jump', () => {
  expect(Object.keys(easings)).toHaveLength(33);
  for (const ease of Object.values(easings)) {
    const values = Array.from({ length: 10_001 }, (_, step) => ease(step / 10_000));
    expect([values[0], values[10_000]]).toEqual([0, 1]);
    expect(Math.max(...values.slice(1).map((value, step) => Math.abs(value - values[step])))).toBeLessThan(0.02);
  }
});

test.each([
  ['easeInQuad', 0.25, 1 / 16],
  ['easeOutCubic', 0.5, 7 / 8],
  ['easeInOutQuart', 0.25, 1 / 32],
  ['easeInOutSine', 0.25, (1 - Math.SQRT1_2) / 2],
  ['easeInExpo', 0.5, 1 / 32],
  ['easeOutCirc', 0.4, 0.8],
  ['easeOutBack', 0.58, 1.1],
  ['easeOutElastic', 0.15, 1 + 2 ** -1.5],
  ['easeOutBounce', 1.5 / 2.75, 0.75],
  ['smootherStep', 0.25, 53 / 512],
])('%s(%d) is %d', (name, progress, value) => {
  expect(easings[name](progress)).toBeCloseTo(value, 4);
});
