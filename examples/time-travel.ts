// Save, replay and rewind the platformer, which has no code for any of them.
import type { Game } from 'craton';
import { createRewind, openReplay, recordReplay, supplyInput } from 'craton/input';
import platformer from './platformer.ts';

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
