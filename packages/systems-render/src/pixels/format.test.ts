import { definePixelFormat, pixelFormat, pixelFormatForMasks, pixelFormats } from './index.ts';

const ORANGE = { r: 255, g: 128, b: 0, a: 51 };
const count = (matches) => pixelFormats().filter(matches).length;

test('there are 54 formats, of the kinds that SDL has', () => {
  expect(new Set(pixelFormats()).size).toBe(54);
  const flags = ['isValid', 'isIndexed', 'isPacked', 'isArray', 'is10Bit', 'isFloat', 'hasAlpha', 'isFourCC'];
  expect(flags.map((flag) => count((format) => format[flag]))).toEqual([54, 7, 27, 20, 4, 12, 26, 0]);
  expect(['packed8', 'packed16', 'packed32'].map((type) => count((format) => format.type === type))).toEqual([
    1, 14, 12,
  ]);
});

test('the parts of each id spell its name, and lead back to it', () => {
  for (const format of pixelFormats()) {
    const { id, name, type, order, layout, bitsPerPixel } = format;
    let spelt = `${order}${bitsPerPixel}${format.isFloat ? '_FLOAT' : ''}`;
    if (format.isIndexed) spelt = `INDEX${bitsPerPixel}${order.replace('none', '')}`;
    if (format.isPacked) spelt = (layout.length === 3 ? order.slice(1) : order) + layout;
    expect(spelt).toBe(name);
    for (const key of [id, name, `SDL_PIXELFORMAT_${name}`, format]) expect(pixelFormat(key)).toBe(format);
    expect(definePixelFormat({ type, order, layout })).toBe(format);
  }
});

test.each([
  ['ARGB8888', 0x16362004, 'packed32', 'ARGB', '8888', 32, 4],
  ['XRGB8888', 0x16161804, 'packed32', 'XRGB', '8888', 24, 4],
  ['INDEX2MSB', 0x1c200200, 'index2', 'MSB', 'none', 2, 0],
  ['BGR96_FLOAT', 0x1b40600c, 'arrayF32', 'BGR', 'none', 96, 12],
  ['YUY2', 0x32595559, 'unknown', 'none', 'none', 0, 2],
  ['NV12', 0x3231564e, 'unknown', 'none', 'none', 0, 1],
])('%s has its properties', (name, id, type, order, layout, bitsPerPixel, bytesPerPixel) => {
  const sdlName = `SDL_PIXELFORMAT_${name}`;
  expect(pixelFormat(name)).toMatchObject({ name, sdlName, id, type, order, layout, bitsPerPixel, bytesPerPixel });
});

test.each(['RGBA', 'ARGB', 'BGRA', 'ABGR', 'RGBX', 'XRGB', 'BGRX', 'XBGR'])('%s32 is the reverse, packed', (order) => {
  expect(pixelFormat(`${order}32`).name).toBe(`${[...order].reverse().join('')}8888`);
});

test.each(['YV12', 'IYUV', 'YUY2', 'UYVY', 'YVYU', 'NV12', 'NV21', 'P010', 'MJPG', 'OES ', 'H264'])(
  'the FourCC "%s" is named, not converted',
  (code) => {
    const format = pixelFormat(Buffer.from(code).readUInt32LE());
    expect(format).toMatchObject({ name: code.replace('OES ', 'EXTERNAL_OES'), isFourCC: true, hasAlpha: false });
    expect(() => format.map(ORANGE)).toFailWith('invalid-argument', 'is a FourCC format');
  },
);

test('UNKNOWN is not valid', () => {
  expect(pixelFormat(0)).toMatchObject({ name: 'UNKNOWN', isValid: false, isFourCC: false });
  expect(() => pixelFormat('UNKNOWN').get(0)).toFailWith('invalid-argument', 'UNKNOWN describes no pixels');
});

test.each([
  ['RGB332', 8, 0xe0, 0x1c, 3, 0],
  ['RGB565', 16, 0xf800, 0x7e0, 0x1f, 0],
  ['XBGR1555', 15, 0x1f, 0x3e0, 0x7c00, 0],
  ['BGRA5551', 16, 0x3e, 0x7c0, 0xf800, 1],
  ['RGB24', 24, 0xff, 0xff00, 0xff0000, 0],
  ['RGBX8888', 32, 0xff000000, 0xff0000, 0xff00, 0],
  ['ARGB2101010', 32, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000],
  ['INDEX4MSB', 4, 0, 0, 0, 0],
  ['RGBA64', 64, 0, 0, 0, 0],
])('%s has its masks', (name, bitsPerPixel, r, g, b, a) => {
  expect(pixelFormat(name).masks).toEqual({ bitsPerPixel, r, g, b, a });
});

test('masks find their format', () => {
  for (const format of pixelFormats().filter(({ masks }) => masks.r))
    expect(pixelFormatForMasks(format.masks)).toBe(format);
  expect(pixelFormatForMasks({ bitsPerPixel: 16, r: 0x7c00, g: 0x3e0, b: 0x1f }).name).toBe('XRGB1555');
  expect([1, 8].map((bitsPerPixel) => pixelFormatForMasks({ bitsPerPixel }).name)).toEqual(['INDEX1MSB', 'INDEX8']);
  expect(pixelFormatForMasks({ bitsPerPixel: 16, r: 1, g: 2, b: 4 })).toBeUndefined();
});

test('details give each channel its bits and shift', () => {
  expect(pixelFormat('RGB565').details).toMatchObject({
    bitsPerPixel: 16,
    bytesPerPixel: 2,
    r: { mask: 0xf800, bits: 5, shift: 11 },
    g: { bits: 6, shift: 5 },
    a: { mask: 0, bits: 0, shift: 0 },
  });
  expect(pixelFormat('ARGB64_FLOAT').details.b).toEqual({ mask: 0, bits: 16, shift: 48, isFloat: true });
});

test.each([
  ['RGB332', 0b111_100_00, { g: 146, a: 255 }],
  ['RGB565', 0b11111_100000_00000, { g: 130, a: 255 }],
  ['ARGB4444', 0x3f80, { g: 136 }],
  ['RGBA5551', 0b11111_10000_00000_0, { g: 132, a: 0 }],
  ['RGBA8888', 0xff800033, {}],
  ['XRGB8888', 0x00ff8000, { a: 255 }],
  ['RGB24', 0x0080ff, { a: 255 }],
  ['ABGR2101010', 0b00_0000000000_1000000010_1111111111, { a: 0 }],
  ['RGBA64', 0x3333_0000_8080_ffffn, {}],
  ['RGB48_FLOAT', 0x0000_3804_3c00n, { a: 255 }],
  ['RGB96_FLOAT', 0x00000000_3f008081_3f800000n, { a: 255 }],
])('%s maps a colour and gets it back', (name, pixel, changed) => {
  expect(pixelFormat(name).map(ORANGE)).toBe(pixel);
  expect(pixelFormat(name).get(pixel)).toEqual({ ...ORANGE, ...changed });
});

test('packing drops low bits, unpacking repeats them, and alpha defaults to opaque', () => {
  expect(pixelFormat('RGB565').map({ r: 7, g: 3, b: 39 })).toBe(4);
  expect(pixelFormat('RGB565').get(4).b).toBe(33);
  expect(pixelFormat('ARGB8888').map({ r: 1, g: 2, b: 3 })).toBe(0xff010203);
});

test('a custom format has an id, masks and pixels', () => {
  const format = definePixelFormat({
    type: 'packed32',
    order: 'RGBA',
    layout: '1010102',
    bitsPerPixel: 32,
    bytesPerPixel: 4,
  });
  expect(format).toMatchObject({ name: 'CUSTOM_0x16482004', sdlName: 'SDL_PIXELFORMAT_UNKNOWN', masks: { a: 3 } });
  expect(pixelFormat(0x16482004)).toBe(format);
  expect(format.map({ r: 255, g: 0, b: 0 })).toBe(0xffc00003);
  expect(definePixelFormat({ type: 'arrayU32', order: 'RGB' }).map(ORANGE)).toBe(0x80808080_ffffffffn);
});

test('an unknown name or option is named', () => {
  expect(() => pixelFormat('toString')).toFailWith('unknown-name', 'no pixel format "toString"');
  expect(() => pixelFormat('rgb565')).toFailWith('unknown-name', 'capitals');
  expect(() => definePixelFormat({ type: 'index8', bits: 8 })).toFailWith('invalid-option', '"bits"');
});

test.each([
  [() => pixelFormat(null), 'a pixel format, its name or its id'],
  [() => pixelFormat(-1), 'but is -1'],
  [() => pixelFormat(7), 'the id of a pixel format, but is "0x7"'],
  [() => pixelFormat(0x16362003), '(id 0x16362003): bytesPerPixel'],
  [() => definePixelFormat({ type: 'packed24' }), 'type must be one of'],
  [() => definePixelFormat({ type: 'packed16', order: 'ARGB', layout: '8888' }), 'the layout of type packed16'],
  [() => definePixelFormat({ type: 'packed16', order: 'RGBA', layout: '565' }), 'one of "XRGB", "XBGR", but'],
  [() => definePixelFormat({ type: 'arrayU8', order: 'RGB', bitsPerPixel: 32 }), 'bitsPerPixel'],
  [() => pixelFormatForMasks({ bitsPerPixel: 32, r: -1 }), 'r must be'],
  [() => pixelFormat('RGB565').map({ r: 0, g: 256, b: 0 }), 'RGB565.map: color.g must be'],
  [() => pixelFormat('RGB565').map(), 'color must be a colour'],
  [() => pixelFormat('RGB565').get(65536), 'from 0 to 65535'],
  [() => pixelFormat('RGB48').get(1), 'bigint of up to 48 bits'],
  [() => pixelFormat('RGB48').get(-1n), 'but is -1'],
])('bad input %# is named', (call, message) => {
  expect(call).toFailWith('invalid-argument', message);
});
