import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { decode } from 'fast-png';
import { PACKAGES } from '../tools/packages.mjs';
import { expectStarterDrawn, hostPlainly, startServer, until } from './cli/project.ts';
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

describe('a fresh checkout', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const tarball = join(repository, `craton-${version}.tgz`);
  const game = join(scratch.path, 'game');

  test(
    'serves the demo on `npm start`, without the peers or a browser',
    async () => {
      const server = await startServer('npm', ['start'], { cwd: repository, env: { ...env, PORT: '0' } });
      try {
        const page = await browser.open(server.url, { viewport: { width: 400, height: 300 } });
        const colors = async () => new Set(new Uint8Array(decode(await page.screenshot()).data)).size;
        await until(async () => (await colors()) > 40, 'the title is drawn');
        expect(await page.locator('#craton-errors').count()).toBe(0);
      } finally {
        server.stop();
      }
      const installed = readdirSync(join(repository, 'node_modules/.pnpm'));
      expect(installed.filter((name) => /^(phaser|koota|jest|@sparticuz)/.test(name))).toEqual([]);
    },
    10 * MINUTES,
  );

  test(
    'packs a tarball that installs as a working, typed package',
    async () => {
      await run(repository, 'npm', 'pack');
      await installAndUse('from-tarball', tarball);
    },
    10 * MINUTES,
  );

  test(
    'whose `craton new` makes a game that installs by itself, passes its checks, builds and draws',
    async () => {
      await run(join(scratch.path, 'from-tarball'), 'npx', 'craton', 'new', game);
      rmSync(join(scratch.path, 'from-tarball'), { recursive: true });
      await run(game, 'npm', 'install', '--prefer-offline', '--no-audit');
      expect(await run(game, 'npm', 'test')).toContain('pass 1');
      for (const script of ['check', 'build']) await run(game, 'npm', 'run', script);
      await expectStarterDrawn(await browser.open(await hostPlainly(join(game, 'dist'))));
    },
    10 * MINUTES,
  );

  test(
    'and that game runs under plain Vite too, served and built',
    async () => {
      // Tiled's tilesets share an extension with TypeScript's, which Vite must not compile.
      const level = readFileSync(join(game, 'public/level.tmx'), 'utf8');
      const [tileset] = /<tileset[^]*<\/tileset>/.exec(level);
      scratch.write('game/public/tiles.tsx', tileset.replace(' firstgid="1"', ''));
      scratch.write('game/public/level.tmx', level.replace(tileset, '<tileset firstgid="1" source="tiles.tsx"/>'));
      const vite = join(ROOT, 'tests/node_modules/vite/bin/vite.js');
      await run(game, process.execPath, vite, 'build', '--base=./', '--outDir=by-vite');
      await expectStarterDrawn(await browser.open(await hostPlainly(join(game, 'by-vite'))));

      const server = await startServer(process.execPath, [vite, '--host=127.0.0.1'], {
        cwd: game,
        env: { ...env, NO_COLOR: '1' },
      });
      try {
        await expectStarterDrawn(await browser.open(server.url));
      } finally {
        server.stop();
      }
    },
    10 * MINUTES,
  );
});
