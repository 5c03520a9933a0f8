// Records a release's saves and replays: `node tests/compatibility/record.mjs RELEASE FOLDER`.
// RELEASE is a checkout of the release, installed and built. FOLDER is a new folder in tests/fixtures.
// Never record over a release's fixtures with later code: they stand for files that players have.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { zipSync } from 'fflate';

if (process.argv.length !== 4) throw new Error('Usage: node tests/compatibility/record.mjs RELEASE FOLDER');
const [release, folder] = process.argv.slice(2).map((path) => resolve(path));
const assetRoot = join(release, 'apps/demo/public');
const { exports } = JSON.parse(readFileSync(join(release, 'package.json'), 'utf8'));
const entryPointOf = (name) => pathToFileURL(join(release, exports[name.replace('craton', '.')].default)).href;
const { esbuildKernels } = await import(entryPointOf('craton/kernels'));

/** Takes the engine, the examples and the demo from the release, and not from this checkout. */
const fromRelease = {
  name: 'from-release',
  setup(bundler) {
    bundler.onResolve({ filter: /^craton($|\/)/ }, ({ path }) => ({ path: entryPointOf(path), external: true }));
    bundler.onResolve({ filter: /^\.\.\/\.\.\/(examples|apps)\// }, ({ path }) => ({
      path: join(release, 'tests/compatibility', path),
    }));
  },
};
const common = { bundle: true, format: 'esm', platform: 'node', tsconfigRaw: {} };

/** The demo's source moves on, so its replay needs the game as it was. Headless, it reads no sound or font. */
async function freezeDemo() {
  const entryPoints = [join(release, 'apps/demo/src/game.ts')];
  await build({ ...common, entryPoints, outfile: join(folder, 'demo.js'), minify: true, external: ['craton'] });
  const names = readdirSync(join(assetRoot, 'game')).filter((name) => /\.(tmx|tsx|json|png)$/.test(name));
  const files = names.map((name) => [`game/${name}`, readFileSync(join(assetRoot, 'game', name))]);
  writeFileSync(join(folder, 'demo.zip'), zipSync(Object.fromEntries(files), { level: 9, mtime: '2000-01-01' }));
}

/** Imports a module as a bundle that runs on the release. */
async function importOnRelease(path) {
  const outfile = join(folder, 'bundle.mjs');
  await build({ ...common, entryPoints: [path], outfile, plugins: [fromRelease, esbuildKernels()] });
  try {
    return await import(`${pathToFileURL(outfile).href}?${path}`);
  } finally {
    rmSync(outfile);
  }
}

mkdirSync(folder);
await freezeDemo();
const { default: demo } = await importOnRelease(join(folder, 'demo.js'));
const { writeFixtures } = await importOnRelease(join(import.meta.dirname, 'write-fixtures.ts'));
await writeFixtures(folder, assetRoot, demo);
