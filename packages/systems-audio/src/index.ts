/**
 * Sounds, buses, streams and devices.
 * @module craton/audio
 */
export { type BusSettings, getBus, setBus } from './bus/commands.ts';
export { SoundBus } from './bus/components.ts';
export type { AudioDevice, PostMixCallback } from './device/device.ts';
export { type AudioDeviceInfo, type AudioDeviceKind, listAudioDevices } from './device/list.ts';
export {
  type AudioDeviceChoice,
  type AudioDeviceOptions,
  openAudioDevice,
  openAudioStream,
  type OpenAudioStreamOptions,
  preferredAudioSpec,
} from './device/open.ts';
export { fadeBus, fadeSound, type SoundFadeOptions } from './fade/commands.ts';
export { SoundFade, SoundFadeFinished } from './fade/components.ts';
export { sound } from './sound.ts';
export { SoundStats } from './sound-stats.ts';
export {
  playSound,
  type PlaySoundOptions,
  type Sound,
  type SoundOptions,
  startSound,
  type StartSoundOptions,
  stopSound,
  type StopSoundOptions,
} from './source/commands.ts';
export { SoundListener, SoundPlayed, SoundSource } from './source/components.ts';
export { Music, playMusic, stopMusic } from './source/music.ts';
export type { Synth } from './source/synth.ts';
export { type EffectFactory, speakers, type SpeakersOptions } from './speakers.ts';
export type { AudioSpec, ChannelMap, SampleFormat } from './stream/spec.ts';
export {
  type AudioStream,
  type AudioStreamCallback,
  type AudioStreamOptions,
  createAudioStream,
} from './stream/stream.ts';
