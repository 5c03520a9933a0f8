/* global game, world, clock, samples, pads */
import { createGame, defineSystem } from 'craton';
import { input, supplyInput } from 'craton/input';
import { useBrowser } from '../support/browser.ts';
import { ACTIONS, openGame } from './stage.ts';

const browser = useBrowser();

const setPad = (page, index, { buttons = {}, axes = [0, 0, 0, 0] }) =>
  page.evaluate(
    ([at, pad]) => (pads[at] = pad),
    [
      index,
      {
        connected: true,
        axes,
        buttons: Array.from({ length: 17 }, (_, at) => ({ value: buttons[at] ?? 0, pressed: buttons[at] > 0 })),
      },
    ],
  );

test('keys drive actions and axes, and each tap is seen once', async () => {
  const { page, watch } = await openGame(browser);
  const { keyboard } = page;
  await keyboard.down('Space');
  expect(await watch('jump', 2)).toBe('1p 1');
  await keyboard.down('Space');
  await keyboard.press('KeyW');
  expect(await watch('jump')).toBe('1');
  await keyboard.up('Space');
  expect(await watch('jump', 2)).toBe('0r 0');

  await keyboard.press('Space');
  expect(await watch('jump')).toBe('1p');
  await keyboard.press('Space');
  expect(await watch('jump', 3)).toBe('1pr 0r 0');
  await keyboard.press('KeyA');
  await keyboard.press('KeyD');
  expect(await watch('moveX', 3)).toBe('-1p 1pr 0r');
  await keyboard.down('KeyA');
  expect(await watch('moveX')).toBe('-1p');
  await keyboard.down('KeyD');
  expect(await watch('moveX')).toBe('0r');
});

test('catch-up ticks see a tap once, and a resumed game sees none from its pause', async () => {
  const { page } = await openGame(browser);
  const runFrame = () =>
    page.evaluate(() => {
      clock.advance(0.07);
      return samples.splice(0).map(({ pressed }) => pressed.length);
    });
  await page.evaluate(() => game.start());
  await runFrame();
  await page.keyboard.press('Space');
  expect((await runFrame()).join('')).toMatch(/^100+$/);
  await page.evaluate(() => game.pause());
  await page.keyboard.press('Space');
  await runFrame();
  await page.evaluate(() => game.resume());
  expect((await runFrame()).join('')).toMatch(/^0+$/);
});

test('keys release on blur, when Meta lifts and in a text field, where typing does not drive the game', async () => {
  const { page, watch } = await openGame(browser);
  const { keyboard } = page;
  await keyboard.down('Space');
  expect(await watch('jump')).toBe('1p');
  // Playwright keeps every page focused, so this event alone is scripted.
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  expect(await watch('jump')).toBe('0r');

  for (const key of ['ShiftLeft', 'Meta', 'KeyD']) await keyboard.down(key);
  expect(await watch('moveX')).toBe('1p');
  await keyboard.up('Meta');
  expect([await watch('moveX'), await watch('run')]).toEqual(['0r', '1']);
  await page.focus('input');
  expect(await watch('run')).toBe('0r');
  await keyboard.up('ShiftLeft');
  await keyboard.type('w w');
  expect([await watch('jump', 2), await page.inputValue('input')]).toEqual(['0 0', 'w w']);
});

test('only bound keys are kept from the page, and none once the game is disposed', async () => {
  const { page } = await openGame(browser);
  await page.evaluate(() => addEventListener('keydown', (event) => samples.push(event.defaultPrevented)));
  for (const key of ['Space', 'KeyQ', 'Control+KeyA']) await page.keyboard.press(key);
  await page.evaluate(() => game.dispose());
  await page.keyboard.press('Space');
  expect(await page.evaluate(() => samples)).toEqual([true, false, false, false, false]);
});

test('supplied input outranks a device, and holds until the device changes', async () => {
  const { page, watch } = await openGame(browser);
  await page.keyboard.press('KeyD');
  await page.evaluate(() =>
    craton.supplyInput(world, { actions: { moveX: -1 }, pointer: { x: 7 }, screen: { width: 9 } }),
  );
  expect(await watch('moveX', 3)).toBe('-1p -1 -1');
  expect(await page.evaluate(() => samples.at(-1))).toMatchObject({ pointer: { x: 7 }, screen: { width: 9 } });
  await page.keyboard.press('KeyD');
  expect(await watch('moveX', 2)).toBe('1pr 0r');
});

test('a rewind loses no tap, and a restore leaves no key stuck', async () => {
  const { page, watch } = await openGame(browser);
  await page.keyboard.down('KeyD');
  await page.evaluate(() => (game.step(), (globalThis.snapshot = world.snapshot()), game.step()));
  await page.keyboard.up('KeyD');
  await page.keyboard.press('Space');
  await page.evaluate(() => {
    const { hash, ...sample } = samples[1];
    world.restore(globalThis.snapshot);
    craton.supplyInput(world, sample);
    game.step();
  });
  expect([await watch('jump'), await watch('moveX')]).toEqual(['1p', '0']);
  await page.evaluate(() => world.restore(globalThis.snapshot));
  expect(await watch('moveX')).toBe('0r');
});

test('what a page sampled replays in Node to the same hashes', async () => {
  const { page, watch } = await openGame(browser);
  for (const x of [20, 33]) {
    await page.keyboard.press('Space');
    await page.mouse.click(x, 40);
    await setPad(page, 0, { axes: [x / -40, 0.1, 0, 0] });
    await watch('jump');
  }
  await watch('jump', 2);
  const recorded = JSON.parse(await page.evaluate(() => JSON.stringify(samples)));
  const hashes = [];
  const systems = [defineSystem({ name: 'record', run: (replayed) => hashes.push(replayed.hash()) })];
  const replay = await createGame({ plugins: [input({ actions: ACTIONS })], systems });
  for (const { hash, ...sample } of recorded) {
    supplyInput(replay.world, sample);
    replay.step();
  }
  expect(recorded[1]).toMatchObject({ pressed: ['fire', 'jump'], pointer: { pressed: 1, x: 33 } });
  expect(hashes).toEqual(recorded.map(({ hash }) => hash));
});

test('gamepads have a dead zone, go to their players, and release when unplugged', async () => {
  const { page, watch } = await openGame(browser, { options: { players: 2 } });
  await setPad(page, 0, { axes: [0.15, 0.1, 0, 0], buttons: { 7: 0.6 } });
  expect([await watch('fire'), await watch('moveX')]).toEqual(['0.5p', '0']);
  await setPad(page, 0, { axes: [-0.6, 0, 0, 0] });
  expect(await watch('moveX')).toBe('-0.5p');
  const seen = [];
  for (const y of [0.56, 0.7, 0.56, 0.4]) {
    await setPad(page, 0, { axes: [0, y, 0, 0] });
    seen.push(await watch('next'));
  }
  expect(seen).toEqual(['0', '1p', '1', '0r']);
  const jumps = () => page.evaluate(() => (game.step(), [0, 1].map((player) => craton.isDown(world, 'jump', player))));
  await setPad(page, 1, { buttons: { 0: 1 } });
  expect(await jumps()).toEqual([false, true]);
  await page.evaluate(() => (pads[1] = null));
  await page.keyboard.down('Space');
  expect(await jumps()).toEqual([true, false]);
});

test('a rebinding screen takes the next input, which drives nothing until it is pressed again', async () => {
  const { page, watch } = await openGame(browser);
  const listen = () => page.evaluate(() => void (globalThis.waiting = craton.nextInput(world)));
  const heard = () => page.evaluate(() => (game.draw(), globalThis.waiting));
  await listen();
  await page.keyboard.down('KeyD');
  expect(await heard()).toBe('KeyD');
  await page.evaluate(() => craton.rebind(world, 'jump', ['KeyD']));
  await page.keyboard.down('KeyD');
  await page.keyboard.up('KeyD');
  await page.keyboard.press('Space');
  expect(await watch('jump')).toBe('0');
  await page.keyboard.press('KeyD');
  expect(await watch('jump')).toBe('1p');

  await listen();
  await setPad(page, 0, { axes: [0, 1, 0, 0] });
  expect([await heard(), await watch('next')]).toEqual(['Gamepad:LeftY+', '0']);
  const cancelled = await page.evaluate(() => {
    const controller = new AbortController();
    const waits = [craton.nextInput(world), craton.nextInput(world, { signal: controller.signal })];
    controller.abort();
    return Promise.all(waits);
  });
  expect(cancelled).toEqual([undefined, undefined]);
});
