import type { AudioStream } from '../stream/stream.ts';
import type { ChannelMap } from '../stream/spec.ts';

/** Whether a stream is being fed by hand and has less than a block, so that mixing now would put a gap in it. */
export function isRunningLow(stream: AudioStream, block: Float32Array): boolean {
  return stream.link.flowing && !stream.onGet && stream.available < block.byteLength;
}

/** Adds a block of a stream to the mix. What the stream lacks is silence. */
export function mixStream(stream: AudioStream, mix: Float32Array, scratch: Float32Array): void {
  const samples = stream.get(scratch) / scratch.BYTES_PER_ELEMENT;
  for (let index = 0; index < samples; index++) mix[index] += scratch[index];
  if (samples === mix.length || !stream.link.flowing) return;
  stream.link.underruns++;
  stream.link.flowing = false;
}

/** Gives a stream a recorded block, or counts it as dropped. */
export function feedStream(stream: AudioStream, block: Float32Array): void {
  if (stream.queued + block.byteLength > stream.maxQueued) stream.link.overruns++;
  else stream.put(block);
}

export function scale(block: Float32Array, gain: number): void {
  if (gain !== 1) for (let index = 0; index < block.length; index++) block[index] *= gain;
}

/** `scratch` holds at least a frame. */
export function reorder(block: Float32Array, map: ChannelMap | undefined, scratch: Float32Array): void {
  for (let at = 0; map && at < block.length; at += map.length) {
    for (let channel = 0; channel < map.length; channel++) scratch[channel] = block[at + channel];
    for (let channel = 0; channel < map.length; channel++) {
      block[at + channel] = map[channel] < 0 ? 0 : scratch[map[channel]];
    }
  }
}
