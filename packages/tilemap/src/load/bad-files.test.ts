import { deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { exportMap, MAP_LIMITS, spawnMap } from '../index.ts';
import {
  bytesOf,
  csvLayer,
  dataLayer,
  failureOf,
  jsonLayer,
  load,
  newGame,
  objectLayer,
  properties,
  SHEET,
  SIMPLE_TMX,
  tileset,
  tmj,
  tmx,
} from '../test-support/maps.ts';
import { RICH_FILES, RICH_TMX } from '../test-support/rich-map.ts';

const packed = (compression, bytes) =>
  tmx(
    dataLayer(`<data encoding="base64" compression="${compression}">${Buffer.from(bytes).toString('base64')}</data>`),
  );
const withLastByteChanged = (bytes) => bytes.map((byte, at) => (at === bytes.length - 1 ? byte ^ 1 : byte));

test.each([
  ['nothing', '', /empty/],
  ['plain text', 'hello', /neither XML nor/],
  ['a web page', '<html></html>', /not a Tiled map.*server/],
  ['a tileset', '<tileset/>', /"tileset", not a Tiled map/],
  ['XML that breaks off', SIMPLE_TMX.slice(0, -30), /layer "Ground".*line \d+/],
  ['JSON that breaks off', JSON.stringify(tmj()).slice(0, -9), /JSON breaks off/],
  ['an undeclared code page', Buffer.from(tmx(properties(['é', ''])), 'latin1'), /not valid UTF-8/],
  ['an unknown orientation', tmx('', { orientation: 'round' }), /orientation must be one of.*"round"/],
  ['no tile width', tmx('', { tilewidth: undefined }), /tilewidth.*missing/],
  [
    'too few cells',
    tmx(`<group name="Top">${csvLayer([1, 2, 3])}</group>`),
    /layer "Top", layer "Ground".*3 cells.*4 are declared/,
  ],
  ['too many cells', tmj({ layers: [jsonLayer({ data: [1, 1, 1, 1, 1] })] }), /layer "Ground".*5 cells/],
  ['a word among the cells', tmx(csvLayer([1, 'x', 3, 4])), /layer "Ground".*cell 2.*"x"/],
  ['a fraction among the cells', tmj({ layers: [jsonLayer({ data: [1, 1, 1.5, 1] })] }), /cell 3.*1\.5/],
  ['bad base64', tmx(dataLayer('<data encoding="base64">@@</data>')), /layer "Ground".*base64/],
  ['an unknown compression', packed('lzma', [1]), /layer "Ground".*compression.*"lzma"/],
  ['a wrong checksum', packed('zlib', withLastByteChanged(deflateSync(Buffer.alloc(16)))), /layer "Ground".*checksum/],
  [
    'a bad number on an object',
    tmx(objectLayer('<object id="7" x="1,5"/>')),
    /layer "Things", object 7.*x must be a number.*"1,5"/,
  ],
  ['a bad property', tmx(properties(['hp', 'lots', 'int'])), /property "hp".*number.*"lots"/],
  ['a tileset with no firstgid', tmx(tileset('', { firstgid: undefined })), /tileset "ground".*firstgid/],
  [
    'an entity of its own',
    tmx(properties(['a', '&big;'])).replace('<map', '<!DOCTYPE map [<!ENTITY big "text">]><map'),
    /entity/,
  ],
  [
    'an external entity',
    tmx('&file;').replace('<map', '<!DOCTYPE map [<!ENTITY file SYSTEM "sheet.png">]><map'),
    /entity/,
  ],
])('a file with %s is refused by name, place and cause', async (_, contents, cause) => {
  const error = await failureOf(load(contents));
  expect(error).toFailWith('file-malformed', cause);
  expect(error.message).toContain('level.tmx');
});

test('a broken or missing tileset is named with the map that refers to it', async () => {
  const map = tmx('<tileset firstgid="1" source="a.tsx"/>');
  expect(await failureOf(load(map, { files: { 'a.tsx': '<tileset' } }))).toFailWith(
    'file-malformed',
    /a\.tsx.*level\.tmx/,
  );
  expect(await failureOf(load(map))).toFailWith('file-unreadable', /a\.tsx.*level\.tmx.*no such file/);
});

describe('limits', () => {
  const ZEROS = Buffer.alloc(20_000_000);
  /** Blocks of one byte repeated 131,072 times, in a frame that does not give its size. */
  const ZSTD_BOMB = [0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, ...Array(5000).fill([2, 0, 0x10, 0]).flat(), 3, 0, 0x10, 0];
  const wideSheet = Buffer.from(SHEET);
  wideSheet.writeUInt32BE(40_000, 16);
  const loop = {
    name: 'Loop',
    type: 'class',
    members: [{ name: 'again', type: 'class', propertyType: 'Loop', value: {} }],
  };

  test.each(
    [
      ['cells in a map', tmx('', { width: 100_000, height: 100_000 }), MAP_LIMITS.cells],
      [
        'cells in its layers together',
        tmx(csvLayer([1], { width: 10_000, height: 10_000 }).repeat(2)),
        MAP_LIMITS.cells,
      ],
      [
        "a chunk's distance",
        tmj({ layers: [jsonLayer({ chunks: [{ x: 2 ** 31, y: 0, width: 1, height: 1, data: [1] }] })] }),
        MAP_LIMITS.cellCoordinate,
      ],
      ['nested elements', tmx('<group>'.repeat(5000) + '</group>'.repeat(5000)), MAP_LIMITS.nesting],
      ['nested JSON', `{"layers":${'['.repeat(5000)}${']'.repeat(5000)}}`, MAP_LIMITS.nesting],
      [
        'a cycle of templates',
        tmx(objectLayer('<object template="a.tx"/>')),
        MAP_LIMITS.templateDepth,
        { files: { 'a.tx': '<template><object template="a.tx"/></template>' } },
      ],
      [
        'a class that holds itself',
        SIMPLE_TMX,
        MAP_LIMITS.nesting,
        { files: { p: { propertyTypes: [loop] } }, project: 'p' },
      ],
      ["an image's side", SIMPLE_TMX, MAP_LIMITS.imageSide, { files: { 'sheet.png': wideSheet } }],
      ['a zlib bomb', packed('zlib', deflateSync(ZEROS)), 4],
      ['a gzip bomb', packed('gzip', gzipSync(ZEROS)), 4],
      ['a zstd bomb', packed('zstd', ZSTD_BOMB), 4],
    ].map(([name, contents, limit, options]) => ({ name, contents, limit, options })),
  )('on $name are given in the refusal', async ({ contents, limit, options }) => {
    expect(await failureOf(load(contents, options))).toFailWith('limit-exceeded', `limit of ${limit}`);
  });

  test.each([
    [{ capacity: 2 }, 'capacity'],
    [{ maxMemory: 0x4_0000 }, 'maxMemory'],
  ])('of a world with %j leave it as it was', async (options, named) => {
    const loaded = await load(tmj({ layers: [jsonLayer({ width: 300, height: 300, data: Array(90_000).fill(1) })] }));
    const { world } = await newGame(options);
    const before = world.hash();
    expect(() => spawnMap(world, loaded)).toThrow(named);
    expect(world.hash()).toBe(before);
  });
});

describe('a mutated file either spawns and saves, or is refused with nothing spawned', () => {
  async function expectSpawnedOrRefused(contents) {
    const { world } = await newGame();
    let map;
    try {
      map = spawnMap(world, await load(contents, { files: RICH_FILES }));
    } catch (error) {
      expect(error).toFailWith(error.code, /"[^"]+"/);
      expect(error.message).not.toMatch(/Cannot read prop|is not a function|is not iterable|Invalid typed array/);
      return expect(world.entityCount).toBe(0);
    }
    for (const name of ['out.tmx', 'out.tmj'])
      expect(exportMap(world, map, name).at(-1).bytes.length).toBeGreaterThan(0);
  }
  const numRuns = Number(process.env.RUNS ?? 120);

  test('when bytes are cut or replaced', async () => {
    const clean = [...bytesOf(RICH_TMX)];
    const edit = fc.tuple(
      fc.noBias(fc.nat(clean.length)),
      fc.nat(12),
      fc.uint8Array({ maxLength: 2, min: 32, max: 126 }),
    );
    await fc.assert(
      fc.asyncProperty(edit, ([at, cut, added]) =>
        expectSpawnedOrRefused(Uint8Array.from(clean.toSpliced(at, cut, ...added))),
      ),
      { numRuns },
    );
  });

  test('when an XML attribute is replaced', async () => {
    const values = [...RICH_TMX.matchAll(/="[^"]*"/g)];
    const odd = fc.constantFrom(
      '',
      '0',
      '-1',
      '1.5',
      '1e14',
      '1e99',
      '4294967295',
      'NaN',
      'class',
      'list',
      '__proto__',
      '..',
    );
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(values.length - 1)), odd, (which, value) => {
        const { index, 0: old } = values[which];
        return expectSpawnedOrRefused(`${RICH_TMX.slice(0, index)}="${value}"${RICH_TMX.slice(index + old.length)}`);
      }),
      { numRuns },
    );
  });

  test('when a JSON value is replaced', async () => {
    const { world } = await newGame();
    const clean = new TextDecoder().decode(
      exportMap(world, spawnMap(world, await load(RICH_TMX, { files: RICH_FILES })), 'level.tmj').at(-1).bytes,
    );
    let count = 0;
    JSON.parse(clean, (_, value) => (count++, value));
    const odd = fc.constantFrom(
      undefined,
      null,
      true,
      0,
      -1,
      1.5,
      1e14,
      1e99,
      '',
      'list',
      [],
      [null],
      [[1]],
      {},
      { a: {} },
      [{}],
    );
    await fc.assert(
      fc.asyncProperty(fc.noBias(fc.nat(count - 2)), odd, (which, value) => {
        let index = 0;
        return expectSpawnedOrRefused(
          JSON.parse(clean, (_, old) => (index++ === which ? structuredClone(value) : old)),
        );
      }),
      { numRuns },
    );
  });
});
