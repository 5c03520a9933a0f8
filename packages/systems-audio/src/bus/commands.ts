import { check, type Entity, type World } from '@craton/ecs-core';
import { SoundFade } from '../fade/components.ts';
import { MAX_GAIN } from '../source/components.ts';
import { MASTER, SoundBus } from './components.ts';

export interface BusSettings {
  readonly gain: number;
  readonly muted: boolean;
  readonly paused: boolean;
  /** Names from the `effects` option of `speakers`. */
  readonly effects: readonly string[];
}

function findBus(world: World, name: string): Entity | undefined {
  const names = world.columns(SoundBus).name;
  return world.query(SoundBus).find((entity) => world.text(names[entity]) === name);
}

export function busEntity(world: World, name: string): Entity {
  return findBus(world, name) ?? world.spawn(SoundBus({ name }));
}

/** Whether the bus with this string id, or the master, is paused. */
export function isBusPaused(world: World, nameId: number): boolean {
  const { name, paused } = world.columns(SoundBus);
  const buses = world.query(SoundBus);
  for (let index = 0; index < buses.length; index++) {
    const e = buses[index];
    if (paused[e] && (name[e] === nameId || world.text(name[e]) === MASTER)) return true;
  }
  return false;
}

/** Changes the given settings of a bus. Setting the gain ends a fade. */
export function setBus(world: World, name: string, settings: Partial<BusSettings>): void {
  check.text('setBus', 'name', name);
  check.options('setBus', settings, ['gain', 'muted', 'paused', 'effects']);
  const old = getBus(world, name);
  const { gain = old.gain, muted = old.muted, paused = old.paused, effects = old.effects } = settings;
  check.number('setBus', 'gain', gain, 0, MAX_GAIN);
  check.oneOf('setBus', 'muted', muted, [true, false]);
  check.oneOf('setBus', 'paused', paused, [true, false]);
  checkEffectNames('setBus', effects);
  const entity = busEntity(world, name);
  world.set(entity, SoundBus, { gain, muted, paused, effects });
  if (settings.gain !== undefined) world.remove(entity, SoundFade);
}

export function getBus(world: World, name: string): BusSettings {
  check.text('getBus', 'name', name);
  const entity = findBus(world, name);
  if (entity === undefined) return { gain: 1, muted: false, paused: false, effects: [] };
  const { name: _, ...settings } = world.get(entity, SoundBus);
  return settings;
}

export function checkEffectNames(where: string, effects: readonly string[]): void {
  if (Array.isArray(effects) && effects.every((name) => typeof name === 'string')) return;
  check.fail(where, 'effects', 'an array of names from the effects option of speakers', effects);
}
