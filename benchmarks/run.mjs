// Runs the benchmarks on the built package. Arguments choose suites by name: `npm run bench -- movers sprites`.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import ensureBrowser from '../tests/support/ensure-browser.mjs';

const outfile = join(import.meta.dirname, '.cache/main.mjs');
await build({
  entryPoints: [join(import.meta.dirname, 'src/main.ts')],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  tsconfigRaw: {},
});
await ensureBrowser();
process.exit(
  spawnSync(process.execPath, ['--expose-gc', outfile, ...process.argv.slice(2)], { stdio: 'inherit' }).status ?? 1,
);
