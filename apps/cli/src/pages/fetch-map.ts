import { createAssets } from 'craton';
import { type LoadedMap, type LoadedWorld, loadMapOrWorld } from 'craton/tilemap';

/** The `file:` addresses of a map and of all that it needs. */
export interface MapListing {
  readonly main: string;
  readonly project?: string;
  readonly files: readonly string[];
}

/** Loads the command's map under its own addresses, so that every path in it resolves as it did on disk. */
export async function fetchMap(): Promise<LoadedMap | LoadedWorld> {
  const response = await fetch('/map.json');
  if (!response.ok) throw new Error(await response.text());
  const { main, project, files }: MapListing = await response.json();
  const assets = createAssets();
  await Promise.all(files.map(async (file, index) => assets.provide(file, await assets.read(`/files/${index}`))));
  return loadMapOrWorld(main, { assets, project });
}
