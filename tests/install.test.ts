import { execFile, spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PACKAGES } from '../tools/packages.mjs';
import { useBrowser } from './support/browser.ts';
import { ROOT, scratchFolder } from './support/files.ts';

const MINUTES = 60_000;
const scratch = scratchFolder();
const browser = useBrowser();
const repository = join(scratch.path, 'repository');
/** A user's shell, without what npm and pnpm set for the script that runs these tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_/.test(name) && name !== 'NODE_PATH'),
);
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

const PROGRAM = `
  import { createGame, defineComponent, f32, oneOf, Position } from 'craton';
  import { movement, setVelocity } from 'craton/movement';
  ${PACKAGES.map(({ subpath }) => (subpath === 'index' ? '' : `import 'craton/${subpath}';`)).join('\n')}

  const Health = defineComponent('Health', { value: f32(100), mood: oneOf(['calm', 'angry']) });
  const game = await createGame({ threads: 2, plugins: [movement()] });
  const { world } = game;
  const hero = world.spawn(Health({ mood: 'angry' }));
  const values: Float32Array = world.columns(Health).value;
  setVelocity(world, hero, { x: 60, y: 0 });
  game.step(60);
  console.log(world.get(hero, Position).x.toFixed(1), values[hero], game.threads.count, Object.keys(globalThis).length);

  export function mistakes(): void {
    // @ts-expect-error
    Health({ vlaue: 1 });
    // @ts-expect-error
    world.columns(Health).vlaue;
    // @ts-expect-error
    world.set(hero, Health, { mood: 'sleepy' });
    // @ts-expect-error
    world.get(hero, Health).value.toUpperCase();
  }`;

async function installAndUse(name, source) {
  const project = join(scratch.path, name);
  scratch.write(`${name}/package.json`, { type: 'module', private: true });
  scratch.write(`${name}/game.ts`, PROGRAM);
  scratch.write(`${name}/tsconfig.json`, {
    compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
  });
  await run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  await run(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')).catch(({ stdout }) =>
    expect(stdout).toBe(''),
  );
  const globals = await run(
    project,
    process.execPath,
    '--input-type=module',
    '-e',
    'console.log(Object.keys(globalThis).length)',
  );
  const [x, health, threads, globalsAfter] = (await run(project, process.execPath, 'game.js')).split(' ');
  expect([x, health, threads]).toEqual(['60.0', '100', '2']);
  // zod keeps its settings and its registry in two.
  expect(globalsAfter - globals).toBeLessThanOrEqual(2);
  const map = join(ROOT, 'apps/demo/public/maps/harbour.tmx');
  await run(project, 'npx', 'craton', 'render', map, '-o', 'map.png', '--rect=0,0,8,8');
  expect(existsSync(join(project, 'map.png'))).toBe(true);
}

beforeAll(async () => {
  const skipped = /[\\/](node_modules|dist|\.git|\.cache)$/;
  cpSync(ROOT, repository, { recursive: true, filter: (path) => !skipped.test(path) });
  await run(repository, 'git', 'init', '--quiet');
  await run(repository, 'git', 'add', '--all');
  await run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
});

test(
  "the repository's git URL installs as a working, typed package",
  () => installAndUse('from-git', `git+${pathToFileURL(repository)}`),
  10 * MINUTES,
);

test(
  '`npm start` serves the demo from a fresh checkout, without the peers or a browser; its tarball installs too',
  async () => {
    const server = spawn('npm', ['start'], { cwd: repository, env: { ...env, PORT: '0' }, detached: true });
    let output = '';
    try {
      const url = await new Promise((resolve, reject) => {
        server.stdout.on(
          'data',
          (data) => /http:\/\/127\.0\.0\.1:\d+\//.test((output += data)) && resolve(/http:\/\/127\S+/.exec(output)[0]),
        );
        server.stderr.on('data', (data) => (output += data));
        server.on('exit', () => reject(new Error(output)));
      });
      const page = await browser.open(url, { viewport: { width: 400, height: 300 } });
      await page.waitForFunction(
        () =>
          Number(document.querySelector('#ticks').textContent) > 0 &&
          Number(document.querySelector('#draws').textContent) > 1,
      );
      await page.locator('#logic').fill('0');
      await page.waitForFunction(() => Number(document.querySelector('#ticks').textContent) <= 4);
      expect(await page.locator('#status').textContent()).toBe('');
    } finally {
      if (server.exitCode === null) process.kill(-server.pid);
    }
    expect(
      readdirSync(join(repository, 'node_modules/.pnpm')).filter((name) =>
        /^(phaser|koota|jest|@sparticuz)/.test(name),
      ),
    ).toEqual([]);

    await run(repository, 'npm', 'pack');
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    await installAndUse('from-tarball', join(repository, `craton-${version}.tgz`));
  },
  10 * MINUTES,
);
