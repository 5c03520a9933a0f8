import type { AnyComponent, Entity, World } from '@craton/ecs-core';

/** Tells when one entity's values have changed, however they were written. */
export class Watcher {
  readonly #world: World;
  readonly #entity: Entity;
  readonly #numbers: readonly ArrayLike<number>[];
  readonly #strings: readonly ArrayLike<number>[];
  readonly #lastNumbers: Float64Array;
  readonly #lastStrings: string[] = [];

  constructor(
    world: World,
    entity: Entity,
    component: AnyComponent,
    stringFields: readonly string[],
    others: readonly ArrayLike<number>[],
  ) {
    const columns: [string, ArrayLike<number>][] = Object.entries(world.columns(component));
    this.#world = world;
    this.#entity = entity;
    this.#numbers = [
      ...columns.filter(([name]) => !stringFields.includes(name)).map(([, column]) => column),
      ...others,
    ];
    this.#strings = columns.filter(([name]) => stringFields.includes(name)).map(([, column]) => column);
    this.#lastNumbers = new Float64Array(this.#numbers.length);
  }

  /** Since the last call. Strings are compared as text, because an id can pass to another string. */
  hasChanged(): boolean {
    let hasChanged = false;
    for (let index = 0; index < this.#numbers.length; index++) {
      hasChanged ||= this.#lastNumbers[index] !== this.#numbers[index][this.#entity];
      this.#lastNumbers[index] = this.#numbers[index][this.#entity];
    }
    for (let index = 0; index < this.#strings.length; index++) {
      const text = this.#world.text(this.#strings[index][this.#entity]);
      hasChanged ||= this.#lastStrings[index] !== text;
      this.#lastStrings[index] = text;
    }
    return hasChanged;
  }
}
