// Runs the benchmarks on the built package. Arguments choose suites by name: `npm run bench -- movers sprites`.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import ensureBrowser from '../tests/support/ensure-browser.mjs';
import { emitModules } from '../tools/emit-modules.mjs';
import { builtEntries } from '../tools/packages.mjs';

// Not bundled: a bundler turns a module's constants into variables, which would slow the peers' loops.
const built = join(import.meta.dirname, '.cache');
const entries = Object.entries(builtEntries(join(import.meta.dirname, '../dist')));
const internals = Object.fromEntries(entries.filter(([name]) => name.endsWith('/internal')));
await emitModules(join(import.meta.dirname, 'src'), built, internals);
await emitModules(join(import.meta.dirname, '../examples'), join(built, 'examples'));
await ensureBrowser();
const { status } = spawnSync(process.execPath, ['--expose-gc', join(built, 'main.js'), ...process.argv.slice(2)], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
