import type { PropertyNode } from './nodes.ts';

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

/**
 * A copy of a node with each path replaced, file properties included. URLs stay as they are.
 * `declare` gives the members of a class-typed property their types, which say whether they are paths.
 */
export function mapPaths<T>(
  given: T,
  replace: (path: string) => string,
  declare = (property: PropertyNode) => property,
): T {
  if (Array.isArray(given)) return given.map((item) => mapPaths(item, replace, declare)) as T;
  if (typeof given !== 'object' || given === null) return given;
  const node = 'propertytype' in given ? declare(given as unknown as PropertyNode) : given;
  const isFileProperty = (node as { type?: unknown }).type === 'file';
  const entries = Object.entries(node).map(([key, value]) => {
    if (typeof value !== 'string') return [key, PARTS.includes(key) ? mapPaths(value, replace, declare) : value];
    const isPath = PATHS.includes(key) || (isFileProperty && key === 'value');
    return [key, isPath && value !== '' && !IS_URL.test(value) ? replace(value) : value];
  });
  return Object.fromEntries(entries);
}
