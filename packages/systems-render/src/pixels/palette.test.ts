import { createPalette, pixelFormat } from './index.ts';

const grey = (level, a = 255) => ({ r: level, g: level, b: level, a });
const palette = createPalette([{ r: 0, g: 0, b: 0 }, grey(100), grey(200), grey(0, 0)]);

test('the nearest colour counts alpha, and the first of equals wins', () => {
  expect([grey(49), grey(50), grey(51), grey(255), grey(90, 10)].map((color) => palette.nearest(color))).toEqual([
    0, 0, 1, 2, 3,
  ]);
});

test('distance is squared: three errors of 20 are nearer than one of 40', () => {
  expect(createPalette([{ r: 40, g: 0, b: 0 }, grey(20)]).nearest(grey(0))).toBe(1);
});

test('a palette keeps its own copy of the colours', () => {
  const color = grey(1);
  const { colors } = createPalette([color]);
  color.r = 9;
  expect(colors).toEqual([grey(1)]);
});

test('an indexed format maps and gets through a palette', () => {
  expect(pixelFormat('INDEX2MSB').map(grey(190), palette)).toBe(2);
  expect(pixelFormat('INDEX8').get(0, palette)).toEqual(grey(0));
});

test.each([
  [() => createPalette('red'), 'colors must be an array'],
  [() => createPalette([]), 'colors.length must be a whole number from 1 to 256, but is 0'],
  [() => createPalette([grey(0), grey(256)]), 'colors[1].r must be'],
  [() => pixelFormat('INDEX8').map(grey(0)), 'since INDEX8 is indexed'],
  [() => pixelFormat('INDEX8').get(4, palette), 'from 0 to 3, but is 4'],
  [() => pixelFormat('INDEX1LSB').map(grey(0), palette), 'has 4 colours, but INDEX1LSB can index only 2'],
])('bad input %# is named', (call, message) => {
  expect(call).toFailWith('invalid-argument', message);
});
