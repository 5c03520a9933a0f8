import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';

const COMPILE = `
  import { compileKernel } from ${JSON.stringify(new URL('../../tools/compile-kernel.mjs', import.meta.url).href)};
  process.stdout.write(await compileKernel(process.argv[1]));`;

const COMPILER = join(import.meta.dirname, '../../packages/kernel-compiler/src');
const COMPILER_FILES = readdirSync(COMPILER).map((name) => join(COMPILER, name));

/** A kernel and all that it imports. */
function kernelFiles(path, found = new Set()) {
  if (found.has(path)) return found;
  found.add(path);
  for (const [, name] of readFileSync(path, 'utf8').matchAll(/ from '(\.[^']+?)(\.as)?'/g))
    kernelFiles(join(dirname(path), `${name}.as`), found);
  return found;
}

export default {
  getCacheKey(source, path, { configString, instrument }) {
    const files = path.endsWith('.as') ? [...kernelFiles(path), ...COMPILER_FILES] : [];
    const texts = [source, ...files.map((file) => readFileSync(file, 'utf8'))];
    return createHash('sha1')
      .update(JSON.stringify([path, texts, configString, instrument]))
      .digest('hex');
  },
  process(source, path) {
    // Jest transforms synchronously, and the kernel compiler is asynchronous.
    if (path.endsWith('.as'))
      return {
        code: execFileSync(process.execPath, ['--input-type=module', '-e', COMPILE, path], { encoding: 'utf8' }),
      };
    return transformSync(source, {
      loader: 'ts',
      format: 'esm',
      target: 'es2022',
      sourcefile: path,
      sourcemap: 'inline',
    });
  },
};
