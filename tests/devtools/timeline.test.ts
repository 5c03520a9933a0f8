import { useBrowser } from '../support/browser.ts';
import { keepShot } from '../support/examples.ts';

const browser = useBrowser();
const click = (page, name) => page.getByText(name, { exact: true }).click();
const step = (page, ticks) => page.evaluate((count) => globalThis.game.step(count), ticks);
const stateOf = (page) =>
  page.evaluate(({ game, drawn } = globalThis) => ({ tick: game.world.tick, paused: game.paused, drawn }));

/** A game whose one entity is at x = tick. The page counts its snapshots, and notes the x that each frame sees. */
async function openTimeline() {
  const page = await browser.open('index.html', { viewport: { width: 480, height: 220 } });
  await page.evaluate(async () => {
    const { attachOverlay, createGame, defineSystem, Position } = globalThis.craton;
    const game = await createGame({
      systems: [
        defineSystem({ name: 'walk', run: (world) => void world.columns(Position).x[walker]++ }),
        defineSystem({
          name: 'paint',
          phase: 'render',
          run: (world) => void (globalThis.drawn = world.get(walker, Position).x),
        }),
      ],
    });
    const walker = game.world.spawn(Position);
    const snapshot = game.world.snapshot.bind(game.world);
    game.world.snapshot = (...args) => (globalThis.snapshots++, snapshot(...args));
    Object.assign(globalThis, { game, snapshots: 0, overlay: attachOverlay(game, { open: true }) });
  });
  await click(page, 'Timeline');
  return page;
}

test('scrubbing pauses and shows that tick, and resuming goes on from it', async () => {
  const page = await openTimeline();
  const slider = page.getByRole('slider');
  await click(page, 'Record');
  await step(page, 5000);
  await click(page, 'Back');
  expect(await stateOf(page)).toEqual({ tick: 4999, paused: true, drawn: 4999 });
  await click(page, 'Forward');
  expect(await page.getByText('Forward').isDisabled()).toBe(true);

  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width - 5, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
  await page.mouse.up();
  const { tick, drawn } = await stateOf(page);
  expect(Math.abs(tick - 4850)).toBeLessThan(5);
  expect(drawn).toBe(tick);
  await keepShot(page, 'overlay-timeline');

  await slider.fill('4720');
  expect(await slider.getAttribute('max')).toBe('5000');
  await click(page, 'Resume');
  await page.evaluate(async ({ game } = globalThis) => {
    game.start();
    while (game.world.tick <= 4722) await new Promise(requestAnimationFrame);
    game.stop();
  });
  await click(page, 'Pause');
  const resumed = await stateOf(page);
  expect(resumed.tick).toBeLessThan(5000);
  expect([resumed.drawn, Number(await slider.getAttribute('max'))]).toEqual([resumed.tick, resumed.tick]);
});

test('snapshots are taken only while Record is on and the overlay lives', async () => {
  const page = await openTimeline();
  const snapshotsInTenTicks = () =>
    page.evaluate(() => ((globalThis.snapshots = 0), globalThis.game.step(10), globalThis.snapshots));
  expect(await snapshotsInTenTicks()).toBe(0);
  await click(page, 'Record');
  expect(await snapshotsInTenTicks()).toBeGreaterThanOrEqual(10);
  expect(await page.evaluate(() => document.activeElement === document.body)).toBe(true);
  await click(page, 'Record');
  expect(await snapshotsInTenTicks()).toBe(0);
  await click(page, 'Record');
  await page.evaluate(() => globalThis.overlay.dispose());
  expect(await snapshotsInTenTicks()).toBe(0);
});
