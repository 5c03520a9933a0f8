import { check, CratonError } from '@craton/ecs-core';
import type { AudioDevice } from '../device/device.ts';
import { ByteViews } from './byte-views.ts';
import { Converter, MAX_RATIO, MIN_RATIO } from './converter.ts';
import { type AudioSpec, type ChannelMap, checkChannelMap, checkSpec, frameBytes } from './spec.ts';

export interface AudioStreamOptions {
  readonly input: AudioSpec;
  readonly output: AudioSpec;
  /** Removes what the lower rate cannot carry, with a longer filter. False by default, as in SDL. */
  readonly antiAlias?: boolean;
  /** The most bytes of input that may wait; 256 MiB by default. */
  readonly maxQueued?: number;
}

/** `additional` and `total` are in bytes: see `onGet` and `onPut`. */
export type AudioStreamCallback = (stream: AudioStream, additional: number, total: number) => void;

const DEFAULT_MAX_QUEUED = 256 * 1024 * 1024;
const LARGEST_MAX_QUEUED = 1024 * 1024 * 1024;

/** A queue of audio that converts format, channels and rate. The bytes out do not depend on how it is chunked. */
export class AudioStream {
  /** Yours, for anything that should travel with the stream. */
  readonly properties = new Map<string, unknown>();
  readonly maxQueued: number;
  /** @internal What its device keeps. `flowing` is whether more input is expected, so that a gap is an underrun. */
  readonly link = {
    device: undefined as AudioDevice | undefined,
    ownedDevice: undefined as AudioDevice | undefined,
    flowing: false,
    underruns: 0,
    overruns: 0,
  };
  readonly #converter: Converter;
  #source = new ByteViews();
  #target = new ByteViews();
  #onGet: AudioStreamCallback | undefined;
  #onPut: AudioStreamCallback | undefined;
  #inOnGet = false;
  #inOnPut = false;
  #locks = 0;
  #disposed = false;

  /** @internal */
  constructor(where: string, options: AudioStreamOptions) {
    const { antiAlias = false, maxQueued = DEFAULT_MAX_QUEUED } = options;
    check.oneOf(where, 'antiAlias', antiAlias, [true, false]);
    check.integer(where, 'maxQueued', maxQueued, 1, LARGEST_MAX_QUEUED);
    this.maxQueued = maxQueued;
    const input = checkSpec(where, 'input', options.input);
    this.#converter = new Converter(input, checkSpec(where, 'output', options.output), antiAlias);
  }

  /** What `put` takes. Queued data keeps the format that it was put in. While recording, a change is ignored. */
  get input(): AudioSpec {
    return this.#converter.input;
  }

  set input(spec: AudioSpec) {
    const input = checkSpec('stream.input', 'input', spec);
    if (this.device?.kind === 'recording') return;
    if (input.channels !== this.input.channels) this.#converter.inputMap = undefined;
    this.#converter.input = input;
  }

  /** What `get` gives. While bound to a playback device, a change is ignored. */
  get output(): AudioSpec {
    return this.#converter.output;
  }

  set output(spec: AudioSpec) {
    const output = checkSpec('stream.output', 'output', spec);
    if (this.device?.kind === 'playback') return;
    if (output.channels !== this.output.channels) this.#converter.outputMap = undefined;
    this.#converter.output = output;
  }

  /** Applies to what is put from now on. Undefined is the standard order; a new number of channels returns to it. */
  get inputChannelMap(): ChannelMap | undefined {
    return this.#converter.inputMap;
  }

  set inputChannelMap(map: ChannelMap | undefined) {
    this.#converter.inputMap = checkChannelMap('stream.inputChannelMap', map, this.input.channels);
  }

  /** Applies to what is got from now on. */
  get outputChannelMap(): ChannelMap | undefined {
    return this.#converter.outputMap;
  }

  set outputChannelMap(map: ChannelMap | undefined) {
    this.#converter.outputMap = checkChannelMap('stream.outputChannelMap', map, this.output.channels);
  }

  /** 0 or more. It applies to what is got from now on. */
  get gain(): number {
    return this.#converter.gain;
  }

  set gain(gain: number) {
    check.number('stream.gain', 'the gain', gain, 0);
    this.#converter.gain = gain;
  }

  /** 0.01 to 100: 2 is twice as fast and an octave up. It applies to what is got from now on. */
  get frequencyRatio(): number {
    return this.#converter.ratio;
  }

  set frequencyRatio(ratio: number) {
    check.number('stream.frequencyRatio', 'the ratio', ratio, MIN_RATIO, MAX_RATIO);
    this.#converter.ratio = ratio;
  }

  /**
   * Runs at the start of each `get`, and may `put`. `additional` is how much more input the request needs, which may
   * be 0; `total` is the size of the whole request. Both are in bytes of input.
   */
  get onGet(): AudioStreamCallback | undefined {
    return this.#onGet;
  }

  set onGet(callback: AudioStreamCallback | undefined) {
    if (callback !== undefined) check.callback('stream.onGet', 'the callback', callback);
    this.#onGet = callback;
  }

  /** Runs after each `put`, and may `get`. `additional` is how much it made available, of `total`: bytes of output. */
  get onPut(): AudioStreamCallback | undefined {
    return this.#onPut;
  }

  set onPut(callback: AudioStreamCallback | undefined) {
    if (callback !== undefined) check.callback('stream.onPut', 'the callback', callback);
    this.#onPut = callback;
  }

  /** Bytes of output that `get` can give now. Resampling holds back a few frames until more input or a flush. */
  get available(): number {
    return this.#converter.available * frameBytes(this.output);
  }

  /** Bytes of input that have not been converted yet. */
  get queued(): number {
    return this.#converter.queued;
  }

  get device(): AudioDevice | undefined {
    return this.link.device;
  }

  /** How many gaps its device has filled with silence. Running out after a flush is an ending, not a gap. */
  get underruns(): number {
    return this.link.underruns;
  }

  /** How many blocks of a recording were dropped for want of room. */
  get overruns(): number {
    return this.link.overruns;
  }

  get locked(): boolean {
    return this.#locks > 0;
  }

  /** Queues a copy of the array's bytes, which must be whole frames. If they do not fit, none is queued. */
  put(data: ArrayBufferView): void {
    const size = this.#checkArray('stream.put', data, this.input);
    if (data.byteLength % size !== 0) this.#failPartial('stream.put', data, size);
    if (data.byteLength === 0) return;
    if (this.queued + data.byteLength > this.maxQueued) {
      throw new CratonError(
        'limit-exceeded',
        `stream.put: ${data.byteLength} bytes on top of ${this.queued} queued pass the limit of ${this.maxQueued}. ` +
          'Get some first, or raise the maxQueued option.',
      );
    }
    const added = this.#converter.write(this.#source.of(data).bytes);
    this.link.flowing = true;
    if (!this.#onPut || this.#inOnPut) return;
    this.#inOnPut = true;
    try {
      this.#onPut(this, added * frameBytes(this.output), this.available);
    } finally {
      this.#inOnPut = false;
    }
  }

  /** Fills the array from its start with as many whole frames as fit and are available. Returns the bytes written. */
  get(into: ArrayBufferView): number {
    const size = this.#checkArray('stream.get', into, this.output);
    if (into.byteLength === 0) return 0;
    if (into.byteLength < size) this.#failPartial('stream.get', into, size);
    if (this.#onGet && !this.#inOnGet) this.#askForInput(this.#onGet, Math.floor(into.byteLength / size));
    // The callback may have changed the format.
    const bytes = frameBytes(this.output);
    return this.#converter.read(this.#target.of(into).data, Math.floor(into.byteLength / bytes)) * bytes;
  }

  /** Ends the sound that is queued, and makes all of it available. What is put next starts a new one. */
  flush(): void {
    this.checkUsable('stream.flush');
    this.#converter.flush();
    this.link.flowing = false;
  }

  /** Drops all that is queued. */
  clear(): void {
    this.checkUsable('stream.clear');
    this.#converter.clear();
    this.link.flowing = false;
  }

  /** Makes its device wait until `unlock`, so that changes spread over several `await`s land together. Locks nest. */
  lock(): void {
    this.checkUsable('stream.lock');
    this.#locks++;
  }

  unlock(): void {
    if (!this.locked) throw new CratonError('invalid-state', 'stream.unlock: the stream is not locked.');
    if (--this.#locks === 0) this.device?.wake();
  }

  /** Leaves its device, if it has one. What is queued stays. */
  unbind(): void {
    this.device?.unbind(this);
  }

  /** Unbinds it and drops its data; one from `openAudioStream` closes its device too. Doing it twice is harmless. */
  dispose(): void {
    this.unbind();
    this.link.ownedDevice?.close();
    this.#converter.clear();
    this.#source = this.#target = new ByteViews();
    this.#disposed = true;
  }

  /** @internal */
  checkUsable(where: string): void {
    if (this.#disposed) throw new CratonError('invalid-state', `${where}: the stream is disposed. Create a new one.`);
  }

  #askForInput(onGet: AudioStreamCallback, frames: number): void {
    const { input, output } = this;
    const additional = this.#converter.shortfall(frames);
    const total = Math.max(additional, Math.ceil((frames * input.rate * this.frequencyRatio) / output.rate));
    this.#inOnGet = true;
    try {
      onGet(this, additional * frameBytes(input), total * frameBytes(input));
    } finally {
      this.#inOnGet = false;
    }
  }

  /** Returns the size of a frame. */
  #checkArray(where: string, array: ArrayBufferView, spec: AudioSpec): number {
    this.checkUsable(where);
    if (!ArrayBuffer.isView(array)) check.fail(where, 'the data', 'a typed array or a DataView', array);
    return frameBytes(spec);
  }

  #failPartial(where: string, array: ArrayBufferView, size: number): never {
    return check.fail(where, 'the length in bytes', `a whole number of ${size}-byte frames`, array.byteLength);
  }
}

/** Makes a stream. It needs no browser. */
export function createAudioStream(options: AudioStreamOptions): AudioStream {
  check.options('createAudioStream', options, ['input', 'output', 'antiAlias', 'maxQueued']);
  return new AudioStream('createAudioStream', options);
}
