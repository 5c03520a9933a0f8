import { execFile } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { promisify } from 'node:util';
import { createGame, defineKernel, Position } from 'craton';
import { movement, Velocity } from 'craton/movement';
import { bundle, useBrowser } from '../support/browser.ts';
import { ROOT } from '../support/files.ts';
import { misbehave, play } from './parallel-cases.ts';
import probes from './probes.as';

const browser = useBrowser();
let alone;
beforeAll(async () => {
  alone = await play(1);
  browser.folder.write('cases.js', await bundle(`export * from './tests/kernels/parallel-cases.ts';`));
});

/** Calls an export of parallel-cases.ts in a page that is served with these headers changed. */
async function inPage(changes, name, ...args) {
  const page = await browser.open();
  await page.route('**/other.html', async (route) => {
    const response = await route.fetch({ url: new URL('index.html', page.url()).href });
    await route.fulfill({ response, headers: { ...response.headers(), ...changes } });
  });
  if (Object.keys(changes).length > 0) await page.goto(new URL('other.html', page.url()).href);
  return page.evaluate(`import('./cases.js').then((cases) => cases.${name}(...${JSON.stringify(args)}))`);
}

describe.each([
  ['Node', (name, ...args) => ({ play, misbehave })[name](...args)],
  ['Chromium', (name, ...args) => inPage({}, name, ...args)],
])('in %s', (_, call) => {
  test.each([2, 5])('%i threads give the hashes of one', async (threads) => {
    expect(alone.hashes).toHaveLength(2);
    expect(await call('play', threads)).toEqual({ hashes: alone.hashes, count: threads, helped: true, warnings: [] });
  });

  test('a kernel that throws is named, with the thread, and the threads go on', async () => {
    expect(await call('misbehave', 1, 0, 3, 0)).toEqual([
      '2 thread-failed: kernel misbehave of probes.as threw on craton-worker-1: unreachable',
      2,
      '2 kernel-failed: kernel misbehave of probes.as threw: unreachable',
      2,
    ]);
  });
});

test('a worker that never finishes is an error, not a hang, and the game goes on without it', async () => {
  expect(await misbehave(2, 0)).toEqual([expect.stringMatching(/^1 thread-failed: .*misbehave.*died, or is stuck/), 1]);
});

test('a worker that dies is named at the next kernel, once', async () => {
  const workers = [];
  const note = ({ worker }) => workers.push(worker);
  subscribe('worker_threads', note);
  const game = await createGame({ threads: 3, plugins: [movement()] });
  const e = game.world.spawn(Position, Velocity({ x: 60 }));
  unsubscribe('worker_threads', note);
  await workers[0].terminate();
  expect(() => game.step()).toFailWith('system-failed', /integrateMotion.*craton-worker-1 died/);
  game.step();
  expect([game.threads.count, game.world.get(e, Position).x]).toEqual([1, 1]);
});

test('every part is done exactly once, in run after run', async () => {
  const game = await createGame({ threads: 4 });
  const [done, results] = [0, 1].map(() => game.world.memory.allocate(Uint32Array, 300));
  const kernel = defineKernel({ kernel: probes.churn, args: () => ({ done, results }) });
  for (let run = 0; run < 1500; run++) {
    const parts = (run * 37) % 300;
    game.world.runKernel(kernel, 0, parts);
    expect(done.findIndex((count, part) => count !== Number(part < parts))).toBe(-1);
    done.fill(0);
  }
  expect(game.threads.workerChunks).toBeGreaterThan(0);
  game.dispose();
});

test('work too small to gain stays on one thread', async () => {
  const game = await createGame({ threads: 2, plugins: [movement()] });
  for (let count = 0; count < 200; count++) game.world.spawn(Position, Velocity({ x: 1 }));
  game.step(1000);
  // One run that the system interrupts looks costly, and so the next is shared.
  expect(game.threads.sharedRuns).toBeLessThan(100);
  game.dispose();
});

test.each([
  ['without cross-origin isolation', { 'cross-origin-opener-policy': 'unsafe-none' }, /not cross-origin isolated/],
  ['whose policy forbids workers', { 'content-security-policy': "worker-src 'none'" }, /one thread, not 2.*worker/],
])('a page %s runs on one thread, and says so once', async (_, headers, warning) => {
  const warnings = [expect.stringMatching(warning)];
  expect(await inPage(headers, 'play', 2)).toEqual({ hashes: alone.hashes, count: 1, helped: false, warnings });
});

test.each(['game.dispose()', ''])('Node exits by itself after `%s`', async (ending) => {
  const code = `const game = await (await import('craton')).createGame({ threads: 3 }); console.log('' + game.threads.count); ${ending}`;
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', code], { cwd: ROOT });
  expect(stdout).toBe('3\n');
});
