import { check, CratonError, type Easing, easingName, type Entity, type World } from '@craton/ecs-core';
import { Layer } from '@craton/tilemap';
import { Drawing } from '../drawing/components.ts';
import { Sprite } from '../sprite/components.ts';
import { Fade, Reveal, REVEAL_SIDES, RevealChange } from './components.ts';
import { clampToUnit, opacityColumns, type OpacityColumns } from './opacity.ts';

export interface FadeOptions {
  readonly duration: number;
  readonly easing?: Easing;
  /** Whether reaching 0 turns `visible` off, which also takes it out of picking. True by default. */
  readonly hideWhenTransparent?: boolean;
}

export interface RevealOptions {
  /** Without one, the change is at once. */
  readonly duration?: number;
  readonly easing?: Easing;
  /** The side that shows first. It is kept from one call to the next, and starts as `left`. */
  readonly side?: (typeof REVEAL_SIDES)[number];
}

function notDrawn(where: string, entity: Entity): never {
  throw new CratonError('missing-component', `${where}: entity ${entity} is not a sprite, a drawing or a layer.`);
}

function columnsFor(world: World, where: string, entity: Entity, opacity: number): OpacityColumns {
  world.expect(where, entity);
  check.number(where, 'opacity', opacity);
  return opacityColumns(world, entity) ?? notDrawn(where, entity);
}

/** Clamped to 0 to 1. A fade that is under way goes on. */
export function setOpacity(
  world: World,
  entity: Entity,
  opacity: number,
  options: Pick<FadeOptions, 'hideWhenTransparent'> = {},
): void {
  const columns = columnsFor(world, 'setOpacity', entity, opacity);
  check.options('setOpacity', options, ['hideWhenTransparent']);
  columns.opacity[entity] = clampToUnit(opacity);
  if (options.hideWhenTransparent ?? true) columns.visible[entity] = opacity > 0 ? 1 : 0;
}

function fade(world: World, where: string, entity: Entity, opacity: number, options: FadeOptions): void {
  const columns = columnsFor(world, where, entity, opacity);
  check.options(where, options, ['duration', 'easing', 'hideWhenTransparent']);
  const { duration, hideWhenTransparent: hides = true } = options;
  check.number(where, 'duration', duration);
  const easing = easingName(world, where, options.easing ?? 'linear');
  world.add(
    entity,
    Fade({ from: columns.opacity[entity], to: clampToUnit(opacity), duration, elapsed: 0, easing, hides }),
  );
  if (opacity > 0) columns.visible[entity] = 1;
}

/** Replaces any fade. It emits `FadeFinished` at its end. */
export function fadeTo(world: World, entity: Entity, opacity: number, options: FadeOptions): void {
  fade(world, 'fadeTo', entity, opacity, options);
}

export function fadeIn(world: World, entity: Entity, options: FadeOptions): void {
  fade(world, 'fadeIn', entity, 1, options);
}

export function fadeOut(world: World, entity: Entity, options: FadeOptions): void {
  fade(world, 'fadeOut', entity, 0, options);
}

/** Leaves the opacity as it is, and emits nothing. */
export function cancelFade(world: World, entity: Entity): void {
  world.expect('cancelFade', entity);
  world.remove(entity, Fade);
}

/** Shows a share of something, clamped to 0 to 1. It replaces any reveal that is under way. */
export function reveal(world: World, entity: Entity, progress: number, options: RevealOptions = {}): void {
  world.expect('reveal', entity);
  if (![Sprite, Drawing, Layer].some((kind) => world.has(entity, kind))) notDrawn('reveal', entity);
  check.number('reveal', 'progress', progress);
  check.options('reveal', options, ['duration', 'easing', 'side']);
  const { duration, side } = options;
  check.number('reveal', 'duration', duration ?? 0);
  check.oneOf('reveal', 'side', side ?? 'left', REVEAL_SIDES);
  const easing = easingName(world, 'reveal', options.easing ?? 'linear');
  const to = clampToUnit(progress);
  world.remove(entity, RevealChange);
  world.add(entity, Reveal({ side, progress: duration === undefined ? to : undefined }));
  if (duration !== undefined)
    world.add(entity, RevealChange({ from: world.get(entity, Reveal).progress, to, duration, easing }));
}
