import {
  type Assets,
  type AssetSource,
  check,
  CratonError,
  defineCache,
  type Entity,
  jsonAsset,
  type World,
} from '@craton/ecs-core';
import { describeLocation, resolvePath, writeFileAtomically } from '@craton/ecs-core/internal';
import { loadImage } from '@craton/tilemap';
import * as z from 'zod/mini';
import { createCursorVariant, cursorName, findCursor, originalOf, spawnCursor } from './commands.ts';
import { Cursor } from './components.ts';
import { dataUrlOf, imageTypeOf } from './image-data.ts';

const RECORD = 'cursor.json';

/** Dots are escaped too, so that no name leads out of its folder. */
const folderOf = (name: string): string => `cursors/${encodeURIComponent(name).replaceAll('.', '%2E')}/`;

/** Changes wait their turn, since each rewrites the whole archive. */
const lastChange = defineCache((): { done: Promise<unknown> } => ({ done: Promise.resolve() }));

function locate(assets: Assets, where: string, archive: AssetSource): URL {
  const url = archive ? assets.urlOf(archive) : undefined;
  if (url && /\.zip$/i.test(url.pathname)) return url;
  return check.fail(where, 'archive', 'a path or URL that ends in .zip', archive);
}

/** Any other failure to read must not pass for an empty archive, which would then overwrite the real one. */
function undefinedIfMissing(error: CratonError): undefined {
  if (error.code === 'file-unreadable' && /no such file|answered 404/.test(error.message)) return undefined;
  throw error;
}

function change(world: World, url: URL, edit: (files: Map<string, Uint8Array>) => unknown): Promise<Uint8Array> {
  const { assets } = world;
  const run = async (): Promise<Uint8Array> => {
    const { pack, unpack } = await import('./zip.ts');
    const old = await assets.read(url, { kind: 'zip archive' }).catch(undefinedIfMissing);
    const files = old ? unpack(old, `"${describeLocation(url)}"`) : new Map<string, Uint8Array>();
    await edit(files);
    const bytes = pack(files);
    if (url.protocol === 'file:' && !assets.isProvided(url)) {
      await writeFileAtomically(url, bytes);
      assets.forget(url);
    } else assets.provide(url, bytes);
    return bytes;
  };
  const queue = world.cache(lastChange);
  return (queue.done = queue.done.then(run, run));
}

function deleteFolder(files: Map<string, Uint8Array>, folder: string): boolean {
  return [...files.keys()].filter((path) => path.startsWith(folder) && files.delete(path)).length > 0;
}

/**
 * Puts a named cursor and its image in a zip, in place of any of that name, and returns the zip's bytes. Node writes
 * the file; a page keeps it in the game's assets. A variant saves its original.
 */
export async function saveCursor(world: World, cursor: Entity, archive: AssetSource): Promise<Uint8Array> {
  const { name, image, hotX, hotY, colorKey } = world.get(originalOf(world, 'saveCursor', cursor), Cursor);
  if (!name)
    throw new CratonError('invalid-state', `saveCursor: cursor ${cursor} has no name. Give it one with setCursor.`);
  return change(world, locate(world.assets, 'saveCursor', archive), async (files) => {
    const bytes = await world.assets.read(image, { kind: 'cursor image' });
    const record = { version: 1, image: `image.${imageTypeOf(bytes).extension}`, hotX, hotY, colorKey };
    const folder = folderOf(name);
    deleteFolder(files, folder);
    files.set(folder + record.image, bytes).set(folder + RECORD, new TextEncoder().encode(JSON.stringify(record)));
  });
}

/** Takes a cursor out of a zip, as `saveCursor` puts one in. Cursors that were loaded from it keep their images. */
export async function removeSavedCursor(world: World, archive: AssetSource, name: string): Promise<Uint8Array> {
  const where = 'removeSavedCursor';
  const url = locate(world.assets, where, archive);
  const folder = folderOf(cursorName(where, name));
  return change(world, url, (files) => {
    if (deleteFolder(files, folder)) return;
    throw new CratonError('unknown-name', `${where}: "${describeLocation(url)}" has no cursor "${name}".`);
  });
}

function parseRecord(json: unknown, url: URL): { image: string; hotX: number; hotY: number; colorKey: number } {
  const image = z.string().check(z.regex(/^\w+\.\w+$/));
  const schema = z.object({ version: z.literal(1), image, hotX: z.int(), hotY: z.int(), colorKey: z.int() });
  const { data, error } = schema.safeParse(json);
  if (data) return data;
  const field = error.issues[0].path.join('.') || 'content';
  throw new CratonError('file-malformed', `loadCursor: "${describeLocation(url)}" has a missing or bad ${field}.`);
}

/** Makes a cursor from a zip. If the world has one of that name already, it makes a variant of that instead. */
export async function loadCursor(world: World, archive: AssetSource, name: string): Promise<Entity> {
  const { assets } = world;
  const root = new URL(locate(assets, 'loadCursor', archive));
  root.pathname += '/';
  const folder = resolvePath(folderOf(cursorName('loadCursor', name)), root);
  const recordUrl = new URL(RECORD, folder);
  // Not cached, since saving replaces these files.
  const { image, ...options } = parseRecord(await assets.load(recordUrl, jsonAsset, { cache: false }), recordUrl);
  const imageUrl = new URL(image, folder);
  const { bytes, width, height } = await loadImage(imageUrl, { assets }).finally(() => assets.forget(imageUrl));
  const existing = findCursor(world, name);
  if (existing !== undefined) return createCursorVariant(world, existing);
  const where = `loadCursor "${describeLocation(recordUrl)}"`;
  return spawnCursor(world, where, { image: dataUrlOf(bytes), width, height }, { ...options, name });
}
