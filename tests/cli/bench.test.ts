import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { png, ROOT, scratchFolder } from '../support/files.ts';

const folder = scratchFolder();
const read = (name) => readFileSync(join(folder.path, name), 'utf8');
const node = (args, env = {}) =>
  new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: folder.path, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
const bench = (args, env) => node([join(ROOT, 'dist/cli.js'), 'bench', ...args.split(' ')], env);

beforeAll(() => {
  // The game brings a clock that only its systems move, so every time is exact.
  folder.write(
    'src/clock.ts',
    `let now = 0; performance.now = () => now; process.hrtime.bigint = () => BigInt(now * 1e6);
     export const spend = (ms: number) => void (now += ms);`,
  );
  folder.write(
    'src/game.ts',
    `import { createGame, defineSystem, type Game, Position } from 'craton';
    import { spend } from './clock';
    const isFirstLoad = !('loaded' in globalThis);
    Object.assign(globalThis, { loaded: true });
    const cost = Number((isFirstLoad && process.env.FIRST_COST) || process.env.COST || 4);
    export default async function (...args: unknown[]): Promise<Game> {
      console.log('loading', args.length, import.meta.url);
      setInterval(() => undefined, 1000);
      const game = await createGame({ systems: [
        defineSystem({ name: 'light', query: Position, run: (world) => spend(world.tick < 5 ? 100 : 1) }),
        defineSystem({ name: '<b>heavy\\x1b[2J', run: () => spend(cost) }),
        defineSystem({ name: 'paint', phase: 'render', run: () => spend(9) }),
      ] });
      game.world.spawn(Position);
      return game;
    }`,
  );
});

test('--json holds only the result, without the warm-up, and goes with --html and --trace', async () => {
  const { status, stdout, stderr } = await bench(
    'src/game.ts --ticks=20 --warm-up=5 --json --html=out/r.html --trace=t.json',
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/^loading 0 file:.*\/src\/game\.ts\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    mode: 'node',
    ticks: 20,
    tick: { median: 5 },
    systems: [
      { name: '<b>heavy\x1b[2J', median: 4, p99: 4, count: 20, share: 0.24, noise: 0 },
      { name: 'light', median: 1, max: 1, entities: { last: 1 } },
    ],
  });
  expect(read('out/r.html')).toMatch('&#60;b&#62;heavy');
  expect(read('out/r.html')).not.toMatch('<b>heavy');
  expect(JSON.parse(read('t.json')).traceEvents.filter(({ name }) => name === 'light')).toHaveLength(20);
});

test('the table has the slowest system first, and no control characters', async () => {
  const { stdout } = await bench('src/game.ts --ticks=20');
  expect(stdout).toMatch(
    /<b>heavy\\x1b\[2J +logic +4\.0000 .* 24\.0% +-\n +light +logic +1\.0000 .* 6\.0% +1\n +\(whole tick\) +5\.0000/,
  );
});

test('on a terminal, a bar on stderr shows progress', async () => {
  const terminal = folder.write('terminal.cjs', 'process.stderr.isTTY = true; process.stderr.columns = 100;');
  const { stdout, stderr } = await bench('src/game.ts --ticks=80 --json', { NODE_OPTIONS: `--require "${terminal}"` });
  expect(stderr).toMatch(/warming up ░+ 0% {2}0\/160 ticks/);
  expect(JSON.parse(stdout).ticks).toBe(80);
});

test('--baseline fails on a regression that repeats, and names only that system', async () => {
  folder.write('base.json', (await bench('src/game.ts --ticks=20 --json')).stdout);
  const against = (env, more = '') => bench(`src/game.ts --ticks=20 --baseline=base.json${more}`, env);
  const slower = await against({ COST: '6' });
  expect(slower).toMatchObject({ status: 1, stdout: expect.stringContaining('+50% slower') });
  expect(slower.stderr.match(/regression.*/g)).toEqual([
    'regression: system "<b>heavy\\x1b[2J" takes 6.00 ms, up from 4.00 ms.',
  ]);
  expect(await against({ COST: '6' }, ' --threshold=60')).toMatchObject({ status: 0 });
  expect(await against({ FIRST_COST: '6' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('+50% (noise)'),
  });
  expect(await against({ COST: '2' })).toMatchObject({ status: 0, stdout: expect.stringContaining('-50% faster') });
});

test("--browser takes in the render systems, and serves the project's files but not its hidden ones", async () => {
  folder.write(
    'art/dot.png',
    png(4, 4, () => [255, 0, 0]),
  );
  folder.write('.env', 'hidden');
  folder.write('level.json', { count: 7 });
  folder.write(
    'src/drawn.js',
    `import { createGame, Position } from 'craton';
    import { graphics, renderer, Sprite } from 'craton/render';
    export default async (canvas) => {
      console.log('hidden file:', (await fetch('.env')).status);
      const { count } = await (await fetch(new URL('../level.json', import.meta.url))).json();
      const game = await createGame({ plugins: [graphics(), renderer({ canvas })] });
      for (let x = 0; x < count; x++) game.world.spawn(Position({ x }), Sprite({ image: 'art/dot.png' }));
      return game;
    };`,
  );
  const { status, stdout, stderr } = await bench('src/drawn.js --browser --json --ticks=5 --warm-up=1');
  expect([status, stderr]).toEqual([0, expect.stringContaining('hidden file: 404')]);
  const { systems, render, memory, frame } = JSON.parse(stdout);
  expect(systems.find(({ name }) => name === 'draw')).toMatchObject({
    phase: 'render',
    count: 5,
    entities: { last: 7 },
  });
  expect(frame.count).toBe(5);
  expect(Math.min(render.drawCalls.min, render.uploadedBytes.max, memory.textures)).toBeGreaterThan(0);
});

const GAME = "import { createGame, defineSystem } from 'craton'; export default ";

test.each([
  ['absent.ts', undefined, 1, 'Cannot read "absent.ts": there is no such file'],
  ['syntax.ts', 'export default (', 1, /Cannot bench "syntax.ts": .*\(syntax\.ts:1:17\)/],
  ['none.js', 'export const game = 1;', 1, 'must be a function that returns a game, but is undefined'],
  ['number.js', 'export default () => 5;', 1, 'but returned 5'],
  ['number.js --browser', undefined, 1, 'but returned 5'],
  [
    'started.js',
    `${GAME} async () => { const game = await createGame(); game.start(); return game; }`,
    1,
    'not started',
  ],
  [
    'throws.js',
    `${GAME} () => createGame({ systems: [defineSystem({ name: 'bad', run() { throw 'no'; } })] })`,
    1,
    '"bad" threw',
  ],
  ['src/game.ts --baseline=b.json', undefined, 1, 'Cannot read the baseline "b.json"'],
  ['src/game.ts --baseline=number.js', undefined, 1, 'is not JSON'],
  ['src/game.ts --html=src/game.ts', undefined, 1, 'is given for two files'],
  ['src/game.ts --ticks=0', undefined, 2, 'a whole number from 1'],
])('bench %s fails clearly', async (args, source, status, message) => {
  if (source) folder.write(args, source);
  const result = await bench(args);
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test.each([
  [{ systems: [{ name: 'a' }] }, 'has no valid systems[0].median'],
  [{ mode: 'browser', systems: [] }, 'was measured with --browser'],
])('the baseline %j is refused', async (baseline, message) => {
  folder.write('odd.json', baseline);
  expect(await bench('src/game.ts --baseline=odd.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
