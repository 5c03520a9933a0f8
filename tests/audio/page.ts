// Runs in the page, as the global `audio`.

/** A tick is then a whole number of Web Audio's blocks of 128 frames. */
export const RATE = 38_400;
export const TICK = RATE / 60;

/** A WAV file of 32-bit floats, with `sampleAt(seconds)` in every channel. */
export function wav(seconds, sampleAt, channels = 2) {
  const samples = Float32Array.from({ length: Math.round(seconds * RATE) * channels }, (_, index) =>
    sampleAt(Math.floor(index / channels) / RATE),
  );
  const bytes = new Uint8Array(44 + samples.byteLength);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const words = new Uint32Array(bytes.buffer);
  words[1] = bytes.length - 8;
  words.set([16, 3 | (channels << 16), RATE, RATE * 4 * channels, (4 * channels) | (32 << 16)], 4);
  words[10] = samples.byteLength;
  bytes.set(new Uint8Array(samples.buffer), 44);
  return bytes;
}

/** Clips whose samples say what is playing: a steady level, or how far into the clip it is. */
const CLIPS = {
  'one.wav': () => wav(2, () => 1),
  'mono.wav': () => wav(2, () => 1, 1),
  'blip.wav': () => wav(0.1, () => 1),
  'clock.wav': () => wav(2, (seconds) => seconds),
  'tone.wav': () => wav(0.1, (seconds) => Math.sin(2 * Math.PI * 400 * seconds)),
};

export async function audioGame(speakerOptions = {}, gameOptions = {}) {
  const messages = [];
  const provide = {
    name: 'clips',
    setup({ assets }) {
      for (const [key, make] of Object.entries(CLIPS)) assets.provide(key, make());
    },
  };
  const game = await craton.createGame({
    plugins: [provide, craton.sound(), craton.speakers({ preload: Object.keys(CLIPS), ...speakerOptions })],
    log: { sink: (level, message, error) => messages.push({ level, message, code: error?.code }) },
    ...gameOptions,
  });
  await game.ready();
  return { game, world: game.world, messages, stats: () => game.world.resource(craton.SoundStats) };
}

/** Renders a game offline. Before frame n, `script[n]` runs and then a tick. */
export async function render(frames, script, speakerOptions = {}) {
  const context = new OfflineAudioContext(2, frames * TICK, RATE);
  const played = await audioGame({ context, ...speakerOptions });
  const { game } = played;
  const voices = [];
  const frame = async (index) => {
    await script[index]?.(played);
    game.step();
    game.draw();
    voices.push(played.stats().voices);
  };
  const failed = new Promise((_, reject) => {
    for (let index = 1; index < frames; index++) {
      const suspended = context.suspend((index * TICK - 0.5) / RATE);
      suspended.then(() => frame(index).then(() => context.resume(), reject));
    }
  });
  await frame(0);
  const buffer = await Promise.race([context.startRendering(), failed]);
  const [left, right] = [0, 1].map((channel) => buffer.getChannelData(channel));
  return {
    ...played,
    voices,
    left,
    right,
    /** The left channel at the start of each given frame. */
    at: (...indices) => indices.map((index) => left[index * TICK]),
    both: (index) => [left[index * TICK], right[index * TICK]],
    span: (from, to) => left.subarray(from * TICK, to * TICK),
  };
}

export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

export const largestStep = (samples) => peak(samples.subarray(1).map((sample, index) => sample - samples[index]));

export function frequencyOf(samples, rate = RATE) {
  const rises = [];
  for (let i = 1; i < samples.length; i++) if (samples[i - 1] < 0 && samples[i] >= 0) rises.push(i);
  return ((rises.length - 1) * rate) / (rises.at(-1) - rises[0]);
}

/** Without the silence at either end. */
export const trim = (samples) => samples.slice(samples.findIndex(Boolean), samples.findLastIndex(Boolean) + 1);

export async function until(condition) {
  const deadline = performance.now() + 60_000;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`Never came true: ${condition}`);
    await new Promise((resume) => setTimeout(resume, 5));
  }
}

/** The error that a call throws or rejects with, in a form that can leave the page. */
export async function failure(act) {
  try {
    await act();
  } catch ({ name, code, message }) {
    return { name, code, message };
  }
}

const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  process([[left = new Float32Array(128), right = left]]) {
    this.port.postMessage([left, right]);
    return true;
  }
});`;

/** Records all that is connected to a context's destination from now on. */
export async function tap(context) {
  await context.audioWorklet.addModule(URL.createObjectURL(new Blob([TAP], { type: 'text/javascript' })));
  const node = new AudioWorkletNode(context, 'tap');
  const blocks = [];
  let loudest = 0;
  node.port.onmessage = ({ data }) => {
    blocks.push(data);
    loudest = Math.max(loudest, peak(data[0]));
  };
  node.connect(context.destination);
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target === context.destination) connect.call(this, node);
    return connect.call(this, target, ...rest);
  };
  return {
    context,
    samples: (channel = 0) => Float32Array.from(blocks.flatMap((block) => [...block[channel]])),
    loudest: () => loudest,
    /** The newest frame. */
    now: () => blocks.at(-1)?.map((channel) => channel[127]) ?? [0, 0],
    /** Waits until this many more seconds are recorded. */
    record(seconds) {
      const wanted = blocks.length + (seconds * context.sampleRate) / 128;
      return until(() => blocks.length >= wanted);
    },
  };
}

/** Taps each context that a device opens, before the device's own worklet is loaded. */
export function tapDevices() {
  const taps = [];
  globalThis.AudioContext = class extends AudioContext {
    constructor(options) {
      super(options);
      const tapping = tap(this);
      const { audioWorklet } = this;
      const addModule = audioWorklet.addModule.bind(audioWorklet);
      audioWorklet.addModule = async (url) => (taps.push(await tapping), addModule(url));
    }
  };
  return taps;
}
