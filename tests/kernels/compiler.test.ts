import { execFile } from 'node:child_process';
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, scratchFolder } from '../support/files.ts';

const folder = scratchFolder();
const node = async (...args) => (await promisify(execFile)(process.execPath, args, { cwd: folder.path })).stdout.trim();
const run = (code) => node('--input-type=module', '-e', code);

beforeAll(() => {
  folder.write('package.json', { type: 'module' });
  folder.write('node_modules/.keep', '');
  const places = { craton: '', esbuild: 'node_modules/esbuild', vite: 'tests/node_modules/vite' };
  for (const [name, place] of Object.entries(places))
    symlinkSync(join(ROOT, place), join(folder.path, 'node_modules', name));
  folder.write(
    'drift.as',
    "import { gain } from './rule';\nexport function drift(e: Entity, x: Column<f32>): void { x[e] += gain(); }",
  );
  folder.write(
    'game.js',
    `import { createGame, defineKernelSystem, Position } from 'craton';
    import kernels from './drift.as';
    const args = (world) => ({ x: world.columns(Position).x });
    const systems = [defineKernelSystem({ name: 'drift', query: Position, kernel: kernels.drift, args })];
    const game = await createGame({ threads: 2, systems });
    const e = game.world.spawn(Position);
    game.step(3);
    console.log(game.world.get(e, Position).x + ' on ' + game.threads.count);`,
  );
});

const ESBUILD = `import { build } from 'esbuild'; import { esbuildKernels } from 'craton/kernels';
  await build({ entryPoints: ['game.js'], bundle: true, format: 'esm', minify: true, keepNames: true, outfile: 'out/game.js', plugins: [esbuildKernels()] });`;
const VITE = `import { build } from 'vite'; import { viteKernels } from 'craton/kernels';
  await build({ plugins: [viteKernels()], logLevel: 'error', build: { outDir: 'out', lib: { entry: 'game.js', formats: ['es'], fileName: 'game' } } });`;

test.each([
  ['esbuild', ESBUILD, 2],
  ['Vite', VITE, 5],
])(
  '%s bundles a game with a kernel and threads, and sees a change to a file that the kernel imports',
  async (_, build, gain) => {
    folder.write('rule.as', `export function gain(): f32 { return ${gain}; }`);
    await run(build);
    expect(await node('out/game.js')).toBe(`${3 * gain} on 2`);
    expect(readdirSync(join(folder.path, 'node_modules/.cache/craton'))).toHaveLength(1);
  },
);

test('a kernel that cannot work is refused, with the cause', async () => {
  const cases = [
    [
      '\nexport function f(at: Lanes, x: LaneColumn): void {\n  x[at] *= 2;\n}',
      /not assignable[^]*0\.as\(3,12\)[^]*splat/,
    ],
    ['export function f( {', /does not compile[^]*1\.as\(1,/],
    ['function f(): void {}', /exports no function/],
    ['export function f(k: v128): void {}', /cannot take Floats/],
    ['export function f(x: f64): f64 { return Math.sin(x); }', /static data/],
    ['let calls = 0; export function f(): i32 { return ++calls; }', /a variable outside its functions/],
    ['declare function g(): void; export function f(): void { g(); }', /an import from JavaScript/],
  ];
  cases.forEach(([text], index) => folder.write(`my ${index}.as`, text));
  const messages = JSON.parse(
    await run(`import { compileKernel } from 'craton/kernels';
      const messages = [];
      for (let n = 0; n <= ${cases.length}; n++) messages.push(await compileKernel('my ' + n + '.as').catch((error) => error.message));
      console.log(JSON.stringify(messages));`),
  );
  expect(messages).toEqual([...cases.map(([, cause]) => cause), /Cannot read the kernel/].map(expect.stringMatching));
});
