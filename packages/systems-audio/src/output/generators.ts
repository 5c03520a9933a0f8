// Tone's own players and synths cannot start in the middle of a note, and throw when started twice at one time.
import type { Note } from '../source/synth.ts';
import type { Playback } from './playback.ts';
import type { Context } from './tone.ts';

/** The nodes that make one playing of a sound. Web Audio lets a source start only once. */
export interface Generator {
  readonly source: AudioScheduledSourceNode;
  readonly output: AudioNode;
  setPitch(pitch: number, now: number): void;
}

const NOISE_SECONDS = 2;
/** In decibels, for a low-pass filter with no resonance. */
const FLAT_Q = -3.01;
const noises = new WeakMap<Context, AudioBuffer>();

function noiseOf(context: Context): AudioBuffer {
  let noise = noises.get(context);
  if (!noise) {
    noises.set(context, (noise = context.createBuffer(1, NOISE_SECONDS * context.sampleRate, context.sampleRate)));
    noise.copyToChannel(
      Float32Array.from({ length: noise.length }, () => 2 * Math.random() - 1),
      0,
    );
  }
  return noise;
}

function clipGenerator(context: Context, playback: Playback, buffer: AudioBuffer, now: number): Generator {
  const source = context.createBufferSource();
  source.buffer = buffer;
  source.loop = playback.loop;
  source.loopEnd = playback.loopEnd > 0 ? Math.min(playback.loopEnd, buffer.duration) : buffer.duration;
  source.loopStart = playback.loopStart < source.loopEnd ? playback.loopStart : 0;
  source.start(now, playback.playhead);
  return { source, output: source, setPitch: (pitch, at) => void source.playbackRate.setValueAtTime(pitch, at) };
}

/** Schedules what is left of the envelope, `from` seconds into it. */
function scheduleEnvelope(gain: AudioParam, note: Note, holds: boolean, from: number, now: number): void {
  const { attack, decay, sustain, duration, release } = note;
  const corners = [
    [0, 0],
    [attack, 1],
    [attack + decay, sustain],
    [duration, sustain],
  ];
  if (!holds) corners.push([duration + release, 0]);
  const next = corners.findIndex(([time]) => time > from);
  if (next < 0) return void gain.setValueAtTime(holds ? sustain : 0, now);
  const [[timeBefore, levelBefore], [timeAfter, levelAfter]] = corners.slice(next - 1);
  gain.setValueAtTime(levelBefore + ((levelAfter - levelBefore) * (from - timeBefore)) / (timeAfter - timeBefore), now);
  for (const [time, level] of corners.slice(next)) gain.linearRampToValueAtTime(level, now + time - from);
}

function scheduleSlide(param: AudioParam, { frequency, slideTo, duration }: Note, from: number, now: number): void {
  if (from >= duration) return void param.setValueAtTime(slideTo, now);
  param.setValueAtTime(frequency * (slideTo / frequency) ** (from / duration), now);
  if (slideTo !== frequency) param.exponentialRampToValueAtTime(slideTo, now + duration - from);
}

function noteGenerator(context: Context, { playhead, loop, length }: Playback, note: Note, now: number): Generator {
  let source: AudioScheduledSourceNode;
  let tuned: OscillatorNode | BiquadFilterNode;
  if (note.wave === 'noise') {
    source = Object.assign(context.createBufferSource(), { buffer: noiseOf(context), loop: true });
    tuned = context.createBiquadFilter();
    tuned.Q.value = FLAT_Q;
    source.connect(tuned);
  } else {
    source = tuned = Object.assign(context.createOscillator(), { type: note.wave });
  }
  const output = context.createGain();
  tuned.connect(output);
  scheduleSlide(tuned.frequency, note, playhead, now);
  scheduleEnvelope(output.gain, note, loop, playhead, now);
  source.start(now);
  if (!loop) source.stop(now + length - playhead);
  return { source, output, setPitch: (pitch, at) => void tuned.detune.setValueAtTime(1200 * Math.log2(pitch), at) };
}

/** Starts a loaded sound from its playhead. */
export function startGenerator(context: Context, playback: Playback, now: number): Generator {
  const { note, clip } = playback;
  return note
    ? noteGenerator(context, playback, note, now)
    : clipGenerator(context, playback, clip?.buffer as AudioBuffer, now);
}
