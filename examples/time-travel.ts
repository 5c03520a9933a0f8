// Save, replay and rewind the platformer, which has no code for any of them.
// Controls: `←` `→` run and `Space` jumps. `R` goes back a second, `K` keeps a save and `L` loads it.
import type { Game } from 'craton';
import { createRewind, openReplay, recordReplay, supplyInput } from 'craton/input';
import platformer from './platformer.ts';

export default async function rewindable(canvas?: HTMLCanvasElement, assetRoot?: string): Promise<Game> {
  const game = await platformer(canvas, assetRoot);
  const { world } = game;
  const rewind = createRewind(game, { ticks: 600 });
  let save = world.save();
  // These keys are no actions: they move the world from outside it, between ticks.
  canvas?.setAttribute('tabindex', '0');
  canvas?.addEventListener('keydown', async ({ code }) => {
    if (code === 'KeyR') rewind.seek(Math.max(rewind.oldest, world.tick - 60));
    if (code === 'KeyK') save = world.save();
    if (code === 'KeyL') await world.load(save);
  });
  return game;
}

/** Returns four games, which have all come to the same state by different ways. */
export async function timeTravel(assetRoot?: string): Promise<Game[]> {
  const [played, loaded, replayed, corrected] = await Promise.all(
    [0, 1, 2, 3].map(() => platformer(undefined, assetRoot)),
  );

  const recorder = recordReplay(played);
  played.step(30);
  supplyInput(played.world, { actions: { run: 1 } });
  played.step(30);
  const save = played.world.save();
  played.step(30);

  await loaded.world.load(save);
  loaded.step(30);

  const replay = await openReplay(replayed, recorder.save());
  const divergence = replay.check();
  if (divergence) throw new Error(divergence.message);

  // This game hears of the key five ticks late, and runs those ticks again.
  const rewind = createRewind(corrected, { ticks: 16 });
  corrected.step(35);
  for (let tick = 30; tick < 35; tick++) rewind.setInput(tick, { actions: { run: 1 } });
  rewind.rerun();
  corrected.step(55);

  return [played, loaded, replayed, corrected];
}
