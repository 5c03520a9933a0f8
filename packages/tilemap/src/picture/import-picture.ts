import { check, CratonError, createAssets, type Entity, type World } from '@craton/ecs-core';
import crc32 from 'crc-32';
import { tileCells } from '../cells/tile-cells.ts';
import { Grid } from '../grid/components.ts';
import { createTileLayer } from '../layer/commands.ts';
import { TileMap } from '../layer/components.ts';
import type { LoadedImage } from '../load/images.ts';
import { toBase64 } from '../tiled/base64.ts';
import { MAP_LIMITS } from '../tiled/faults.ts';
import { spawnTileset } from '../tileset/commands.ts';
import { EMPTY_TILESET, Tileset } from '../tileset/components.ts';
import type { Picture } from './picture.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** One tile's pixels, with all that are transparent made alike; undefined if they all are. */
function cutTile({ width, height, data }: Picture, left: number, top: number, tile: Size): Uint8Array | undefined {
  const pixels = new Uint8Array(tile.width * tile.height * 4);
  let isEmpty = true;
  for (let y = 0; y < Math.min(tile.height, height - top); y++) {
    for (let x = 0; x < Math.min(tile.width, width - left); x++) {
      const from = ((top + y) * width + left + x) * 4;
      if (data[from + 3] === 0) continue;
      for (let channel = 0; channel < 4; channel++) pixels[(y * tile.width + x) * 4 + channel] = data[from + channel];
      isEmpty = false;
    }
  }
  return isEmpty ? undefined : pixels;
}

/** Each distinct tile once, and for each cell its number from 1, or 0 where it is transparent. */
function findTiles(
  picture: Picture,
  tile: Size,
  columns: number,
  rows: number,
): { tiles: Uint8Array[]; numbers: Uint32Array } {
  const tiles: Uint8Array[] = [];
  const byChecksum = new Map<number, number[]>();
  const numbers = new Uint32Array(columns * rows).map((_, cell) => {
    const pixels = cutTile(picture, (cell % columns) * tile.width, Math.floor(cell / columns) * tile.height, tile);
    if (!pixels) return 0;
    const checksum = crc32.buf(pixels);
    const candidates = byChecksum.get(checksum) ?? [];
    const known = candidates.find((number) => tiles[number - 1].every((byte, index) => byte === pixels[index]));
    if (known) return known;
    if (tiles.push(pixels) > MAP_LIMITS.tiles) {
      throw new CratonError(
        'limit-exceeded',
        `importPicture: the distinct tiles are over the limit of ${MAP_LIMITS.tiles}. Use larger tiles.`,
      );
    }
    byChecksum.set(checksum, [...candidates, tiles.length]);
    return tiles.length;
  });
  return { tiles, numbers };
}

function layOutSheet(tiles: readonly Uint8Array[], tile: Size): Picture {
  const columns = Math.max(1, Math.ceil(Math.sqrt(tiles.length)));
  const [width, height] = [columns * tile.width, Math.max(1, Math.ceil(tiles.length / columns)) * tile.height];
  const data = new Uint8ClampedArray(width * height * 4);
  tiles.forEach((pixels, index) => {
    const start = Math.floor(index / columns) * tile.height * width + (index % columns) * tile.width;
    for (let y = 0; y < tile.height; y++)
      data.set(pixels.subarray(y * tile.width * 4, (y + 1) * tile.width * 4), (start + y * width) * 4);
  });
  return { width, height, data };
}

/**
 * Cuts a PNG or BMP into cells of the map's tile size, and adds it as a layer with a tileset of its distinct tiles.
 * The tileset's image lives in the world until `saveMap` gives it a file.
 */
export async function importPicture(
  world: World,
  map: Entity,
  image: LoadedImage,
  options: { readonly name?: string } = {},
): Promise<{ layer: Entity; tileset: Entity }> {
  world.expect('importPicture', map, TileMap);
  if (image?.kind !== 'image') check.fail('importPicture', 'the image', 'from loadImage', image);
  check.options('importPicture', options, ['name']);
  const { name = 'Picture' } = options;
  const { tileWidth, tileHeight } = world.get(map, Grid);
  check.integer('importPicture', "the map's tileWidth", tileWidth, 1, MAP_LIMITS.imageSide);
  check.integer('importPicture', "the map's tileHeight", tileHeight, 1, MAP_LIMITS.imageSide);

  const { encodePicture, pictureAsset } = await import('./codecs.ts');
  const assets = createAssets();
  assets.provide(image.url, image.bytes);
  const picture = await assets.load(image.url, pictureAsset);
  const tile = { width: tileWidth, height: tileHeight };
  const [columns, rows] = [Math.ceil(picture.width / tileWidth), Math.ceil(picture.height / tileHeight)];
  const { tiles, numbers } = findTiles(picture, tile, columns, rows);
  const sheet = layOutSheet(tiles, tile);
  const key = `data:image/png;base64,${toBase64(encodePicture(sheet, 'png'))}`;

  const layer = createTileLayer(world, map, { name, columns, rows, projection: 'orthogonal', infinite: false });
  const data = {
    ...EMPTY_TILESET,
    tileWidth,
    tileHeight,
    image: { key, width: sheet.width, height: sheet.height, colorKey: -1 },
  };
  const tileset = spawnTileset(world, 'importPicture', map, name, data);
  const { firstGid } = world.get(tileset, Tileset);
  const palette = Uint32Array.from({ length: tiles.length + 1 }, (_, number) => number && firstGid + number - 1);
  tileCells(world, layer).load({ palette, blocks: [{ x: 0, y: 0, width: columns, height: rows, indexes: numbers }] });
  return { layer, tileset };
}
