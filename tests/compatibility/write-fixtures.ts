// Bundled and run by record.mjs, which points its imports at a release.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordReplay } from 'craton/input';
import { EXAMPLES } from './examples.ts';
import { PLAYS } from './plays.ts';

/** A save is followed for this many ticks, with its input held. */
const LATER_TICKS = [0, 1, 2, 10, 30, 120];

async function writeReplay(folder, name, create) {
  const game = await create();
  const recorder = recordReplay(game);
  for (const ticks of PLAYS[name].play(game.world)) game.step(ticks);
  writeFileSync(join(folder, `${name}.replay`), recorder.save());
  game.dispose();
}

/** Returns the hashes that the game which made the save went on to. */
async function writeSave(path, play, tick, create) {
  const game = await create();
  const { world } = game;
  for (const ticks of play(world)) {
    game.step(Math.min(ticks, tick - world.tick));
    if (world.tick === tick) break;
  }
  writeFileSync(path, world.save());
  const hashes = LATER_TICKS.map((later) => {
    game.step(tick + later - world.tick);
    const parts = Object.entries(world.hashParts()).map(([part, hash]) => [part, hash.slice(0, 8)]);
    return { tick: world.tick, hash: world.hash(), parts: Object.fromEntries(parts) };
  });
  game.dispose();
  return hashes;
}

/** `demo` makes the frozen demo, whose files are in `folder` already. */
export async function writeFixtures(folder, assetRoot, demo) {
  const saves = [];
  for (const [game, { play, saves: ticks }] of Object.entries(PLAYS)) {
    const create = () =>
      game === 'demo' ? demo(undefined, { assetRoot: join(folder, 'demo.zip') }) : EXAMPLES[game](assetRoot);
    await writeReplay(folder, game, create);
    for (const [name, tick] of Object.entries(ticks)) {
      const file = `${name}.save`;
      saves.push({ file, game, hashes: await writeSave(join(folder, file), play, tick, create) });
    }
  }
  writeFileSync(join(folder, 'saves.json'), `${JSON.stringify(saves)}\n`);
}
