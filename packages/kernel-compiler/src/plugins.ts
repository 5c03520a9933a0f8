import { messageOf } from '@craton/timer';
import type { Plugin } from 'esbuild';
import { compileKernel, type KernelCompilerOptions } from './compile-kernel.ts';

/** Lets a game that esbuild bundles import `.as` files. */
export function esbuildKernels(options?: KernelCompilerOptions): Plugin {
  return {
    name: 'craton-kernels',
    setup: (build) =>
      build.onLoad({ filter: /\.as$/ }, ({ path, with: attributes }) =>
        // An import `with { type: 'text' }` wants the source.
        attributes.type
          ? undefined
          : compileKernel(path, options).then(
              ({ code, files }) => ({ contents: code, loader: 'js', watchFiles: files }),
              (error: unknown) => ({ errors: [{ text: messageOf(error) }], watchFiles: [path] }),
            ),
      ),
  };
}

/** The part of a Vite plugin that is used, so that Vite's own types are not needed. */
interface VitePlugin {
  readonly name: string;
  readonly enforce: 'pre';
  load(this: { addWatchFile(path: string): void }, id: string): Promise<{ code: string; map: null } | undefined>;
}

/** Lets a game that Vite serves, builds or tests import `.as` files. */
export function viteKernels(options?: KernelCompilerOptions): VitePlugin {
  return {
    name: 'craton-kernels',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.as')) return undefined;
      const { code, files } = await compileKernel(id, options);
      for (const file of files) this.addWatchFile(file);
      return { code, map: null };
    },
  };
}
