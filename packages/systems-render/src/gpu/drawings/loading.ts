import { messageOf, type World } from '@craton/ecs-core';

/** One file on its way. A failure is logged once, and kept for `ready`. */
export class Loading<T> {
  readonly key: string;
  value: T | undefined;
  readonly #done: Promise<void>;

  constructor(world: World, key: string, loading: Promise<T>) {
    this.key = key;
    this.#done = loading.then((value) => void (this.value = value));
    this.#done.catch((error: unknown) => world.log.error(messageOf(error), error));
  }

  ready(): Promise<void> {
    return this.#done;
  }

  /** Calls `use` when the value is there, unless it fails. */
  whenLoaded(use: (value: T) => void): void {
    this.#done.then(
      () => use(this.value as T),
      () => undefined,
    );
  }
}
