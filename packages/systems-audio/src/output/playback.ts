import type { Note } from '../source/synth.ts';
import type { Bus } from './buses.ts';
import type { Clip } from './clips.ts';
import type { Voice } from './voice.ts';

/** A sound that wants to be heard, whether or not it has a voice now. */
export class Playback {
  bus: Bus;
  clip: Clip | undefined;
  note: Note | undefined;
  voice: Voice | undefined;
  gain = 1;
  pitch = 1;
  pan = 0;
  priority = 0;
  loop = false;
  loopStart = 0;
  loopEnd = 0;
  x = 0;
  y = 0;
  /** The gain and pan that the listener hears. */
  heardGain = 1;
  heardPan = 0;
  /** Seconds into the sound. While a loop has a voice, it lags until `Voice.advance`. */
  playhead = 0;
  /** How much it would be missed, as of the last `weigh`: its loudness, scaled by how much of it is left. */
  weight = 0;
  /** Whether it lost its voice to another sound. */
  stolen = false;

  constructor(bus: Bus) {
    this.bus = bus;
  }

  get loaded(): boolean {
    return this.note !== undefined || this.clip?.buffer !== undefined;
  }

  /** Seconds, once it is loaded. */
  get length(): number {
    return this.note ? this.note.duration + this.note.release : (this.clip?.buffer?.duration ?? Infinity);
  }

  get ended(): boolean {
    return !this.loop && this.playhead >= this.length;
  }

  weigh(): void {
    this.weight = this.heardGain * this.bus.level.target * (this.loop ? 1 : 1 - this.playhead / this.length);
  }

  /** Brings a playhead that has run past the end of the loop back into it, as Web Audio does. */
  wrap(): void {
    if (!this.loop || !this.loaded) return;
    if (this.note) {
      this.playhead = Math.min(this.playhead, this.note.duration);
      return;
    }
    const { length } = this;
    const end = this.loopEnd > 0 ? Math.min(this.loopEnd, length) : length;
    const start = this.loopStart < end ? this.loopStart : 0;
    if (this.playhead >= end) this.playhead = start + ((this.playhead - start) % (end - start));
  }
}
