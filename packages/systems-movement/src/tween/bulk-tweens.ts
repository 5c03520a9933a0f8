import type { Entity, TypedArray, World } from '@craton/ecs-core';
import { Tween } from './components.ts';

const [COMPONENT, FIELD, EASING, POWER, WAY, MEMBERS, COLUMN, SHARED_WORDS] = [0, 1, 2, 3, 4, 5, 6, 7];

/** The easings that the kernel has, each as its power and its way. */
const CURVES = new Map<string, readonly [number, number]>([
  ['linear', [1, 0]],
  ...['Quad', 'Cubic', 'Quart', 'Quint'].flatMap((family, index) =>
    ['In', 'Out', 'InOut'].map((name, way) => [`ease${name}${family}`, [index + 2, way]] as const),
  ),
]);

/** What the kernel needs to advance a run of tweens that share a 32-bit float field and an easing. */
export class TweenJob {
  readonly words: Uint32Array;
  readonly #world: World;
  #easingId = -1;
  #curve: readonly [number, number] | undefined;

  constructor(world: World) {
    const { component, field, easing, target, isReturning, elapsed, duration, from, to } = world.columns(Tween);
    const columns = [
      world.spawnOrder,
      world.bits(Tween),
      component,
      field,
      easing,
      target,
      isReturning,
      elapsed,
      duration,
      from,
      to,
    ];
    this.#world = world;
    this.words = world.memory.allocate(Uint32Array, SHARED_WORDS + columns.length);
    this.words.set(
      columns.map(({ byteOffset }) => byteOffset),
      SHARED_WORDS,
    );
  }

  /** Call in each tick, since a string id can change its meaning. */
  reset(): void {
    this.#easingId = -1;
  }

  /** Returns whether the kernel can advance tweens like this one. */
  aim(tween: Entity, members: Uint32Array, column: TypedArray): boolean {
    const { component, field, easing } = this.#world.columns(Tween);
    const { words } = this;
    if (easing[tween] !== this.#easingId) this.#curve = CURVES.get(this.#world.text((this.#easingId = easing[tween])));
    if (!this.#curve || !(column instanceof Float32Array) || column.length === 0) return false;
    words[COMPONENT] = component[tween];
    words[FIELD] = field[tween];
    words[EASING] = easing[tween];
    words[POWER] = this.#curve[0];
    words[WAY] = this.#curve[1];
    words[MEMBERS] = members.byteOffset;
    words[COLUMN] = column.byteOffset;
    return true;
  }
}
