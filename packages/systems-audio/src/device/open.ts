import { check, CratonError } from '@craton/ecs-core';
import { type AudioSpec, checkSpec } from '../stream/spec.ts';
import { AudioStream, type AudioStreamCallback, type AudioStreamOptions } from '../stream/stream.ts';
import { connect } from './connection.ts';
import { AudioDevice } from './device.ts';
import { type AudioDeviceInfo, type AudioDeviceKind, checkPlatform, DEFAULT_ID, DEVICE_KINDS } from './list.ts';

/** The default device of a kind, one from `listAudioDevices`, or the physical device under an open one. */
export type AudioDeviceChoice = AudioDeviceKind | AudioDeviceInfo | AudioDevice;

export interface AudioDeviceOptions {
  /** Only a hint: see `device.spec` for the result. */
  readonly spec?: AudioSpec;
  /** Seconds that playback is mixed ahead, and so the longest stall of the page that makes no gap; 0.1 by default. */
  readonly latency?: number;
}

export interface OpenAudioStreamOptions extends AudioDeviceOptions, Omit<AudioStreamOptions, 'input' | 'output'> {
  /** Your side of the stream; the device's own format by default. */
  readonly spec?: AudioSpec;
  /** Becomes the stream's `onGet` for playback, and its `onPut` for recording. */
  readonly callback?: AudioStreamCallback;
}

const DEFAULT_LATENCY = 0.1;
const [MIN_LATENCY, MAX_LATENCY] = [0.01, 10];

function infoOf(where: string, choice: AudioDeviceKind | AudioDeviceInfo): AudioDeviceInfo {
  const info = typeof choice === 'string' ? { kind: choice, id: DEFAULT_ID, name: DEFAULT_ID } : choice;
  if (DEVICE_KINDS.includes(info?.kind) && typeof info.id === 'string') return { ...info, name: info.name ?? info.id };
  return check.fail(where, 'the device', '"playback", "recording", one from listAudioDevices or an open one', choice);
}

async function openPaused(where: string, choice: AudioDeviceChoice, options: AudioDeviceOptions): Promise<AudioDevice> {
  const { spec, latency = DEFAULT_LATENCY } = options;
  const hint = spec === undefined ? {} : checkSpec(where, 'spec', spec);
  check.number(where, 'latency', latency, MIN_LATENCY, MAX_LATENCY);
  if (choice instanceof AudioDevice) {
    if (!choice.closed) return new AudioDevice(choice.connection, latency);
    throw new CratonError('invalid-state', `${where}: "${choice.name}" is closed. Pass its physical device instead.`);
  }
  const info = infoOf(where, choice);
  checkPlatform(where);
  return new AudioDevice(await connect(where, info, hint), latency);
}

/** Opens a new logical device, unpaused and with no streams. The browser may hold it silent until a gesture. */
export async function openAudioDevice(
  choice: AudioDeviceChoice = 'playback',
  options: AudioDeviceOptions = {},
): Promise<AudioDevice> {
  check.options('openAudioDevice', options, ['spec', 'latency']);
  const device = await openPaused('openAudioDevice', choice, options);
  device.resume();
  return device;
}

/** Opens a device with one stream bound. It starts paused: call `stream.device.resume()`. Disposing closes it. */
export async function openAudioStream(
  choice: AudioDeviceChoice = 'playback',
  options: OpenAudioStreamOptions = {},
): Promise<AudioStream> {
  const where = 'openAudioStream';
  check.options(where, options, ['spec', 'latency', 'callback', 'antiAlias', 'maxQueued']);
  if (options.callback !== undefined) check.callback(where, 'callback', options.callback);
  const device = await openPaused(where, choice, options);
  try {
    const spec = options.spec ?? device.spec;
    const stream = new AudioStream(where, { ...options, input: spec, output: spec });
    stream[device.kind === 'playback' ? 'onGet' : 'onPut'] = options.callback;
    stream.link.ownedDevice = device;
    device.bind(stream);
    return stream;
  } catch (error) {
    device.close();
    throw error;
  }
}

/** The format that a device opens with when given no hint. Browsers tell only by opening it, which this does briefly. */
export async function preferredAudioSpec(choice: AudioDeviceChoice = 'playback'): Promise<AudioSpec> {
  const device = await openPaused('preferredAudioSpec', choice instanceof AudioDevice ? choice.physical : choice, {});
  device.close();
  return device.spec;
}
