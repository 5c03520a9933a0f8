/* global wick */
import { useDemoPage } from './support.ts';

const open = useDemoPage();
/** Long enough for a fade out and in. */
const FADE = 70;

async function startWithKeys(context) {
  const demo = await open(context);
  expect(await demo.step(5)).toMatchObject({ place: 'title', options: ['New game'] });
  await demo.page.keyboard.press('Enter');
  const start = await demo.step(FADE);
  expect(start.place).toBe('Amber Wood');
  return { ...demo, start };
}

/** `set(control, isDown)` works a device. */
async function expectControls({ step }, set, { right, left, jump, rewind }) {
  async function hold(controls, ticks) {
    for (const control of controls) await set(control, true);
    const reached = await step(ticks);
    for (const control of controls) await set(control, false);
    return reached;
  }
  const start = await step(30);
  const leapt = await hold([right, jump], 18);
  expect([leapt.x > start.x + 20, leapt.y < start.y - 45]).toEqual([true, true]);
  const landed = await step(40);
  expect((await hold([left], 10)).x).toBeLessThan(landed.x - 8);
  expect(await hold([rewind], 42)).toMatchObject({ x: start.x, y: start.y });
}

const teleportTo = (page, name) =>
  page.evaluate((component) => {
    const { world, teleport, Player, Position } = wick;
    teleport(
      world,
      world.query(Player)[0],
      component ? world.get(world.query(wick[component])[0], Position) : { x: 536, y: 300 },
    );
  }, name);
/** A read waits for the writes that began before it. */
const written = (page) => page.evaluate(async () => (await wick.openSlots('wick')).list());
const loaded = (page) => page.waitForFunction(() => wick.world.loads > 0);

test('the keyboard starts, runs, jumps and rewinds', async () => {
  const demo = await startWithKeys();
  const set = (key, isDown) => demo.page.keyboard[isDown ? 'down' : 'up'](key);
  await expectControls(demo, set, { right: 'ArrowRight', left: 'KeyA', jump: 'Space', rewind: 'KeyR' });
});

test('so does a gamepad', async () => {
  const demo = await open();
  const set = (control, isDown) =>
    demo.page.evaluate(
      ([index, value]) => {
        const buttons = Array.from({ length: 17 }, () => ({ value: 0, pressed: false }));
        const pad = (wick.pads[0] ??= {
          index: 0,
          id: 'pad',
          connected: true,
          mapping: 'standard',
          axes: [0, 0, 0, 0],
          buttons,
        });
        if (index === 'stick') pad.axes[0] = value;
        else pad.buttons[index] = { value, pressed: value > 0 };
      },
      [control, Number(isDown)],
    );
  await set(9, true);
  expect((await demo.step(FADE)).place).toBe('Amber Wood');
  await set(9, false);
  await expectControls(demo, set, { right: 'stick', left: 14, jump: 0, rewind: 2 });
});

test.each([
  ['upright', 390, 760],
  ['on its side', 800, 360],
])('so do fingers, on a phone that is %s', async (_, width, height) => {
  const demo = await open({ viewport: { width, height }, hasTouch: true, isMobile: true });
  const { page, step } = demo;
  await step(5);
  const option = await page.evaluate(() => wick.world.get(wick.world.query(wick.Option)[0], wick.Position));
  await page.touchscreen.tap(option.x, option.y + 10);
  expect((await step(FADE)).place).toBe('Amber Wood');

  // Fingers go to the middle of each button's picture.
  const pictures = await page.evaluate(() => {
    const { world, Animation, Position } = wick;
    return Object.fromEntries(
      Array.from(world.query(Animation), (e) => [world.get(e, Animation).clip, { id: e, ...world.get(e, Position) }]),
    );
  });
  const session = await page.context().newCDPSession(page);
  const down = new Set();
  async function set(name, isDown) {
    if (!isDown && down.size === 0) return;
    if (isDown) down.add(pictures[`${name}Button`]);
    else down.clear();
    await session.send('Input.dispatchTouchEvent', {
      type: isDown ? 'touchStart' : 'touchEnd',
      touchPoints: [...down],
    });
  }
  await expectControls(demo, set, { right: 'right', left: 'left', jump: 'jump', rewind: 'rewind' });
});

test('a lantern saves, and after a reload at another size Continue goes on from it', async () => {
  const { page, step, reload } = await startWithKeys();
  await teleportTo(page, 'Pickup');
  await step(3);
  await teleportTo(page, 'Checkpoint');
  const { x, y, sparks } = await step(10);
  expect(sparks).toBe(1);
  await written(page);
  await page.setViewportSize({ width: 640, height: 400 });
  await reload();
  expect(await step(5)).toMatchObject({ place: 'title', options: ['Continue', 'New game'] });
  await page.keyboard.press('Space');
  await step(FADE);
  await loaded(page);
  expect(await step(FADE)).toMatchObject({ place: 'Amber Wood', x, y, sparks });
  expect(await page.evaluate(() => wick.world.resource(wick.Overlay).width)).toBe(640);
});

test('after losing, Continue gives the hearts back', async () => {
  const { page, step, start } = await startWithKeys();
  for (let fall = 0; fall < 3; fall++) await teleportTo(page).then(() => step(260));
  expect(await step(FADE)).toMatchObject({ place: 'lost', hearts: 0 });
  await page.keyboard.press('Enter');
  await step(FADE);
  await loaded(page);
  expect(await step(FADE)).toMatchObject({ place: 'Amber Wood', x: start.x, hearts: 3 });
});

test('a damaged save leaves the title, with a warning', async () => {
  const { page, step, reload, logged } = await open();
  await page.evaluate(async () => (await wick.openSlots('wick')).write('journey', Uint8Array.of(1, 2, 3)));
  await reload();
  await page.keyboard.press('Enter');
  await step(FADE);
  await page.waitForFunction(() => !wick.world.resource(wick.Stage).canContinue);
  expect(await step(FADE)).toMatchObject({ place: 'title', options: ['New game'] });
  expect(logged.splice(0)).toEqual([expect.stringContaining('The saved journey')]);
});

test('in real time it plays music, pauses, and goes on at any key', async () => {
  const { page } = await startWithKeys();
  await page.evaluate(() => wick.game.start());
  await page.waitForFunction(() => wick.world.resource(wick.SoundStats).voices > 0);
  await page.keyboard.press('KeyP');
  await page.waitForFunction(() => wick.game.paused);
  const label = () => wick.world.get(wick.world.resource(wick.Overlay).tapeLabel, wick.TextDrawing).text;
  expect(await page.evaluate(label)).toBe('Paused');
  await page.keyboard.press('KeyP');
  await page.waitForFunction(`(${label})() === ''`);
  expect(await page.evaluate(() => wick.game.paused)).toBe(false);
});
