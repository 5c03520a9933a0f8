// The build needs the kernel compiler before there is a built package, so this takes it from its source.
import { existsSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');

/** @type {Promise<(path: string) => Promise<{ code: string }>> | undefined} */
let compiler;

async function loadCompiler() {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'packages/kernel-compiler/src/index.ts')],
    external: ['assemblyscript'],
    ...{ bundle: true, splitting: true, platform: 'node', format: 'esm', outdir: '.', write: false },
  });
  // A change to the compiler gives it a new folder, and so an empty cache.
  const folder = join(root, '.cache/kernels', outputFiles[0].hash.replace(/\W/g, ''));
  await mkdir(folder, { recursive: true });
  for (const { path, contents } of outputFiles.toReversed()) {
    const file = join(folder, /** @type {string} */ (path.split(/[\\/]/).pop()));
    if (existsSync(file)) continue;
    await writeFile(`${file}.${process.pid}`, contents);
    await rename(`${file}.${process.pid}`, file);
  }
  /** @type {typeof import('../packages/kernel-compiler/src/index.ts')} */
  const built = await import(pathToFileURL(join(folder, 'index.js')).href);
  return (/** @type {string} */ path) => built.compileKernel(path, { cacheFolder: folder });
}

/**
 * An `.as` file as a JavaScript module.
 * @param {string} path
 */
export async function compileKernel(path) {
  return (await (await (compiler ??= loadCompiler()))(path)).code;
}
