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

/** What a game imports. @param {string} subpath */
export const specifierOf = (subpath) => (subpath === 'index' ? 'craton' : `craton/${subpath}`);
