import { CratonError, messageOf, type World } from '@craton/ecs-core';
import { checkEffectNames } from '../bus/commands.ts';
import { MASTER, SoundBus } from '../bus/components.ts';
import { MAX_GAIN } from '../source/components.ts';
import type { EffectFactory } from '../speakers.ts';
import { clamp } from './clamp.ts';
import type { Engine } from './engine.ts';
import { Ramp } from './ramp.ts';
import { connectSeries, type ToneAudioNode } from './tone.ts';

const NO_EFFECTS = '[]';

/** Voices go into `input`, through the effects, and out of `fader`. */
export class Bus {
  readonly name: string;
  readonly input: GainNode;
  readonly fader: GainNode;
  readonly level: Ramp;
  /** Whether it or the master is paused. */
  paused = false;
  /** The entity with its settings in this frame, or 0. */
  entity = 0;
  effects: readonly ToneAudioNode[] = [];
  /** The names of the effects that it has or is making, as JSON. */
  effectsText = NO_EFFECTS;
  effectsMade: Promise<void> | undefined;
  /** Until a sound has used it, its level can jump. */
  used = false;

  constructor(name: string, { context }: Engine, output: AudioNode) {
    this.name = name;
    this.input = context.createGain();
    this.fader = context.createGain();
    this.level = new Ramp(this.fader.gain);
    this.level.jump(1, 0);
    this.input.connect(this.fader);
    this.fader.connect(output);
  }

  /** Disposes of the effects that it had. */
  route(effects: readonly ToneAudioNode[]): void {
    this.input.disconnect();
    for (const effect of this.effects) effect.dispose();
    this.effects = effects;
    connectSeries(this.input, ...effects, this.fader);
  }
}

/** The audio nodes of every bus, kept in step with the world's settings. */
export class Buses {
  readonly #world: World;
  readonly #engine: Engine;
  readonly #factories: Readonly<Record<string, EffectFactory>>;
  readonly #master: Bus;
  readonly #all: Bus[];
  readonly #byName: Map<string, Bus>;

  constructor(world: World, engine: Engine, factories: Readonly<Record<string, EffectFactory>>) {
    this.#world = world;
    this.#engine = engine;
    this.#factories = factories;
    this.#master = new Bus(MASTER, engine, engine.context.rawContext.destination);
    this.#all = [this.#master];
    this.#byName = new Map([[MASTER, this.#master]]);
  }

  /** The bus for a sound to play on. */
  get(name: string): Bus {
    const bus = this.#find(name);
    bus.used = this.#master.used = true;
    return bus;
  }

  update(): void {
    const world = this.#world;
    const all = this.#all;
    const { name, gain, muted, paused, effects } = world.columns(SoundBus);
    const entities = world.query(SoundBus);
    for (let index = 0; index < all.length; index++) all[index].entity = 0;
    for (let index = 0; index < entities.length; index++) {
      this.#find(world.text(name[entities[index]])).entity ||= entities[index];
    }
    for (let index = 0; index < all.length; index++) {
      const bus = all[index];
      const e = bus.entity;
      const level = e === 0 ? 1 : muted[e] ? 0 : clamp(gain[e], 0, MAX_GAIN);
      const effectsText = e === 0 ? NO_EFFECTS : world.text(effects[e]);
      bus.paused = (e !== 0 && paused[e] === 1) || (bus !== this.#master && this.#master.paused);
      if (level !== bus.level.target) {
        if (bus.used && this.#engine.running) bus.level.glide(level, this.#engine.now);
        else bus.level.jump(level, this.#engine.now);
      }
      if (effectsText !== bus.effectsText) bus.effectsMade = this.#makeEffects(bus, effectsText);
    }
  }

  async ready(): Promise<void> {
    await Promise.all(this.#all.map(({ effectsMade }) => effectsMade));
  }

  dispose(): void {
    for (const bus of this.#all) {
      bus.effectsText = NO_EFFECTS;
      bus.route([]);
      bus.fader.disconnect();
    }
  }

  #find(name: string): Bus {
    let bus = this.#byName.get(name);
    if (!bus) {
      this.#byName.set(name, (bus = new Bus(name, this.#engine, this.#master.input)));
      this.#all.push(bus);
      bus.paused = this.#master.paused;
    }
    return bus;
  }

  /** The old effects stay until the new ones are ready. If one cannot be made, the bus has none. */
  async #makeEffects(bus: Bus, text: string): Promise<void> {
    bus.effectsText = text;
    const made: ToneAudioNode[] = [];
    try {
      const names = JSON.parse(text) as string[];
      checkEffectNames('SoundBus', names);
      for (const name of names) made.push(await this.#makeEffect(name));
      if (bus.effectsText === text) return bus.route(made);
    } catch (cause) {
      const code = cause instanceof CratonError ? cause.code : 'invalid-option';
      const error = new CratonError(code, `The bus "${bus.name}" plays without effects: ${messageOf(cause)}`, {
        cause,
      });
      this.#world.log.error(error.message, error);
      if (bus.effects === made) bus.effects = [];
      if (bus.effectsText === text) bus.route([]);
    }
    for (const effect of made) effect.dispose();
  }

  async #makeEffect(name: string): Promise<ToneAudioNode> {
    if (!Object.hasOwn(this.#factories, name)) {
      throw new CratonError('unknown-name', `there is no effect "${name}". Add it to the effects option of speakers.`);
    }
    this.#engine.makeDefault();
    const effect: ToneAudioNode & { ready?: Promise<void> } = await this.#factories[name](this.#engine.context);
    if (effect?.context !== this.#engine.context) {
      throw new Error(`effects.${name} must return a new Tone node, made in the context that it is given.`);
    }
    // A reverb renders its impulse first.
    await effect.ready;
    return effect;
  }
}
