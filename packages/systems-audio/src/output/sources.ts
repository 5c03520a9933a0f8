import { type Entity, Position } from '@craton/ecs-core';
import { MAX_PITCH, MIN_PITCH, SoundSource } from '../source/components.ts';
import { clamp } from './clamp.ts';
import { hear } from './hear.ts';
import { Playback } from './playback.ts';
import { assignSound, type Stage } from './stage.ts';

/** Seconds by which the world's place in a sound may jump before the sound follows. A short rollback goes unheard. */
const MAX_SLIP = 0.1;
/** More game time than this between two frames is a load or a skip, not play. */
const LONGEST_FRAME = 1;
/** A source takes a voice only when it clearly weighs more, or two would trade one back and forth. */
const MARGIN = 1.25;
const LATEST_TIME = 1e9;

class Source extends Playback {
  entity: Entity = 0;
  /** With the clip, the synth and the start, this tells one sound from the next on the same id. */
  generation = 0;
  clipKey = '';
  synthText = '';
  startTick = 0;
  /** Its time in the world at the last frame. */
  time = 0;
  /** How far that time has moved other than by playing. */
  slip = 0;
  /** Whether its playhead is where the audio stopped, which is truer than the world's time. */
  placeKept = false;
  wantsVoice = false;
}

/**
 * Plays the world's sources. A playing sound runs on the audio clock, so slow or paused ticks never disturb it;
 * it goes to the world's time when it gets a voice, and when that time jumps.
 */
export class Sources {
  readonly #stage: Stage;
  readonly #byEntity = new Map<Entity, Source>();
  readonly #all: Source[] = [];
  #worldTime = 0;
  /** Seconds of play since the last frame. */
  #elapsed = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Follows the world, and frees the voices of sources that are gone or silent. */
  update(): void {
    const { world } = this.#stage;
    this.#elapsed = clamp(world.time - this.#worldTime, 0, LONGEST_FRAME);
    this.#worldTime = world.time;
    this.#forgetRemoved();
    const entities = world.query(SoundSource);
    for (let index = 0; index < entities.length; index++) {
      const source = this.#byEntity.get(entities[index]) ?? this.#add(entities[index]);
      this.#followTime(source);
      this.#followSettings(source);
    }
  }

  startNew(): void {
    const all = this.#all;
    for (let index = 0; index < all.length; index++) {
      if (all[index].wantsVoice) this.#stage.pool.play(all[index], MARGIN);
    }
  }

  #forgetRemoved(): void {
    const all = this.#all;
    let kept = 0;
    for (let index = 0; index < all.length; index++) {
      const source = all[index];
      if (this.#isCurrent(source)) {
        all[kept++] = source;
      } else {
        this.#stage.pool.stop(source);
        this.#byEntity.delete(source.entity);
      }
    }
    if (kept < all.length) all.length = kept;
  }

  #isCurrent(source: Source): boolean {
    const { world } = this.#stage;
    const { clip, synth, startTick } = world.columns(SoundSource);
    const e = source.entity;
    return (
      world.has(e, SoundSource) &&
      world.spawnOrder[e] === source.generation &&
      startTick[e] === source.startTick &&
      world.text(clip[e]) === source.clipKey &&
      world.text(synth[e]) === source.synthText
    );
  }

  #add(entity: Entity): Source {
    const { world, buses } = this.#stage;
    const { clip, synth, bus, startTick } = world.get(entity, SoundSource);
    const source = Object.assign(new Source(buses.get(bus)), { entity, startTick, clipKey: clip });
    source.generation = world.spawnOrder[entity];
    source.synthText = world.text(world.columns(SoundSource).synth[entity]);
    assignSound(this.#stage, source, clip, synth);
    this.#byEntity.set(entity, source);
    this.#all.push(source);
    return source;
  }

  #followTime(source: Source): void {
    const { world, pool } = this.#stage;
    const columns = world.columns(SoundSource);
    const time = clamp(columns.time[source.entity], 0, LATEST_TIME);
    const pitch = clamp(columns.pitch[source.entity], MIN_PITCH, MAX_PITCH);
    const moved = time - source.time;
    source.slip += moved - clamp(moved, 0, this.#elapsed * (source.note ? 1 : Math.max(pitch, source.pitch)));
    source.time = time;
    source.pitch = pitch;
    if (Math.abs(source.slip) > MAX_SLIP) {
      pool.stop(source);
      source.placeKept = false;
    }
    if (source.voice || source.placeKept) return;
    source.slip = 0;
    // A new sound is a few ticks old by its first frame, and must not lose its attack.
    source.playhead = time < MAX_SLIP * (source.note ? 1 : pitch) ? 0 : time;
  }

  #followSettings(source: Source): void {
    const { world, engine, buses, pool } = this.#stage;
    const columns = world.columns(SoundSource);
    const e = source.entity;
    const bus = buses.get(world.text(columns.bus[e]));
    const loop = columns.loop[e] === 1;
    const loopStart = clamp(columns.loopStart[e], 0, LATEST_TIME);
    const loopEnd = clamp(columns.loopEnd[e], 0, LATEST_TIME);
    const rewired =
      bus !== source.bus || loop !== source.loop || loopStart !== source.loopStart || loopEnd !== source.loopEnd;
    const placed = world.has(e, Position);
    // What has been played so far was played within the old loop.
    if (rewired) source.voice?.advance(source);
    source.bus = bus;
    source.loop = loop;
    source.loopStart = loopStart;
    source.loopEnd = loopEnd;
    source.gain = columns.gain[e];
    source.pan = columns.pan[e];
    source.priority = columns.priority[e];
    source.x = world.columns(Position).x[e];
    source.y = world.columns(Position).y[e];
    source.wrap();
    hear(world, source, placed);

    const halted = columns.paused[e] === 1 || bus.paused || source.ended;
    const audible = engine.running && source.loaded && source.heardGain > 0;
    source.placeKept = source.voice ? halted || rewired : source.placeKept && halted;
    if (halted || rewired || !audible) pool.stop(source);
    source.voice?.follow(source);
    source.wantsVoice = audible && !halted && !source.voice;
  }
}
