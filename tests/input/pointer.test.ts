/* global game, world, canvas, messages */
import { decode } from 'fast-png';
import { useBrowser } from '../support/browser.ts';
import { png } from '../support/files.ts';
import { openGame } from './stage.ts';

const browser = useBrowser();

/** A browser may hold back a move or a wheel until its next frame, so this waits for the event itself. */
async function delivered(page, type, send, count = 1) {
  await page.evaluate(
    ([name, wanted]) => {
      globalThis.arrived = new Promise((resolve) => document.addEventListener(name, () => --wanted === 0 && resolve()));
    },
    [type, count],
  );
  await send();
  await page.evaluate(() => globalThis.arrived);
}

test('positions are in game pixels, whatever the CSS and the pixel ratio', async () => {
  const { page, pointer } = await openGame(browser);
  const frame = 'border:5px solid;padding:10px 15px;';
  const cases = [
    ['', 50, 20],
    [`margin:8px;${frame}width:400px;height:300px`, 128, 83],
    [`${frame}box-sizing:border-box;width:440px;height:230px`, 120, 55],
    [`${frame}transform:scale(2);transform-origin:0 0`, 140, 70],
    ['width:400px;height:400px;object-fit:contain', 100, 140],
    ['width:400px;height:400px;object-fit:none;object-position:right 10px top 5px', 240, 25],
  ];
  for (const [css, x, y] of cases) {
    await page.evaluate((text) => (canvas.style.cssText = `display:block;${text}`), css);
    await page.mouse.move(x, y);
    expect({ css, ...(await pointer()) }).toMatchObject({ css, x: 50, y: 20, focused: true });
  }
  await page.evaluate(
    () => ((canvas.style.cssText = 'display:block'), world.setResource(craton.Display, { pixelRatio: 2 })),
  );
  await page.mouse.move(50, 20);
  expect(await pointer()).toMatchObject({ x: 25, y: 10 });
  expect(await page.evaluate(() => world.resource(craton.Screen))).toEqual({ width: 100, height: 50 });
});

test('buttons, drags, focus and the wheel', async () => {
  const { page, pointer, watch } = await openGame(browser);
  const { mouse } = page;
  await mouse.click(10, 10);
  await mouse.move(30, 10);
  expect(await pointer()).toMatchObject({ x: 10, buttons: 1, previousButtons: 0, pressed: 1 });
  await mouse.down();
  expect(await pointer()).toMatchObject({ x: 30, buttons: 1, previousButtons: 1, pressed: 1, released: 1 });
  await mouse.down({ button: 'right' });
  expect(await watch('aim')).toBe('1p');
  await mouse.move(400, 15);
  expect(await pointer()).toMatchObject({ x: 400, moveX: 370, moveY: 5, buttons: 3, pressed: 0, focused: true });
  await mouse.up({ button: 'right' });
  await mouse.up();
  await mouse.move(401, 15);
  expect(await pointer()).toMatchObject({ buttons: 0, previousButtons: 3, released: 3, focused: false });
  await mouse.down();
  await mouse.move(50, 50);
  expect(await pointer()).toMatchObject({ x: 50, buttons: 0, focused: true });
  await mouse.up();

  await delivered(page, 'wheel', () => mouse.wheel(10, 120));
  expect(await pointer()).toMatchObject({ wheelX: 10, wheelY: 120 });
  await delivered(page, 'wheel', () => mouse.wheel(0, 120));
  expect(await watch('next', 2)).toBe('1pr 0r');
  expect([(await pointer()).wheelY, await page.evaluate(() => scrollY)]).toEqual([0, 0]);

  const session = await page.context().newCDPSession(page);
  const trackpadPinch = { type: 'mouseWheel', x: 50, y: 50, deltaX: 0, deltaY: -10, modifiers: 2 };
  await delivered(page, 'wheel', () => session.send('Input.dispatchMouseEvent', trackpadPinch));
  expect(await pointer()).toMatchObject({ wheelY: 0, pinch: expect.closeTo(1.105) });
});

test('fingers tap, drag and pinch', async () => {
  const { page, pointer, watch } = await openGame(browser, { context: { hasTouch: true } });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...columns) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: columns.map((x, id) => ({ id, x, y: 50 })) });
  await page.touchscreen.tap(150, 20);
  expect(await pointer()).toMatchObject({ x: 150, y: 20, buttons: 1, pressed: 1, focused: true });
  expect(await watch('fire', 2)).toBe('0r 0');
  await touch('touchStart', 40);
  expect(await watch('fire')).toBe('0');
  await delivered(page, 'pointermove', () => touch('touchMove', 80));
  expect(await pointer()).toMatchObject({ x: 80, moveX: 40, touches: 1, buttons: 1 });
  await touch('touchStart', 80, 120);
  expect(await pointer()).toMatchObject({ x: 100, moveX: 0, touches: 2, pinch: 1, pressed: 0 });
  await delivered(page, 'pointermove', () => touch('touchMove', 50, 170), 2);
  expect(await pointer()).toMatchObject({ x: 110, moveX: 10, pinch: 3 });
  await touch('touchEnd');
  expect(await pointer()).toMatchObject({ touches: 0, buttons: 0, pinch: 1, focused: false });
});

test('under pointer lock the position is virtual, can be set, and stays on the screen', async () => {
  const { page, pointer } = await openGame(browser);
  await page.mouse.click(100, 50);
  await pointer();
  expect(await page.evaluate(() => craton.lockPointer(world))).toBe(true);
  // Headless browsers report no true movement under lock, so it is scripted.
  const moveFrom = (movementX) =>
    page.evaluate((by) => {
      game.step();
      craton.setPointerPosition(world, { x: 10, y: 20 });
      canvas.dispatchEvent(new PointerEvent('pointermove', { pointerType: 'mouse', movementX: by }));
      game.step();
      return world.resource(craton.Pointer);
    }, movementX);
  expect(await moveFrom(5)).toMatchObject({ x: 15, y: 20, moveX: 5, locked: true });
  expect(await moveFrom(500)).toMatchObject({ x: 199, moveX: 500 });
  await delivered(page, 'pointerlockchange', () => page.evaluate(() => craton.unlockPointer(world)));
  expect((await pointer()).locked).toBe(false);
  const refusal = await page.evaluate(async () => (canvas.remove(), [await craton.lockPointer(world), ...messages]));
  expect(refusal).toEqual([false, expect.stringContaining('the browser refused')]);
});

test("the selected cursor becomes the canvas's", async () => {
  browser.folder.write(
    'hand.png',
    png(2, 1, (x) => (x ? [255, 0, 255] : [1, 2, 3])),
  );
  browser.folder.write(
    'huge.png',
    png(129, 1, () => [0, 0, 0]),
  );
  const { page } = await openGame(browser);
  const { styles, warnings } = await page.evaluate(async () => {
    const { createCursor, loadImage, selectCursor } = craton;
    const made = createCursor(world, await loadImage('hand.png'), { name: 'hand', hotX: 'end', colorKey: 0xff00ff });
    await craton.saveCursor(world, made, 'ui.zip');
    craton.removeCursor(world, made);
    const cursors = [
      await craton.loadCursor(world, 'ui.zip', 'hand'),
      createCursor(world, { data: [0b01010000], mask: [0b11000001], width: 8, height: 1 }),
      createCursor(world, await loadImage('huge.png')),
      'crosshair',
    ];
    await game.ready();
    const changes = [
      ...cursors.map((cursor) => () => selectCursor(world, cursor)),
      craton.hideCursor,
      craton.showCursor,
    ];
    const seen = changes.map((change) => (change(world), game.draw(), canvas.style.cursor));
    game.dispose();
    return { styles: [...seen, canvas.style.cursor], warnings: messages };
  });
  const pixelsOf = (style) => [...decode(Buffer.from(/base64,(.*)"/.exec(style)[1], 'base64')).data];
  const [white, black, clear] = [
    [255, 255, 255, 255],
    [0, 0, 0, 255],
    [0, 0, 0, 0],
  ];
  expect(styles[0]).toMatch(/\) 1 0, default$/);
  expect(pixelsOf(styles[0])).toEqual([1, 2, 3, 255, ...clear]);
  expect(pixelsOf(styles[1])).toEqual([white, black, clear, black, clear, clear, clear, white].flat());
  expect(styles.slice(2)).toEqual(['default', 'crosshair', 'none', 'crosshair', '']);
  expect(warnings).toEqual([expect.stringMatching(/huge\.png.*129×1/)]);
});
