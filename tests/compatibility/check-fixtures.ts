// Run by released.test.ts on the built package, since ticks are many times slower inside Jest.
// It prints a line for each file: its name, and what went wrong or null.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from 'craton';
import { openReplay } from 'craton/input';
import demo from '../fixtures/released/demo.js';
import { EXAMPLES } from './examples.ts';

const [assetRoot, folder] = process.argv.slice(2);
const read = (file) => readFileSync(join(folder, file));

function checkSave(hashes) {
  return async (game, bytes) => {
    const { world } = game;
    await world.load(bytes);
    for (const { tick, hash, parts: expected } of hashes) {
      game.step(tick - world.tick);
      if (world.hash() === hash) continue;
      const actual = world.hashParts();
      const names = new Set([...Object.keys(expected), ...Object.keys(actual)]);
      const parts = [...names].filter((name) => expected[name] !== actual[name]?.slice(0, 8));
      return `The save differs by tick ${tick}, in ${parts.join(', ') || 'no part but the whole hash'}.`;
    }
    return undefined;
  };
}

async function checkReplay(game, bytes) {
  const replay = await openReplay(game, bytes);
  return replay.check()?.message;
}

async function report(file, name, check) {
  const game = await (name === 'demo'
    ? demo(undefined, { assetRoot: join(folder, 'demo.zip') })
    : EXAMPLES[name](assetRoot));
  const fault = await check(game, read(file)).catch(messageOf);
  console.log(JSON.stringify([file, fault ?? null]));
  game.dispose();
}

for (const { file, game, hashes } of JSON.parse(String(read('saves.json'))))
  await report(file, game, checkSave(hashes));
for (const file of readdirSync(folder)) {
  if (file.endsWith('.replay')) await report(file, basename(file, '.replay'), checkReplay);
}
