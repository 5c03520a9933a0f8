import { letters } from './colors.ts';
import { inkOf, useStage } from './scenes.ts';

const { browser, inStage } = useStage();

test('views draw by z, each with its own zoom and layers', async () => {
  const pixels = await inStage(6, 2, async (c) => {
    const { world, createView } = c;
    const map = c.createMap(world, { tileWidth: 1, tileHeight: 1 });
    const [ground, roofs] = [c.createObjectLayer(world, map), c.createObjectLayer(world, map)];
    c.spawnImage(world, { layer: ground, image: 'quarters.png' });
    c.spawnRectangle(world, { layer: roofs, width: 1, height: 1, fill: 0 });
    c.spawnRectangle(world, { x: 1, width: 1, height: 1, fill: 0x0000ff });
    createView(world, { left: 4, z: 1, layers: [map] });
    createView(world, { zoom: 2, hiddenLayers: [roofs] });
    return c.shot();
  });
  expect(letters(pixels)).toBe('RRBBKG RRBBBW');
});

test.each([
  [60, 144],
  [20, 60],
  [144, 60],
  [50, 60],
])('a followed sprite holds still at %d ticks and %d frames a second', async (logicRate, frameRate) => {
  const page = await browser.open();
  const frames = await page.evaluate(
    async ([logic, frame]) => {
      const c = craton;
      const all = { hard: [], smooth: [] };
      for (const mode of ['hard', 'smooth']) {
        const jump = c.defineSystem({
          name: 'jump',
          when: (world) => mode === 'hard' && world.tick === 3 * logic + 4,
          run: (world) => c.teleport(world, hero, { x: 77.7, y: 9 }),
        });
        const { world, game, clock, pixels } = await c.stage(31, 7, {
          plugins: [c.movement()],
          logicRate: logic,
          systems: [jump],
        });
        const hero = world.spawn(
          c.Position({ x: 1000.3 }),
          c.Velocity({ x: 37.7 }),
          c.Sprite({ image: 'quarters.png' }),
        );
        c.followWithCamera(world, c.createView(world), hero, { hard: mode === 'hard' });
        game.step(3 * logic);
        await game.ready();
        game.start();
        for (let count = 0; count < 60; count++) {
          clock.advance(1 / frame);
          all[mode].push(pixels());
        }
      }
      return all;
    },
    [logicRate, frameRate],
  );
  for (const pictures of Object.values(frames))
    expect([new Set(pictures.map(letters)).size, inkOf(pictures[0]).count]).toEqual([1, 4]);
});

test('between ticks too, the spot under a zoom stays put', async () => {
  const corners = await inStage(60, 40, async (c) => {
    const { world, game } = c;
    const view = c.createView(world, { width: 60, height: 40, x: 500 });
    c.spawnRectangle(world, { x: 550, y: 30, width: 99, height: 99 });
    game.logicRate = 5;
    c.zoomCamera(world, view, 8, { about: { x: 50, y: 30 }, duration: 0.4 });
    game.start();
    return Array.from({ length: 40 }, () => (c.clock.advance(1 / 60), c.pixels()));
  });
  expect(new Set(corners.map((pixels) => inkOf(pixels)).map(({ left, top }) => `${left} ${top}`))).toEqual(
    new Set(['50 30']),
  );
});

test('a shake moves the world and not what is fixed to the view; a debug line lasts one frame', async () => {
  const [shaken, after, shakeX] = await inStage(20, 20, async (c) => {
    const view = c.createView(c.world);
    c.spawnRectangle(c.world, { view, width: 1, height: 1, fill: 0xff0000 });
    c.shakeCamera(c.world, view, { strength: 5 });
    c.game.step();
    c.drawDebugLine(c.world, { x: 10, y: 10 }, { x: 14, y: 10 }, 0x0000ff);
    return [await c.shot(), await c.shot(), c.world.get(view, c.Camera).shakeX];
  });
  expect(inkOf(shaken, ([, , blue]) => blue > 0)).toMatchObject({ left: Math.round(10 - shakeX), count: 4 });
  expect([shakeX > 3, inkOf(after)]).toMatchObject([true, { left: 0, top: 0, count: 1 }]);
});

test.each([
  [false, 1.25, [5]],
  [true, 1.25, [4]],
  [true, 1.75, [8]],
])(
  'with pixelArt %s at a ratio of %d, the canvas follows its container',
  async (pixelArt, deviceScaleFactor, widths) => {
    const page = await browser.open('index.html', { deviceScaleFactor });
    const { sizes, row } = await page.evaluate(async (isPixelArt) => {
      document.body.style.cssText += 'width:80px;height:8px';
      const { world, canvas, shot } = await craton.stage(1, 1, {
        rendererOptions: { fit: 'container', pixelArt: isPixelArt },
      });
      craton.spawnRectangle(world, { width: 16, height: 4, pattern: 'strip.png', patternScale: 4 });
      const first = canvas.width;
      document.body.style.width = '40px';
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const pixels = await shot();
      return { sizes: [first, canvas.width], row: [pixels[0]] };
    }, pixelArt);
    expect(sizes).toEqual([80 * deviceScaleFactor, 40 * deviceScaleFactor]);
    expect([
      ...new Set(
        letters(row)
          .match(/([^.])\1*/g)
          .map((run) => run.length),
      ),
    ]).toEqual(widths);
  },
);

test('real keys and a real pointer drive two players in two views', async () => {
  const page = await browser.open();
  await page.evaluate(async () => {
    const c = craton;
    const canvas = document.body.appendChild(
      Object.assign(document.createElement('canvas'), { width: 200, height: 100 }),
    );
    const heroes = [];
    const walk = c.defineSystem({
      name: 'walk',
      run: (world) =>
        heroes.forEach((e, player) => c.setVelocity(world, e, { x: 60 * c.axis(world, 'move', player), y: 0 })),
    });
    const actions = { move: { negative: ['KeyA'], positive: ['KeyD'] } };
    const plugins = [
      c.input({ canvas, actions, players: 2 }),
      c.tilemap(),
      c.movement(),
      c.graphics(),
      c.renderer({ canvas }),
    ];
    const game = await c.createGame({ plugins, systems: [walk] });
    const { world } = game;
    c.rebind(world, 'move', { negative: ['ArrowLeft'], positive: ['ArrowRight'] }, 1);
    const layer = c.createTileLayer(
      world,
      c.createMap(world, { tileWidth: 10, tileHeight: 10, columns: 99, rows: 99 }),
    );
    c.addSheet(world, 'quarters.png', { frameWidth: 2, frameHeight: 2 });
    const views = [c.createView(world, { width: 100 }), c.createView(world, { left: 100, zoom: 2 })];
    for (const [player, view] of views.entries()) {
      heroes.push(
        world.spawn(
          c.Position({ x: 205, y: 105 + 200 * player }),
          c.Sprite({ image: 'quarters.png', scaleX: 4, scaleY: 4 }),
        ),
      );
      c.followWithCamera(world, view, heroes[player], { hard: true });
    }
    await game.ready();
    globalThis.look = (ticks) => {
      game.step(ticks);
      const { view, entity, cell } = c.underPointer(world, { layer });
      const { x, y } = world.resource(c.Pointer);
      const pixel = [...c.readPixels(world).data.subarray(4 * (200 * y + x), 4 * (200 * y + x + 1))];
      return [views.indexOf(view), heroes.indexOf(entity), cell.column, cell.row, letters(pixel)];
    };
    const letters = ([red, green, blue, alpha]) => `${red} ${green} ${blue} ${alpha}`;
  });
  const look = (ticks) => page.evaluate((count) => globalThis.look(count), ticks);
  await page.keyboard.down('KeyD');
  await page.keyboard.down('ArrowLeft');
  await page.mouse.move(48, 48);
  expect(await look(30)).toEqual([0, 0, 23, 10, '255 0 0 255']);
  await page.keyboard.up('KeyD');
  await page.mouse.move(156, 56);
  expect(await look(30)).toEqual([1, 1, 14, 30, '255 255 255 255']);
  await page.mouse.move(10, 10);
  expect(await look(1)).toEqual([0, -1, 19, 6, '0 0 0 0']);
});

test("while the pointer is locked, its cursor's image is drawn at its hot spot, less its colour key", async () => {
  const pictures = await inStage(4, 3, async ({ world, shot, ActiveCursor, Pointer }) => {
    world.setResource(ActiveCursor, { image: 'quarters.png', hotX: 1, colorKey: 0x00ff00 });
    const all = [];
    for (const locked of [false, true]) all.push((world.setResource(Pointer, { x: 2, y: 1, locked }), await shot()));
    return all;
  });
  expect(pictures.map(letters)).toEqual(['.... .... ....', '.... .R.. .BW.']);
});
