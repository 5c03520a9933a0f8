// Builds the `craton` package into dist/. It is also `prepare`, so it must not call a package manager.
import { copyFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emitModules } from './tools/emit-modules.mjs';
import { builtEntries, PACKAGES } from './tools/packages.mjs';

const root = import.meta.dirname;
const dist = join(root, 'dist');
const folders = PACKAGES.map(({ folder }) => folder);
const entries = builtEntries(dist);

rmSync(dist, { recursive: true, force: true });
for (const folder of folders) await emitModules(join(root, 'packages', folder, 'src'), join(dist, folder), entries);
// A report carries its script as text, so that it works offline.
const { default: reportScript } = await import('./packages/devtools/src/report/page-script.mjs');
writeFileSync(join(dist, 'devtools/report/page-script.mjs'), `export default ${JSON.stringify(reportScript)};\n`);
copyFileSync(join(root, 'tools/kernel-files.d.ts'), join(dist, 'kernel-files.d.ts'));
await emitModules(join(root, 'apps/cli/src'), join(dist, 'cli'), entries);
cpSync(join(root, 'apps/cli/starter'), join(dist, 'starter'), { recursive: true });
writeFileSync(join(dist, 'cli.js'), "#!/usr/bin/env node\nimport './cli/main.js';\n", { mode: 0o755 });

if (!process.argv.includes('--no-types')) (await import('./tools/emit-types.mjs')).emitTypes(root, dist, entries);
