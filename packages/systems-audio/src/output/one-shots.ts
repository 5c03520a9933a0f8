import { MAX_PITCH, MIN_PITCH, SoundPlayed } from '../source/components.ts';
import { clamp } from './clamp.ts';
import { PATIENCE } from './engine.ts';
import { hear } from './hear.ts';
import { Playback } from './playback.ts';
import { assignSound, type Stage } from './stage.ts';

/** The most one-shots that are kept without a voice: waiting to start, or paused. */
const MAX_UNVOICED = 1024;

class OneShot extends Playback {
  placed = false;
  started = false;
  /** Seconds since its event, until it starts. */
  waited = 0;
}

/** Plays the events that ticks have passed on to frames. */
export class OneShots {
  dropped = 0;
  readonly #stage: Stage;
  readonly #shots: OneShot[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Updates those that are under way, and frees the voices of those that are over. */
  update(dt: number): void {
    const shots = this.#shots;
    let kept = 0;
    for (let index = 0; index < shots.length; index++) {
      const shot = shots[index];
      shot.waited += dt;
      if (this.#goesOn(shot)) shots[kept++] = shot;
      else this.#end(shot);
    }
    if (kept < shots.length) shots.length = kept;
  }

  startNew(): void {
    const { world, engine, buses, pool } = this.#stage;
    const events = world.read(SoundPlayed);
    for (let index = 0; index < events.length; index++) {
      const { clip, synth, bus, gain, pitch, pan, priority, placed, x, y, tick } = events[index];
      const shot = Object.assign(new OneShot(buses.get(bus)), { gain, pan, priority, placed, x, y });
      shot.pitch = clamp(pitch, MIN_PITCH, MAX_PITCH);
      // Even one that is dropped loads its clip, for the next time.
      assignSound(this.#stage, shot, clip, synth);
      const playable = tick >= engine.audibleFrom && this.#goesOn(shot);
      if (playable && (shot.voice || this.#shots.length - pool.count < MAX_UNVOICED)) this.#shots.push(shot);
      else this.#end(shot);
    }
  }

  #goesOn(shot: OneShot): boolean {
    const { world, engine, pool } = this.#stage;
    if (shot.stolen || shot.ended) return false;
    if (shot.bus.paused) {
      pool.stop(shot);
      return shot.started;
    }
    if (!shot.started) {
      if (shot.waited > PATIENCE || engine.audibleFrom === Infinity) return false;
      if (!shot.loaded) return shot.clip?.failed === false;
    }
    if (!engine.running) return !shot.started;
    hear(world, shot, shot.placed);
    if (shot.voice) shot.voice.follow(shot);
    else if (shot.heardGain > 0) pool.play(shot, 1);
    shot.started ||= shot.voice !== undefined;
    return shot.voice !== undefined;
  }

  #end(shot: OneShot): void {
    this.#stage.pool.stop(shot);
    if (!shot.started) this.dropped++;
  }
}
