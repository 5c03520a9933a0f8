import { join } from 'node:path';
import { useCraton } from '../cli/craton.ts';
import { DEMO, runHeadless, useDemoPage } from './support.ts';

const open = useDemoPage();
const { folder, succeed } = useCraton();
let recording;

// A replay's hashes change with the engine, so the repository keeps its input, and it is recorded from that.
beforeAll(async () => void ([recording] = await runHeadless(folder, 'record.ts')), 120_000);

test("the bot's route wins the game; if it does not, run apps/demo/bot/run.mjs", () => {
  expect(recording.visited).toEqual(['title', 'Amber Wood', 'Glimmer Deep', 'Frost Peak', 'won']);
  expect(recording.sparks).toBeGreaterThan(10);
});

test('its replay wins in a new headless game', () => {
  expect(recording.replayed).toEqual({ ...recording.played, place: 'won' });
});

test('and in `craton replay`, tick for tick', async () => {
  folder.write('win.replay', Buffer.from(recording.base64, 'base64'));
  const verdict = await succeed(`replay ${join(DEMO, 'src/game.ts')} win.replay`);
  expect(verdict).toContain(`${recording.played.tick} ticks matched`);
});

test('and in Chromium, while it draws', async () => {
  const { page } = await open();
  const outcome = await page.evaluate(async (base64) => {
    const { game, world, openReplay, look } = globalThis.wick;
    const replay = await openReplay(
      game,
      Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    );
    while (world.tick < replay.lastTick) {
      game.step(Math.min(200, replay.lastTick - world.tick));
      await game.ready();
      game.draw();
    }
    return [look().place, world.hash()];
  }, recording.base64);
  expect(outcome).toEqual(['won', recording.played.hash]);
});
