// Builds the `craton` package into dist/. It is also `prepare`, so it must not call a package manager.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { kernelPlugin } from './tools/compile-kernel.mjs';
import { PACKAGES } from './tools/packages.mjs';

const root = import.meta.dirname;
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entryPoints = Object.fromEntries(
  PACKAGES.map(({ folder, subpath }) => [subpath, join(root, 'packages', folder, 'src/index.ts')]),
);

const commandLine = {
  cli: 'apps/cli/src/main.ts',
  'pages/render': 'apps/cli/src/pages/render-page.ts',
  'pages/view': 'apps/cli/src/pages/view-page.ts',
};

rmSync(join(root, 'dist'), { recursive: true, force: true });
// One call with splitting, so that every subpath shares one copy of each component and class.
await build({
  absWorkingDir: root,
  entryPoints: { ...entryPoints, ...commandLine },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  sourcemap: true,
  external: [...Object.keys(dependencies), 'node:*'],
  plugins: [kernelPlugin],
  logLevel: 'warning',
});
chmodSync(join(root, 'dist/cli.js'), 0o755);

if (!process.argv.includes('--no-types')) {
  const { emitTypes } = await import('./tools/emit-types.mjs');
  emitTypes(root, Object.values(entryPoints));
}
