// What a game imports as `craton/tilemap` under `craton dev`: the same, but maps follow their files.
import type { Entity, World } from 'craton';
import * as plain from 'craton/tilemap';
import { worlds } from './games.ts';
import { devClient } from './messages.ts';

export * from 'craton/tilemap';

type Loaded = plain.LoadedMap | plain.LoadedWorld;

/** A file that the game has loaded. */
interface Followed {
  latest: Loaded;
  readonly options: plain.LoadMapOptions;
}

/** A new image must reach the GPU, and a `.world` says where maps go; either needs a reload of the page. */
const NOT_LIVE = /\.(png|jpe?g|gif|bmp|webp|world|zip)$/i;

const byUrl = new Map<string, Followed>();
/** The classes that each file was last spawned with and, for a map that came from a save, that any was. */
const classesOf = new Map<string | undefined, plain.ClassMap | undefined>();
/** Changes that are not yet taken in, since a file was refused. */
const pending = new Set<string>();

function follow<T extends Loaded>(latest: T, options: plain.LoadMapOptions): T {
  byUrl.set(latest.url.href, { latest, options });
  return latest;
}

export const loadMap: typeof plain.loadMap = async (source, options = {}) =>
  follow(await plain.loadMap(source, options), options);

export const loadMapOrWorld: typeof plain.loadMapOrWorld = async (source, options = {}) =>
  follow(await plain.loadMapOrWorld(source, options), options);

/** A game that restarts a level from what it loaded at first gets the edited one. */
export const spawnMap: typeof plain.spawnMap = (world, loaded, options) => {
  const map = plain.spawnMap(world, byUrl.get(loaded?.url?.href)?.latest ?? loaded, options);
  classesOf.set(loaded.url.href, options?.classes).set(undefined, options?.classes);
  return map;
};

const mapsIn = (loaded: Loaded): plain.LoadedMap[] =>
  loaded.kind === 'map' ? [loaded] : loaded.maps.map(({ map }) => map);

function spawnedFrom(world: World, { url }: plain.LoadedMap): Entity[] {
  return [...world.query(plain.TileMap)].filter(
    (map) => world.get(map, plain.TileMap).source === world.assets.keyOf(url),
  );
}

async function reload(followed: Followed): Promise<void> {
  const { latest, options } = followed;
  for (const url of pending) options.assets?.forget(new URL(url));
  const next = await plain.loadMapOrWorld(latest.url, options);
  const classes = classesOf.get(classesOf.has(latest.url.href) ? latest.url.href : undefined);
  for (const from of new Map(mapsIn(latest).map((map) => [map.url.href, map])).values()) {
    const to = mapsIn(next).find(({ url }) => url.href === from.url.href) ?? from;
    for (const world of worlds)
      for (const map of spawnedFrom(world, from)) plain.reloadMap(world, map, { from, to, classes });
  }
  followed.latest = next;
}

async function takeFiles(changed: readonly string[]): Promise<boolean> {
  const plainly = (url: string): string => decodeURIComponent(url);
  const filesOf = ({ latest }: Followed): string[] => latest.files.map(({ href }) => href);
  const known = [...byUrl.values()].flatMap(filesOf);
  for (const url of changed) {
    const file = known.find((other) => plainly(other) === plainly(url));
    // After a refusal, an unknown file may be the one that was missing.
    if (file ? NOT_LIVE.test(url) : pending.size === 0) return false;
    pending.add(file ?? url);
  }
  try {
    for (const followed of byUrl.values())
      if (filesOf(followed).some((file) => pending.has(file))) await reload(followed);
    pending.clear();
    devClient()?.show('map');
  } catch (error) {
    devClient()?.show('map', error);
  }
  return true;
}

Object.assign(devClient() ?? {}, { takeFiles });
