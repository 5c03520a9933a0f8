import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { isCratonFile } from './own-craton.ts';

const SUFFIX = '?craton';

/**
 * Importing PixiJS's entry point sets up its events, filters and scene graph, which Craton never uses. Craton's own
 * imports get the entry point's exports alone. A game's get all of it.
 */
export const leanPixi: Plugin = {
  name: 'lean-pixi',
  setup(bundler) {
    bundler.onResolve({ filter: /^pixi\.js$/ }, async ({ path: name, importer, resolveDir, kind, pluginData }) => {
      if (pluginData || !isCratonFile(importer)) return undefined;
      const { path, errors } = await bundler.resolve(name, { resolveDir, kind, pluginData: true });
      return { path, errors, suffix: SUFFIX };
    });
    bundler.onLoad({ filter: /index\.mjs$/ }, async ({ path, suffix }) => {
      if (suffix !== SUFFIX) return undefined;
      const exports = (await readFile(path, 'utf8')).match(/^export \{.*\} from .*/gm) ?? [];
      // This one module is marked as having side effects, so it would stay though nothing uses it.
      return { contents: exports.filter((line) => !line.includes('/textureFrom.')).join('\n') };
    });
  },
};
