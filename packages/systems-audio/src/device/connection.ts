import { CratonError, messageOf } from '@craton/ecs-core';
import { keepRunning } from '../keep-running.ts';
import type { AudioSpec } from '../stream/spec.ts';
import { type AudioDeviceInfo, DEFAULT_ID, listAudioDevices } from './list.ts';
import { loadWorklet } from './worklet.ts';

/** The numbers of channels whose order in Web Audio is the same as in a stream. */
const CHANNEL_COUNTS = [8, 6, 4, 2, 1];
/** The rates that every browser must accept for a context. */
const [MIN_RATE, MAX_RATE] = [8000, 96_000];

export type SpecHint = Partial<AudioSpec>;
type Choosable = AudioContext & { setSinkId?(id: string): Promise<void> };

/** An open physical device, which logical devices share. It closes when the last of them leaves. */
export class Connection {
  readonly info: AudioDeviceInfo;
  readonly context: AudioContext;
  readonly spec: AudioSpec;
  /** What a recording hears. It stays the same node when another microphone becomes the default. */
  readonly microphone: AudioNode | undefined;
  readonly #users = new Set<(error: CratonError) => void>();
  readonly #listening = new AbortController();
  readonly #stopResuming: () => void;
  #source: MediaStreamAudioSourceNode | undefined;

  constructor(info: AudioDeviceInfo, context: AudioContext, media: MediaStream | undefined, hint: SpecHint) {
    const track = media?.getAudioTracks()[0];
    const most = track
      ? (track.getSettings().channelCount ?? 1)
      : Math.min(context.destination.maxChannelCount, hint.channels === 1 ? 1 : Math.max(2, hint.channels ?? 2));
    const channels = CHANNEL_COUNTS.find((count) => count <= most) ?? 2;
    if (!track && channels > 2) context.destination.channelCount = channels;
    this.info = Object.freeze(info);
    this.context = context;
    this.spec = Object.freeze({ format: 'f32le', channels, rate: context.sampleRate });
    this.microphone = media && context.createGain();
    if (media) this.#hear(media);
    this.#stopResuming = keepRunning(context);

    const { signal } = this.#listening;
    context.addEventListener('error', () => this.#lose('the system reported a fault in it'), { signal });
    if (info.id !== DEFAULT_ID) {
      navigator.mediaDevices.addEventListener('devicechange', () => void this.#checkStillListed(), { signal });
    }
  }

  /** Returns the way to leave. */
  join(onLost: (error: CratonError) => void): () => void {
    this.#users.add(onLost);
    return () => {
      if (!this.#users.delete(onLost) || this.#users.size > 0) return;
      this.#listening.abort();
      this.#stopResuming();
      release(this.context, this.#source?.mediaStream);
    };
  }

  #hear(media: MediaStream): void {
    this.#source = this.context.createMediaStreamSource(media);
    this.#source.connect(this.microphone as AudioNode);
    const { signal } = this.#listening;
    media.getAudioTracks()[0].addEventListener('ended', () => void this.#replaceMicrophone(), { signal });
  }

  async #replaceMicrophone(): Promise<void> {
    this.#source?.disconnect();
    release(undefined, this.#source?.mediaStream);
    const media = this.info.id === DEFAULT_ID ? await openNextDefault(this.spec).catch(() => undefined) : undefined;
    if (this.#listening.signal.aborted) release(undefined, media);
    else if (media) this.#hear(media);
    else this.#lose('it was unplugged, or its permission was withdrawn');
  }

  async #checkStillListed(): Promise<void> {
    const listed = await listAudioDevices(this.info.kind);
    if (!listed.some(({ id }) => id === this.info.id)) this.#lose('it was unplugged');
  }

  #lose(reason: string): void {
    const { kind, name } = this.info;
    const error = new CratonError(
      'device-unavailable',
      `The ${kind} device "${name}" is gone: ${reason}. Open another.`,
    );
    for (const onLost of [...this.#users]) onLost(error);
  }
}

function release(context: AudioContext | undefined, media: MediaStream | undefined): void {
  for (const track of media?.getTracks() ?? []) track.stop();
  if (context && context.state !== 'closed') void context.close();
}

function openMicrophone(id: string, hint: SpecHint): Promise<MediaStream> {
  // A browser's processing is made for calls, and would change the samples.
  const untouched = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const deviceId = id === DEFAULT_ID ? undefined : { exact: id };
  return navigator.mediaDevices.getUserMedia({ audio: { ...untouched, deviceId, channelCount: hint.channels } });
}

/** Only a page that still has permission sees more than the default, so the player is not asked again. */
async function openNextDefault(hint: SpecHint): Promise<MediaStream | undefined> {
  return (await listAudioDevices('recording')).length > 1 ? openMicrophone(DEFAULT_ID, hint) : undefined;
}

function openFailure(where: string, { kind, name }: AudioDeviceInfo, cause: unknown): CratonError {
  const start = `${where}: cannot open the ${kind} device "${name}"`;
  const causeName = (cause as Error | null)?.name;
  if (causeName === 'NotAllowedError' || causeName === 'SecurityError') {
    const message = `${start}: permission was refused. Allow the microphone in the browser's settings for this site.`;
    return new CratonError('permission-denied', message, { cause });
  }
  const missing = causeName === 'NotFoundError' || causeName === 'OverconstrainedError';
  const reason = missing ? 'it is not connected. See listAudioDevices for those that are' : messageOf(cause);
  return new CratonError('device-unavailable', `${start}: ${reason.replace(/\.$/, '')}.`, { cause });
}

export async function connect(where: string, info: AudioDeviceInfo, hint: SpecHint): Promise<Connection> {
  const { kind, id } = info;
  let media: MediaStream | undefined;
  let context: Choosable | undefined;
  try {
    if (kind === 'recording') media = await openMicrophone(id, hint);
    // Firefox cannot connect a microphone to a context at another rate than the system's.
    const honoured = !media && hint.rate !== undefined && hint.rate >= MIN_RATE && hint.rate <= MAX_RATE;
    context = new AudioContext({ sampleRate: honoured ? hint.rate : undefined });
    if (!media && id !== DEFAULT_ID) {
      if (!context.setSinkId) throw new Error('this browser plays only on the default device');
      await context.setSinkId(id);
    }
    await loadWorklet(context);
    // Names can be hidden until a microphone is allowed, so this comes after.
    const listed = (await listAudioDevices(kind)).find((one) => one.id === id);
    return new Connection({ kind, id, name: listed?.name ?? info.name }, context, media, hint);
  } catch (cause) {
    release(context, media);
    throw openFailure(where, info, cause);
  }
}
