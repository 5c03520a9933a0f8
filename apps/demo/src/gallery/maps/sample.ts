import { createAssets } from 'craton';
import { loadMap } from 'craton/tilemap';
import type { FilesByPath } from './dropped-files.ts';

const SAMPLES = ['maps/harbour.tmx', 'maps/hexes.tmx', 'maps/hills.tmx'];

/** The examples' maps with all that they need, as if a visitor had dropped them. */
export async function sampleFiles(): Promise<FilesByPath> {
  const assets = createAssets();
  const maps = await Promise.all(SAMPLES.map((path) => loadMap(path, { assets })));
  const reading = maps
    .flatMap(({ files }) => files)
    .map(async (url) => [assets.keyOf(url), new Blob([(await assets.read(url)).slice()])] as const);
  return new Map(await Promise.all(reading));
}
