import { Pace } from './pace.ts';
import { decodeSamples } from './samples.ts';
import { type AudioSpec, type ChannelMap, frameBytes } from './spec.ts';

/** A buffer up to this size is kept however little it holds, so that a steady stream allocates nothing. */
const KEPT_BYTES = 1024 * 1024;

/** An unbroken run of queued input, as it was put, in the format that it was put in. */
export class Segment {
  readonly spec: AudioSpec;
  readonly channelMap: ChannelMap | undefined;
  readonly frameBytes: number;
  readonly pace = new Pace();
  /** Whether nothing more will follow, so that its tail may be read. */
  ended = false;
  next: Segment | undefined;
  #frames = 0;
  /** The frame at or before the next output. Downsampling can leave it past the last frame held. */
  #cursor = 0;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);

  constructor(spec: AudioSpec, channelMap: ChannelMap | undefined) {
    this.spec = spec;
    this.channelMap = channelMap;
    this.frameBytes = frameBytes(spec);
  }

  /** Frames from the cursor on; negative when the cursor is past the end. */
  get ahead(): number {
    return this.#frames - this.#cursor;
  }

  get queuedBytes(): number {
    return Math.max(0, this.ahead) * this.frameBytes;
  }

  /** `history` frames before the cursor are kept for the filter. */
  append(bytes: Uint8Array, history: number): void {
    if (this.#frames * this.frameBytes + bytes.length > this.#bytes.length) this.#makeRoom(bytes.length, history);
    this.#bytes.set(bytes, this.#frames * this.frameBytes);
    this.#frames += bytes.length / this.frameBytes;
  }

  /** Decodes `frames` frames, starting `offset` from the cursor. Beyond either end is silence. */
  read(offset: number, frames: number, to: Float64Array): void {
    const { format, channels } = this.spec;
    const first = this.#cursor + offset;
    const start = Math.min(frames, Math.max(0, -first));
    const end = Math.max(start, Math.min(frames, this.#frames - first));
    to.fill(0, 0, start * channels);
    decodeSamples(format, this.#view, (first + start) * this.frameBytes, to, start * channels, end * channels);
    to.fill(0, end * channels, frames * channels);
  }

  advance(outputFrames: number): void {
    this.#cursor += this.pace.advance(outputFrames);
  }

  /** Leaves at least as much room as is used, so each byte is moved a constant number of times. */
  #makeRoom(extra: number, history: number): void {
    const dropped = Math.max(0, Math.min(this.#frames, this.#cursor - history));
    const start = dropped * this.frameBytes;
    const end = this.#frames * this.frameBytes;
    const wanted = 2 * (end - start) + extra;
    const { length } = this.#bytes;
    if (wanted <= length && length <= Math.max(KEPT_BYTES, 4 * wanted)) {
      this.#bytes.copyWithin(0, start, end);
    } else {
      const bytes = new Uint8Array(wanted + Math.min(wanted, KEPT_BYTES));
      bytes.set(this.#bytes.subarray(start, end));
      this.#bytes = bytes;
      this.#view = new DataView(bytes.buffer);
    }
    this.#frames -= dropped;
    this.#cursor -= dropped;
  }
}
