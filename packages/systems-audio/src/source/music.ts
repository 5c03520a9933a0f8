import { defineComponent, defineQuery, type Entity, type World } from '@craton/ecs-core';
import { fadeOut } from '../fade/commands.ts';
import { SoundFade } from '../fade/components.ts';
import {
  addSource,
  fadeSeconds,
  type Sound,
  sourceValues,
  type StartSoundOptions,
  type StopSoundOptions,
} from './commands.ts';
import { SoundSource } from './components.ts';

/** Tags the source that `playMusic` last started, until it is stopped or replaced. */
export const Music = defineComponent('Music');

const playing = defineQuery(Music, SoundSource);
// A sine up and a cosine down keep the power steady through a cross-fade.
const [FADE_IN, FADE_OUT] = ['easeOutSine', 'easeInSine'];

function endMusic(world: World, fade: number): void {
  for (const entity of world.query(Music)) {
    world.remove(entity, Music);
    fadeOut(world, entity, world.has(entity, SoundSource) ? fade : 0, FADE_OUT, 'despawn');
  }
}

function isAlreadyPlaying(world: World, entity: Entity, clip: string): boolean {
  const source = world.get(entity, SoundSource);
  const stopping = world.has(entity, SoundFade) && world.get(entity, SoundFade).after !== 'keep';
  return clip !== '' && source.clip === clip && source.loop && !stopping;
}

/**
 * Starts music on a new entity, which it returns, and cross-fades from the last over `fade` seconds. By default it
 * loops, on the bus `music`, at the highest priority. A clip that is looping already goes on as it is.
 */
export function playMusic(world: World, sound: Sound, options: StartSoundOptions = {}): Entity {
  const values = sourceValues('playMusic', sound, options);
  const { bus = 'music', loop = true, priority = 255 } = options;
  const current = loop
    ? world.query(playing).find((entity) => isAlreadyPlaying(world, entity, values.clip))
    : undefined;
  if (current !== undefined) return current;
  // Spawning comes first, so that a full world keeps the music that it has.
  const entity = world.spawn();
  endMusic(world, values.fade);
  world.add(entity, Music);
  addSource(world, entity, { ...values, bus, loop, priority }, FADE_IN);
  return entity;
}

/** Despawns the music, now or after a fade. Without any, it does nothing. */
export function stopMusic(world: World, options: StopSoundOptions = {}): void {
  endMusic(world, fadeSeconds('stopMusic', options));
}
