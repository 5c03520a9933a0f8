import { BLUE, CLEAR, distance, GREEN, letters, RED } from './colors.ts';
import { useStage } from './scenes.ts';

const { inStage } = useStage();

/** Draws each set of options alone, in one page. */
const drawEach = (width, height, command, cases) =>
  inStage(
    width,
    height,
    async (c, [name, all]) => {
      const pictures = [];
      for (const options of all) {
        const e = c[name](c.world, options);
        pictures.push(await c.shot());
        c.world.despawn(e);
      }
      return pictures;
    },
    [command, cases],
  );

async function expectPictures(width, height, command, common, table) {
  const pictures = await drawEach(
    width,
    height,
    command,
    table.map(([options]) => ({ ...common, ...options })),
  );
  expect(pictures.map((pixels, index) => [table[index][0], letters(pixels)])).toEqual(table);
}

test('a rectangle has a fill, an outline, dashes and a pattern', () =>
  expectPictures(6, 5, 'spawnRectangle', { x: 1, y: 1, width: 4, height: 3, fill: 0xff0000, outline: 0x0000ff }, [
    [{}, '...... .RRRR. .RRRR. .RRRR. ......'],
    [{ outlineWidth: 1 }, '...... .BBBB. .BRRB. .BBBB. ......'],
    [{ outlineWidth: 1, outlineAlign: 'outside' }, 'BBBBBB BRRRRB BRRRRB BRRRRB BBBBBB'],
    [{ outlineWidth: 2, outlineAlign: 'center', fillOpacity: 0 }, 'BBBBBB BBBBBB BB..BB BBBBBB BBBBBB'],
    [
      { x: 0, y: 0, width: 6, height: 6, outlineWidth: 1, dash: 2, gap: 2, fillOpacity: 0 },
      'BB..BB ...... B....B B....B ......',
    ],
    [{ pattern: 'quarters.png', fill: 0xffffff }, '...... .RGRG. .BWBW. .RGRG. ......'],
    [{ pattern: 'quarters.png', fill: 0xffffff, patternScale: 2 }, '...... .RRGG. .RRGG. .BBWW. ......'],
    [{ x: 3, y: 0, rotation: Math.PI / 2 }, 'RRR... RRR... RRR... RRR... ......'],
  ]));

test('round corners take the area of a circle, and a pulse reaches its colour at half its period', async () => {
  const [round, pulsed] = await inStage(20, 20, async ({ world, game, shot, spawnRectangle }) => {
    spawnRectangle(world, { width: 20, height: 20, radius: 99, fill: 0xff0000, pulseColor: 0x00ff00, pulsePeriod: 1 });
    const first = await shot();
    game.step(30);
    return [first, await shot()];
  });
  expect(round.flat().reduce((sum, pixel) => sum + pixel[3] / 255, 0)).toBeCloseTo(100 * Math.PI, 0);
  expect([round[0][0], round[10][10], pulsed[10][10]]).toEqual([CLEAR, RED, GREEN]);
});

test('an image is cut, scaled, tinted and turned', () =>
  expectPictures(6, 4, 'spawnImage', { image: 'quarters.png', width: 6, height: 4 }, [
    [{ width: 0, height: 0 }, 'RG.... BW.... ...... ......'],
    [{}, 'RRRGGG RRRGGG BBBWWW BBBWWW'],
    [{ scaling: 'fit' }, '.RRGG. .RRGG. .BBWW. .BBWW.'],
    [{ scaling: 'fill', y: 1, height: 2 }, '...... RRRGGG BBBWWW ......'],
    [{ scaling: 'center' }, '...... ..RG.. ..BW.. ......'],
    [{ scaling: 'center', image: 'strip.png', x: 1, width: 2, height: 1 }, '.GB... ...... ...... ......'],
    [{ scaling: 'whole', image: 'strip.png', height: 3 }, '...... .RGBW. ...... ......'],
    [{ sourceX: 1, sourceHeight: 1, height: 1 }, 'GGGGGG ...... ...... ......'],
    [{ width: 2, height: 2, tint: 0x00ff00 }, 'KG.... KG.... ...... ......'],
    [{ width: 2, height: 0, x: 1, y: 1, anchorX: 0.5, anchorY: 0.5, rotation: Math.PI }, 'WB.... GR.... ...... ......'],
  ]));

test('bitmap text is kerned, coloured, aligned, wrapped, cut and shadowed', () =>
  expectPictures(7, 4, 'spawnText', { bitmapFont: 'bars.fnt', fontSize: 2, text: 'ii.' }, [
    [{}, 'W.W.... W.WW... ....... .......'],
    [
      { color: 0xff0000, width: 7, height: 4, align: 'right', verticalAlign: 'bottom' },
      '....... ....... ...R.R. ...R.RR',
    ],
    [{ text: 'i', fontSize: 4 }, 'WW..... WW..... WW..... WW.....'],
    [{ text: 'ii ii', width: 6 }, 'W.W.... W.W.... W.W.... W.W....'],
    [{ text: 'ii ii', width: 7, maxLines: 1 }, 'W.W.... W.WWWW. ....... .......'],
    [{ text: 'i', padding: 1, background: 0x0000ff, backgroundOpacity: 1 }, 'BBBB... BWBB... BWBB... BBBB...'],
    [{ text: 'i', shadowOpacity: 1 }, 'W...... WK..... .K..... .......'],
    [{ text: 'i', x: 1, y: 1, outlineWidth: 1, outline: 0xff0000 }, 'RRR.... RWR.... RWR.... RRR....'],
  ]));

test('drawings sort among sprites, under parallax on a layer, and are fixed to their own view and clipped to it', async () => {
  const pixels = await inStage(8, 2, async (c) => {
    const { world, spawnRectangle, createView } = c;
    const layer = c.createObjectLayer(world, c.createMap(world, { tileWidth: 1, tileHeight: 1 }), {
      parallaxX: 0.5,
      parallaxFrom: 'corner',
    });
    const views = [
      createView(world, { x: 20, width: 4 }),
      createView(world, { left: 4, x: 100, zoom: 4, background: 0 }),
    ];
    spawnRectangle(world, { layer, x: 10, width: 4, height: 1, fill: 0xff0000, outlineWidth: 1, outline: 0xff0000 });
    world.spawn(c.Position({ x: 12, y: 1 }), c.Sprite({ image: 'quarters.png', z: 1 }), c.OnLayer({ layer }));
    spawnRectangle(world, { layer, x: 11, width: 1, height: 1, fill: 0, z: 2, radius: 0.01 });
    const bar = spawnRectangle(world, {
      view: views[0],
      x: 0,
      y: 1,
      width: 99,
      height: 1,
      fill: 0x00ff00,
      name: 'bar',
    });
    world.set(c.findByName(world, 'bar'), c.Position, { x: 3 });
    spawnRectangle(world, { view: views[1], x: 1, width: 1, height: 1, fill: bar && 0x0000ff });
    return c.shot();
  });
  expect(letters(pixels)).toBe('RKGRKBKK .BWGKKKK');
});

test("a custom drawing has the game's own pixels, with opacity and blend, and is painted only when it must be", async () => {
  const { pixels, calls } = await inStage(2, 1, async (c) => {
    let calls = 0;
    const half = c.defineFunction('half', (context, { width, height }) => {
      calls++;
      context.fillStyle = '#00f';
      context.fillRect(0, 0, width / 2, height);
    });
    c.spawnRectangle(c.world, { width: 2, height: 1, fill: 0xff0000 });
    const e = c.spawnCustomDrawing(c.world, half, {
      width: 2,
      height: 1,
      opacity: 0.4,
      blend: 'add',
      everyFrame: false,
    });
    await c.shot();
    await c.shot();
    c.world.set(e, c.CustomDrawing, { version: 1 });
    return { pixels: await c.shot(), calls };
  });
  expect([pixels[0], calls]).toEqual([[[255, 0, 102, 255], RED], 2]);
});

test('a video follows game time through play, pause, rate, seek, loop and stop, and is scaled as an image', async () => {
  const seen = await inStage(8, 8, async (c) => {
    const { world, game } = c;
    const e = c.spawnVideo(world, { source: 'film.webm', width: 8, height: 8, scaling: 'fit', playing: false });
    const steps = [
      () => game.step(60),
      () => (c.playVideo(world, e, { rate: 3 }), game.step(16), c.pauseVideo(world, e)),
      () => c.seekVideo(world, e, 99),
      () => (c.playVideo(world, e, { loop: true }), c.pauseVideo(world, e), c.seekVideo(world, e, 1.8)),
      () => c.seekVideo(world, e, 1.35),
      () => c.stopVideo(world, e),
    ];
    const pictures = [];
    for (const step of steps) pictures.push((step(), await c.shot()));
    c.playVideo(world, e, { rate: 1 });
    game.start();
    while (c.pixels()[4][4][1] < 200) {
      await new Promise((resolve) => setTimeout(resolve, 16));
      c.clock.advance(1 / 60);
    }
    return {
      colors: pictures.map((pixels) => pixels[4][4]),
      bar: pictures[0][0][4],
      turned: world.get(e, c.VideoDrawing).time,
    };
  });
  [RED, GREEN, BLUE, RED, BLUE, RED].forEach((color, index) =>
    expect([index, distance(seen.colors[index], color) < 48]).toEqual([index, true]),
  );
  expect(seen.bar).toEqual(CLEAR);
  expect(seen.turned).toBeGreaterThan(0.3);
});

test("a paused video shows each seek's own frame, which a browser may hand over after the seek has ended", async () => {
  const brightest = await inStage(1, 1, async (c) => {
    const e = c.spawnVideo(c.world, { source: 'film.webm', width: 1, height: 1, playing: false });
    const channels = [];
    for (let seek = 0; seek < 150; seek++) {
      c.seekVideo(c.world, e, 0.3 + 0.5 * (seek % 3));
      channels.push((await c.shot())[0][0].findIndex((level) => level > 200));
    }
    return channels;
  });
  expect(brightest).toEqual(Array.from({ length: 150 }, (_, seek) => seek % 3));
});

test('a video that is despawned during a seek does not hold up `ready`', async () => {
  const pixels = await inStage(1, 1, async (c) => {
    const e = c.spawnVideo(c.world, { source: 'film.webm', width: 1, height: 1, playing: false });
    await c.shot();
    c.seekVideo(c.world, e, 1);
    c.game.draw();
    const ready = c.game.ready();
    for (let turn = 0; turn < 50; turn++) await undefined;
    c.world.despawn(e);
    c.game.draw();
    await ready;
    return c.shot();
  });
  expect(pixels).toEqual([[CLEAR]]);
});

test('a reveal cuts a sprite, a drawing or a layer from each side', async () => {
  const pictures = await inStage(4, 2, async (c) => {
    const { world } = c;
    const layer = c.createObjectLayer(world, c.createMap(world, { tileWidth: 1, tileHeight: 1 }));
    const sprite = world.spawn(c.Position({ x: 1, y: 1 }), c.Sprite({ image: 'quarters.png' }), c.OnLayer({ layer }));
    const drawing = c.spawnRectangle(world, { layer, x: 2, width: 2, height: 2, fill: 0 });
    const all = [];
    for (const side of ['left', 'right', 'top', 'bottom']) {
      for (const e of [sprite, drawing]) c.reveal(world, e, 0.5, { side });
      all.push(await c.shot());
    }
    c.reveal(world, layer, 0.75, { side: 'right' });
    c.reveal(world, drawing, 0);
    return [...all, await c.shot()];
  });
  expect(pictures.map(letters)).toEqual(['R.K. B.K.', '.G.K .W.K', 'RGKK ....', '.... BWKK', '.... .W..']);
});

test('particles are drawn with their colour, size and image over life', async () => {
  const pictures = await inStage(8, 4, async ({ world, game, shot, spawnEmitter, burstParticles }) => {
    burstParticles(
      world,
      spawnEmitter(world, { x: 2, y: 2, size: 2, life: 1, endScale: 3, color: 0xff0000, endColor: 0x0000ff }),
      1,
    );
    burstParticles(
      world,
      spawnEmitter(world, { x: 5, y: 1, size: 2, image: 'quarters.png', velocityX: 4, spin: Math.PI }),
      1,
    );
    const first = await shot();
    game.step(30);
    return [first, await shot()];
  });
  expect(pictures.map(letters)).toEqual(['....RG.. .RR.BW.. .RR..... ........', '????..BR ????..WG ????.... ????....']);
  expect(distance(pictures[1][0][0], [128, 0, 128, 255])).toBeLessThan(2);
});

test('pixels of any format become an image, can change, come back with a restore, and are read back by view', async () => {
  const { pictures, read } = await inStage(4, 1, async (c) => {
    const { world } = c;
    const paint = (...pixels) =>
      c.createImage(world, 'made', {
        data: Uint16Array.from(pixels),
        width: pixels.length,
        height: 1,
        format: 'RGB565',
      });
    paint(0xf800, 0x07e0);
    c.spawnImage(world, { image: 'made', x: 1 });
    const snapshot = world.snapshot();
    const all = [];
    for (const step of [() => 0, () => paint(0x001f, 0), () => paint(0xffff), () => world.restore(snapshot)])
      all.push((step(), await c.shot()));
    c.spawnRectangle(world, { x: 3, width: 1, height: 1, fill: 0xff0000, opacity: 0.2 });
    const { data, width } = c.readPixels(world, c.createView(world, { left: 2, x: 2 }));
    return { pictures: all, read: [width, ...data] };
  });
  expect(pictures.map(letters)).toEqual(['.RG.', '.BK.', '.W..', '.RG.']);
  expect(read).toEqual([2, ...GREEN, 255, 0, 0, 51]);
});

test('packed frames are drawn upright and in place, as an animation steps through them', async () => {
  const pictures = await inStage(4, 3, async (c) => {
    const frames = [
      {
        frame: { x: 0, y: 0, w: 2, h: 2 },
        rotated: true,
        sourceSize: { w: 4, h: 3 },
        spriteSourceSize: { x: 1, y: 1 },
      },
      { frame: { x: 0, y: 0, w: 1, h: 2 }, rotated: true },
    ];
    const file = { frames, meta: { image: 'quarters.png', frameTags: [{ name: 'go', from: 0, to: 1 }] } };
    c.game.assets.provide('sheet.json', new TextEncoder().encode(JSON.stringify(file)));
    c.addSheet(c.world, await c.loadSheet('sheet.json', { assets: c.game.assets }));
    c.playAnimation(
      c.world,
      c.world.spawn(c.Position, c.Sprite({ image: 'quarters.png', anchorX: 0, anchorY: 0 })),
      'go',
    );
    const first = await c.shot();
    c.game.step(6);
    return [first, await c.shot()];
  });
  expect(pictures.map(letters)).toEqual(['.... .GW. .RB.', 'G... R... ....']);
});

test.each(['orthogonal', 'isometric'])(
  'on an %s map, a character passes behind a tall tile and then in front',
  async (projection) => {
    const pictures = await inStage(
      2,
      4,
      async (c, name) => {
        const { world, game } = c;
        const map = c.createMap(world, { projection: name, tileWidth: 2, tileHeight: 2, columns: 3, rows: 3 });
        c.addTileset(world, map, {
          image: await c.loadImage('tall.png', { assets: game.assets }),
          tileWidth: 2,
          tileHeight: 4,
        });
        const layer = c.createTileLayer(world, map, { order: 'y' });
        c.setCell(world, layer, { column: 1, row: 1 }, 1);
        const { x, y } = c.cellCenter(world, layer, { column: 1, row: 1 });
        c.createView(world, { x: x - 1, y: y - 3 });
        const hero = world.spawn(
          c.Position({ x, y: y - 1 }),
          c.Sprite({ image: 'quarters.png', anchorY: 1 }),
          c.OnLayer({ layer }),
        );
        const behind = await c.shot();
        c.teleport(world, hero, { x, y: y + 2 });
        return [behind, await c.shot()];
      },
      projection,
    );
    expect(pictures.map(letters)).toEqual(['GG GG GG GG', 'GG GG GG RG']);
  },
);

test('a child is drawn where its parent has moved and turned it, and a fade dims only its own sprite', async () => {
  const pixels = await inStage(4, 4, async (c) => {
    const { world } = c;
    const parent = world.spawn(c.Position({ x: 9, y: 9 }), c.Sprite({ image: 'quarters.png' }));
    c.attach(world, world.spawn(c.Sprite({ image: 'quarters.png' })), parent, { x: 2 });
    world.add(parent, c.Position({ x: 1, y: 1 }), c.Sprite({ rotation: Math.PI / 2 }));
    c.fadeOut(world, parent, { duration: 1 });
    c.game.step(36);
    return c.shot();
  });
  expect([pixels[0][1], letters(pixels.slice(2))]).toEqual([[102, 0, 0, 102], 'BR.. WG..']);
});
