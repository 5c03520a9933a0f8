import { check } from '@craton/ecs-core';

const SAMPLE_BYTES = { u8: 1, s8: 1, s16le: 2, s16be: 2, s32le: 4, s32be: 4, f32le: 4, f32be: 4 } as const;

export type SampleFormat = keyof typeof SAMPLE_BYTES;

/** How audio is laid out. A frame is one sample for each channel, interleaved. */
export interface AudioSpec {
  readonly format: SampleFormat;
  /** 1 to 8. */
  readonly channels: number;
  /** Frames per second. */
  readonly rate: number;
}

/** `out[i] = in[map[i]]`, with -1 for silence. */
export type ChannelMap = readonly number[];

export const MAX_CHANNELS = 8;
/** Far outside any real rate, and near enough to each other that positions stay exact in a double. */
const [MIN_RATE, MAX_RATE] = [0.001, 1e9];

export const frameBytes = ({ format, channels }: AudioSpec): number => SAMPLE_BYTES[format] * channels;

export const sameSpec = (a: AudioSpec, b: AudioSpec): boolean =>
  a.format === b.format && a.channels === b.channels && a.rate === b.rate;

export function sameMap(a: ChannelMap | undefined, b: ChannelMap | undefined): boolean {
  return a === b || (a !== undefined && a.length === b?.length && a.every((from, index) => from === b[index]));
}

/** Returns a frozen copy. */
export function checkSpec(where: string, name: string, spec: AudioSpec): AudioSpec {
  if (typeof spec !== 'object' || spec === null) check.fail(where, name, 'an object {format, channels, rate}', spec);
  check.options(`${where}: ${name}`, spec, ['format', 'channels', 'rate']);
  const { format, channels, rate } = spec;
  check.oneOf(where, `${name}.format`, format, Object.keys(SAMPLE_BYTES));
  check.integer(where, `${name}.channels`, channels, 1, MAX_CHANNELS);
  check.number(where, `${name}.rate`, rate, MIN_RATE, MAX_RATE);
  return Object.freeze({ format, channels, rate });
}

/** Returns a frozen copy, or undefined for a map that changes nothing. */
export function checkChannelMap(where: string, map: ChannelMap | undefined, channels: number): ChannelMap | undefined {
  if (map === undefined) return undefined;
  if (!Array.isArray(map) || map.length !== channels) {
    check.fail(where, 'the channel map', `an array of ${channels}, one for each channel`, map);
  }
  for (let index = 0; index < channels; index++) check.integer(where, `map[${index}]`, map[index], -1, channels - 1);
  return map.every((from, index) => from === index) ? undefined : Object.freeze([...map]);
}
