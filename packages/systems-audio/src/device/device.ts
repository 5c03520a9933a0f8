import { check, CratonError, messageOf } from '@craton/ecs-core';
import { type AudioSpec, type ChannelMap, checkChannelMap } from '../stream/spec.ts';
import { AudioStream } from '../stream/stream.ts';
import { feedStream, isRunningLow, mixStream, reorder, scale } from './blocks.ts';
import type { Connection } from './connection.ts';
import type { AudioDeviceInfo, AudioDeviceKind } from './list.ts';
import { BLOCK_FRAMES, PLAYER, RECORDER, type WorkletMessage } from './worklet.ts';

/** `samples` is one block, interleaved, and may be changed in place. It is good only until the callback returns. */
export type PostMixCallback = (samples: Float32Array, spec: AudioSpec) => void;

type Block = Float32Array<ArrayBuffer>;

/** With fewer blocks than this on the audio thread, the mix waits no longer for a stream that is running low. */
const LOW_WATER = 3;
/** Seconds of a recording that can wait for a busy page. */
const RECORDING_BACKLOG = 2;

const isLocked = (stream: AudioStream): boolean => stream.locked;

/** A logical device: a group of streams with its own gain and pause, on a physical device. */
export class AudioDevice {
  /** @internal */
  readonly connection: Connection;
  readonly #node: AudioWorkletNode;
  readonly #leave: () => void;
  readonly #scratch: Float32Array;
  readonly #blockCount: number;
  /** Blocks back from the audio thread: played ones to refill, or recorded ones to hand out. */
  readonly #returned: Block[] = [];
  /** Replaced, never changed, so that a callback may bind and unbind during a loop over it. */
  #streams: readonly AudioStream[] = [];
  #gain = 1;
  #channelMap: ChannelMap | undefined;
  #onPostMix: PostMixCallback | undefined;
  #onError: ((error: CratonError) => void) | undefined;
  #paused = true;
  #closed = false;
  #underruns = 0;

  /** @internal It starts paused. */
  constructor(connection: Connection, latency: number) {
    const { context, microphone, spec } = connection;
    const { channels, rate } = spec;
    this.connection = connection;
    this.#scratch = new Float32Array(BLOCK_FRAMES * channels);
    this.#blockCount = Math.max(2, Math.ceil(((microphone ? RECORDING_BACKLOG : latency) * rate) / BLOCK_FRAMES));
    this.#node = microphone
      ? new AudioWorkletNode(context, RECORDER, { channelCount: channels, channelCountMode: 'explicit' })
      : new AudioWorkletNode(context, PLAYER, { numberOfInputs: 0, outputChannelCount: [channels] });
    this.#node.port.onmessage = ({ data }: MessageEvent<WorkletMessage>) => this.#receive(data);
    microphone?.connect(this.#node);
    // A recorder's output is silent, but only a connected node is sure to be run.
    this.#node.connect(context.destination);
    for (let count = 0; count < this.#blockCount; count++) {
      const block = new Float32Array(this.#scratch.length);
      if (microphone) this.#send(block);
      else this.#returned.push(block);
    }
    this.#leave = connection.join((error) => {
      this.close();
      this.#report(error);
    });
  }

  get physical(): AudioDeviceInfo {
    return this.connection.info;
  }

  get kind(): AudioDeviceKind {
    return this.physical.kind;
  }

  get name(): string {
    return this.physical.name;
  }

  /** The format in use, which may not be the one asked for. */
  get spec(): AudioSpec {
    return this.connection.spec;
  }

  /** How many frames are mixed or recorded at a time. */
  get blockFrames(): number {
    return this.#scratch.length / this.spec.channels;
  }

  /** Applies between this device and the hardware. Undefined is the standard order. */
  get channelMap(): ChannelMap | undefined {
    return this.#channelMap;
  }

  set channelMap(map: ChannelMap | undefined) {
    this.#channelMap = checkChannelMap('device.channelMap', map, this.spec.channels);
  }

  /** 0 or more. */
  get gain(): number {
    return this.#gain;
  }

  set gain(gain: number) {
    check.number('device.gain', 'the gain', gain, 0);
    this.#gain = gain;
  }

  /** Sees each block after the gain, silence included, on its way to the hardware or to the recording streams. */
  get onPostMix(): PostMixCallback | undefined {
    return this.#onPostMix;
  }

  set onPostMix(callback: PostMixCallback | undefined) {
    if (callback !== undefined) check.callback('device.onPostMix', 'the callback', callback);
    this.#onPostMix = callback;
  }

  /** Told when the device vanishes, which closes it, or a callback throws, which pauses it. The console by default. */
  get onError(): ((error: CratonError) => void) | undefined {
    return this.#onError;
  }

  set onError(callback: ((error: CratonError) => void) | undefined) {
    if (callback !== undefined) check.callback('device.onError', 'the callback', callback);
    this.#onError = callback;
  }

  get streams(): readonly AudioStream[] {
    return this.#streams;
  }

  get paused(): boolean {
    return this.#paused;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** How often the page was too late with a block: silence was played, or some of a recording was lost. */
  get underruns(): number {
    return this.#underruns;
  }

  /** Stops at once. Playback loses nothing; a recording skips what happens meanwhile. */
  pause(): void {
    this.#checkOpen('device.pause');
    if (!this.#paused) this.#send('pause');
    this.#paused = true;
  }

  resume(): void {
    this.#checkOpen('device.resume');
    this.wake();
    if (!this.#paused) return;
    this.#paused = false;
    // After the queue is filled, so that a stall in the first mix delays the start and leaves no gap.
    queueMicrotask(() => {
      if (!this.#paused && !this.#closed) this.#send('resume');
    });
  }

  /** Binds all of them, to start on the same frame, or none. Their side that faces the device takes its format. */
  bind(...streams: AudioStream[]): void {
    this.#checkOpen('device.bind');
    streams.forEach((stream, index) => {
      if (!(stream instanceof AudioStream)) check.fail('device.bind', 'each stream', 'from createAudioStream', stream);
      stream.checkUsable('device.bind');
      if (!stream.device && streams.indexOf(stream) === index) return;
      const { name } = stream.device ?? this;
      throw new CratonError('invalid-state', `device.bind: stream ${index} is bound to "${name}" already. Unbind it.`);
    });
    for (const stream of streams) {
      stream[this.kind === 'playback' ? 'output' : 'input'] = this.spec;
      stream.link.device = this;
    }
    this.#streams = Object.freeze([...this.#streams, ...streams]);
  }

  /** Streams that are not bound to it are passed over. */
  unbind(...streams: AudioStream[]): void {
    for (const stream of this.#streams) if (streams.includes(stream)) stream.link.device = undefined;
    this.#streams = Object.freeze(this.#streams.filter(({ device }) => device === this));
    this.wake();
  }

  /** Unbinds its streams. The last logical device to close frees the hardware. Doing it twice is harmless. */
  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.unbind(...this.#streams);
    this.#send('close');
    this.#node.port.onmessage = null;
    this.connection.microphone?.disconnect(this.#node);
    this.#node.disconnect();
    this.#leave();
  }

  /** @internal Goes on with work that was held up, once the caller's own code has finished. */
  wake(): void {
    queueMicrotask(() => this.#pump());
  }

  #receive(message: WorkletMessage): void {
    if (typeof message !== 'string') {
      this.#returned.push(message);
    } else {
      this.#underruns++;
      for (const { link } of this.#streams) {
        if (this.kind === 'recording') link.overruns++;
        else if (link.flowing) link.underruns++;
      }
    }
    this.#pump();
  }

  #pump(): void {
    try {
      while (this.#returned.length > 0 && !this.#paused && !this.#closed && !this.#streams.some(isLocked)) {
        const block = this.#returned[0];
        if (this.kind === 'recording') this.#handOut(block);
        else if (this.#canWaitForInput()) return;
        else this.#mix(block);
        this.#send(this.#returned.shift() as Block);
      }
    } catch (cause) {
      if (!this.#closed) this.pause();
      const message = `A callback of the ${this.kind} device "${this.name}" threw, so it is paused: ${messageOf(cause)}`;
      this.#report(new CratonError('invalid-state', message, { cause }));
    }
  }

  #canWaitForInput(): boolean {
    if (this.#blockCount - this.#returned.length < LOW_WATER) return false;
    for (const stream of this.#streams) if (isRunningLow(stream, this.#scratch)) return true;
    return false;
  }

  #mix(block: Block): void {
    block.fill(0);
    for (const stream of this.#streams) if (stream.device === this) mixStream(stream, block, this.#scratch);
    scale(block, this.#gain);
    this.#onPostMix?.(block, this.spec);
    reorder(block, this.#channelMap, this.#scratch);
  }

  #handOut(block: Block): void {
    reorder(block, this.#channelMap, this.#scratch);
    scale(block, this.#gain);
    this.#onPostMix?.(block, this.spec);
    for (const stream of this.#streams) if (stream.device === this) feedStream(stream, block);
  }

  #send(message: WorkletMessage): void {
    this.#node.port.postMessage(message, typeof message === 'string' ? [] : [message.buffer]);
  }

  #report(error: CratonError): void {
    if (this.#onError) this.#onError(error);
    else console.error(error);
  }

  #checkOpen(where: string): void {
    if (this.#closed) throw new CratonError('invalid-state', `${where}: "${this.name}" is closed. Open it again.`);
  }
}
