import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { attributes, objectLayer, tmx } from '../../packages/tilemap/src/test-support/maps.ts';
import { useBrowser } from '../support/browser.ts';
import { png } from '../support/files.ts';
import { describeWith, run } from '../support/programs.ts';

const [H, V, D] = [0x8000_0000, 0x4000_0000, 0x2000_0000];
const EVERY_FLIP = [0, H, V, D, H + V, H + D, V + D, H + V + D];
/** Tiled clips what overhangs its map, so the cells near the edge stay empty. */
const [SIDE, BORDER] = [16, 5];
const CHANNEL_TOLERANCE = 3;

/** A map with one layer of four different tiles, and a marker image that ties both pictures to the same origin. */
function mapText({ header = {}, tile, sheet = '', tileset = {}, layer = {}, flips = [0], chunk, objects }) {
  const isInner = (index) => index >= BORDER && index < SIDE - BORDER;
  const gids = Array.from({ length: SIDE * SIDE }, (_, cell) =>
    isInner(cell % SIDE) && isInner(Math.floor(cell / SIDE)) && cell % 7 > 0
      ? 1 + ((cell * 3 + (cell >> 4)) % 4) + flips[(cell + 3 * (cell >> 4)) % flips.length]
      : 0,
  );
  const data = chunk ? `<chunk${attributes({ ...chunk, width: SIDE, height: SIDE })}>${gids}</chunk>` : gids;
  return tmx(
    `<tileset${attributes({ firstgid: 1, name: 'a', tilewidth: tile[0], tileheight: tile[1], ...tileset })}>
      ${sheet}<image source="${tile.join('x')}.png"/></tileset>
    <layer${attributes({ name: 'a', width: SIDE, height: SIDE, ...(objects && { visible: 0 }), ...layer })}>
      <data encoding="csv">${data}</data></layer>
    ${objects ? objectLayer(objects) : ''}
    ${chunk ? '' : '<imagelayer name="marker"><image source="marker.png"/></imagelayer>'}`,
    { width: SIDE, height: SIDE, infinite: chunk ? 1 : 0, ...header },
  );
}

/** The rows of premultiplied pixels within the box around all that is drawn. */
function trimmed({ width, height, data }) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data[pixel * 4 + 3] === 0) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
  }
  return Array.from({ length: bottom - top }, (_, y) =>
    data.subarray(((top + y) * width + left) * 4, ((top + y) * width + right) * 4),
  );
}

const grid = (orientation, tilewidth, tileheight, more = {}) => ({ orientation, tilewidth, tileheight, ...more });
const offset = (x, y) => `<tileoffset x="${x}" y="${y}"/>`;
const objectRow = (more = '') =>
  [0, H, V, H + V]
    .map(
      (flip, index) =>
        `<object id="${index + 1}" gid="${index + 1 + flip}" x="${40 + 10 * index}" y="${70 - 4 * index}" ${more}/>`,
    )
    .join('');

const CASES = {
  'odd tile sizes with every flip': { header: grid('orthogonal', 7, 7), tile: [7, 7], flips: EVERY_FLIP },
  'tiles that are not square with every flip': { header: grid('orthogonal', 8, 8), tile: [6, 14], flips: EVERY_FLIP },
  'odd tiles that are not square with every flip': {
    header: grid('orthogonal', 9, 7),
    tile: [9, 12],
    flips: EVERY_FLIP,
  },
  'a tile offset': { tile: [10, 12], sheet: offset(-3, 5), flips: EVERY_FLIP },
  'a tint and an opacity': { tile: [8, 8], layer: { tintcolor: '#ff8040', opacity: 0.6 } },
  'a fractional layer offset': { tile: [8, 8], layer: { offsetx: 3.3, offsety: 2.7 } },
  'a layer offset of half a pixel': { tile: [8, 8], layer: { offsetx: 3.5, offsety: 2.5 } },
  'a negative chunk': { tile: [8, 12], chunk: { x: -24, y: -8 } },
  'isometric tiles with every flip': { header: grid('isometric', 16, 8), tile: [16, 20], flips: EVERY_FLIP },
  'isometric tile objects': { header: grid('isometric', 16, 8), tile: [12, 20], objects: objectRow() },
  'isometric tile objects of an odd width': {
    header: grid('isometric', 16, 8),
    tile: [11, 20],
    objects: '<object gid="2" x="40" y="70"/>',
  },
  'tile objects at twice their size': {
    tile: [6, 8],
    sheet: offset(2, -1),
    objects: objectRow('width="12" height="16"'),
  },
  'tile objects turned a quarter': { tile: [6, 8], objects: objectRow('width="6" height="8" rotation="90"') },
};
for (const renderorder of ['right-up', 'left-down', 'left-up'])
  CASES[`the ${renderorder} order`] = { header: { renderorder }, tile: [12, 12] };
for (const objectalignment of ['topleft', 'center', 'right', 'bottom'])
  CASES[`objects aligned ${objectalignment}`] = { tile: [6, 8], tileset: { objectalignment }, objects: objectRow() };
for (const staggeraxis of ['x', 'y']) {
  for (const [staggerindex, width, height] of [
    ['odd', 16, 10],
    ['even', 15, 11],
  ]) {
    const stagger = { staggeraxis, staggerindex };
    const name = `${staggerindex} ${staggeraxis}`;
    CASES[`staggered ${name}`] = {
      header: grid('staggered', width, height, stagger),
      tile: [16, 16],
      flips: EVERY_FLIP,
    };
    CASES[`hexagonal ${name} in a negative chunk`] = {
      header: grid('hexagonal', width, height, { ...stagger, hexsidelength: 6 }),
      tile: [16, 16],
      flips: [0, H, V],
      chunk: { x: -9, y: -7 },
    };
  }
}
for (const [width, height, tile, more] of [
  [15, 8, [15, 8]],
  [15, 8, [15, 18]],
  [15, 8, [15, 26], { sheet: offset(2, 3) }],
  [13, 7, [13, 13]],
  [16, 9, [16, 20]],
  [16, 9, [16, 9], { sheet: offset(0, 5) }],
  [15, 9, [15, 24], { chunk: { x: -8, y: -8 } }],
  [11, 6, [11, 14], { chunk: { x: -8, y: 0 } }],
])
  CASES[`isometric cells of ${width}×${height} with tiles of ${tile.join('×')}`] = {
    header: grid('isometric', width, height),
    tile,
    ...more,
  };

describeWith('tmxrasterizer', 'the renderer draws as Tiled does', () => {
  const { folder, open } = useBrowser();

  async function drawWithCraton(page, name) {
    const { width, height, base64 } = await page.evaluate(async (address) => {
      const { world, game, canvas } = (globalThis.shared ??= await craton.stage(1, 1));
      const map = craton.spawnMap(world, await craton.loadMap(address));
      const box = craton.drawnBounds(world, map);
      const [width, height] = [Math.ceil(box.width) + 4, Math.ceil(box.height) + 4];
      Object.assign(canvas, { width, height });
      world.add(map, craton.Scroll({ x: Math.floor(box.x) - 2, y: Math.floor(box.y) - 2 }));
      await game.ready();
      game.draw();
      world.despawn(map);
      const gl = canvas.getContext('webgl2');
      const bytes = new Uint8Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return { width, height, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
    }, name);
    return trimmed({ width, height, data: Buffer.from(base64, 'base64') }).reverse();
  }

  function drawWithTiled(path) {
    run('tmxrasterizer', '--no-smoothing', path, `${path}.png`);
    const { width, height, data } = decode(readFileSync(`${path}.png`));
    return trimmed({
      width,
      height,
      data: data.map((value, at) => (at % 4 === 3 ? value : (value * data[at | 3]) / 255 + 0.5)),
    });
  }

  // One page for all, since starting WebGL takes longer than drawing a map.
  test('on every generated map', async () => {
    const page = await open();
    folder.write(
      'marker.png',
      png(2, 2, () => [255, 255, 255]),
    );
    const differences = {};
    for (const [index, [name, settings]] of Object.entries(CASES).entries()) {
      const [width, height] = settings.tile;
      const colorAt = (x, y) => [(x * 37) % 256, (y * 53) % 256, (x * y * 11) % 256, (x + 2 * y) % 5 ? 255 : 0];
      folder.write(`${width}x${height}.png`, png(2 * width, 2 * height, colorAt));
      const theirs = drawWithTiled(folder.write(`${index}.tmx`, mapText(settings)));
      const ours = await drawWithCraton(page, `${index}.tmx`);
      const [ourSize, theirSize] = [ours, theirs].map((rows) => `${rows[0]?.length / 4}×${rows.length}`);
      const wrongIn = (row, y) => row.filter((value, at) => Math.abs(value - theirs[y][at]) > CHANNEL_TOLERANCE).length;
      const wrong =
        ourSize === theirSize ? ours.reduce((sum, row, y) => sum + wrongIn(row, y), 0) : `${ourSize}, not ${theirSize}`;
      if (wrong || theirs.length === 0) differences[name] = wrong;
    }
    expect(differences).toEqual({});
  });
});
