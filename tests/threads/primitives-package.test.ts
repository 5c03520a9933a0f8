import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bundle, useBrowser } from '../support/browser.ts';
import { ROOT } from '../support/files.ts';
import { BODY } from './support/platforms.ts';

const browser = useBrowser();
const execute = (args, cwd) => promisify(execFile)(process.execPath, args, { cwd, timeout: 100_000 });

/** What a program prints when it runs on the built package, in a Node process that must exit by itself. */
async function outputOf(program, flags = []) {
  const prelude = `import { createKit } from './threads/support/kit.mjs'; const t = createKit('${BODY}');`;
  return (await execute([...flags, '--input-type=module', '-e', prelude + program], join(ROOT, 'tests'))).stdout;
}

describe("Node's process", () => {
  test('lives through an async wait that only a detached thread or a timeout can end', async () => {
    const program = `const gate = t.createSemaphore();
      t.spawn((t, gate) => gate.signal(), gate).detach();
      console.log(await gate.waitAsync(), await gate.waitAsync(0.05));`;
    expect(await outputOf(program)).toBe('true false\n');
  });

  test('waits for a thread that nobody joins, and prints all that it logs', async () => {
    const program = `t.spawn(async (t) => { await t.pause(0.05); for (let n = 0; n < 5; n++) console.log(n); });`;
    expect(await outputOf(program)).toBe('0\n1\n2\n3\n4\n');
  });

  test('is not kept alive by a detached thread, an idle pool or the timeout of a wait that has ended', async () => {
    const program = `const ready = t.createSemaphore();
      t.spawn((t, ready) => (console.log('up'), ready.signal(), t.pause(600)), ready).detach();
      await ready.waitAsync(600);
      await t.spawn(() => {}).joinAsync(600);
      console.log(await t.createWorkerPool(t.body).run(t.task(() => 'done')));`;
    expect(await outputOf(program)).toBe('up\ndone\n');
  });

  test('outlives a thread that runs out of memory', async () => {
    const program = `const thread = t.spawn(() => { for (const all = []; ; ) all.push(new Array(1000).fill(0.5)); });
      console.log((await t.caught(thread.joinAsync)).message);`;
    expect(await outputOf(program, ['--max-old-space-size=24'])).toMatch(/crashed: .*memory/);
  });

  test('gains no global from the import or from use', async () => {
    const program = `const before = new Set(Reflect.ownKeys(globalThis));
      const { createMutex, startThread } = await import('craton/threads');
      await startThread('${BODY}', { data: { source: '() => {}', data: createMutex() } }).joinAsync();
      console.log(Reflect.ownKeys(globalThis).filter((key) => !before.has(key)));`;
    expect((await execute(['--input-type=module', '-e', program], ROOT)).stdout).toBe('[]\n');
  });
});

test('a bundle has only what it uses', async () => {
  expect(await bundle(`import 'craton/threads';`)).toBe('');
  const code = await bundle(`export { createSemaphore } from 'craton/threads';`);
  expect(code).toMatch('semaphore.signal');
  expect(code).not.toMatch(/new Worker|mutex\.lock|pool\.run/);
});

test('a game that Vite builds and minifies runs its threads', async () => {
  const { folder } = browser;
  folder.write('game/index.html', '<!doctype html><script type="module" src="./main.js"></script>');
  folder.write(
    'game/body.js',
    `import { threadMain } from 'craton/threads';
    threadMain((gate) => (gate.signal(3), gate));`,
  );
  folder.write(
    'game/main.js',
    `import { createSemaphore, startThread } from 'craton/threads';
    import body from './body.js?worker&url';
    globalThis.result = startThread(body, { data: createSemaphore(1) }).joinAsync().then((gate) => gate.value);`,
  );
  folder.write('game/vite.config.mjs', `export default { base: './', worker: { format: 'es' } };`);
  mkdirSync(join(folder.path, 'game/node_modules'));
  symlinkSync(ROOT, join(folder.path, 'game/node_modules/craton'), 'junction');
  await execute([join(ROOT, 'tests/node_modules/vite/bin/vite.js'), 'build'], join(folder.path, 'game'));
  const page = await browser.open('game/dist/index.html');
  expect(await page.evaluate(() => globalThis.result)).toBe(4);
});
