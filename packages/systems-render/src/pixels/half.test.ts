import { fromHalf, toHalf } from './half.ts';

const STEP = 1 / 16777216;

test.each([
  [0, 0],
  [-0, 0x8000],
  [1, 0x3c00],
  [-2, 0xc000],
  [0.5, 0x3800],
  [65504, 0x7bff],
  [STEP, 1],
  [1024 * STEP, 0x400],
  [-Infinity, 0xfc00],
  [NaN, 0x7e00],
])('%d is the half %i', (value, bits) => {
  expect([toHalf(value), fromHalf(bits)]).toEqual([bits, value]);
});

test('every finite half comes back, and halfway to the next goes to the even one', () => {
  const wrong = Array.from({ length: 0x7bff }, (_, bits) => bits).filter((bits) => {
    const halfway = (fromHalf(bits) + fromHalf(bits + 1)) / 2;
    return toHalf(fromHalf(bits)) !== bits || toHalf(halfway) !== bits + (bits & 1);
  });
  expect(wrong).toEqual([]);
});

test('too large is infinite, and too small is zero', () => {
  expect([65519, 65520, 1e30, 1e-30].map(toHalf)).toEqual([0x7bff, 0x7c00, 0x7c00, 0]);
});
