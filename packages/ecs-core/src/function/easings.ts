import { check, CratonError } from '@craton/timer';
import { defineCache } from '../world/cache.ts';
import type { World } from '../world/world.ts';
import { Curve, CURVES, type EasingName } from './curves.ts';
import type { NamedFunction } from './named-function.ts';

export type { EasingName };

/** Maps progress from 0 to 1 onto 0 to 1; it may overshoot on the way. */
export type EasingFunction = (progress: number) => number;

/** A built-in curve, a game's own from `defineFunction`, or the name of one that the game lists in `functions`. */
export type Easing = EasingName | NamedFunction<EasingFunction> | (string & {});

function asFunction(curve: number): EasingFunction {
  const working = new Curve();
  return (progress) => {
    working.value = progress;
    working.bend(curve);
    return working.value;
  };
}

/** The built-in curves. Each gives exactly 0 at 0 and exactly 1 at 1. */
export const easings = Object.freeze(
  Object.fromEntries(Array.from(CURVES, ([name, curve]) => [name, asFunction(curve)])),
) as Readonly<Record<EasingName, EasingFunction>>;

function ownEasing(world: World, where: string, name: string): EasingFunction {
  const own = world.lookUp('function', name);
  if (own) return own.run as EasingFunction;
  throw new CratonError(
    'unknown-name',
    `${where}: there is no easing "${name}". Use a built-in one, such as easeOutCubic, or list yours in functions.`,
  );
}

/** Eases for systems, with no garbage: set `value`, call `ease` with an easing column's string id, and read `value`. */
export class Easer extends Curve {
  static readonly #perWorld = defineCache((world) => new Easer(world));
  readonly #world: World;
  #id = -1;
  #curve = 0;
  #own: EasingFunction | undefined;

  private constructor(world: World) {
    super();
    this.#world = world;
  }

  /** Ask once in each run of a system, since a string id can change its meaning between ticks. */
  static of(world: World): Easer {
    const easer = world.cache(Easer.#perWorld);
    easer.#id = -1;
    return easer;
  }

  ease(id: number): void {
    if (id !== this.#id) this.#select(id);
    if (this.#own) this.value = this.#own(this.value);
    else this.bend(this.#curve);
  }

  #select(id: number): void {
    const name = this.#world.text(id);
    const curve = CURVES.get(name);
    this.#own = curve === undefined ? ownEasing(this.#world, 'easing', name) : undefined;
    this.#curve = curve ?? 0;
    this.#id = id;
  }
}

/** Checks a command's easing, registers it if it is the game's own, and returns the name to store. */
export function easingName(world: World, where: string, easing: Easing): string {
  if (typeof easing === 'string') {
    if (!CURVES.has(easing)) ownEasing(world, where, easing);
    return easing;
  }
  if (easing?.kind !== 'function') check.fail(where, 'easing', 'a name, or from defineFunction', easing);
  if (CURVES.has(easing.name)) {
    throw new CratonError('name-conflict', `${where}: "${easing.name}" is a built-in easing. Give yours another name.`);
  }
  world.register(easing);
  return easing.name;
}
