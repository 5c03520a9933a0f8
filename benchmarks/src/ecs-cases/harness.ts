import type { Job, Jobs } from '../isolate/job.ts';
import { type Case, type CaseName, CASES, type Row } from './cases.ts';

/** A library's world, set up for one case. */
export interface Scene {
  tick(): void | Promise<void>;
  /** The value of a component of the entity made from `rows[index]`. */
  read(index: number, component: string): number;
}

export type Scenes = Record<CaseName, (rows: readonly Row[]) => Scene | Promise<Scene>>;

/** What systems share with the harness, which can thus rewind and inspect any library through its own ticks. */
export const controls = {
  /** What a doubling system multiplies by: 2 in every timed tick. */
  factor: 2,
  /** Whether the first half of a cycle runs: true in every timed tick. */
  isAdding: true,
  /** The second half of a cycle adds the number of entities that it finds with B. */
  found: 0,
};

function jobOf({ kind, batch, rows }: Case, scene: Scene): Job {
  let hasRun = false;

  /** One tick undoes a batch of doublings or swaps, which keeps values finite. */
  async function rewind(): Promise<void> {
    controls.factor = 2 ** -batch;
    await scene.tick();
    controls.factor = 2;
  }

  /** How many entities have B after the first half of a cycle, and how many after the second. */
  async function counts(): Promise<number[]> {
    const afterAdding = controls.found / batch;
    Object.assign(controls, { isAdding: false, found: 0 });
    await scene.tick();
    controls.isAdding = true;
    return [afterAdding, controls.found];
  }

  return {
    async run() {
      if (hasRun && kind === 'iteration') await rewind();
      hasRun = true;
      controls.found = 0;
      const start = performance.now();
      for (let tick = 0; tick < batch; tick++) {
        // Only a library whose tick is async pays for an await.
        const pending = scene.tick();
        if (pending) await pending;
      }
      return { time: performance.now() - start };
    },
    async result() {
      const values = rows.flatMap((row, index) => Object.keys(row).map((name) => scene.read(index, name)));
      return kind === 'structural' ? [...(await counts()), ...values] : values;
    },
  };
}

export function jobsOf(scenes: Scenes): Jobs {
  const names = Object.keys(CASES) as CaseName[];
  return Object.fromEntries(
    names.map((name) => [name, async () => jobOf(CASES[name], await scenes[name](CASES[name].rows))]),
  );
}
