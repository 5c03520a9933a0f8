import { readdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { type Assets, createAssets, createGame, type Entity, type World } from 'craton';
import {
  type LoadedMap,
  type LoadedWorld,
  loadMapOrWorld,
  type LoadMapOptions,
  spawnMap,
  tilemap,
} from 'craton/tilemap';
import { warn } from './terminal.ts';

const MOST_MEMORY = 2 ** 31;

/** The one project file in the nearest folder, at or above a map's, that has any. */
async function findProject(map: string): Promise<string | undefined> {
  for (let folder = dirname(resolve(map)); ; folder = dirname(folder)) {
    const projects = (await readdir(folder).catch(() => [])).filter((name) => /\.tiled-project$/i.test(name));
    if (projects.length > 0) return projects.length === 1 ? join(folder, projects[0]) : undefined;
    if (folder === dirname(folder)) return undefined;
  }
}

export interface OpenedMap {
  readonly loaded: LoadedMap | LoadedWorld;
  readonly assets: Assets;
  readonly project: URL | undefined;
}

/** The command line reads files, never the network, so its argument is a path even if it looks like a URL. */
export async function openMap(
  path: string,
  options: { project?: string | false; images?: LoadMapOptions['images'] } = {},
): Promise<OpenedMap> {
  const assets = createAssets();
  const given = options.project ?? (/\.zip$/i.test(path) ? undefined : await findProject(path));
  const project = given ? assets.urlOf(resolve(given)) : undefined;
  const loaded = await loadMapOrWorld(resolve(path), { assets, project, images: options.images });
  return {
    loaded,
    assets,
    project: project ?? loaded.files.find(({ pathname }) => /\.tiled-project$/i.test(pathname)),
  };
}

export async function createMapWorld(capacity: number): Promise<World> {
  const log = { sink: (_: unknown, message: string) => warn(message) };
  return (await createGame({ plugins: [tilemap()], capacity, maxMemory: MOST_MEMORY, log })).world;
}

/** Spawns a map in a world of its own. Its warnings go to stderr. */
export async function spawnAlone(loaded: LoadedMap | LoadedWorld): Promise<{ world: World; root: Entity }> {
  const world = await createMapWorld(loaded.entityCount);
  return { world, root: spawnMap(world, loaded) };
}
