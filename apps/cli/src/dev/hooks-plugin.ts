import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';

const HOOKS: Readonly<Record<string, string>> = {
  craton: fileURLToPath(new URL('../pages/dev/core-hooks.js', import.meta.url)),
  'craton/tilemap': fileURLToPath(new URL('../pages/dev/map-hooks.js', import.meta.url)),
};

/** Gives a game versions of a few functions that report to the page, so that the engine holds no code for this. */
export const devHooks: Plugin = {
  name: 'dev-hooks',
  setup: (bundler) => bundler.onResolve({ filter: /^craton(\/tilemap)?$/ }, ({ path }) => ({ path: HOOKS[path] })),
};
