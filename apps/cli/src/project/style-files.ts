import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

/** Finds what a style sheet names with `url()`: beside the sheet, to be shipped with it, or else in `public/`. */
export function styleFiles(root: string): Plugin {
  return {
    name: 'style-files',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path: address, kind, resolveDir }) => {
        if (kind !== 'url-token' || /^(\w+:|\/\/|#)/.test(address)) return undefined;
        const [, name, suffix] = /^([^?#]*)(.*)/.exec(address) as string[];
        const beside = join(name.startsWith('/') ? root : resolveDir, decodeURI(name));
        if (existsSync(beside)) return { path: beside, suffix, pluginData: styleFiles };
        // Bundles are one folder below the pages.
        if (existsSync(join(root, 'public', decodeURI(name))))
          return { path: `../${address.replace(/^\.?\//, '')}`, external: true };
        return undefined;
      });
      bundler.onLoad({ filter: /./ }, async ({ path, pluginData }) =>
        pluginData === styleFiles ? { contents: await readFile(path), loader: 'file' } : undefined,
      );
    },
  };
}
