import { useBrowser } from '../support/browser.ts';
import { png } from '../support/files.ts';
import { BLUE, CLEAR, GREEN, RED, WHITE, letters } from './colors.ts';

const browser = useBrowser();
const QUARTERS = [
  [RED, GREEN],
  [BLUE, WHITE],
];

beforeAll(() => {
  browser.folder.write(
    'quarters.png',
    png(2, 2, (x, y) => QUARTERS[y][x]),
  );
  browser.folder.write(
    'white.png',
    png(2, 2, () => WHITE),
  );
  // Four frames of one pixel, with a margin and spacing of one.
  browser.folder.write(
    'sheet.png',
    png(5, 5, (x, y) => (x % 2 && y % 2 ? QUARTERS[y >> 1][x >> 1] : [9, 9, 9])),
  );
});

const drawOne = async (values) =>
  (await browser.open()).evaluate(async (given) => {
    const { stage, Position, Sprite } = craton;
    const { world, shot } = await stage(4, 4);
    world.spawn(Position({ x: 2, y: 2 }), Sprite({ image: 'quarters.png', ...given }));
    return shot();
  }, values);

test.each([
  ['centred', {}, '.... .RG. .BW. ....'],
  ['anchored at its corner', { anchorX: 0, anchorY: 1 }, '..RG ..BW .... ....'],
  ['scaled', { scaleX: 2, scaleY: 2 }, 'RRGG RRGG BBWW BBWW'],
  ['flipped about its anchor', { flipX: true, anchorX: 0 }, '.... GR.. WB.. ....'],
  ['flipped upright', { flipY: true }, '.... .BW. .RG. ....'],
  ['turned clockwise about its anchor', { rotation: Math.PI / 2, anchorX: 0, anchorY: 0 }, '.... .... BR.. WG..'],
  ['hidden', { visible: false }, '.... .... .... ....'],
])('a sprite is drawn %s', async (_, values, picture) => {
  expect(letters(await drawOne(values))).toBe(picture);
});

test('tint and opacity multiply', async () => {
  const pixels = await drawOne({ tint: 0xff8000, opacity: 0.4 });
  expect([pixels[2][2], pixels[2][1], pixels[0][0]]).toEqual([[102, 51, 0, 102], [0, 0, 0, 102], CLEAR]);
});

test.each([
  ['normal', [64, 192, 0, 255]],
  ['add', [192, 255, 128, 255]],
  ['multiply', [32, 96, 0, 255]],
  ['screen', [160, 224, 128, 255]],
])('blend mode %s', async (blend, expected) => {
  const pixels = await (
    await browser.open()
  ).evaluate(async (mode) => {
    const { stage, Position, Sprite } = craton;
    const { world, shot } = await stage(1, 1);
    world.spawn(Position, Sprite({ image: 'white.png', tint: 0x808080 }));
    world.spawn(Position, Sprite({ image: 'white.png', tint: 0x40c000, blend: mode }));
    return shot();
  }, blend);
  expect(pixels[0][0]).toEqual(expected);
});

test("a sheet's frames count row by row, past its margin and spacing, in one draw with other images", async () => {
  const [pixels, stats] = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, Position, Sprite, addSheet, RenderStats } = craton;
    const { world, shot } = await stage(6, 1);
    addSheet(world, 'sheet.png', { frameWidth: 1, frameHeight: 1, margin: 1, spacing: 1 });
    [3, 2, 1, 0].forEach((frame, x) =>
      world.spawn(Position({ x }), Sprite({ image: 'sheet.png', frame, anchorX: 0, anchorY: 0 })),
    );
    world.spawn(Position({ x: 5, y: 1 }), Sprite({ image: 'quarters.png' }));
    world.spawn(Position({ x: 50 }), Sprite({ image: 'quarters.png' }));
    return [await shot(), world.resource(RenderStats)];
  });
  expect(letters(pixels)).toBe('WBGRRG');
  expect(stats).toMatchObject({ drawCalls: 1, quads: 5 });
});

test('thousands of sprites are ordered by layer, then z, then spawn order or feet', async () => {
  const [actual, expected] = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, Position, Sprite, OnLayer, createMap, createObjectLayer, randomInt } = craton;
    const { game, world, shot } = await stage(64, 1, { seed: 3 });
    const map = createMap(world);
    const layers = [createObjectLayer(world, map, { order: 'y' }), createObjectLayer(world, map), undefined];
    let sprites = [];
    for (let round = 0; round < 3; round++) {
      for (let count = 0; count < 1500; count++) {
        const x = randomInt(world, 0, 63);
        const one = {
          x,
          rank: randomInt(world, 0, x % 3),
          z: randomInt(world, -2, 1) / 2,
          feet: randomInt(world, 1, 500),
          tint: round * 2000 + count,
        };
        const values = {
          image: 'white.png',
          scaleX: 0.5,
          scaleY: 300,
          anchorX: 0,
          anchorY: 1,
          z: one.z,
          tint: one.tint,
        };
        one.entity = world.spawn(
          Position({ x, y: one.feet }),
          Sprite(values),
          ...(layers[one.rank] ? [OnLayer({ layer: layers[one.rank] })] : []),
        );
        sprites.push(one);
      }
      // Later sprites reuse the ids of these.
      sprites = sprites.filter(({ entity }) => world.random() < 0.6 || world.despawn(entity));
      game.step();
    }
    sprites.sort(
      (a, b) =>
        a.rank - b.rank || a.z - b.z || (a.rank === 0 ? a.feet - b.feet || a.entity - b.entity : a.tint - b.tint),
    );
    const [row] = await shot();
    return [
      row.map(([, green, blue]) => green * 256 + blue),
      row.map((_, x) => sprites.findLast((one) => one.x === x).tint),
    ];
  });
  expect(actual).toEqual(expected);
});

test('a sprite and its camera are drawn between ticks, and a teleport is not', async () => {
  const frames = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, Position, Sprite, Velocity, movement, teleport, createView } = craton;
    const { game, world, clock, pixels, shot } = await stage(16, 1, { logicRate: 8, plugins: [movement()] });
    const e = world.spawn(Position, Velocity({ x: 96 }), Sprite({ image: 'white.png', anchorX: 0 }));
    world.add(createView(world), Velocity({ x: 32 }));
    await shot();
    game.start();
    const leftAfter = (seconds) => (clock.advance(seconds), pixels()[0].findIndex(([, , , alpha]) => alpha > 0));
    const moving = [leftAfter(1 / 8), leftAfter(1 / 32), leftAfter(1 / 32)];
    teleport(world, e, { x: 15, y: 0 });
    return [...moving, leftAfter(1 / 32)];
  });
  expect(frames).toEqual([0, 2, 4, 12]);
});

test('drawing changes no hash, and follows a restore', async () => {
  const { hashes, before, after } = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, createGame, tilemap, graphics, movement, Position, Sprite, Velocity, createView, followWithCamera } =
      craton;
    const drawn = await stage(4, 4, { plugins: [movement()] });
    const headless = await createGame({ plugins: [tilemap(), graphics(), movement()] });
    for (const { world } of [drawn, headless]) {
      world.spawn(Position({ x: 2, y: 2 }), Sprite({ image: 'quarters.png' }));
      followWithCamera(world, createView(world), world.spawn(Position({ x: 2, y: 2 }), Velocity({ x: 60 })), {
        hard: true,
      });
    }
    drawn.game.step();
    const [snapshot, before] = [drawn.world.snapshot(), await drawn.shot()];
    drawn.game.start();
    for (let frame = 0; frame < 30; frame++) drawn.clock.advance(1 / 60);
    headless.step(31);
    const hashes = [drawn.world.hash(), headless.world.hash()];
    drawn.world.restore(snapshot);
    return { hashes, before, after: await drawn.shot() };
  });
  expect(hashes[0]).toBe(hashes[1]);
  expect([letters(before), letters(after)]).toEqual(['.... RG.. BW.. ....', '.... RG.. BW.. ....']);
});

test('a missing image and an unknown frame are each named once, and the rest is drawn', async () => {
  const { failure, messages, picture } = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, Position, Sprite } = craton;
    const { game, world, messages, pixels } = await stage(2, 1);
    world.spawn(Position, Sprite({ image: 'gone.png' }));
    world.spawn(Position, Sprite({ image: 'quarters.png', frame: 4 }));
    world.spawn(Position, Sprite({ image: 'white.png' }));
    const failure = await game.ready().catch(({ code }) => code);
    for (let frame = 0; frame < 5; frame++) game.draw();
    return { failure, messages, picture: pixels() };
  });
  expect([failure, letters(picture)]).toEqual(['file-unreadable', 'W.']);
  expect(messages).toEqual([
    expect.stringMatching(/gone\.png", which the Sprite of entity 1 refers to: .*404/),
    expect.stringContaining('frame 4 of "quarters.png", which has 1'),
  ]);
});

test('without WebGL2 there is one clear error, and a canvas can serve a second game', async () => {
  const [error, picture] = await (
    await browser.open()
  ).evaluate(async () => {
    const { stage, createGame, graphics, renderer, Position, Sprite } = craton;
    const taken = document.createElement('canvas');
    taken.getContext('2d');
    const error = await createGame({ plugins: [graphics(), renderer({ canvas: taken })] }).catch(
      ({ code, message }) => ({ code, message }),
    );
    const first = await stage(2, 1);
    first.world.spawn(Position, Sprite({ image: 'white.png' }));
    await first.shot();
    first.game.dispose();
    const second = await createGame({ plugins: [graphics(), renderer({ canvas: first.canvas })] });
    second.world.spawn(Position({ x: 1, y: 1 }), Sprite({ image: 'quarters.png' }));
    await second.ready();
    second.draw();
    return [error, first.pixels()];
  });
  expect(error).toEqual({ code: 'unsupported-platform', message: expect.stringContaining('no WebGL2') });
  expect(letters(picture)).toBe('RG');
});
