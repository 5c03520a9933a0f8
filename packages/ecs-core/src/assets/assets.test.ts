import { createHash } from 'node:crypto';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { scratchFolder } from '../../../../tests/support/files.ts';
import { createAssets, createGame, jsonAsset, textAsset } from '../index.ts';
import { decodeText, writeFileAtomically } from '../internal.ts';

const folder = scratchFolder();
const newAssets = () => createAssets({ root: folder.path });
const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

describe('files', () => {
  test.each(['a b.txt', 'sub/#1 50%.txt', 'é?.txt'])('load by key, path and URL as one asset: %s', async (key) => {
    const path = folder.write(key, { key });
    const assets = newAssets();
    const loaded = await assets.load(key, jsonAsset);
    expect(loaded).toEqual({ key });
    for (const source of [path, pathToFileURL(path), key.replace('/', '\\')]) {
      expect(await assets.load(source, jsonAsset)).toBe(loaded);
      expect(assets.keyOf(source)).toBe(key);
    }
  });

  test("come from a game's assetRoot", async () => {
    folder.write('root.txt', 'here');
    const game = await createGame({ assetRoot: folder.path });
    expect(await game.assets.load('root.txt', textAsset)).toBe('here');
  });

  test('are kept until forgotten, and a failure is not kept', async () => {
    const assets = newAssets();
    expect(await failureOf(assets.load('late.txt', textAsset, { referrer: 'the menu' }))).toFailWith(
      'file-unreadable',
      /late\.txt.*the menu.*no such file/,
    );
    folder.write('late.txt', 'one');
    expect(await assets.load('late.txt', textAsset)).toBe('one');
    folder.write('late.txt', 'two');
    expect([
      await assets.load('late.txt', textAsset),
      await assets.load('late.txt', textAsset, { cache: false }),
    ]).toEqual(['one', 'two']);
    assets.forget('late.txt');
    expect(await assets.load('late.txt', textAsset)).toBe('two');
  });

  test('can be provided from memory, and listed', async () => {
    const assets = newAssets();
    folder.write('listed/disk.txt', '');
    assets.provide('listed/memory.txt', strToU8('hi'));
    expect([await assets.load('listed/memory.txt', textAsset), await assets.list('listed/')]).toEqual([
      'hi',
      ['disk.txt', 'memory.txt'],
    ]);
  });

  test('count in the progress, however many load at once', async () => {
    const assets = newAssets();
    const seen = [];
    const stop = assets.onProgress((progress) => seen.push(progress));
    await Promise.all(
      Array.from({ length: 100 }, (_, index) => assets.load(folder.write(`many/${index}`, 'abc'), textAsset)),
    );
    stop();
    await assets.read('many/0');
    expect(seen.at(-1)).toEqual({ done: 100, total: 100, bytes: 300 });
  });

  test('that cannot be used are named, with the cause', async () => {
    const assets = newAssets();
    expect(await failureOf(assets.load(folder.write('bad/a.json', '{'), jsonAsset))).toFailWith(
      'file-malformed',
      /JSON file.*a\.json/,
    );
    expect(await failureOf(assets.read('bad'))).toFailWith('file-unreadable', 'it is a folder');
    truncateSync(folder.write('huge', ''), 600 * 2 ** 20);
    expect(await failureOf(assets.read('huge'))).toFailWith('limit-exceeded', 'limit of 524288000');
  });
});

test('URLs load from a server, and its refusal is reported', async () => {
  const server = createServer(({ url }, response) =>
    url === '/art/a%20%231.txt' ? response.end('served') : response.writeHead(404).end(),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const assets = createAssets({ root: `http://127.0.0.1:${server.address().port}/art` });
    expect([await assets.load('a #1.txt', textAsset), assets.progress.bytes]).toEqual(['served', 6]);
    expect(await failureOf(assets.read('gone.txt'))).toFailWith('file-unreadable', /gone\.txt.*404/);
    expect(await failureOf(assets.list('.'))).toFailWith('file-unreadable', 'craton pack');
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

describe('zips', () => {
  test('are read and listed as folders are', async () => {
    folder.write('art.zip', zipSync({ 'a/é.txt': strToU8('inside'), 'a\\b.txt': strToU8('windows') }));
    folder.write('plain.zip/c.txt', 'folder');
    const assets = newAssets();
    const texts = await Promise.all(
      ['art.zip/a/é.txt', 'art.zip/a/b.txt', 'plain.zip/c.txt'].map((key) => assets.load(key, textAsset)),
    );
    expect(texts).toEqual(['inside', 'windows', 'folder']);
    expect(await assets.list('art.zip/a/')).toEqual(['b.txt', 'é.txt']);
    expect(await failureOf(assets.read('art.zip/none'))).toFailWith('file-unreadable', 'archive has no such file');
  });

  test('never give more than an entry declares, nor an entry past the limit', async () => {
    const noise = createHash('shake256', { outputLength: 2_000_000 }).digest();
    const declaring = (size) => {
      const zip = Buffer.from(zipSync({ noise }));
      zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
      return newAssets().read(`${folder.write('bomb.zip', zip)}/noise`);
    };
    expect(await failureOf(declaring(10))).toFailWith('file-malformed', 'damaged');
    expect(await failureOf(declaring(2 ** 30))).toFailWith('limit-exceeded', 'limit of');
  });

  test('with a damaged entry say so', async () => {
    const zip = Buffer.from(zipSync({ note: [strToU8('1,2,3'), { level: 0 }] }));
    zip.write('9', zip.indexOf('2,3'));
    expect(await failureOf(newAssets().read(`${folder.write('damaged.zip', zip)}/note`))).toFailWith(
      'file-malformed',
      /damaged\.zip\/note.*damaged/,
    );
  });
});

test('text is decoded as marked or declared, and never by a guess', () => {
  expect(decodeText(Buffer.from('\ufeffé', 'utf16le'), 'latin1')).toBe('é');
  expect(decodeText(Uint8Array.of(0x61, 0x80), 'windows-1252')).toBe('a€');
  expect(() => decodeText(Uint8Array.of(0x61, 0x80))).toThrow('not valid UTF-8');
  expect(() => decodeText(Uint8Array.of(0x61, 0x62), 'klingon')).toThrow('"klingon"');
});

describe('atomic writes', () => {
  test('replace a file through a link, keep its permissions and leave nothing else', async () => {
    const path = folder.write('atomic/real', 'old');
    chmodSync(path, 0o600);
    const [link, before] = [join(folder.path, 'atomic/link'), statSync(path).ino];
    symlinkSync(path, link);
    await writeFileAtomically(link, strToU8('new'));
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
      'new',
      0o600,
      true,
    ]);
    expect(statSync(path).ino).not.toBe(before);
    expect(readdirSync(join(folder.path, 'atomic'))).toEqual(['link', 'real']);
  });

  test('that fail leave the old file whole', async () => {
    const path = folder.write('failing/kept', 'old');
    expect(await failureOf(writeFileAtomically(path, 42))).toFailWith('file-unwritable', 'kept');
    expect([readFileSync(path, 'utf8'), readdirSync(join(folder.path, 'failing'))]).toEqual(['old', ['kept']]);
  });
});

test('a source of files takes the place of the disk, for reading and for listing', async () => {
  folder.write('on-disk.txt', 'disk');
  const read = async ({ pathname }) => (pathname.endsWith('/given.txt') ? strToU8('given') : undefined);
  const assets = createAssets({ root: folder.path, files: { read, list: async () => ['given.txt'] } });
  expect([await assets.load('given.txt', textAsset), await assets.list('./')]).toEqual(['given', ['given.txt']]);
  expect(await assets.load('data:,inline', textAsset)).toBe('inline');
  await expect(assets.read('on-disk.txt')).rejects.toThrow(/on-disk\.txt.*no such file/);
  expect(() => createAssets({ files: { read } })).toThrow('files.list');
});
