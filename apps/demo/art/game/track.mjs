// A small synthesiser, which writes WAV files.
import { speckle } from '../canvas.mjs';
import { write } from './output.mjs';

/** @typedef {(turns: number, seconds: number) => number} Voice A level, from the cycles and the time since a note began. */

const sine = (/** @type {number} */ turns) => Math.sin(2 * Math.PI * turns);

/** Each has only a few partials, so that none aliases. @satisfies {Record<string, Voice>} */
export const VOICES = {
  bell: (turns, t) =>
    (sine(turns) + 0.3 * sine(4 * turns) * Math.exp(-14 * t) + 0.15 * sine(2 * turns)) * Math.exp(-3.5 * t),
  pluck: (turns, t) => sine(turns + 0.22 * sine(turns) * Math.exp(-9 * t)) * Math.exp(-7 * t),
  flute(turns, t) {
    const wavering = turns + 0.2 * Math.min(1, t * 2) ** 2 * sine(5.5 * t);
    return (
      (sine(wavering) + 0.18 * sine(2 * wavering) + 0.2 * sine(3 * wavering)) *
      Math.min(1, t * 45) *
      (0.7 + 0.3 * Math.exp(-6 * t))
    );
  },
  bass: (turns, t) => (sine(turns) + 0.45 * sine(2 * turns) + 0.2 * sine(3 * turns)) * Math.exp(-3 * t),
  pad: (turns, t) => (sine(turns) + 0.6 * sine(turns * 1.004) + 0.15 * sine(2 * turns)) * Math.min(1, t * 2.5),
  thump: (turns, t) => sine(turns) * Math.exp(-18 * t),
  /** Its pitch is how fast the noise changes. */
  noise(turns, t) {
    const [step, part] = [Math.floor(turns * 2), (turns * 2) % 1];
    return (2 * (speckle(step, 1) * (1 - part) + speckle(step + 1, 1) * part) - 1) * Math.exp(-9 * t);
  },
};

/** Of a note such as `F#4`. @type {(name: string) => number} */
export const hertz = (name) =>
  440 * 2 ** (('C D EF G A B'.indexOf(name[0]) + Number(name[1] === '#') - 9) / 12 + Number(name.at(-1)) - 4);

/** G.711 µ-law, which has half the bytes of 16-bit samples. @type {(level: number) => number} */
function compand(level) {
  const size = Math.min(32635, Math.round(Math.abs(level) * 32767)) + 132;
  const exponent = 24 - Math.clz32(size);
  return ~((level < 0 ? 0x80 : 0) | (exponent << 4) | ((size >> (exponent + 3)) & 15)) & 255;
}

const RELEASE = 0.06;

/** What runs past its end comes round to its start, so a tune loops with no seam. */
export class Track {
  /** @param {number} seconds */
  constructor(seconds, rate = 22050) {
    this.rate = rate;
    this.samples = new Float32Array(2 * Math.round((seconds * rate) / 2));
  }

  /** @param {Voice} voice @param {number} start @param {number} seconds @param {number} pitch @param {number} gain */
  play(voice, start, seconds, pitch, gain, endPitch = pitch) {
    const { rate, samples } = this;
    for (let at = 0, turns = 0; at < (seconds + RELEASE) * rate; at++) {
      const t = at / rate;
      turns += (pitch * (endPitch / pitch) ** Math.min(1, t / seconds)) / rate;
      const envelope = Math.min(1, t / 0.003, (seconds + RELEASE - t) / RELEASE);
      samples[(Math.round(start * rate) + at) % samples.length] += voice(turns, t) * gain * envelope;
    }
    return this;
  }

  /** @param {number} seconds @param {number} gain */
  echo(seconds, gain) {
    const { samples } = this;
    const [dry, delay] = [samples.slice(), Math.round(seconds * this.rate)];
    for (let round = 1; round <= 4; round++)
      dry.forEach((level, at) => (samples[(at + delay * round) % dry.length] += level * gain ** round));
    return this;
  }

  /** @param {string} name @param {number} peak */
  save(name, peak) {
    const { rate, samples } = this;
    const scale = peak / samples.reduce((most, level) => Math.max(most, Math.abs(level)), 0);
    const head = Buffer.from('RIFF....WAVEfmt ......................data....', 'latin1');
    for (const [at, value] of [
      [4, 38 + samples.length],
      [16, 18],
      [24, rate],
      [28, rate],
      [42, samples.length],
    ])
      head.writeUInt32LE(value, at);
    for (const [at, value] of [
      [20, 7],
      [22, 1],
      [32, 1],
      [34, 8],
      [36, 0],
    ])
      head.writeUInt16LE(value, at);
    write(`${name}.wav`, Buffer.concat([head, Uint8Array.from(samples, (level) => compand(level * scale))]));
  }
}
