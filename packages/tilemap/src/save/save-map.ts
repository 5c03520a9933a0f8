import { check, createAssets, type Entity, type World } from '@craton/ecs-core';
import { relativePath, resolveSource, writeFileAtomically } from '@craton/ecs-core/internal';
import crc32 from 'crc-32';
import { TileMap } from '../layer/components.ts';
import { mapAsset } from '../load/file-types.ts';
import { getProperty } from '../object/properties.ts';
import { fromBase64 } from '../tiled/base64.ts';
import { flattenLayers, type MapNode, type TilesetNode } from '../tiled/nodes.ts';
import { mapPaths } from '../tiled/paths.ts';
import { printMapJson, printTilesetJson } from '../tiled/to-json.ts';
import { writeElement } from '../tiled/to-xml.ts';
import { printXml } from '../tiled/xml.ts';
import { Tileset } from '../tileset/components.ts';
import { CELL_ENCODINGS, type CellEncoding } from './encode-cells.ts';
import { MapWriter } from './map-nodes.ts';
import { markSaved, tilesetNode } from './tileset-nodes.ts';

export interface SaveMapOptions {
  /** By default JSON for a path that ends in .tmj, .tsj or .json, and XML for any other. */
  readonly format?: 'xml' | 'json';
  /** By default each layer keeps the one it had, and a new one gets `csv`. */
  readonly encoding?: CellEncoding;
  /** For the `modificationDate` property, and for `creationDate` if there is none. Now by default; `null` sets neither. */
  readonly date?: Date | null;
}

export interface ExportedFile {
  readonly url: URL;
  readonly bytes: Uint8Array;
}

const encoder = /* @__PURE__ */ new TextEncoder();

function locate(where: string, path: string | URL, options: SaveMapOptions): { url: URL; isJson: boolean } {
  if (typeof (path as URL)?.href !== 'string') check.text(where, 'path', path as string);
  check.options(where, options, ['format', 'encoding', 'date']);
  const url = resolveSource(path, createAssets().root);
  const { format = /\.(tmj|tsj|json)$/i.test(url.pathname) ? 'json' : 'xml', encoding, date } = options;
  check.oneOf(where, 'format', format, ['xml', 'json']);
  if (encoding !== undefined) check.oneOf(where, 'encoding', encoding, CELL_ENCODINGS);
  if (date !== undefined && date !== null && !Number.isFinite(date.getTime?.()))
    check.fail(where, 'date', 'a Date or null', date);
  return { url, isJson: format === 'json' };
}

/** Gives a file of its own to each image that exists only in memory, unless it came embedded and can stay so. */
function extractImages(holders: readonly Pick<TilesetNode, 'image'>[], url: URL, isJson: boolean): ExportedFile[] {
  const files = new Map<string, ExportedFile>();
  for (const holder of holders as { image?: string; imageembedded?: unknown }[]) {
    const [, extension, base64] = /^data:image\/(\w*)[^,]*;base64,(.*)$/.exec(holder.image ?? '') ?? [];
    if (base64 === undefined || (holder.imageembedded && !isJson)) continue;
    const bytes = fromBase64(base64);
    // Named by its content, so that it can never replace a different picture.
    const name = `${url.pathname.replace(/^.*\/|\.[^./]*$/g, '')}-${(crc32.buf(bytes) >>> 0).toString(16)}.${extension || 'png'}`;
    const file = { url: new URL(`./${name}`, url), bytes };
    files.set(name, file);
    holder.image = relativePath(file.url, url);
    holder.imageembedded = undefined;
  }
  return [...files.values()];
}

const withTiles = (tileset: TilesetNode): Pick<TilesetNode, 'image'>[] => [tileset, ...(tileset.tiles ?? [])];

function exportWithCreationDate(
  world: World,
  map: Entity,
  path: string | URL,
  options: SaveMapOptions,
  created?: unknown,
): ExportedFile[] {
  const { url, isJson } = locate('exportMap', path, options);
  const now = options.date === null ? undefined : (options.date ?? new Date()).toISOString();
  const dates = now
    ? { creationDate: getProperty(world, map, 'creationDate') ?? String(created ?? now), modificationDate: now }
    : {};
  const node: MapNode = mapPaths(new MapWriter(world, map, options.encoding).build(dates), (key) =>
    relativePath(world.assets.urlOf(key), url),
  );
  const images = extractImages(
    [...(node.tilesets ?? []).flatMap(withTiles), ...flattenLayers(node.layers)],
    url,
    isJson,
  );
  return [...images, { url, bytes: encoder.encode(isJson ? printMapJson(node) : printXml(writeElement('map', node))) }];
}

/**
 * A map as it is now, as the TMX or TMJ file that belongs at `path`, and does not write it. The map is the last file;
 * before it come any images that have no file yet.
 */
export function exportMap(world: World, map: Entity, path: string | URL, options: SaveMapOptions = {}): ExportedFile[] {
  world.expect('exportMap', map, TileMap);
  return exportWithCreationDate(world, map, path, options);
}

async function creationDateAt(url: URL): Promise<unknown> {
  const file = await createAssets()
    .load(url, mapAsset)
    .catch(() => undefined);
  return file?.kind === 'map' ? file.node.properties?.find(({ name }) => name === 'creationDate')?.value : undefined;
}

/** In Node, writes what `exportMap` gives. Each file is replaced atomically, and the world is not changed. */
export async function saveMap(
  world: World,
  map: Entity,
  path: string | URL,
  options: SaveMapOptions = {},
): Promise<void> {
  world.expect('saveMap', map, TileMap);
  const { url } = locate('saveMap', path, options);
  const needsDate = options.date !== null && getProperty(world, map, 'creationDate') === undefined;
  const created = needsDate ? await creationDateAt(url) : undefined;
  world.expect('saveMap', map, TileMap);
  for (const file of exportWithCreationDate(world, map, url, options, created))
    await writeFileAtomically(file.url, file.bytes);
}

/** In Node, writes a tileset as TSX or TSJ, and makes its map refer to that file from then on. */
export async function saveTileset(
  world: World,
  tileset: Entity,
  path: string | URL,
  options: Pick<SaveMapOptions, 'format'> = {},
): Promise<void> {
  world.expect('saveTileset', tileset, Tileset);
  const { url, isJson } = locate('saveTileset', path, options);
  const node = mapPaths({ version: '1.10', ...tilesetNode(world, tileset) }, (key) =>
    relativePath(world.assets.urlOf(key), url),
  );
  const images = extractImages(withTiles(node), url, isJson);
  const bytes = encoder.encode(isJson ? printTilesetJson(node) : printXml(writeElement('tileset', node)));
  for (const file of [...images, { url, bytes }]) await writeFileAtomically(file.url, file.bytes);
  if (world.has(tileset, Tileset)) markSaved(world, tileset, world.assets.keyOf(url));
}
