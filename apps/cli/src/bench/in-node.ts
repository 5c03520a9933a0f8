import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { bundleForNode } from './bundle-game.ts';
import { makeGame, type Measure, measureGame } from './measure.ts';

export interface Runner {
  /** What runs the game, with its version. */
  readonly platform: string;
  readonly measure: Measure;
  close?(): Promise<void>;
}

/** Each call loads the module anew, so that no measurement inherits another's variables or compiled code. */
export async function loadModule(script: string): Promise<{ default?: unknown }> {
  const folder = await mkdtemp(join(tmpdir(), 'craton-bench-'));
  try {
    await writeFile(join(folder, 'game.mjs'), script);
    return await import(pathToFileURL(join(folder, 'game.mjs')).href);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export async function runInNode(path: string): Promise<Runner> {
  const script = await bundleForNode(path);
  return {
    platform: `Node ${process.versions.node}`,
    measure: async (plan, onProgress) =>
      measureGame(await makeGame(await loadModule(script)), plan, async (ticks) =>
        setImmediate(await onProgress(ticks)),
      ),
  };
}
