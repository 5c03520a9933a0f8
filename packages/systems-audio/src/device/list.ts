import { check, CratonError } from '@craton/ecs-core';

export const DEVICE_KINDS = ['playback', 'recording'] as const;
export type AudioDeviceKind = (typeof DEVICE_KINDS)[number];

/** The id of whichever device the system prefers. */
export const DEFAULT_ID = 'default';

/** A physical device. */
export interface AudioDeviceInfo {
  readonly kind: AudioDeviceKind;
  readonly id: string;
  readonly name: string;
}

const BROWSER_KINDS = { playback: 'audiooutput', recording: 'audioinput' };

export function checkPlatform(where: string): void {
  if (typeof AudioWorkletNode === 'function' && navigator.mediaDevices) return;
  throw new CratonError(
    'unsupported-platform',
    `${where}: audio devices need a browser, and a page served over HTTPS or from localhost.`,
  );
}

/**
 * The devices of one kind, the default first. Until the page may use a microphone, browsers show only the default.
 * Without a browser there are none.
 */
export async function listAudioDevices(kind: AudioDeviceKind = 'playback'): Promise<AudioDeviceInfo[]> {
  check.oneOf('listAudioDevices', 'kind', kind, DEVICE_KINDS);
  if (!globalThis.navigator?.mediaDevices) return [];
  const found = (await navigator.mediaDevices.enumerateDevices()).filter((one) => one.kind === BROWSER_KINDS[kind]);
  // Some browsers list no output at all, though they have one.
  if (found.length === 0 && kind === 'recording') return [];
  const defaultName = found.find(({ deviceId }) => deviceId === DEFAULT_ID)?.label || `Default ${kind} device`;
  const others = found.filter(({ deviceId }) => deviceId !== '' && deviceId !== DEFAULT_ID);
  return [
    { kind, id: DEFAULT_ID, name: defaultName },
    ...others.map(({ deviceId, label }, index) => ({ kind, id: deviceId, name: label || `Device ${index + 1}` })),
  ];
}
