import fc from 'fast-check';
import { convertPixels, createPalette, definePixelFormat, pixelFormat, pixelFormats } from './index.ts';

const rowOf = (format, data, width = 1, palette = undefined) => ({ data, width, height: 1, format, palette });
const bytes = (...values) => Uint8Array.from(values);
const convert = (source, format, Type = Uint8Array) => [...new Type(convertPixels(source, { format }).data.buffer)];
const greys = (...levels) => createPalette(levels.map((level) => ({ r: level, g: level, b: level })));
const direct = pixelFormats().filter((format) => !format.isIndexed);

test.each([
  ['RGBA32', [255, 128, 8, 51]],
  ['BGRA32', [8, 128, 255, 51]],
  ['XRGB32', [0, 255, 128, 8]],
  ['RGBA8888', [51, 8, 128, 255]],
  ['BGR24', [8, 128, 255]],
  ['RGB565', [0x01, 0xfc]],
  ['ARGB64', [51, 51, 255, 255, 128, 128, 8, 8]],
])('RGBA32 to %s gives its bytes', (format, expected) => {
  expect(convert(rowOf('RGBA32', bytes(255, 128, 8, 51)), format)).toEqual(expected);
});

test('any of the 54 formats converts to any other', () => {
  const palette = createPalette([
    { r: 255, g: 0, b: 0 },
    { r: 0, g: 255, b: 255 },
  ]);
  const data = bytes(...[1, 0, 0, 0, 1, 1].flatMap((index) => Object.values(palette.colors[index])));
  const wrong = [];
  for (const first of pixelFormats()) {
    const source = convertPixels(
      { data, width: 3, height: 2, format: 'RGBA32' },
      { format: first, palette, pitch: 49 },
    );
    for (const format of pixelFormats()) {
      const result = convert(convertPixels(source, { format, palette }), 'RGBA32');
      if (result.join() !== data.join()) wrong.push(`${first.name} to ${format.name}`);
    }
  }
  expect(wrong).toEqual([]);
});

test('pixels survive a round trip through any format that holds as much', () => {
  const precision = ({ bits, isFloat }) => (isFloat ? { 16: 11, 32: 24 }[bits] : bits);
  const holds = (wide, narrow) =>
    (wide.isFloat || !narrow.isFloat) &&
    [...'rgba'].every(
      (c) => (c === 'a' && !narrow.hasAlpha) || precision(wide.details[c]) >= precision(narrow.details[c]),
    );
  const pairs = direct.flatMap((format) => direct.filter((wide) => holds(wide, format)).map((wide) => [format, wide]));
  const noise = fc.uint8Array({ minLength: 48, maxLength: 48 });
  const survives = ([format, wide], data, padding) => {
    const source = convertPixels({ data, width: 3, height: 2, format: 'RGBA64' }, { format });
    const between = convertPixels(source, { format: wide, pitch: 3 * wide.bytesPerPixel + padding });
    expect(convertPixels(between, { format }).data).toEqual(source.data);
  };
  fc.assert(fc.property(fc.constantFrom(...pairs), noise, fc.nat(5), survives), { numRuns: 500 });
});

test('conversion agrees with map and get', () => {
  const color = fc.record({ r: fc.nat(255), g: fc.nat(255), b: fc.nat(255), a: fc.nat(255) });
  const agrees = (format, { r, g, b, a }) => {
    const result = convertPixels(rowOf('RGBA32', bytes(r, g, b, a)), { format });
    const pixel = format.map({ r, g, b, a });
    expect(result.data.reduceRight((all, byte) => all * 256n + BigInt(byte), 0n)).toBe(BigInt(pixel));
    expect(convert(result, 'RGBA32')).toEqual(Object.values(format.get(pixel)));
  };
  fc.assert(fc.property(fc.constantFrom(...direct), color, agrees), { numRuns: 300 });
});

test('wide formats keep more than 8 bits', () => {
  const source = rowOf('RGB48', Uint16Array.of(0x1234, 1, 0xffc0));
  expect(convert(source, 'ABGR64', Uint16Array)).toEqual([0xffff, 0xffc0, 1, 0x1234]);
  expect(convert(source, 'XRGB2101010', Uint32Array)).toEqual([(0x48 << 20) | 0x3ff]);
  expect(convert(source, 'RGB96_FLOAT', Float32Array)).toEqual([0x1234, 1, 0xffc0].map((n) => Math.fround(n / 65535)));
  expect(convert(source, definePixelFormat({ type: 'arrayU32', order: 'RGB' }), Uint32Array)).toEqual([
    0x12341234, 0x10001, 0xffc0ffc0,
  ]);
});

test('floats keep their range among floats, and are clamped and rounded into integers', () => {
  const source = rowOf('RGBA128_FLOAT', Float32Array.of(2, -1, NaN, 0.5));
  expect(convert(source, 'RGBA64_FLOAT', Uint16Array)).toEqual([0x4000, 0xbc00, 0x7e00, 0x3800]);
  expect(convert(source, 'RGBA32')).toEqual([255, 0, 0, 128]);
});

test.each([
  ['INDEX1MSB', [1, 0, 1, 1, 0, 0, 0, 0, 1], [0b10110000, 0b10000000]],
  ['INDEX1LSB', [1, 0, 1, 1, 0, 0, 0, 0, 1], [0b00001101, 0b00000001]],
  ['INDEX2MSB', [1, 2, 3, 0, 2], [0b01101100, 0b10000000]],
  ['INDEX2LSB', [1, 2, 3, 0, 2], [0b00111001, 0b00000010]],
  ['INDEX4MSB', [1, 2, 3], [0x12, 0x30]],
  ['INDEX4LSB', [1, 2, 3], [0x21, 0x03]],
])('%s packs indices, and keeps those of equal colours apart', (format, indices, packed) => {
  const palette = format.startsWith('INDEX1') ? greys(0, 0) : greys(0, 0, 0, 0);
  expect(convert(rowOf('INDEX8', bytes(...indices), indices.length, palette), format)).toEqual(packed);
  expect(convert(rowOf(format, bytes(...packed), indices.length, palette), 'INDEX8')).toEqual(indices);
});

test('an indexed target takes the nearest colours of its palette', () => {
  const to = { format: 'INDEX8', palette: greys(255, 100, 0) };
  expect(convertPixels(rowOf('RGBA32', bytes(0, 0, 0, 0, 90, 90, 90, 255), 2), to)).toMatchObject({
    data: bytes(2, 1),
    palette: to.palette,
  });
  expect(convertPixels(rowOf('INDEX8', bytes(0, 1), 2, greys(10, 240)), to).data).toEqual(bytes(2, 0));
});

test('more colours than the cache holds each get their nearest', () => {
  const reds = createPalette([
    { r: 0, g: 0, b: 0 },
    { r: 255, g: 0, b: 0 },
  ]);
  const data = Uint32Array.from({ length: 10000 }, (_, i) => i);
  expect(convert(rowOf('RGBX32', data, data.length, reds), 'INDEX8')).toEqual([...data].map((i) => (i & 255) >> 7));
});

test('a pitch skips padding, from any offset, and the result is a copy', () => {
  const data = bytes(9, 1, 2, 3, 4, 9, 5, 6, 7, 8).subarray(1);
  const source = { data, width: 1, height: 2, format: 'RGBA32', pitch: 5 };
  expect(convertPixels(source, { format: 'BGR24', pitch: 4 })).toEqual({
    data: bytes(3, 2, 1, 0, 7, 6, 5, 0),
    width: 1,
    height: 2,
    format: pixelFormat('BGR24'),
    pitch: 4,
  });
  const copy = convertPixels(source, { format: 'RGBA32' });
  data.fill(0);
  expect(copy.data).toEqual(bytes(1, 2, 3, 4, 5, 6, 7, 8));
});

test.each([
  [{ data: [1, 2, 3, 4] }, {}, 'invalid-argument', 'source.data must be a typed array'],
  [{ width: 0 }, {}, 'invalid-argument', 'source.width must be'],
  [{ height: 1.5 }, {}, 'invalid-argument', 'source.height must be'],
  [{ height: 2 }, {}, 'invalid-argument', 'has 4 bytes, but 1 by 2 pixels of ABGR8888 at a pitch of 4 need 8'],
  [{ pitch: 3 }, {}, 'invalid-argument', 'source.pitch must be a whole number of 4 or more'],
  [{ format: 'NV12' }, {}, 'invalid-argument', 'NV12 is a FourCC format'],
  [{ format: 'INDEX8' }, {}, 'invalid-argument', 'source.palette must be a palette'],
  [{ format: 'INDEX8', palette: greys(0) }, {}, 'invalid-argument', '(0, 0) has index 1, but the palette ends at 0'],
  [{}, { format: 'INDEX8' }, 'invalid-argument', 'to.palette must be a palette'],
  [{}, { format: 'INDEX1MSB', palette: greys(0, 1, 2) }, 'invalid-argument', 'can index only 2'],
  [{}, { format: 'RGB' }, 'unknown-name', 'no pixel format "RGB"'],
  [{}, { pitch: 2 }, 'invalid-argument', 'to.pitch must be'],
  [{}, { pitch: 1e18 }, 'out-of-memory', 'cannot allocate'],
  [{}, { stride: 4 }, 'invalid-option', '"stride"'],
])('bad input %# is named', (source, to, code, message) => {
  expect(() =>
    convertPixels({ ...rowOf('RGBA32', bytes(1, 2, 3, 4)), ...source }, { format: 'RGB24', ...to }),
  ).toFailWith(code, message);
});
