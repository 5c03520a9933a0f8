import { type Assets, check, CratonError, createAssets, messageOf } from '@craton/ecs-core';
import { decodeText, resolvePath, resolveSource } from '@craton/ecs-core/internal';
import { flattenLayers } from '../tiled/nodes.ts';
import { mapAsset, type MapFile, tilesetAsset, type WorldFile } from './file-types.ts';
import { imageAsset, type LoadedImage } from './images.ts';
import { Linker } from './linker.ts';
import type { LoadedMap, LoadedTileset, LoadedWorld } from './map-data.ts';
import { NO_PROJECT, type Project, projectAsset } from './project.ts';
import { allInOrder, mapError, quoted, References } from './references.ts';

export interface LoadMapOptions {
  /** A game's `assets`, to load from its root, share its cache and count in its progress. */
  readonly assets?: Assets;
  /** The `.tiled-project` that has the defaults of the map's classes and enums. */
  readonly project?: string | URL;
  /** With `optional`, a missing image is a warning even if it is drawn, as suits a server. */
  readonly images?: 'required' | 'optional';
}

/** The entry of an archive that says which of its files to open. */
export const PACK_MANIFEST = 'craton-pack.json';

interface Job {
  readonly assets: Assets;
  readonly project: Project;
  readonly needsImages: boolean;
}

function locate(where: string, source: string | URL, assets: Assets): URL {
  if (typeof (source as URL)?.href !== 'string') check.text(where, 'the path or URL', source as string);
  return resolveSource(source, assets.root);
}

/** What an archive's manifest names or, without one, its only world or map. */
async function findInArchive(zip: URL, assets: Assets): Promise<{ url: URL; project?: URL }> {
  const root = new URL(zip);
  root.pathname += '/';
  const paths = await assets
    .list(root)
    .catch(async (error: unknown) => assets.read(zip, { kind: 'zip archive' }).then(() => Promise.reject(error)));
  const matching = (pattern: RegExp): string[] =>
    paths.filter((path) => pattern.test(path) && !path.startsWith('__MACOSX/'));
  const manifestAsset = { name: 'manifest', decode: (bytes: Uint8Array) => Object(JSON.parse(decodeText(bytes))) };
  const manifest = paths.includes(PACK_MANIFEST) ? await assets.load(new URL(PACK_MANIFEST, root), manifestAsset) : {};
  const only = (named: unknown, ...patterns: RegExp[]): string[] =>
    typeof named === 'string' && paths.includes(named)
      ? [named]
      : (patterns.map(matching).find((found) => found.length > 0) ?? []);
  const maps = only(manifest.main, /\.world$/i, /\.(tmx|tmj)$/i, /(?<!craton-pack)\.json$/i);
  const projects = only(manifest.project, /\.tiled-project$/i);
  if (maps.length !== 1) {
    const cause =
      maps.length === 0
        ? 'there is no map'
        : `there are several maps (${maps.join(', ')}); add the path of one to the archive's`;
    throw mapError('file-malformed', zip, [], cause);
  }
  return {
    url: resolvePath(maps[0], root),
    project: projects.length === 1 ? resolvePath(projects[0], root) : undefined,
  };
}

async function begin(where: string, source: string | URL, options: LoadMapOptions): Promise<{ url: URL; job: Job }> {
  check.options(where, options, ['assets', 'project', 'images']);
  const { assets = createAssets(), images = 'required' } = options;
  check.oneOf(where, 'images', images, ['required', 'optional']);
  if (typeof assets?.load !== 'function') check.fail(where, 'assets', 'game.assets, or from createAssets', assets);
  const given = locate(where, source, assets);
  const { url, project: packed } = /\.zip$/i.test(given.pathname)
    ? await findInArchive(given, assets)
    : { url: given, project: undefined };
  const projectUrl = options.project === undefined ? packed : locate(where, options.project, assets);
  const project = projectUrl ? await assets.load(projectUrl, projectAsset) : NO_PROJECT;
  return { url, job: { assets, project, needsImages: images === 'required' } };
}

function filesOf(url: URL, { project }: Job, others: Iterable<URL>): URL[] {
  const rest = new Map([...(project.url ? [project.url] : []), ...others].map((file) => [file.href, file]));
  rest.delete(url.href);
  return [url, ...[...rest.keys()].sort().map((href) => rest.get(href) as URL)];
}

async function linkMap(file: MapFile, url: URL, job: Job): Promise<LoadedMap> {
  const references = new References(job.assets);
  const linker = new Linker(references, job.needsImages);
  await linker.linkMap(file, url);
  const { tilesets, images, templates, warnings } = linker;
  const contents = { node: file.node, cells: file.cells, tilesets, images, templates, project: job.project };
  const entityCount = flattenLayers(file.node.layers).reduce(
    (sum, { objects = [] }) => sum + 1 + objects.length,
    1 + tilesets.length,
  );
  return Object.freeze({
    kind: 'map',
    url,
    entityCount,
    warnings,
    files: filesOf(url, job, references.files.values()),
    contents,
  });
}

async function placeMaps(
  { node }: WorldFile,
  url: URL,
  assets: Assets,
): Promise<{ fileName: string; x: number; y: number }[]> {
  const places = (node.maps ?? []).map(({ fileName, x = 0, y = 0 }) => ({ fileName, x, y }));
  const names = node.patterns?.length
    ? (await assets.list(new URL('.', url))).filter((name) => !name.includes('/'))
    : [];
  for (const { regexp, multiplierX = 1, multiplierY = 1, offsetX = 0, offsetY = 0 } of node.patterns ?? []) {
    let pattern: RegExp;
    try {
      pattern = new RegExp(regexp);
    } catch (cause) {
      throw mapError('file-malformed', url, ['its patterns'], messageOf(cause));
    }
    for (const fileName of names) {
      const match = pattern.exec(fileName);
      if (match && match.length !== 3)
        throw mapError('file-malformed', url, ['its patterns'], `${regexp} must capture two numbers`);
      if (match)
        places.push({
          fileName,
          x: (Number(match[1]) || 0) * multiplierX + offsetX,
          y: (Number(match[2]) || 0) * multiplierY + offsetY,
        });
    }
  }
  return places;
}

async function linkWorld(file: WorldFile, url: URL, job: Job): Promise<LoadedWorld> {
  const references = new References(job.assets);
  const loading = (await placeMaps(file, url, job.assets)).map(async (place) => {
    const { url: mapUrl, content } = await references.follow(place.fileName, mapAsset, url, []);
    if (content.kind !== 'map') throw mapError('file-malformed', url, [], `${quoted(mapUrl)} is a world, not a map`);
    return { ...place, map: await linkMap(content, mapUrl, job) };
  });
  const maps = await allInOrder(loading);
  const warnings = [...new Set(maps.flatMap(({ map }) => map.warnings))];
  const entityCount = maps.reduce((sum, { map }) => sum + map.entityCount, 1);
  return Object.freeze({
    kind: 'world',
    url,
    entityCount,
    maps,
    warnings,
    files: filesOf(
      url,
      job,
      maps.flatMap(({ map }) => map.files),
    ),
  });
}

/** Loads a map or a `.world`, whichever the file holds. `spawnMap` takes both. */
export async function loadMapOrWorld(
  source: string | URL,
  options: LoadMapOptions = {},
): Promise<LoadedMap | LoadedWorld> {
  const { url, job } = await begin('loadMap', source, options);
  const file = await job.assets.load(url, mapAsset);
  return file.kind === 'map' ? linkMap(file, url, job) : linkWorld(file, url, job);
}

/**
 * Loads a TMX or TMJ map, or a zip that holds one, with its tilesets, templates and images.
 * `source` is a URL in a browser and a path in Node.
 */
export async function loadMap(source: string | URL, options: LoadMapOptions = {}): Promise<LoadedMap> {
  const loaded = await loadMapOrWorld(source, options);
  if (loaded.kind === 'map') return loaded;
  throw new CratonError('file-malformed', `loadMap: ${quoted(loaded.url)} is a world, not a map. Use loadMapOrWorld.`);
}

/** Loads a TSX or TSJ file, for `addTiledTileset`. */
export async function loadTileset(source: string | URL, options: LoadMapOptions = {}): Promise<LoadedTileset> {
  const { url, job } = await begin('loadTileset', source, options);
  const node = await job.assets.load(url, tilesetAsset);
  const references = new References(job.assets);
  const linker = new Linker(references, job.needsImages);
  await linker.linkTileset(node, url);
  const contents = { node, url, images: linker.images, templates: linker.templates, project: job.project };
  return Object.freeze({
    kind: 'tileset',
    url,
    warnings: linker.warnings,
    files: filesOf(url, job, references.files.values()),
    contents,
  });
}

/** Loads an image file and reads its size, for `addTileset` and `importPicture`. */
export async function loadImage(
  source: string | URL,
  options: Pick<LoadMapOptions, 'assets'> = {},
): Promise<LoadedImage> {
  check.options('loadImage', options, ['assets']);
  const { assets = createAssets() } = options;
  return assets.load(locate('loadImage', source, assets), imageAsset);
}
