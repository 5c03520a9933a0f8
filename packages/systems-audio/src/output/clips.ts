import { type AssetType, messageOf, type World } from '@craton/ecs-core';
import type { Context } from './tone.ts';

/** Past this many bytes of decoded audio, the clips that were asked for longest ago are forgotten. */
const BUDGET = 256 * 1024 * 1024;

export interface Clip {
  buffer: AudioBuffer | undefined;
  failed: boolean;
  readonly loaded: Promise<void>;
}

const bytesOf = ({ buffer }: Clip): number => (buffer ? 4 * buffer.length * buffer.numberOfChannels : 0);

/** Decoded audio files by key. One that fails is reported once, and is silent. */
export class Clips {
  readonly #world: World;
  readonly #type: AssetType<AudioBuffer>;
  readonly #kept: ReadonlySet<string>;
  /** In order of last use. */
  readonly #byKey = new Map<string, Clip>();

  constructor(world: World, context: Context, preload: readonly string[]) {
    this.#world = world;
    // Decoding takes the buffer that it is given, and the bytes may be shared.
    this.#type = { name: 'sound', decode: (bytes) => context.decodeAudioData(new Uint8Array(bytes).buffer) };
    this.#kept = new Set(preload);
    for (const key of preload) this.get(key);
  }

  /** Starts to load it, if that is needed. */
  get(key: string): Clip {
    const clip = this.#byKey.get(key) ?? this.#load(key);
    this.#byKey.delete(key);
    this.#byKey.set(key, clip);
    return clip;
  }

  async ready(): Promise<void> {
    await Promise.all(Array.from(this.#byKey.values(), ({ loaded }) => loaded));
  }

  #load(key: string): Clip {
    const { assets, log } = this.#world;
    const loaded = assets.load(key, this.#type, { cache: false }).then(
      (buffer) => {
        clip.buffer = buffer;
        this.#trim(clip);
      },
      (error: unknown) => {
        clip.failed = true;
        log.error(messageOf(error), error);
      },
    );
    const clip: Clip = { buffer: undefined, failed: false, loaded };
    return clip;
  }

  /** A sound that is using a forgotten clip keeps it. */
  #trim(newest: Clip): void {
    let total = 0;
    for (const clip of this.#byKey.values()) total += bytesOf(clip);
    for (const [key, clip] of this.#byKey) {
      if (total <= BUDGET) return;
      if (!clip.buffer || clip === newest || this.#kept.has(key)) continue;
      total -= bytesOf(clip);
      this.#byKey.delete(key);
    }
  }
}
