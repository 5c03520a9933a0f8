import { createAudioStream } from 'craton/audio';
import type { Scene } from './scene.ts';

export interface ResamplingSettings {
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
  /** Hertz, in the left channel and the right. */
  readonly tones: readonly [number, number];
  readonly antiAlias?: boolean;
}

/** Frames in each call, as a game would stream them. */
const CHUNK = 4096;
/** Frames left out at each end, where a filter runs off the signal. */
const EDGE = 1000;

const toneAt = (frequency: number, frame: number, rate: number): number =>
  0.5 * Math.sin((2 * Math.PI * frequency * frame) / rate);

function interleavedInput({ from, seconds, tones }: ResamplingSettings): Float32Array {
  return Float32Array.from({ length: 2 * from * seconds }, (_, index) => toneAt(tones[index & 1], index >> 1, from));
}

/** Adds the samples that show that contenders agree, and each channel's SNR against the ideal tone. */
function measured(
  { to, seconds, tones }: ResamplingSettings,
  run: Scene['run'],
  sampleAt: (frame: number, channel: number) => number,
): Scene {
  const snr = (channel: number): number => {
    let [signal, noise] = [0, 0];
    for (let frame = EDGE; frame < to * seconds - EDGE; frame++) {
      const ideal = toneAt(tones[channel], frame, to);
      signal += ideal ** 2;
      noise += (sampleAt(frame, channel) - ideal) ** 2;
    }
    return 10 * Math.log10(signal / noise);
  };
  return {
    run,
    result: () => Array.from({ length: 200 }, (_, index) => sampleAt(EDGE + index * seconds * 211, 0)),
    report: () => ({ low: snr(0), high: snr(1) }),
  };
}

export async function cratonResampling(settings: ResamplingSettings): Promise<Scene> {
  const { from, to, seconds, antiAlias } = settings;
  const [input, output] = [interleavedInput(settings), new Float32Array(2 * to * seconds)];
  const stereo = { format: 'f32le', channels: 2 } as const;
  const stream = createAudioStream({ input: { ...stereo, rate: from }, output: { ...stereo, rate: to }, antiAlias });
  const run = (): void => {
    let written = 0;
    for (let at = 0; at < input.length; at += 2 * CHUNK) {
      stream.put(input.subarray(at, at + 2 * CHUNK));
      written += stream.get(output.subarray(written)) / 4;
    }
    stream.flush();
    stream.get(output.subarray(written));
  };
  return measured(settings, run, (frame, channel) => output[2 * frame + channel]);
}

/** Its fastest sinc converter, which like Craton's anti-aliased mode keeps 80% of the band. */
export async function librarySinc(settings: ResamplingSettings): Promise<Scene> {
  const { from, to, seconds } = settings;
  const { create, ConverterType } = (await import('@alexanderolsen/libsamplerate-js')).default;
  const [input, output] = [interleavedInput(settings), new Float32Array(2 * (to * seconds + 2 * CHUNK))];
  const converter = await create(2, from, to, { converterType: ConverterType.SRC_SINC_FASTEST });
  const length = { frames: 0 };
  const run = (): void => {
    for (let at = 0, written = 0; at < input.length; at += 2 * CHUNK, written += 2 * length.frames) {
      converter.full(input.subarray(at, at + 2 * CHUNK), output.subarray(written), length);
    }
  };
  return {
    ...measured(settings, run, (frame, channel) => output[2 * frame + channel]),
    // Setting a rate is its only way to start afresh.
    prepare: () => void (converter.inputSampleRate = from),
  };
}

/** A buffer at one rate, played in an OfflineAudioContext at the other. */
export async function chromiumPlayback(settings: ResamplingSettings): Promise<Scene> {
  const { from, to, seconds, tones } = settings;
  const buffer = new AudioBuffer({ numberOfChannels: 2, length: from * seconds, sampleRate: from });
  tones.forEach((tone, channel) => {
    buffer.copyToChannel(
      Float32Array.from({ length: buffer.length }, (_, frame) => toneAt(tone, frame, from)),
      channel,
    );
  });
  let output: Float32Array[] = [];
  const run = async (): Promise<void> => {
    const context = new OfflineAudioContext(2, to * seconds, to);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start();
    const rendered = await context.startRendering();
    output = [rendered.getChannelData(0), rendered.getChannelData(1)];
  };
  return measured(settings, run, (frame, channel) => output[channel][frame]);
}

/** A WAV file at one rate, decoded by an OfflineAudioContext at the other: Chromium's sinc, for whole files only. */
export async function chromiumDecoding(settings: ResamplingSettings): Promise<Scene> {
  const { from, to } = settings;
  const input = interleavedInput(settings);
  const file = new Uint8Array(44 + input.byteLength);
  const [FLOAT_STEREO, FRAME_AND_SAMPLE_SIZE] = [0x2_0003, 0x20_0008];
  file.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const words = new Uint32Array(file.buffer);
  words[1] = file.length - 8;
  words.set([16, FLOAT_STEREO, from, 8 * from, FRAME_AND_SAMPLE_SIZE], 4);
  words[10] = input.byteLength;
  file.set(new Uint8Array(input.buffer), 44);

  const context = new OfflineAudioContext(2, 1, to);
  let copy = file;
  let output: Float32Array[] = [];
  const run = async (): Promise<void> => {
    const decoded = await context.decodeAudioData(copy.buffer);
    output = [decoded.getChannelData(0), decoded.getChannelData(1)];
  };
  // Decoding takes the buffer that it is given.
  return {
    ...measured(settings, run, (frame, channel) => output[channel][frame]),
    prepare: () => void (copy = file.slice()),
  };
}
