import type { Bus } from './buses.ts';
import type { Engine } from './engine.ts';
import { type Generator, startGenerator } from './generators.ts';
import type { Playback } from './playback.ts';
import { Ramp } from './ramp.ts';

/** A gain and a panner that play one sound after another. */
export class Voice {
  /** When its last sound will have faded, so that it can be used again. */
  freeAt = 0;
  readonly #engine: Engine;
  readonly #input: GainNode;
  readonly #panner: StereoPannerNode;
  readonly #gain: Ramp;
  readonly #pan: Ramp;
  #bus: Bus | undefined;
  #generator: Generator | undefined;
  #pitch = 1;
  #startedAt = 0;
  /** The audio time that the playhead was last brought up to. */
  #advancedTo = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#input = engine.context.createGain();
    this.#panner = engine.context.createStereoPanner();
    this.#gain = new Ramp(this.#input.gain);
    this.#pan = new Ramp(this.#panner.pan);
    this.#input.connect(this.#panner);
  }

  start(playback: Playback): void {
    const { context, now } = this.#engine;
    this.#generator?.output.disconnect();
    if (playback.bus !== this.#bus) {
      this.#panner.disconnect();
      this.#panner.connect((this.#bus = playback.bus).input);
    }
    this.#generator = startGenerator(context, playback, now);
    this.#generator.setPitch((this.#pitch = playback.pitch), now);
    this.#generator.output.connect(this.#input);
    // From its start a sound keeps its attack; from the middle it is eased in.
    this.#gain.jump(playback.playhead > 0 ? 0 : playback.heardGain, now);
    this.#pan.jump(playback.heardPan, now);
    this.#startedAt = this.#advancedTo = now;
    this.freeAt = Infinity;
    this.follow(playback);
  }

  /** Moves the playhead on by the audio clock. */
  advance(playback: Playback): void {
    const { now } = this.#engine;
    playback.playhead += (now - this.#advancedTo) * (playback.note ? 1 : this.#pitch);
    playback.wrap();
    this.#advancedTo = now;
  }

  follow(playback: Playback): void {
    const engine = this.#engine;
    if (playback.heardGain !== this.#gain.target) this.#gain.glide(playback.heardGain, engine.now);
    if (playback.heardPan !== this.#pan.target) this.#pan.glide(playback.heardPan, engine.now);
    if (playback.pitch === this.#pitch) return;
    this.advance(playback);
    this.#generator?.setPitch((this.#pitch = playback.pitch), engine.now);
  }

  stop(): void {
    const { now, running } = this.#engine;
    if (running && now > this.#startedAt) this.#gain.glide(0, now);
    else this.#gain.jump(0, now);
    this.#generator?.source.stop((this.freeAt = this.#gain.endTime));
  }
}
