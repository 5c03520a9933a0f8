import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, utimesSync, watch } from 'node:fs';
import { join } from 'node:path';
import { openSlots } from 'craton';
import { useBrowser } from '../support/browser.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const browser = useBrowser();
const scratch = scratchFolder();
let count = 0;
const newFolder = () => join(scratch.path, `folder #${count++}`);
const failureOf = (promise) => promise.catch((error) => error);

const NAMES = ['', 'a', 'A', '_0041', '.', '..', '../up', '/root', 'c:\\x', 'con', 'a.', 'a ', '%41', 'a?b#c', '\0'];
NAMES.push('\u00e9', 'e\u0301', '🐉', '\ud800', '\ud801', '__proto__', 'é'.repeat(500), `${'é'.repeat(500)}!`);

// A scenario's source is sent to the page, so it may use nothing from this file.
describe.each([
  ['Node', (scenario, input) => ((folder) => scenario((name) => openSlots(name, { folder }), input))(newFolder())],
  [
    'Chromium',
    async (scenario, input) =>
      (await browser.open()).evaluate(`(${scenario})(craton.openSlots, ${JSON.stringify(input)})`),
  ],
])('in %s', (_, run) => {
  test('slots outlast closing, are listed and removed, and belong to one game', async () => {
    const before = Date.now();
    const seen = await run(async (open) => {
      const first = await open('game');
      const empty = [await first.list(), await first.read('b')];
      await first.remove('b');
      void first.write('b', new Uint8Array([9, 1, 2, 3, 9]).subarray(1, 4));
      void first.write('a', new Uint8Array(0));
      void first.write('gone', new Uint8Array(1));
      void first.remove('gone');
      await first.close();
      const [again, other] = [await open('game'), await open('Game')];
      const saves = [[...(await again.read('a'))], [...(await again.read('b'))], await again.read('gone')];
      const closed = await first.read('a').catch((error) => error.code);
      return { empty, saves, closed, list: await again.list(), other: await other.list() };
    });
    expect(seen).toMatchObject({
      empty: [[], undefined],
      saves: [[], [1, 2, 3], undefined],
      closed: 'invalid-state',
      list: [
        { name: 'a', size: 0 },
        { name: 'b', size: 3 },
      ],
      other: [],
    });
    expect(seen.list[1].modified).toBeGreaterThan(before - 2000);
    expect(seen.list[1].modified).toBeLessThanOrEqual(Date.now());
  });

  test('any text names a slot of its own', async () => {
    const seen = await run(async (open, names) => {
      const slots = await open('game');
      await Promise.all(names.map((name, at) => slots.write(name, Uint8Array.of(at))));
      const values = await Promise.all(names.map(async (name) => (await slots.read(name))[0]));
      return { values, listed: JSON.stringify((await slots.list()).map(({ name }) => name)) };
    }, NAMES);
    expect(seen).toEqual({ values: NAMES.map((_, at) => at), listed: JSON.stringify(NAMES.toSorted()) });
  });

  test('calls land in order, with the bytes as they were at the call', async () => {
    const seen = await run(async (open) => {
      const slots = await open('game');
      const bytes = new Uint8Array(4_000_000);
      // The largest goes first, so it would finish last if they raced.
      const reads = [4_000_000, 50_000, 1].map((size, at) => {
        void slots.write('auto', bytes.fill(at).subarray(0, size));
        return slots.read('auto');
      });
      bytes.fill(9);
      return (await Promise.all(reads)).map((read) => `${read.length} of ${read.at(-1)}`);
    });
    expect(seen).toEqual(['4000000 of 0', '50000 of 1', '1 of 2']);
  });
});

test('files stay in the folder, differ in more than case, and hold just the bytes', async () => {
  const root = newFolder();
  const slots = await openSlots('../..', { folder: join(root, 'saves') });
  for (const name of NAMES) await slots.write(name, Uint8Array.of(7));
  const folder = join(root, 'saves', 'game-_002e_002e_002f_002e_002e');
  const files = readdirSync(folder);
  expect(readdirSync(root, { recursive: true })).toHaveLength(files.length + 2);
  for (const file of files) expect(file).toMatch(/^(slot|long)-[a-z0-9_-]{0,120}\.(save|name)$/);
  expect([...readFileSync(join(folder, 'slot-a.save'))]).toEqual([7]);
  for (const name of NAMES) await slots.remove(name);
  expect(readdirSync(folder)).toEqual([]);
});

test('bad arguments and a folder that is a file are named', async () => {
  const slots = await openSlots('game', { folder: newFolder() });
  expect(await failureOf(slots.write('a', 'text'))).toFailWith('invalid-argument', 'a Uint8Array');
  expect(await failureOf(slots.read(1))).toFailWith('invalid-argument', 'slots.read');
  const folder = scratch.write('plain', 'text');
  expect(await failureOf(openSlots('game', { folder }))).toFailWith('file-unreadable', /slots of "game".*plain/);
});

/** Slots that hold a small save, and the arguments for a Node that runs `code` on them. */
async function withOldSave(code) {
  const folder = newFolder();
  const slots = await openSlots('game', { folder });
  await slots.write('auto', Uint8Array.of(1, 2, 3));
  const script = `import { openSlots } from 'craton';
    const slots = await openSlots('game', { folder: ${JSON.stringify(folder)} }); ${code}`;
  return { slots, folder, inside: join(folder, 'game-game'), args: ['--input-type=module', '-e', script] };
}

test('a process killed in mid-write leaves the old save, and its litter is cleared later', async () => {
  const { slots, folder, inside, args } = await withOldSave(`await slots.write('auto', new Uint8Array(200e6));`);
  const child = spawn(process.execPath, args, { cwd: ROOT });
  const watcher = watch(inside, (event) => event === 'change' && child.kill('SIGKILL'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect(signal).toBe('SIGKILL');
  expect([...(await slots.read('auto'))]).toEqual([1, 2, 3]);
  expect(await slots.list()).toMatchObject([{ name: 'auto', size: 3 }]);

  await openSlots('game', { folder });
  expect(readdirSync(inside)).toHaveLength(2);
  for (const file of readdirSync(inside)) utimesSync(join(inside, file), 1, 1);
  await openSlots('game', { folder });
  expect(readdirSync(inside)).toEqual(['slot-auto.save']);
});

const NO_ROOM = /^file-unwritable Cannot write slot "auto" of "game": there is no room left.*Free some space/;

test('a full disk leaves the old save, says so, and does not stop later writes', async () => {
  const { slots, inside, args } = await withOldSave(`
    await slots.write('auto', new Uint8Array(1e6)).catch((error) => console.log(error.code, error.message));
    await slots.write('small', new Uint8Array(1));`);
  const limited = ['-c', 'ulimit -f 64 && exec "$@"', 'sh', process.execPath, ...args];
  expect(execFileSync('sh', limited, { cwd: ROOT, encoding: 'utf8' })).toMatch(NO_ROOM);
  expect([...(await slots.read('auto'))]).toEqual([1, 2, 3]);
  expect(readdirSync(inside)).toEqual(['slot-auto.save', 'slot-small.save']);
});

test("a browser's full quota leaves the old save, which is there after a reload", async () => {
  const page = await browser.open();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 500_000 });
  const message = await page.evaluate(async () => {
    const slots = await globalThis.craton.openSlots('game');
    await slots.write('auto', Uint8Array.of(1, 2, 3));
    // Noise, since the browser compresses what it stores.
    const noise = new Uint8Array(2e6).map(() => Math.random() * 256);
    return slots.write('auto', noise).catch((error) => `${error.code} ${error.message}`);
  });
  expect(message).toMatch(NO_ROOM);
  await page.reload();
  const after = await page.evaluate(async () => {
    const slots = await globalThis.craton.openSlots('game');
    return [[...(await slots.read('auto'))], await slots.list()];
  });
  expect(after).toMatchObject([[1, 2, 3], [{ name: 'auto', size: 3 }]]);
});
