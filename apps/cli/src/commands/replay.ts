import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CratonError, messageOf } from 'craton';
import { type Divergence, openReplay } from 'craton/input';
import { bundleForNode } from '../bench/bundle-game.ts';
import { loadModule } from '../bench/in-node.ts';
import { makeGame } from '../bench/measure.ts';
import { checkIsFile, hostGame } from '../host-game.ts';
import { printable } from '../terminal.ts';

interface Verdict {
  readonly matches: boolean;
  readonly firstTick: number;
  readonly lastTick: number;
  readonly ticks: number;
  readonly divergence: Divergence | null;
}

async function play(module: string, file: string): Promise<Verdict> {
  const game = await makeGame(await loadModule(await bundleForNode(resolve(module))));
  try {
    await game.ready();
    const recording = await openReplay(game, await readFile(file));
    const { firstTick, lastTick } = recording;
    const divergence = recording.check() ?? null;
    return { matches: !divergence, firstTick, lastTick, ticks: lastTick - firstTick, divergence };
  } finally {
    game.dispose();
  }
}

export function replay(game: string, file: string, { json = false }): Promise<void> {
  return hostGame(async (print) => {
    await checkIsFile(game);
    await checkIsFile(file);
    const verdict = await play(game, file).catch((cause: unknown) => {
      throw new CratonError('invalid-state', `Cannot replay "${file}" in "${game}": ${messageOf(cause)}`, { cause });
    });
    const { ticks, firstTick, lastTick, divergence } = verdict;
    if (json) print(JSON.stringify(verdict, undefined, 2));
    else if (!divergence)
      print(`${ticks} ${ticks === 1 ? 'tick' : 'ticks'} matched, from ${firstTick} to ${lastTick}.`);
    if (!divergence) return;
    console.error(`craton: ${printable(`${file}: ${divergence.message}`)}`);
    process.exitCode = 1;
  });
}
