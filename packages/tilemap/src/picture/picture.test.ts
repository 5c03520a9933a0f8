import { join } from 'node:path';
import { decode } from 'fast-png';
import { png, scratchFolder } from '../../../../tests/support/files.ts';
import { describeWith, run } from '../../../../tests/support/programs.ts';
import {
  describeTileset,
  exportPicture,
  FLIP_DIAGONAL,
  findLayer,
  importPicture,
  loadImage,
  loadMap,
  saveMap,
  setCellState,
  spawnMap,
} from '../index.ts';
import {
  assetsWith,
  at,
  cellList,
  csvLayer,
  failureOf,
  newLayer,
  SHEET,
  sheetColor,
  spawn,
  tileset,
  tmx,
} from '../test-support/maps.ts';

const folder = scratchFolder();
const imageOf = (bytes) => loadImage('picture', { assets: assetsWith({ picture: bytes }) });
/** What shows of each pixel: the colour of a transparent one does not. */
const visible = (data) => Array.from(data, (value, index) => (data[index | 3] === 0 ? 0 : value));
const pixelsOf = (bytes) => visible(decode(bytes).data);

async function throughLayer(image, format) {
  const { world, map } = await newLayer({ tileWidth: 3, tileHeight: 5 });
  return exportPicture(world, (await importPicture(world, map, image)).layer, format);
}

const TRANSLUCENT = png(9, 10, (x, y) => [x * 28, y * 25, (x * y * 9) % 256, x === 0 ? 0 : y < 2 ? 128 : 255]);

test('a picture becomes a layer with each distinct tile once, padded to whole cells', async () => {
  const { world, map } = await newLayer();
  const picture = png(28, 8, (x, y) => (x >> 3 === 1 ? [x, y, 0, 0] : sheetColor(x % 8, y)));
  const { layer, tileset } = await importPicture(world, map, await imageOf(picture), { name: 'Art' });
  expect(cellList(world, layer)).toEqual([
    [0, 0, 1],
    [2, 0, 1],
    [3, 0, 2],
  ]);
  expect([findLayer(world, 'Art'), describeTileset(world, tileset).tiles]).toEqual([layer, 2]);
});

test('a picture comes out as it went in, as PNG and by way of BMP', async () => {
  const image = await imageOf(TRANSLUCENT);
  expect(pixelsOf(await throughLayer(image))).toEqual(pixelsOf(TRANSLUCENT));
  expect(pixelsOf(await throughLayer(await imageOf(await throughLayer(image, 'bmp'))))).toEqual(pixelsOf(TRANSLUCENT));
});

test('an imported picture is saved with an image file, and loads again', async () => {
  const { world, map } = await newLayer();
  await importPicture(world, map, await imageOf(SHEET), { name: 'Art' });
  await saveMap(world, map, join(folder.path, 'art.tmx'));
  const again = spawnMap(world, await loadMap(join(folder.path, 'art.tmx')));
  expect(pixelsOf(await exportPicture(world, findLayer(world, 'Art', again)))).toEqual(pixelsOf(SHEET));
});

test('an export follows flips, hidden cells and the colour key', async () => {
  const keyed = tileset().replace('<image', '<image trans="0000ff"');
  const { world, ground } = await spawn(tmx(keyed + csvLayer([1, 2 + FLIP_DIAGONAL, 3, 0])));
  setCellState(world, ground, at(0, 1), { visible: false });
  const expected = png(16, 16, (x, y) =>
    y >= 8 || x + y === 0 ? [0, 0, 0, 0] : x < 8 ? sheetColor(x, y) : sheetColor(8 + y, x - 8),
  );
  expect(pixelsOf(await exportPicture(world, ground))).toEqual(pixelsOf(expected));
});

test('a damaged picture is named, and adds nothing', async () => {
  const { world, map } = await newLayer();
  const before = world.hash();
  expect(await failureOf(importPicture(world, map, await imageOf(SHEET.subarray(0, 200))))).toFailWith(
    'file-malformed',
    '"picture"',
  );
  expect(world.hash()).toBe(before);
});

describeWith('convert', 'pictures from ImageMagick', () => {
  const convert = (options, output) =>
    run('convert', folder.write('source.png', TRANSLUCENT), ...options.split(' ').filter(Boolean), `${output}:-`);
  const rgbaOf = (bytes) => visible(run('convert', folder.write('variant', bytes), '-depth', '8', 'rgba:-'));
  const GREY = '-alpha off -colorspace Gray';

  test.each([
    ['PNG8', ''],
    ['PNG24', ''],
    ['PNG48', '-alpha off'],
    ['PNG64', ''],
    ['PNG32', '-interlace PNG'],
    ['PNG', '-colorspace Gray -define png:color-type=4'],
    ...[1, 2, 4, 8].map((bits) => [
      'PNG',
      `${GREY} -depth ${bits} -define png:color-type=0 -define png:bit-depth=${bits}`,
    ]),
    ['PNG', '-alpha off -colors 4 -define png:color-type=3 -define png:bit-depth=2'],
    ['PNG8', '-interlace PNG'],
    ['BMP', ''],
    ['BMP', '-alpha off'],
    ['BMP3', '-alpha off'],

    ['BMP3', '-alpha off -type Palette -compress None'],
    ['BMP3', '-alpha off -type Palette -compress RLE'],
    ['BMP3', '-alpha off -colors 12 -type Palette -compress None'],
    ['BMP3', '-alpha off -monochrome'],
    ['BMP', '-alpha off -type Palette -compress None'],
    ['BMP', '-alpha off -define bmp:subtype=RGB565'],
    ['BMP', '-alpha off -define bmp:subtype=RGB555'],
  ])('import as it reads them: %s %s', async (format, options) => {
    const bytes = convert(options, format);
    const [ours, theirs] = [pixelsOf(await throughLayer(await imageOf(bytes))), rgbaOf(bytes)];
    expect(ours).toHaveLength(theirs.length);
    // Decoders widen five and six bits to eight in different ways.
    expect(Math.max(...ours.map((value, index) => Math.abs(value - theirs[index])))).toBeLessThanOrEqual(
      options.includes('RGB5') ? 7 : 0,
    );
  });

  test.each([
    ['PNG', `${GREY} -depth 1 -interlace PNG`, 'without interlacing'],
    ['BMP2', '-alpha off', 'Windows BMP'],
    ['GIF', '', 'only PNG and BMP'],
  ])('that Node cannot decode are refused with a way out: %s %s', async (format, options, advice) => {
    expect(await failureOf(throughLayer(await imageOf(convert(options, format))))).toFailWith('file-malformed', advice);
  });

  test('include the BMP that Craton writes', async () => {
    expect(rgbaOf(await throughLayer(await imageOf(TRANSLUCENT), 'bmp'))).toEqual(pixelsOf(TRANSLUCENT));
  });

  test.each(['JPEG', 'GIF', 'BMP', 'BMP2', 'WEBP'])('give their size as %s', async (format) => {
    expect(await imageOf(convert('', format))).toMatchObject({ width: 9, height: 10 });
  });
});
