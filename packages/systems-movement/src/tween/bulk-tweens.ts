import { type Entity, KernelStruct, type TypedArray, type World } from '@craton/ecs-core';
import { Tween } from './components.ts';
import { layouts } from './tweens.as';

/** The easings that the kernel has, each as its power and its way. */
const CURVES = new Map<string, readonly [number, number]>([
  ['linear', [1, 0]],
  ...['Quad', 'Cubic', 'Quart', 'Quint'].flatMap((family, index) =>
    ['In', 'Out', 'InOut'].map((name, way) => [`ease${name}${family}`, [index + 2, way]] as const),
  ),
]);

/** What the kernel needs to advance a run of tweens that share a 32-bit float field and an easing. */
export class TweenJob {
  readonly struct: KernelStruct;
  readonly #world: World;
  #easingId = -1;
  #curve: readonly [number, number] | undefined;

  constructor(world: World) {
    const { component, field, easing, target, isReturning, elapsed, duration, from, to } = world.columns(Tween);
    const columns = { component, field, easing, target, isReturning, elapsed, duration, from, to };
    this.#world = world;
    this.struct = new KernelStruct(world.memory, layouts.TweenJob, {
      ...columns,
      spawnOrder: world.spawnOrder,
      tweens: world.bits(Tween),
    });
  }

  /** Call in each tick, since a string id can change its meaning. */
  reset(): void {
    this.#easingId = -1;
  }

  /** Returns whether the kernel can advance tweens like this one. */
  aim(tween: Entity, members: Uint32Array, column: TypedArray): boolean {
    const { component, field, easing } = this.#world.columns(Tween);
    const { struct } = this;
    if (easing[tween] !== this.#easingId) this.#curve = CURVES.get(this.#world.text((this.#easingId = easing[tween])));
    if (!this.#curve || !(column instanceof Float32Array) || column.length === 0) return false;
    struct.set('componentId', component[tween]);
    struct.set('fieldId', field[tween]);
    struct.set('easingId', easing[tween]);
    struct.set('power', this.#curve[0]);
    struct.set('way', this.#curve[1]);
    struct.set('members', members);
    struct.set('column', column);
    return true;
  }
}
