import type { World } from '@craton/ecs-core';
import { SoundStats } from '../sound-stats.ts';
import { SoundSource } from '../source/components.ts';
import type { SpeakersOptions } from '../speakers.ts';
import { Buses } from './buses.ts';
import { Clips } from './clips.ts';
import { Engine } from './engine.ts';
import { OneShots } from './one-shots.ts';
import { Sources } from './sources.ts';
import type { Stage } from './stage.ts';
import { VoicePool } from './voice-pool.ts';

const DEFAULT_VOICES = 32;

/** One world's audio graph. It is a cache: each frame brings it into step with the world, whatever happened since. */
export class Mixer {
  readonly #stage: Stage;
  readonly #sources: Sources;
  readonly #oneShots: OneShots;

  constructor(world: World, { voices = DEFAULT_VOICES, preload = [], effects = {}, context }: SpeakersOptions) {
    const engine = new Engine(world, context);
    const clips = new Clips(world, engine.context, preload);
    this.#stage = {
      world,
      engine,
      clips,
      buses: new Buses(world, engine, effects),
      pool: new VoicePool(engine, voices),
    };
    this.#sources = new Sources(this.#stage);
    this.#oneShots = new OneShots(this.#stage);
  }

  update(dt: number): void {
    const { world, engine, buses, pool } = this.#stage;
    engine.beginFrame(dt);
    buses.update();
    pool.advance();
    // Voices are freed before any is asked for, so that none is stolen needlessly.
    this.#sources.update();
    this.#oneShots.update(dt);
    this.#sources.startNew();
    this.#oneShots.startNew();
    engine.endFrame();

    const stats = world.columns(SoundStats);
    stats.running[0] = engine.running ? 1 : 0;
    stats.voices[0] = pool.count;
    stats.stolen[0] = pool.stolen;
    stats.dropped[0] = this.#oneShots.dropped;
  }

  async ready(): Promise<void> {
    const { world, engine, clips, buses } = this.#stage;
    for (const entity of world.query(SoundSource)) {
      const { clip, synth } = world.get(entity, SoundSource);
      if (synth === null && clip !== '') clips.get(clip);
    }
    engine.beginFrame(0);
    buses.update();
    await Promise.all([clips.ready(), buses.ready()]);
  }

  dispose(): void {
    const { engine, buses, pool } = this.#stage;
    pool.stopAll();
    buses.dispose();
    engine.dispose();
  }
}
