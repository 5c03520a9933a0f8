import { type Assets, createAssets, type FileSource, messageOf, textAsset } from 'craton';
import { type LoadedMap, type LoadedWorld, loadMapOrWorld } from 'craton/tilemap';
import { type FilesByPath, isClutter } from './dropped-files.ts';

/** The loader refuses a path from a `file:` address to the network. */
const ROOT = new URL('file:///');

export interface MapLibrary {
  /** The paths of worlds, then of maps. */
  readonly maps: readonly string[];
  /** What is wrong with archives that could not be opened. */
  readonly problems: readonly string[];
  /** The `.tiled-project` in the nearest folder above a map, or else the only one. */
  projectOf(map: string): string | undefined;
  load(map: string): Promise<LoadedMap | LoadedWorld>;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

function sourceOf(given: FilesByPath): FileSource {
  // macOS may spell an accent in a file's name differently from a map that names it.
  const files = new Map([...given].map(([path, file]) => [path.normalize(), file]));
  const paths = createAssets({ root: ROOT });
  const pathOf = (url: URL): string => paths.keyOf(url).normalize();
  return {
    async read(url) {
      const path = pathOf(url);
      // Loose files have lost their folders, so their names alone must do.
      const file = files.get(path) ?? files.get(path.slice(folderOf(path).length));
      return file && new Uint8Array(await file.arrayBuffer());
    },
    async list(url) {
      const folder = pathOf(url);
      return [...files.keys()].filter((path) => folderOf(path) === folder).map((path) => path.slice(folder.length));
    },
  };
}

/** Maps share these two extensions with tilesets and much else. */
async function isMap(assets: Assets, path: string): Promise<boolean> {
  if (!/\.(json|xml)$/i.test(path)) return /\.(tmx|tmj)$/i.test(path);
  const text = await assets.load(path, textAsset, { cache: false }).catch(() => '');
  return /<map\s[^>]*orientation=/.test(text) || (/"orientation"\s*:/.test(text) && /"layers"\s*:/.test(text));
}

/** Finds the maps among a visitor's files, and in any zips among them. */
export async function openLibrary(files: FilesByPath): Promise<MapLibrary> {
  const source = sourceOf(files);
  const assets = createAssets({ root: ROOT, files: source });
  const problems: string[] = [];
  const expand = async (path: string): Promise<string[]> => {
    if (!/\.zip$/i.test(path)) return [path];
    const inside = await assets.list(`${path}/`).catch((error: unknown) => void problems.push(messageOf(error)));
    return inside?.map((entry) => `${path}/${entry}`) ?? [];
  };
  const paths = (await Promise.all([...files.keys()].map(expand)))
    .flat()
    .filter((path) => !isClutter(path))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  const areMaps = await Promise.all(paths.map((path) => isMap(assets, path)));
  const projects = paths.filter((path) => /\.tiled-project$/i.test(path));

  function projectOf(map: string): string | undefined {
    const above = projects.filter((project) => map.startsWith(folderOf(project)));
    above.sort((a, b) => folderOf(b).length - folderOf(a).length);
    return above[0] ?? (projects.length === 1 ? projects[0] : undefined);
  }

  return {
    maps: [...paths.filter((path) => /\.world$/i.test(path)), ...paths.filter((_, index) => areMaps[index])],
    problems,
    projectOf,
    // A loader for each map, so that those that are no longer shown are not kept.
    load: (map) =>
      loadMapOrWorld(map, { assets: createAssets({ root: ROOT, files: source }), project: projectOf(map) }),
  };
}
