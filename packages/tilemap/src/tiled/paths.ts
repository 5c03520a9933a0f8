/** The keys under which Tiled's format nests parts that can hold a path. */
const PARTS = [
  'properties',
  'value',
  'tilesets',
  'tiles',
  'objectgroup',
  'objects',
  'layers',
  'wangsets',
  'colors',
  'terrains',
  'editorsettings',
  'export',
];
const PATHS = ['source', 'image', 'template', 'target'];
const IS_URL = /^[a-z][a-z\d+.-]+:/i;

/** A copy of a node with each path replaced, file properties included. URLs stay as they are. */
export function mapPaths<T>(node: T, replace: (path: string) => string): T {
  if (Array.isArray(node)) return node.map((item) => mapPaths(item, replace)) as T;
  if (typeof node !== 'object' || node === null) return node;
  const isFileProperty = (node as { type?: unknown }).type === 'file';
  const entries = Object.entries(node).map(([key, value]) => {
    if (typeof value !== 'string') return [key, PARTS.includes(key) ? mapPaths(value, replace) : value];
    const isPath = PATHS.includes(key) || (isFileProperty && key === 'value');
    return [key, isPath && value !== '' && !IS_URL.test(value) ? replace(value) : value];
  });
  return Object.fromEntries(entries);
}
