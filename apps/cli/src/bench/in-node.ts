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
  close(): Promise<void>;
}

export async function runInNode(path: string): Promise<Runner> {
  const script = await bundleForNode(path);
  const folder = await mkdtemp(join(tmpdir(), 'craton-bench-'));
  let loads = 0;
  return {
    platform: `Node ${process.versions.node}`,
    async measure(plan, onProgress) {
      // Each measurement loads the module anew, so that none inherits its variables or its compiled code.
      const file = join(folder, `game-${++loads}.mjs`);
      await writeFile(file, script);
      const game = await makeGame(await import(pathToFileURL(file).href));
      return measureGame(game, plan, async (ticks) => setImmediate(await onProgress(ticks)));
    },
    close: () => rm(folder, { recursive: true, force: true }),
  };
}
