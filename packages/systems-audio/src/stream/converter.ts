import { ChannelMixer } from './channels.ts';
import { ANTI_ALIASING, INTERPOLATING } from './filter.ts';
import { Pace } from './pace.ts';
import { Resampler } from './resampler.ts';
import { encodeSamples } from './samples.ts';
import { Segment } from './segment.ts';
import { type AudioSpec, type ChannelMap, frameBytes, sameMap, sameSpec } from './spec.ts';

export const MIN_RATIO = 0.01;
export const MAX_RATIO = 100;
/** Frames converted at a time: few enough to stay in the processor's cache. */
const BLOCK = 1024;

const atLeast = (array: Float64Array, length: number): Float64Array =>
  array.length >= length ? array : new Float64Array(2 * length);

/** A queue of input that is converted as it is read. It trusts its arguments. */
export class Converter {
  input: AudioSpec;
  output: AudioSpec;
  inputMap: ChannelMap | undefined;
  outputMap: ChannelMap | undefined;
  gain = 1;
  ratio = 1;
  /** Bytes of input that have not been converted. */
  queued = 0;
  #first: Segment | undefined;
  #last: Segment | undefined;
  readonly #resampler: Resampler;
  readonly #mixer = new ChannelMixer();
  /** The pace of input that is yet to be put. */
  readonly #freshPace = new Pace();
  #decoded: Float64Array = new Float64Array(0);
  #resampled: Float64Array = new Float64Array(0);
  #mixed: Float64Array = new Float64Array(0);

  constructor(input: AudioSpec, output: AudioSpec, antiAlias: boolean) {
    this.input = input;
    this.output = output;
    this.#resampler = new Resampler(antiAlias ? ANTI_ALIASING : INTERPOLATING);
  }

  /** Output frames that can be read now. */
  get available(): number {
    let frames = 0;
    for (let segment = this.#first; segment; segment = segment.next) frames += this.#availableIn(segment);
    return frames;
  }

  /** Returns how many more output frames can be read because of it. */
  write(bytes: Uint8Array): number {
    const previous = this.#last;
    const before = previous ? this.#availableIn(previous) : 0;
    const segment = this.#openSegment() ?? this.#startSegment();
    const queuedBefore = segment.queuedBytes;
    segment.append(bytes, this.#resampler.reachAt((segment.spec.rate * MAX_RATIO) / this.output.rate));
    this.queued += segment.queuedBytes - queuedBefore;
    const released = previous && previous !== segment ? this.#availableIn(previous) : 0;
    return this.#availableIn(segment) + released - before;
  }

  /** Returns how many frames it wrote, which is `frames` unless the queue runs out. */
  read(to: DataView, frames: number): number {
    let done = 0;
    for (let segment = this.#first; segment; segment = this.#first = segment.next) {
      const available = this.#availableIn(segment);
      const end = done + Math.min(available, frames - done);
      const drained = end - done === available;
      const block = Math.max(1, Math.min(BLOCK, segment.pace.outputsWithin(BLOCK)));
      this.queued -= segment.queuedBytes;
      for (; done < end; done = Math.min(end, done + block))
        this.#convert(segment, Math.min(block, end - done), to, done);
      if (drained && segment.ended) continue;
      this.queued += segment.queuedBytes;
      return done;
    }
    this.#last = undefined;
    return done;
  }

  /** How many more input frames must be put before this many output frames can be read. */
  shortfall(outputFrames: number): number {
    if (outputFrames <= this.available) return 0;
    const open = this.#openSegment();
    let wanted = outputFrames;
    for (let segment = this.#first; segment && segment !== open; segment = segment.next) {
      wanted -= this.#paceOf(segment).outputsWithin(segment.ahead);
    }
    // Even when the held tail is enough, it takes a put in the new format to release it.
    if (wanted <= 0) return 1;
    if (!open) this.#freshPace.setRates(this.input.rate * this.ratio, this.output.rate);
    const pace = open ? this.#paceOf(open) : this.#freshPace;
    return pace.inputsPassed(wanted - 1) + 1 + this.#reachOf(pace) - (open?.ahead ?? 0);
  }

  flush(): void {
    if (this.#last) this.#last.ended = true;
  }

  clear(): void {
    this.#first = this.#last = undefined;
    this.queued = 0;
  }

  /** The segment that the next input would continue. */
  #openSegment(): Segment | undefined {
    const last = this.#last;
    return last && !last.ended && sameSpec(last.spec, this.input) && sameMap(last.channelMap, this.inputMap)
      ? last
      : undefined;
  }

  #startSegment(): Segment {
    const segment = new Segment(this.input, this.inputMap);
    this.flush();
    if (this.#last) this.#last.next = segment;
    else this.#first = segment;
    return (this.#last = segment);
  }

  #paceOf({ pace, spec }: Segment): Pace {
    pace.setRates(spec.rate * this.ratio, this.output.rate);
    return pace;
  }

  #reachOf(pace: Pace): number {
    return pace.inStep ? 0 : this.#resampler.reachAt(pace.step / pace.phases);
  }

  #availableIn(segment: Segment): number {
    const pace = this.#paceOf(segment);
    return pace.outputsWithin(segment.ahead - (segment.ended ? 0 : this.#reachOf(pace)));
  }

  #convert(segment: Segment, frames: number, to: DataView, atFrame: number): void {
    const { output, gain } = this;
    const count = frames * output.channels;
    let samples = this.#resample(segment, frames);
    this.#mixer.configure(segment.spec.channels, segment.channelMap, output.channels, this.outputMap);
    if (!this.#mixer.changesNothing) {
      this.#mixer.mix(samples, (this.#mixed = atLeast(this.#mixed, count)), frames);
      samples = this.#mixed;
    }
    if (gain !== 1) for (let index = 0; index < count; index++) samples[index] *= gain;
    encodeSamples(output.format, samples, count, to, atFrame * frameBytes(output));
    segment.advance(frames);
  }

  #resample(segment: Segment, frames: number): Float64Array {
    const { pace } = segment;
    const { channels } = segment.spec;
    const reach = this.#reachOf(pace);
    const span = reach === 0 ? frames : pace.inputsPassed(frames - 1) + 2 * reach;
    this.#decoded = atLeast(this.#decoded, span * channels);
    segment.read(reach === 0 ? 0 : 1 - reach, span, this.#decoded);
    if (reach === 0) return this.#decoded;
    this.#resampled = atLeast(this.#resampled, frames * channels);
    this.#resampler.run(pace, channels, this.#decoded, this.#resampled, frames);
    return this.#resampled;
  }
}
