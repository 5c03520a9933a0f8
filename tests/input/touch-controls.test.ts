/* global world, messages */
import { useBrowser } from '../support/browser.ts';
import { openGame } from './stage.ts';

const browser = useBrowser();

/** A stick in the left half, and in the right a jump button above one that moves left. */
async function openControls() {
  const opened = await openGame(browser, { context: { hasTouch: true } });
  const { page } = opened;
  await page.evaluate(() => {
    const { Position, TouchButton, TouchStick } = craton;
    const size = { width: 100, height: 50 };
    world.spawn(Position, TouchStick({ actionX: 'moveX', actionY: 'next', width: 100, height: 100 }));
    globalThis.jump = world.spawn(Position({ x: 100 }), TouchButton({ action: 'jump', ...size }));
    world.spawn(Position({ x: 100, y: 50 }), TouchButton({ action: 'moveX', value: -1, ...size }));
  });
  const session = await page.context().newCDPSession(page);
  async function touch(type, ...points) {
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ id, x, y })) });
    // A move is held back until the next frame.
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  }
  return { ...opened, touch };
}

test('a button takes a tap, a finger that slides on and off, and lets go when it is despawned', async () => {
  const { page, touch, watch } = await openControls();
  await page.touchscreen.tap(150, 20);
  expect(await watch('jump', 3)).toBe('1p 0r 0');
  await touch('touchStart', [150, 80]);
  expect(await watch('moveX', 2)).toBe('-1p -1');
  await touch('touchMove', [150, 20]);
  expect([await watch('jump'), await watch('moveX')]).toEqual(['1p', '0']);
  await page.evaluate(() => world.despawn(globalThis.jump));
  expect(await watch('jump')).toBe('0r');
});

test('a stick has a dead zone, and keeps its finger beyond its box while another presses a button', async () => {
  const { touch, watch } = await openControls();
  await touch('touchStart', [55, 50]);
  expect(await watch('moveX')).toBe('0');
  await touch('touchMove', [20, 50]);
  expect(await watch('moveX')).toBe('-0.5p');
  await touch('touchMove', [170, 0]);
  expect([await watch('moveX'), await watch('next'), await watch('jump')]).toEqual(['0.92pr', '-0.38', '0']);
  await touch('touchStart', [170, 0], [120, 20]);
  expect([await watch('jump'), await watch('moveX')]).toEqual(['1p', '0.92']);
  await touch('touchEnd');
  expect(await watch('moveX')).toBe('0r');
});

test('a touch that nextInput takes presses no button, and an unknown action is a warning', async () => {
  const { page, touch, watch } = await openControls();
  await page.evaluate(() => void (globalThis.next = craton.nextInput(world)));
  await touch('touchStart', [150, 20]);
  expect([await page.evaluate(() => globalThis.next), await watch('jump')]).toEqual(['Touch:Any', '0']);
  await page.evaluate(() => world.set(globalThis.jump, craton.TouchButton, { action: 'leap' }));
  await watch('jump', 2);
  expect(await page.evaluate(() => messages)).toEqual([expect.stringContaining('"leap"')]);
});
