import { execFileSync } from 'node:child_process';
import { transformSync } from 'esbuild';

const COMPILE = `
  import { compileKernel } from ${JSON.stringify(new URL('../../tools/compile-kernel.mjs', import.meta.url).href)};
  process.stdout.write(await compileKernel(process.argv[1]));`;

export default {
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
