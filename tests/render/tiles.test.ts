import { decode } from 'fast-png';
import { useBrowser } from '../support/browser.ts';
import { png } from '../support/files.ts';
import { BLUE, CLEAR, distance, GREEN, letters, RED, WHITE } from './colors.ts';

const browser = useBrowser();
const PROJECTIONS = [
  { projection: 'orthogonal' },
  { projection: 'orthogonal', renderOrder: 'left-up' },
  { projection: 'oblique', skewX: 4, skewY: 2, renderOrder: 'right-up' },
  { projection: 'isometric' },
  { projection: 'isometricAxial' },
  { projection: 'hexFlat' },
  { projection: 'hexPointed' },
  { projection: 'staggered', staggerAxis: 'x', staggerIndex: 'even' },
  { projection: 'staggered', staggerAxis: 'y', staggerIndex: 'even' },
  { projection: 'hexagonal', staggerAxis: 'x', hexSide: 6 },
];

beforeAll(() => {
  const { folder } = browser;
  folder.write(
    'colors.png',
    png(4, 1, (x) => [RED, GREEN, BLUE, WHITE][x]),
  );
  folder.write(
    'patterned.png',
    png(40, 24, (x, y) => ((x * 7 + y * 3) % 11 === 0 ? CLEAR : [x * 6, y * 10, (x * y) % 256])),
  );
  // A white tile in the middle of red ones, with no padding.
  folder.write(
    'island.png',
    png(48, 48, (x, y) => (x >> 4 === 1 && y >> 4 === 1 ? WHITE : RED)),
  );
  folder.write(
    'huge.png',
    png(300, 200, (x, y) => [x % 256, y, x >> 8]),
  );
  for (let index = 0; index < 40; index++)
    folder.write(
      `one-${index}.png`,
      png(1, 1, () => [index, 0, 9]),
    );
});

/** A page with `board(rows, settings)`: a stage and a layer of one-pixel cells, given as letters. */
async function openBoard() {
  const page = await browser.open();
  await page.evaluate(() => {
    globalThis.board = async (text, { width, height, ...settings } = {}) => {
      const { stage, createMap, createTileLayer, addTileset, loadImage, setCell } = craton;
      const rows = text.split(' ');
      const made = await stage(width ?? rows[0].length, height ?? rows.length);
      const map = createMap(made.world, { tileWidth: 1, tileHeight: 1, columns: rows[0].length, rows: rows.length });
      addTileset(made.world, map, { image: await loadImage('colors.png'), tileWidth: 1, tileHeight: 1 });
      const layer = createTileLayer(made.world, map, settings);
      rows.forEach((line, row) =>
        [...line].forEach((letter, column) => setCell(made.world, layer, { column, row }, 'RGBW'.indexOf(letter) + 1)),
      );
      return { ...made, map, layer };
    };
  });
  return page;
}

test.each(PROJECTIONS)('overlapping, flipped tiles are drawn as the software painter draws them: %j', async (grid) => {
  const { exported, bulk, raised } = await (
    await browser.open()
  ).evaluate(async (settings) => {
    const c = craton;
    const { world, canvas, shot } = await c.stage(1, 1);
    const map = c.createMap(world, { tileWidth: 16, tileHeight: 8, infinite: true, ...settings });
    c.addTileset(world, map, {
      image: await c.loadImage('patterned.png'),
      tileWidth: 20,
      tileHeight: 12,
      offset: { x: -1, y: 2 },
    });
    const layer = c.createTileLayer(world, map);
    // On a hexagonal grid the third bit turns a tile, and two rasterisers may then pick neighbouring texels.
    const flips = settings.projection.startsWith('hex') ? 3 : 7;
    for (let row = -3; row < 2; row++) {
      for (let column = -2; column < 3; column++) {
        const bits = c.randomInt(world, 0, flips);
        c.setCell(
          world,
          layer,
          { column, row },
          c.randomInt(world, 1, 4) | ((bits & 3) << 30) | (bits & 4 ? c.FLIP_DIAGONAL : 0),
        );
      }
    }
    const { x, y, width, height } = c.drawnBounds(world, map);
    Object.assign(canvas, { width, height });
    c.createView(world, { x, y });
    const bulk = await shot();
    for (const cell of c.cellsOf(world, layer)) c.setCellState(world, layer, cell, { z: 1 });
    return { bulk: bulk.join(), raised: (await shot()).join(), exported: await c.exportPicture(world, layer) };
  }, grid);
  const expected = decode(Uint8Array.from(exported)).data.join();
  expect(new Set(bulk.split(',')).size).toBeGreaterThan(50);
  expect([bulk === expected, raised === expected]).toEqual([true, true]);
});

test('no seam opens and no neighbour bleeds, at any zoom, offset or flip', async () => {
  const faults = await (
    await browser.open()
  ).evaluate(async () => {
    const c = craton;
    const { world, shot } = await c.stage(48, 48);
    const map = c.createMap(world, { tileWidth: 16, tileHeight: 16, columns: 64, rows: 64 });
    c.addTileset(world, map, { image: await c.loadImage('island.png'), tileWidth: 16, tileHeight: 16 });
    const layer = c.createTileLayer(world, map);
    for (let cell = 0; cell < 64 * 64; cell++)
      c.setCell(world, layer, { column: cell & 63, row: cell >> 6 }, 5 | (c.randomInt(world, 0, 7) << 29));
    const view = c.createView(world);
    const faults = [];
    for (const zoom of [0.1, 0.33, 0.5, 0.77, 1, 1.25, 1.5, 2.71, 8]) {
      for (const offset of [0, 0.25, 0.5, 13.37, 499.999]) {
        world.add(view, c.Position({ x: offset, y: offset * 0.7 }), c.Camera({ zoom }));
        if ((await shot()).flat(2).some((channel) => channel !== 255)) faults.push([zoom, offset]);
      }
    }
    return faults;
  });
  expect(faults).toEqual([]);
});

test('zoomed out, flipped tiles show the same pixels as close up', async () => {
  const [near, far] = await (
    await browser.open()
  ).evaluate(async () => {
    const c = craton;
    const { world, shot } = await c.stage(96, 24);
    const map = c.createMap(world, { tileWidth: 8, tileHeight: 8, columns: 4, rows: 1 });
    c.addTileset(world, map, { image: await c.loadImage('patterned.png'), tileWidth: 8, tileHeight: 8 });
    const layer = c.createTileLayer(world, map);
    [1, 3, 5, 6].forEach((flips, column) => c.setCell(world, layer, { column, row: 0 }, (2 + column) | (flips << 29)));
    const far = await shot();
    c.createView(world, { zoom: 3 });
    return [await shot(), far];
  });
  expect(far.slice(0, 8).map((row) => row.slice(0, 32))).toEqual(
    near.filter((_, y) => y % 3 === 1).map((row) => row.filter((_, x) => x % 3 === 1)),
  );
});

test('a tileset larger than the largest texture, more tilesets than texture units, and a view wider than both', async () => {
  const [huge, many] = await (
    await browser.open()
  ).evaluate(async () => {
    const c = craton;
    const { world, shot } = await c.stage(300, 200, { rendererOptions: { maxTextureSize: 64 } });
    const map = c.createMap(world, { tileWidth: 100, tileHeight: 100, columns: 3, rows: 2 });
    c.addTileset(world, map, { image: await c.loadImage('huge.png'), tileWidth: 100, tileHeight: 100 });
    const layer = c.createTileLayer(world, map);
    for (let cell = 0; cell < 6; cell++)
      c.setCell(world, layer, { column: cell % 3, row: Math.floor(cell / 3) }, cell + 1);
    const huge = (await shot()).every((row, y) =>
      row.every((pixel, x) => pixel.join() === [x % 256, y, x >> 8, 255].join()),
    );
    const dots = c.createTileLayer(world, map, { tileWidth: 1, tileHeight: 1, columns: 300, rows: 1 });
    for (let index = 0; index < 40; index++)
      c.addTileset(world, map, { image: await c.loadImage(`one-${index}.png`), tileWidth: 1, tileHeight: 1 });
    for (let column = 0; column < 300; column++) c.setCell(world, dots, { column, row: 0 }, 7 + (column % 40));
    return [huge, (await shot())[0]];
  });
  expect(huge).toBe(true);
  expect(many).toEqual(Array.from({ length: 300 }, (_, x) => [x % 40, 0, 9, 255]));
});

test('an edit uploads one chunk, a far chunk shows, and a restore is followed', async () => {
  const { pictures, uploads } = await (
    await openBoard()
  ).evaluate(async () => {
    const c = craton;
    const { world, layer, shot } = await globalThis.board('RGB', { width: 100, infinite: true });
    const [pictures, uploads] = [[], []];
    const look = async () =>
      pictures.push([(await shot())[0].slice(0, 3)]) && uploads.push(world.resource(c.RenderStats).uploadedBytes);
    c.fillCells(world, layer, 4, { column: 3, row: 0, columns: 97, rows: 1 });
    c.setCell(world, layer, { column: 1_048_577, row: 0 }, 1);
    const view = c.createView(world);
    const snapshot = world.snapshot();
    await shot();
    await look();
    c.setCell(world, layer, { column: 1, row: 0 }, 4);
    await look();
    world.restore(snapshot);
    await look();
    c.teleport(world, view, { x: 1_048_576, y: 0 });
    await look();
    return { pictures, uploads };
  });
  expect(pictures.map(letters)).toEqual(['RGB', 'RWB', 'RGB', '.R.']);
  expect(uploads.slice(0, 3)).toEqual([0, 4096, 4096]);
});

test('tiles animate on one clock, and single cells can be hidden, stopped, paused and fogged', async () => {
  const pictures = await (
    await openBoard()
  ).evaluate(async () => {
    const c = craton;
    const { game, world, map, layer, shot } = await globalThis.board('WWWWW', { fogOpacity: 1 });
    c.setTile(world, map, 4, {
      animation: { frames: [0, 1, 2].map((id) => ({ id, duration: 0.1 })), cycle: 'pingPong' },
    });
    const set = (column, state) => c.setCellState(world, layer, { column, row: 0 }, state);
    const pictures = [await shot()];
    game.step(6);
    [{ visible: false }, { animation: 'off' }, { animation: 'paused' }, { fog: true }].forEach((state, column) =>
      set(column, state),
    );
    for (let frame = 0; frame < 4; frame++, game.step(6)) pictures.push(await shot());
    return pictures;
  });
  expect(pictures.map(letters)).toEqual(['RRRRR', '.WGKG', '.WGKB', '.WGKG', '.WGKR']);
});

test.each(PROJECTIONS.slice(2))(
  'fog fills exactly the cell that picking finds, and grid lines are drawn once: %j',
  async (grid) => {
    const { wrong, fogged, lineAlphas } = await (
      await browser.open()
    ).evaluate(async (settings) => {
      const c = craton;
      const { world, shot } = await c.stage(128, 96);
      const layer = c.createTileLayer(
        world,
        c.createMap(world, { tileWidth: 24, tileHeight: 16, columns: 3, rows: 3, ...settings }),
      );
      const corner = { x: -40.31, y: -4.13 };
      c.createView(world, corner);
      c.setCellState(world, layer, { column: 1, row: 2 }, { fog: true });
      const isInside = (x, y) =>
        JSON.stringify(c.cellAt(world, layer, { x: corner.x + x, y: corner.y + y })) === '{"column":1,"row":2}';
      const near = (x, y) =>
        [
          [0.4, 0.4],
          [0.6, 0.4],
          [0.4, 0.6],
          [0.6, 0.6],
        ].map(([dx, dy]) => isInside(x + dx, y + dy));
      const pixels = (await shot()).flatMap((row, y) => row.map(([, , , alpha], x) => ({ alpha, near: near(x, y) })));
      c.setCellState(world, layer, { column: 1, row: 2 }, { fog: false });
      c.setLayer(world, layer, { showGrid: true, gridColor: 0xff0000 });
      const lines = (await shot()).flat().filter(([red]) => red > 0);
      return {
        wrong: pixels.filter(({ alpha, near }) => !near.some((inside) => alpha === (inside ? 128 : 0))).length,
        fogged: pixels.filter(({ alpha }) => alpha > 0).length,
        lineAlphas: [lines.filter(([, , , alpha]) => alpha === 128).length, lines.length],
      };
    }, grid);
    expect(wrong).toBe(0);
    expect(fogged).toBeGreaterThan(150);
    // Only the pixels where two lines meet are covered twice.
    expect(lineAlphas[0]).toBeGreaterThan(Math.max(250, 0.9 * lineAlphas[1]));
  },
);

test('a layer loops, scrolls, and moves by its parallax from the corner or, as in Tiled, the centre', async () => {
  const pictures = await (
    await openBoard()
  ).evaluate(async () => {
    const c = craton;
    const { game, world, map, layer, shot } = await globalThis.board('RGB.', { width: 8, wrapX: true });
    const pictures = [await shot()];
    c.setAutoScroll(world, layer, { x: -60 });
    game.step();
    pictures.push(await shot());
    c.scrollLayerTo(world, layer, { x: 0 });
    c.setLayer(world, layer, { wrapX: false, parallaxX: 0.5 });
    const view = c.createView(world, { x: -4, width: 8, height: 1 });
    const lookAndPick = async () =>
      pictures.push(await shot(), c.cellToScreen(world, view, { column: 0, row: 0 }, layer).x);
    await lookAndPick();
    c.setLayer(world, layer, { parallaxFrom: 'center' });
    await lookAndPick();
    world.set(map, c.TileMap, { parallaxOriginX: 2 });
    await lookAndPick();
    return pictures;
  });
  expect(pictures.map((picture) => (Array.isArray(picture) ? letters(picture) : picture))).toEqual([
    'RGB.RGB.',
    '.RGB.RGB',
    '..RGB...',
    2,
    '....RGB.',
    4,
    '...RGB..',
    3,
  ]);
});

test('groups pass on offset, opacity and visibility; z, backgrounds and render hooks hold', async () => {
  const { pictures, hooked } = await (
    await openBoard()
  ).evaluate(async () => {
    const c = craton;
    const { world, map, layer, shot } = await globalThis.board('RR.', { width: 4 });
    const group = c.createGroupLayer(world, map, { offsetX: 1 });
    const inner = c.createTileLayer(world, group);
    const hooked = [];
    c.fillCells(world, inner, 2, { column: 0, row: 0, columns: 2, rows: 1 });
    c.setLayerHooks(world, inner, {
      afterRender: c.defineFunction('note', (_, drawn) => hooked.push(drawn === inner)),
    });
    const pictures = [await shot()];
    c.reorderLayer(world, group, 0);
    c.setLayer(world, map, { background: 0x0000ff, backgroundOpacity: 1 });
    pictures.push(await shot());
    c.setLayer(world, group, { visible: false });
    c.setLayer(world, layer, { opacity: 0.8 });
    c.setLayer(world, map, { opacity: 0.5, backgroundOpacity: 0 });
    return { pictures: [...pictures, await shot()], hooked };
  });
  expect(pictures.map(letters)).toEqual(['RGG.', 'RRGB', '??..']);
  expect([pictures[2][0][0], hooked]).toEqual([
    [102, 0, 0, 102],
    [true, true],
  ]);
});

test("every blend mode gives what the browser's own canvas gives", async () => {
  const results = await (
    await openBoard()
  ).evaluate(async () => {
    const c = craton;
    const { world, map, layer, shot } = await globalThis.board('WW.', { tint: 0x30a0e0 });
    const upper = c.createTileLayer(world, map, { tint: 0xd06020, opacity: 0.8 });
    c.fillCells(world, upper, 4, { column: 1, row: 0, columns: 2, rows: 1 });
    c.setLayer(world, layer, { opacity: 0.9 });
    const results = [];
    for (const blend of c.BLEND_MODES) {
      c.setLayer(world, upper, { blend });
      const context = new OffscreenCanvas(3, 1).getContext('2d');
      Object.assign(context, { fillStyle: 'rgba(48, 160, 224, 0.9)' }).fillRect(0, 0, 2, 1);
      const globalCompositeOperation = { normal: 'source-over', add: 'lighter' }[blend] ?? blend;
      Object.assign(context, { fillStyle: 'rgba(208, 96, 32, 0.8)', globalCompositeOperation }).fillRect(1, 0, 2, 1);
      const { data } = context.getImageData(0, 0, 3, 1);
      results.push([
        blend,
        (await shot()).flat(2),
        [...data].map((value, index) => (index % 4 === 3 ? value : (value * data[index | 3]) / 255)),
      ]);
    }
    return results;
  });
  expect(results).toHaveLength(13);
  expect(results.filter(([, ours, theirs]) => distance(ours, theirs) > 3)).toEqual([]);
});

test('collision shapes are outlined, flipped with their tile', async () => {
  const pixels = await (
    await browser.open()
  ).evaluate(async () => {
    const c = craton;
    const { world, shot } = await c.stage(16, 16);
    const map = c.createMap(world, { tileWidth: 16, tileHeight: 16, columns: 1, rows: 1 });
    c.addTileset(world, map, { image: await c.loadImage('island.png'), tileWidth: 16, tileHeight: 16 });
    c.setTile(world, map, 5, { shapes: [{ shape: 'rectangle', x: 1.5, y: 1.5, width: 4, height: 12 }] });
    c.setCell(
      world,
      c.createTileLayer(world, map, { showCollision: true }),
      { column: 0, row: 0 },
      5 | c.FLIP_HORIZONTAL,
    );
    return shot();
  });
  expect(letters([pixels[8]])).toBe('WWWWWWWWWW?WWW?W');
});

describe('a map from a file', () => {
  beforeAll(() => {
    browser.folder.write(
      'scene.tmx',
      `<map orientation="orthogonal" width="4" height="2" tilewidth="16" tileheight="16">
        <tileset firstgid="1" name="t" tilewidth="16" tileheight="16"><image source="island.png" trans="ffffff"/></tileset>
        <imagelayer name="stripe" repeatx="1" offsetx="-3" offsety="40"><image source="colors.png"/></imagelayer>
        <layer name="ground" mode="darken"><data encoding="csv">1,5,0,0,0,0,0,0</data></layer>
        <objectgroup name="things">
          <object id="1" gid="1" x="32" y="8" width="4" height="8"/>
          <object id="2" x="0" y="16" width="64" height="24"><text color="#00ff00" pixelsize="20" halign="right" bold="1">&lt;I</text></object>
          <object id="3" x="40" y="0" width="8" height="8"/>
        </objectgroup>
      </map>`,
    );
  });

  test('it draws colour keys, repeating images, tile objects and text, but not shapes', async () => {
    const pixels = await (
      await browser.open()
    ).evaluate(async () => {
      const { world, shot } = await craton.stage(64, 41);
      craton.spawnMap(world, await craton.loadMap('scene.tmx'));
      return shot();
    });
    expect(letters([pixels[0]])).toBe(`${'R'.repeat(16)}${'.'.repeat(16)}RRRR${'.'.repeat(28)}`);
    expect(letters([pixels[40]])).toBe('WRGB'.repeat(16));
    const inked = pixels
      .slice(16, 40)
      .flatMap((row) => row.flatMap((pixel, x) => (pixel.join() === GREEN.join() ? [x] : [])));
    expect(inked.length).toBeGreaterThan(30);
    expect(Math.min(...inked)).toBeGreaterThan(32);
  });

  test('a tile object with a sprite is not drawn as its tile', async () => {
    const pixels = await (
      await browser.open()
    ).evaluate(async () => {
      const { world, shot } = await craton.stage(64, 41);
      craton.spawnMap(world, await craton.loadMap('scene.tmx'));
      for (const e of world.query(craton.TileObject)) world.add(e, craton.Sprite({ visible: false }));
      return shot();
    });
    expect(letters([pixels[0]])).toBe(`${'R'.repeat(16)}${'.'.repeat(48)}`);
  });

  test('it looks the same after a lost context, and despawning it frees the GPU', async () => {
    const { before, after, held } = await (
      await browser.open()
    ).evaluate(async () => {
      const { game, world, canvas, shot } = await craton.stage(64, 41);
      const held = [];
      const note = async () =>
        (await shot()) &&
        held.push([world.resource(craton.RenderStats).textureBytes, world.assets.isProvided('island.png')]);
      await note();
      const map = craton.spawnMap(world, await craton.loadMap('scene.tmx'));
      const before = await shot();
      const loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const event = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
      await Promise.all([event('webglcontextlost'), loser.loseContext()]);
      game.draw();
      await Promise.all([event('webglcontextrestored'), loser.restoreContext()]);
      const after = await shot();
      await note();
      world.despawn(map);
      await note();
      return { before, after, held };
    });
    expect(after.join() === before.join()).toBe(true);
    expect(held[1][0]).toBeGreaterThan(held[0][0]);
    // All that stays is the first row of the two tables that every map shares.
    expect([held[1][1], held[2]]).toEqual([true, [held[0][0] + 2 * 2048 * 16, false]]);
  });
});
