import type { Engine } from './engine.ts';
import type { Playback } from './playback.ts';
import { Voice } from './voice.ts';

/** Gives voices to the sounds that matter most: by priority, then by weight. */
export class VoicePool {
  stolen = 0;
  readonly #engine: Engine;
  readonly #limit: number;
  /** There are more than the limit while stopped sounds are fading. */
  readonly #voices: Voice[] = [];
  readonly #playing: Playback[] = [];
  /** The sound to steal from, while that is known. */
  #weakest: Playback | undefined;

  constructor(engine: Engine, limit: number) {
    this.#engine = engine;
    this.#limit = limit;
  }

  get count(): number {
    return this.#playing.length;
  }

  /** Brings the playheads of sounds that will end up to now. A loop's waits until it stops or changes. */
  advance(): void {
    const playing = this.#playing;
    for (let index = 0; index < playing.length; index++)
      if (!playing[index].loop) playing[index].voice?.advance(playing[index]);
    this.#weakest = undefined;
  }

  /** To take a voice from a sound of the same priority, it must weigh more than `margin` times as much. */
  play(playback: Playback, margin: number): void {
    if (this.count === this.#limit) {
      const victim = (this.#weakest ??= this.#findWeakest());
      playback.weigh();
      const lead = playback.priority - victim.priority;
      if (lead < 0 || (lead === 0 && playback.weight <= victim.weight * margin)) return;
      this.stop(victim);
      victim.stolen = true;
      this.stolen++;
    }
    playback.voice = this.#freeVoice();
    playback.voice.start(playback);
    this.#playing.push(playback);
    this.#weakest = undefined;
  }

  stop(playback: Playback): void {
    if (!playback.voice) return;
    playback.voice.advance(playback);
    playback.voice.stop();
    playback.voice = this.#weakest = undefined;
    this.#playing.splice(this.#playing.indexOf(playback), 1);
  }

  stopAll(): void {
    while (this.count > 0) this.stop(this.#playing[0]);
  }

  /** The oldest on a tie. */
  #findWeakest(): Playback {
    const playing = this.#playing;
    let weakest = playing[0];
    for (let index = 0; index < playing.length; index++) {
      const other = playing[index];
      other.weigh();
      const lead = weakest.priority - other.priority;
      if (lead > 0 || (lead === 0 && other.weight < weakest.weight)) weakest = other;
    }
    return weakest;
  }

  #freeVoice(): Voice {
    let voice = this.#voices.find(({ freeAt }) => freeAt <= this.#engine.now);
    if (!voice) this.#voices.push((voice = new Voice(this.#engine)));
    return voice;
  }
}
