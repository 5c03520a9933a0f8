import { check, type Easing, easingName, type Entity, type Values, type World } from '@craton/ecs-core';
import { busEntity } from '../bus/commands.ts';
import { SoundBus } from '../bus/components.ts';
import { MAX_GAIN, SoundSource } from '../source/components.ts';
import { SoundFade } from './components.ts';

export interface SoundFadeOptions {
  /** Seconds, rounded up to whole ticks. */
  readonly duration: number;
  /** `linear` by default. */
  readonly easing?: Easing;
}

type After = Values<typeof SoundFade.fields>['after'];

/** Returns the easing's name. */
function checkFade(world: World, where: string, gain: number, options: SoundFadeOptions): string {
  check.number(where, 'gain', gain, 0, MAX_GAIN);
  check.options(where, options, ['duration', 'easing']);
  check.number(where, 'duration', options.duration, 0);
  return easingName(world, where, options.easing ?? 'linear');
}

export function startFade(
  world: World,
  entity: Entity,
  to: number,
  duration: number,
  easing: string,
  after: After,
): void {
  const { gain } = world.has(entity, SoundSource) ? world.columns(SoundSource) : world.columns(SoundBus);
  world.add(entity, SoundFade({ from: gain[entity], to, duration, elapsed: 0, easing, after }));
}

export function endFade(world: World, entity: Entity, after: After): void {
  if (after === 'despawn') world.despawn(entity);
  else if (after === 'stop') world.remove(entity, SoundFade, SoundSource);
  else world.remove(entity, SoundFade);
}

export function fadeOut(world: World, entity: Entity, duration: number, easing: string, after: After): void {
  if (duration > 0) startFade(world, entity, 0, duration, easing, after);
  else endFade(world, entity, after);
}

/** Moves a source's gain from where it is. It replaces a fade under way. */
export function fadeSound(world: World, entity: Entity, gain: number, options: SoundFadeOptions): void {
  world.expect('fadeSound', entity, SoundSource);
  const easing = checkFade(world, 'fadeSound', gain, options);
  startFade(world, entity, gain, options.duration, easing, 'keep');
}

/** As `fadeSound`, for a bus. */
export function fadeBus(world: World, name: string, gain: number, options: SoundFadeOptions): void {
  check.text('fadeBus', 'name', name);
  const easing = checkFade(world, 'fadeBus', gain, options);
  startFade(world, busEntity(world, name), gain, options.duration, easing, 'keep');
}
