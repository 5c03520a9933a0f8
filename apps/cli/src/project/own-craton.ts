import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

const require = createRequire(import.meta.url);

/** The folder of the package that this command is part of. */
export const CRATON_FOLDER = dirname(require.resolve('craton/package.json'));

export const isCratonFile = (path: string): boolean => path.startsWith(join(CRATON_FOLDER, 'dist') + sep);
export const isGameFile = (path: string): boolean => !isCratonFile(path) && !path.split(sep).includes('node_modules');

/** The game gets the command's own Craton, so that the two share one copy, and none need be installed beside it. */
export function ownCraton(isExternal: boolean): Plugin {
  return {
    name: 'craton',
    setup(bundler) {
      bundler.onResolve({ filter: /^craton(\/|$)/ }, ({ path: name }) => {
        try {
          const path = require.resolve(name);
          return isExternal ? { path: pathToFileURL(path).href, external: true } : { path };
        } catch {
          return { errors: [{ text: `Craton has no entry point "${name}"` }] };
        }
      });
    },
  };
}
