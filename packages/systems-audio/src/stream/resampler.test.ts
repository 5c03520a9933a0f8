import fc from 'fast-check';
import { createAudioStream } from '../index.ts';
import { compare, convert, drain, f32, sine } from '../test-support/signals.ts';

const mono = (from, to, options = {}) => createAudioStream({ input: f32(1, from), output: f32(1, to), ...options });
const middle = (samples) => samples.subarray(samples.length / 4, (3 * samples.length) / 4);
const decibels = (samples) => 10 * Math.log10((2 * samples.reduce((sum, x) => sum + x * x, 0)) / samples.length);
const { PI, sin } = Math;

test.each([
  [440, 0, 44_100, 48_000, 80, 0.001],
  [5000, PI / 2, 20_000, 10_000, 999, 0.0001],
  [440, 0, 22_050, 96_000, 79, 0.012],
  [440, 0, 96_000, 22_050, 80, 0.0002],
])("meets SDL's table for %d Hz at phase %d from %d to %d", (tone, phase, from, to, leastSnr, largestError) => {
  // Whole cycles are taken out first, so that the ideal is the same number wherever it is worked out.
  const ideal = (rate) => {
    const samples = new Float32Array(50 * rate);
    for (let frame = 0; frame < rate; frame++) samples[frame] = sin((2 * PI * ((tone * frame) % rate)) / rate + phase);
    for (let second = 1; second < 50; second++) samples.copyWithin(second * rate, 0, rate);
    return samples;
  };
  const input = ideal(from);
  const output = new Float32Array(51 * to);
  const sizes = fc.sample(fc.integer({ min: 1, max: 9000 }), 501);
  const stream = mono(from, to);
  let got = 0;
  for (let put = 0, turn = 0; put < input.length;) {
    stream.put(input.subarray(put, (put += sizes[turn++ % sizes.length])));
    got += stream.get(output.subarray(got, got + sizes[turn++ % sizes.length])) / 4;
  }
  stream.flush();
  got += stream.get(output.subarray(got)) / 4;

  expect(got).toBe(50 * to);
  const result = compare(output, ideal(to));
  expect(result.snr).toBeGreaterThanOrEqual(leastSnr);
  expect(result.largestError).toBeLessThanOrEqual(largestError);
});

describe('the anti-aliased mode', () => {
  test.each([
    [48_000, 22_050, 11_030],
    [48_000, 22_050, 15_000],
    [48_000, 44_100, 22_100],
    [96_000, 8000, 4010],
    [96_000, 8000, 47_000],
    [44_100, 16_001, 8100],
  ])('from %d to %d takes a tone of %d Hz down by 70 dB, which the default keeps', (from, to, tone) => {
    const level = (antiAlias) => decibels(middle(convert(mono(from, to, { antiAlias }), sine(tone, from, from / 2))));
    expect(level(true)).toBeLessThan(-70);
    expect(level(false)).toBeGreaterThan(-10);
  });

  test('follows the frequency ratio', () => {
    const stream = mono(48_000, 48_000, { antiAlias: true });
    stream.frequencyRatio = 2;
    expect(decibels(middle(convert(stream, sine(13_000, 48_000, 24_000))))).toBeLessThan(-70);
  });

  test.each([
    [48_000, 22_050, 8800],
    [44_100, 48_000, 17_600],
    [44_100, 48_001, 440],
  ])('from %d to %d keeps a tone of %d Hz, with no delay', (from, to, tone) => {
    const output = convert(mono(from, to, { antiAlias: true }), sine(tone, from, from));
    expect(compare(middle(output), middle(sine(tone, to, to))).snr).toBeGreaterThan(90);
  });
});

test.each([2, 3, 8])('each of %d channels is resampled as it would be alone', (channels) => {
  const tones = Array.from({ length: channels }, (_, channel) => sine(300 * (channel + 1), 44_100, 3000));
  const input = Float32Array.from({ length: 3000 * channels }, (_, i) => tones[i % channels][(i / channels) | 0]);
  const output = convert(createAudioStream({ input: f32(channels, 44_100), output: f32(channels) }), input);
  tones.forEach((tone, channel) => {
    expect(output.filter((_, i) => i % channels === channel)).toEqual(convert(mono(44_100, 48_000), tone));
  });
});

test.each([
  [1, 192_000, 3, 576_000],
  [192_000, 1, 384_000, 2],
  [22_050.5, 44_101, 1000, 2000],
  [0.5, 8, 4, 64],
])('from %d to %d Hz, %d frames become %d', (from, to, frames, expected) => {
  for (const antiAlias of [false, true]) {
    const output = convert(mono(from, to, { antiAlias }), new Float32Array(frames).fill(0.5));
    expect(output.length).toBe(expected);
    expect(output.every(Number.isFinite)).toBe(true);
  }
});

test('holds its tail until it is flushed', () => {
  const stream = mono(24_000, 48_000);
  stream.put(new Float32Array(100));
  expect(drain(stream).length).toBe(188);
  expect(stream.queued).toBe(6 * 4);
  stream.flush();
  expect(drain(stream).length).toBe(12);
  expect(stream.queued).toBe(0);
});

test.each([0.01, 0.5, 1.1, 2, 100])('a frequency ratio of %d scales pitch and length', (ratio) => {
  const stream = mono(48_000, 48_000);
  stream.frequencyRatio = ratio;
  const output = convert(stream, sine(100, 48_000, 2200));
  expect(output.length).toBe(Math.round(2200 / ratio));
  expect(compare(middle(output), middle(sine(100 * ratio, 48_000, output.length))).snr).toBeGreaterThan(75);
});

test.each([false, true])('a changing ratio keeps the wave continuous (antiAlias: %s)', (antiAlias) => {
  const stream = mono(48_000, 48_000, { antiAlias });
  stream.put(sine(1000, 48_000, 20_000));
  const block = new Float32Array(101);
  let position = 0;
  for (const ratio of [1, 1, 1.37, 1, 0.5, 2, 1.0001, 3.3, 1, 0.77]) {
    stream.frequencyRatio = ratio;
    stream.get(block);
    const ideal = block.map((_, frame) => sin((2 * PI * (position + frame * ratio)) / 48));
    expect(compare(block, ideal).largestError).toBeLessThan(0.001);
    position += block.length * ratio;
  }
});
