import { join } from 'node:path';

/**
 * The workspace's packages and the subpath of `craton` that each becomes.
 * A package may import only those listed before it, and no `systems-*` package imports another.
 */
export const PACKAGES = [
  { folder: 'timer', subpath: 'timer' },
  { folder: 'threads', subpath: 'threads' },
  { folder: 'ecs-core', subpath: 'index' },
  { folder: 'tilemap', subpath: 'tilemap' },
  { folder: 'systems-movement', subpath: 'movement' },
  { folder: 'systems-render', subpath: 'render' },
  { folder: 'systems-audio', subpath: 'audio' },
  { folder: 'systems-input', subpath: 'input' },
  { folder: 'devtools', subpath: 'devtools' },
  { folder: 'kernel-compiler', subpath: 'kernels', nodeOnly: true },
];

/**
 * The built module of each name that the source imports Craton by.
 * @param {string} dist
 * @returns {Record<string, string>}
 */
export function builtEntries(dist) {
  return Object.fromEntries(
    PACKAGES.flatMap(({ folder, subpath }) => [
      [specifierOf(subpath), join(dist, folder, 'index.js')],
      [`@craton/${folder}`, join(dist, folder, 'index.js')],
      [`@craton/${folder}/internal`, join(dist, folder, 'internal.js')],
    ]),
  );
}

/** What a game imports. @param {string} subpath */
export const specifierOf = (subpath) => (subpath === 'index' ? 'craton' : `craton/${subpath}`);
