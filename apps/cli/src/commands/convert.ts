import { basename, extname, resolve } from 'node:path';
import { createAssets, CratonError } from 'craton';
import {
  addTiledTileset,
  createMap,
  importPicture,
  loadImage,
  loadTileset,
  saveMap,
  saveTileset,
} from 'craton/tilemap';
import { createMapWorld, openMap, spawnAlone } from '../maps.ts';
import { warn } from '../terminal.ts';

const SMALL_WORLD = 16;

async function convertTileset(input: string, output: string): Promise<void> {
  const loaded = await loadTileset(input, { images: 'optional' });
  const world = await createMapWorld(SMALL_WORLD);
  loaded.warnings.forEach(warn);
  await saveTileset(world, addTiledTileset(world, createMap(world), loaded), output);
}

async function convertPicture(
  input: string,
  output: string,
  [tileWidth, tileHeight = tileWidth]: number[],
): Promise<void> {
  const image = await loadImage(input);
  const world = await createMapWorld(SMALL_WORLD);
  const map = createMap(world, {
    tileWidth,
    tileHeight,
    columns: Math.ceil(image.width / tileWidth),
    rows: Math.ceil(image.height / tileHeight),
  });
  await importPicture(world, map, image, { name: basename(input, extname(input)) });
  await saveMap(world, map, output);
}

async function convertMap(input: string, output: string): Promise<void> {
  const { loaded } = await openMap(input, { images: 'optional' });
  if (loaded.kind === 'world')
    throw new CratonError('invalid-argument', `"${input}" is a world. Convert its maps one by one.`);
  const { world, root } = await spawnAlone(loaded);
  // A change of format is not an edit, so the dates stay as they are.
  await saveMap(world, root, output, { date: null });
}

export async function convert(
  input: string,
  output: string,
  { tileSize = [16] }: { tileSize?: number[] },
): Promise<void> {
  if (!/\.(tmx|tmj|json|xml|tsx|tsj)$/i.test(output)) {
    const hint = /\.png$/i.test(output) ? ' To draw a map, use `craton render`.' : '';
    throw new CratonError('invalid-option', `"${output}" must end in .tmx, .tmj, .json, .tsx or .tsj.${hint}`);
  }
  const [from, to] = [resolve(input), resolve(output)];
  if (/\.ts[xj]$/i.test(output) || /\.ts[xj]$/i.test(input)) {
    if (/\.tm[xj]$/i.test(output))
      throw new CratonError('invalid-option', `A tileset converts to .tsx or .tsj, not to "${output}".`);
    return convertTileset(from, to);
  }
  const start = Buffer.from((await createAssets().read(from)).subarray(0, 4)).toString('latin1');
  return /^(.PNG|BM|GIF8|RIFF|\xff\xd8)/.test(start) ? convertPicture(from, to, tileSize) : convertMap(from, to);
}
