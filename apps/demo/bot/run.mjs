// Has the bot win the game again, and writes route.json: `node apps/demo/bot/run.mjs [REPLAY]`, after a build.
// With REPLAY, it also writes that file, for `craton replay`.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

// Beside its source, the bundle finds Craton and the game's files as the source would.
const outfile = join(import.meta.dirname, 'record.bundle.mjs');
const entryPoints = [join(import.meta.dirname, 'record.ts')];
await build({ entryPoints, outfile, bundle: true, format: 'esm', packages: 'external', tsconfigRaw: {} });
try {
  await import(pathToFileURL(outfile).href);
} finally {
  rmSync(outfile);
}
