import type { WorldState } from '../world/state.ts';
import { writeSave } from './write-save.ts';

/** The saves that systems have asked for in the running tick. */
export class WaitingSaves {
  readonly #waiting: { resolve(bytes: Uint8Array): void; reject(error: unknown): void }[] = [];

  add(): Promise<Uint8Array> {
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  /** Each caller gets bytes of its own. A save that fails does not fail the tick. */
  write(state: WorldState): void {
    if (this.#waiting.length === 0) return;
    try {
      const bytes = writeSave(state);
      for (const { resolve } of this.#waiting.splice(0)) resolve(bytes.slice());
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }
}
