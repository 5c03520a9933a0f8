import fc from 'fast-check';
import { createAudioStream } from '../index.ts';
import { convert, drain, f32 } from '../test-support/signals.ts';

const SIZES = { u8: 1, s8: 1, s16le: 2, s16be: 2, s32le: 4, s32be: 4, f32le: 4, f32be: 4 };
const spec = (format, channels = 1, rate = 48_000) => ({ format, channels, rate });
const open = (input, output = input, options = {}) => createAudioStream({ input, output, ...options });
const frameSize = ({ format, channels }) => SIZES[format] * channels;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const anySpec = fc.record(
  {
    format: fc.constantFrom(...Object.keys(SIZES)),
    channels: fc.integer({ min: 1, max: 8 }),
    rate: fc.oneof(fc.constantFrom(8000, 22_050, 44_100, 48_000), fc.integer({ min: 4000, max: 96_000 })),
  },
  { noNullPrototype: true },
);

/** Noise in any format, the same for the same seed. */
function noise(input, frames, seed) {
  const samples = Float32Array.from({ length: frames * input.channels }, (_, i) => Math.sin(i * i + seed));
  return convert(open(f32(input.channels, input.rate), input), samples, Uint8Array);
}

describe('formats', () => {
  test.each([
    ['u8', '00 80 c0'],
    ['s8', '80 00 40'],
    ['s16le', '0080 0000 0040'],
    ['s16be', '8000 0000 4000'],
    ['s32le', '00000080 00000000 00000040'],
    ['s32be', '80000000 00000000 40000000'],
    ['f32le', '000080bf 00000000 0000003f'],
    ['f32be', 'bf800000 00000000 3f000000'],
  ])('%s holds -1, 0 and 0.5 as %s', (format, text) => {
    const bytes = convert(open(f32(1), spec(format)), Float32Array.of(-1, 0, 0.5), Uint8Array);
    expect(hex(bytes)).toBe(text.replaceAll(' ', ''));
    expect([...convert(open(spec(format), f32(1)), bytes)]).toEqual([-1, 0, 0.5]);
  });

  test('integers round and clip, and floats do neither', () => {
    const samples = Float32Array.of(1, 7, -7, 0.6 / 32_768, -0.6 / 32_768, NaN, Infinity);
    expect([...convert(open(f32(1), spec('s16le')), samples, Int16Array)]).toEqual([
      32_767, 32_767, -32_768, 1, -1, 0, 32_767,
    ]);
    expect(convert(open(f32(1), spec('s32le')), samples, Int32Array)[0]).toBe(2 ** 31 - 1);
    expect([...convert(open(f32(1), spec('u8')), samples, Uint8Array)]).toEqual([255, 255, 0, 128, 128, 128, 255]);
    expect(convert(open(f32(1)), samples)).toEqual(samples);
  });

  test('with the same format on both sides, it is a plain queue that holds nothing back', () => {
    fc.assert(
      fc.property(anySpec, fc.nat(), (both, seed) => {
        const bytes = noise(both, 50, seed);
        if (both.format.startsWith('s32')) bytes[both.format === 's32le' ? 0 : 3] |= 1;
        const stream = open(both);
        stream.put(bytes);
        expect(drain(stream, Uint8Array)).toEqual(bytes);
      }),
    );
  });

  test('queued data keeps the format and the map that it was put in', () => {
    const stream = open(spec('s16le', 2), f32(2));
    stream.put(Int16Array.of(16_384, -16_384));
    stream.inputChannelMap = [1, 0];
    stream.put(Int16Array.of(16_384, -16_384));
    stream.input = spec('u8', 1);
    stream.put(Uint8Array.of(160));
    stream.input = f32(1, 24_000);
    stream.put(Float32Array.of(1));
    stream.flush();
    expect(stream.input).toEqual(f32(1, 24_000));
    expect(stream.queued).toBe(4 + 4 + 1 + 4);
    const output = drain(stream);
    expect([...output.subarray(0, 8)]).toEqual([0.5, -0.5, -0.5, 0.5, 0.25, 0.25, 1, 1]);
    expect(output.length).toBe(10);
  });

  test('a new output format applies to what is queued', () => {
    const stream = open(f32(1));
    stream.put(new Float32Array(100).fill(0.5));
    stream.get(new Float32Array(40));
    stream.output = spec('s16le', 2, 24_000);
    stream.flush();
    expect(stream.output).toEqual(spec('s16le', 2, 24_000));
    expect([...drain(stream, Int16Array)]).toEqual(new Array(60).fill(16_384));
  });
});

describe('channels', () => {
  const mix = (outputs, ...frame) => [...convert(open(f32(frame.length), f32(outputs)), Float32Array.from(frame))];
  const ORDERS = ['', '', 'FL FR', 'FL FR LFE', 'FL FR BL BR', 'FL FR LFE BL BR', 'FL FR FC LFE BL BR'];
  ORDERS.push('FL FR FC LFE BC SL SR', 'FL FR FC LFE BL BR SL SR');
  const COUNTS = [2, 3, 4, 5, 6, 7, 8];

  test.each(COUNTS)('mono goes to the front pair of %d, and back as the mean', (count) => {
    expect(mix(count, 0.5)).toEqual([0.5, 0.5, ...new Array(count - 2).fill(0)]);
    expect(mix(1, ...Array.from({ length: count }, (_, i) => i))[0]).toBeCloseTo((count - 1) / 2, 6);
  });

  test.each(COUNTS.flatMap((from) => COUNTS.map((to) => [from, to])))(
    'from %d to %d never clips, loses no speaker and keeps each on its side',
    (from, to) => {
      const [inputs, outputs] = [ORDERS[from].split(' '), ORDERS[to].split(' ')];
      expect(Math.max(...mix(to, ...inputs.map(() => 1)))).toBeLessThanOrEqual(1);
      inputs.forEach((speaker) => {
        const levels = mix(to, ...inputs.map((other) => Number(other === speaker)));
        const heard = outputs.filter((_, index) => levels[index] > 0);
        if (outputs.includes(speaker)) expect(heard).toEqual([speaker]);
        else expect(heard.map((name) => name.at(-1)).join('')).toBe(/[LR]$/.test(speaker) ? speaker.at(-1) : 'LR');
        if (inputs.every((name) => outputs.includes(name))) expect(Math.max(...levels)).toBe(1);
      });
    },
  );

  test('maps reorder, repeat and silence channels, before and after the mix', () => {
    const stream = open(f32(3));
    stream.inputChannelMap = [2, 2, -1];
    expect([...convert(stream, Float32Array.of(1, 2, 3))]).toEqual([3, 3, 0]);
    stream.inputChannelMap = [1, 2, 0];
    stream.output = f32(5);
    stream.outputChannelMap = [4, -1, 0, 1, 2];
    expect([...convert(stream, Float32Array.of(1, 2, 3))]).toEqual([0, 0, 2, 3, 1]);
    expect([stream.inputChannelMap, stream.outputChannelMap]).toEqual([
      [1, 2, 0],
      [4, -1, 0, 1, 2],
    ]);
  });

  test('a map is copied, and is dropped when the number of channels changes', () => {
    const stream = open(f32(2));
    const map = [1, 0];
    stream.inputChannelMap = stream.outputChannelMap = map;
    map[0] = 7;
    stream.input = f32(2, 8000);
    expect(stream.inputChannelMap).toEqual([1, 0]);
    stream.input = stream.output = f32(3);
    expect([stream.inputChannelMap, stream.outputChannelMap]).toEqual([undefined, undefined]);
  });
});

test('any chunking gives the same bytes, and the counts hold throughout', () => {
  const part = fc.record({ input: anySpec, frames: fc.integer({ min: 1, max: 2500 }), flush: fc.boolean() });
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 1500 })), { minLength: 1 });
  const settings = fc.record({
    output: anySpec,
    antiAlias: fc.boolean(),
    gain: fc.constantFrom(1, 0.3, 2),
    frequencyRatio: fc.constantFrom(1, 1, 0.73, 1.5, 20),
  });
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), settings, sizes, (parts, options, chunks) => {
      const { output, antiAlias, ...properties } = options;
      const [whole, chunked] = [0, 1].map(() => Object.assign(open(f32(1), output, { antiAlias }), properties));
      const pieces = [];
      let [turn, miscounts] = [0, 0];
      for (const { input, frames, flush } of parts) {
        const bytes = noise(input, frames, frames);
        whole.input = chunked.input = input;
        whole.put(bytes);
        for (let at = 0; at < bytes.length;) {
          chunked.put(bytes.subarray(at, (at += chunks[turn++ % chunks.length] * frameSize(input))));
          const piece = new Uint8Array(chunks[(turn * 7) % chunks.length] * frameSize(output));
          const { available } = chunked;
          const got = chunked.get(piece);
          if (got !== Math.min(available, piece.length) || chunked.available !== available - got) miscounts++;
          pieces.push(piece.subarray(0, got));
        }
        if (flush) for (const stream of [whole, chunked]) stream.flush();
      }
      for (const stream of [whole, chunked]) stream.flush();
      pieces.push(drain(chunked, Uint8Array));
      expect(Buffer.concat(pieces).equals(drain(whole, Uint8Array))).toBe(true);
      expect([miscounts, whole.queued, chunked.queued]).toEqual([0, 0, 0]);
    }),
    { numRuns: 50 },
  );
});

test('gain applies to what is got, even if it was queued before', () => {
  const stream = open(f32(1));
  stream.put(Float32Array.of(0.5, -0.25));
  stream.gain = 3;
  expect([stream.gain, ...drain(stream)]).toEqual([3, 1.5, -0.75]);
});

test('put copies, and both calls keep to the view that they are given', () => {
  const stream = open(spec('s16le'));
  const source = Uint8Array.of(9, 1, 2, 3, 4, 9);
  stream.put(new DataView(source.buffer, 1, 4));
  source.fill(0);
  const target = new Uint8Array(7).fill(7);
  expect(stream.get(target.subarray(1, 4))).toBe(2);
  expect([...target]).toEqual([7, 1, 2, 7, 7, 7, 7]);
  expect([stream.queued, stream.available]).toEqual([2, 2]);
});

test('clear drops the queue and what the filter remembers', () => {
  const stream = open(f32(1, 44_100), f32(1));
  stream.put(new Float32Array(100).fill(1));
  stream.get(new Float32Array(50));
  stream.clear();
  expect([stream.queued, stream.available]).toEqual([0, 0]);
  expect(convert(stream, new Float32Array(147))).toEqual(new Float32Array(160));
});

describe('callbacks', () => {
  test('onGet asks for exactly the input that the request needs', () => {
    fc.assert(
      fc.property(
        anySpec,
        anySpec,
        fc.boolean(),
        fc.integer({ min: 1, max: 400 }),
        (input, output, antiAlias, size) => {
          const stream = open(input, output, { antiAlias });
          const request = new Uint8Array(size * frameSize(output));
          stream.onGet = (self, additional, total) => {
            expect(total).toBeGreaterThanOrEqual(
              Math.max(additional, (size * input.rate * frameSize(input)) / output.rate),
            );
            if (additional === 0) return;
            self.put(new Uint8Array(additional - frameSize(input)));
            expect(self.available).toBeLessThan(request.length);
            self.put(new Uint8Array(frameSize(input)));
          };
          for (let turn = 0; turn < 4; turn++) {
            if (turn === 2) stream.flush();
            expect(stream.get(request)).toBe(request.length);
          }
        },
      ),
    );
  });

  test('onPut is told what became available, and may get it', () => {
    const stream = open(spec('s16le', 1, 24_000), f32(2));
    const calls = [];
    stream.onPut = (self, additional, total) => calls.push([additional, total, self.get(new Float32Array(2))]);
    stream.put(new Int16Array(10));
    stream.put(new Int16Array(10));
    stream.onPut = undefined;
    stream.put(new Int16Array(10));
    expect(calls).toEqual([
      [64, 64, 8],
      [160, 216, 8],
    ]);
  });

  test('a callback is not run from inside itself, and still runs after it has thrown', () => {
    const stream = open(f32(1));
    stream.onPut = (self) => self.put(Float32Array.of(2));
    stream.onGet = () => {
      throw new Error('no data');
    };
    stream.put(Float32Array.of(1));
    expect(() => stream.get(new Float32Array(1))).toThrow('no data');
    stream.onGet = (self) => self.get(new Float32Array(1));
    const out = new Float32Array(2);
    expect([stream.get(out), out[0]]).toEqual([4, 2]);
  });
});

test('locks nest, and their holder can use the stream', () => {
  const stream = open(f32(1));
  stream.lock();
  stream.lock();
  expect([...convert(stream, Float32Array.of(1))]).toEqual([1]);
  stream.unlock();
  expect(stream.locked).toBe(true);
  stream.unlock();
  expect(stream.locked).toBe(false);
  expect(() => stream.unlock()).toFailWith('invalid-state', 'not locked');
});

test('each stream has its own properties', () => {
  const [one, other] = [open(f32(1)), open(f32(1))];
  one.properties.set('title', 'Harbour');
  expect([one.properties.get('title'), other.properties.size]).toEqual(['Harbour', 0]);
});

test('a full queue refuses the whole put, until there is room', () => {
  const stream = open(f32(1), f32(1), { maxQueued: 40 });
  stream.put(new Float32Array(8));
  expect(() => stream.put(new Float32Array(3))).toFailWith('limit-exceeded', /12 bytes.*32 queued.*40.*maxQueued/);
  expect(stream.queued).toBe(32);
  stream.get(new Float32Array(1));
  stream.put(new Float32Array(3));
  expect(stream.queued).toBe(40);
});

test('a disposed stream is empty and says so', () => {
  const stream = open(f32(1));
  stream.put(new Float32Array(8));
  stream.dispose();
  stream.dispose();
  expect(stream.available).toBe(0);
  expect(() => stream.put(new Float32Array(1))).toFailWith('invalid-state', 'disposed');
  expect(() => stream.get(new Float32Array(1))).toFailWith('invalid-state', 'disposed');
});

test.each([
  [() => open(spec('s24le')), /input.format must be one of "u8".*"s24le"/],
  [() => open(f32(1), f32(9)), /output.channels .* 1 to 8, but is 9/],
  [() => open(f32(1, 0)), /input.rate .* but is 0/],
  [() => open(f32(1, NaN)), /input.rate .* but is NaN/],
  [() => createAudioStream({ input: f32(1) }), /output must be an object/],
  [() => open(f32(1), f32(1), { maxQueued: 0 }), /maxQueued/],
  [(stream) => stream.put(new Float32Array(3)), /8-byte frames, but is 12/],
  [(stream) => stream.get(new Float32Array(1)), /8-byte frames, but is 4/],
  [(stream) => stream.put([0, 0]), /typed array/],
  [(stream) => (stream.gain = -1), /gain .* 0 or more, but is -1/],
  [(stream) => (stream.frequencyRatio = 0.009), /0.01 to 100, but is 0.009/],
  [(stream) => (stream.frequencyRatio = 101), /0.01 to 100, but is 101/],
  [(stream) => (stream.inputChannelMap = [0]), /an array of 2/],
  [(stream) => (stream.outputChannelMap = [0, 2]), /map\[1\] .* -1 to 1, but is 2/],
  [(stream) => (stream.onGet = 1), /a function/],
])('bad input %#: %s', (act, message) => {
  expect(() => act(open(f32(2)))).toFailWith('invalid-argument', message);
});
