import { transformSync } from 'esbuild';
import { compileKernel } from '../../tools/compile-kernel.mjs';

const stripTypes = (source, path) =>
  transformSync(source, { loader: 'ts', format: 'esm', target: 'es2022', sourcefile: path, sourcemap: 'inline' });

export default {
  processAsync: async (source, path) =>
    path.endsWith('.as') ? { code: await compileKernel(path) } : stripTypes(source, path),
};
