import { readdir, stat } from 'node:fs/promises';
import { basename, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createAssets, CratonError, messageOf } from 'craton';
import { relativePath, writeFileAtomically } from '@craton/ecs-core/internal';
import { loadMapOrWorld } from 'craton/tilemap';
import { PACK_MANIFEST } from '@craton/tilemap/internal';
import { strToU8, type Zippable, zipSync } from 'fflate';
import { openMap } from '../maps.ts';
import { printable, warn } from '../terminal.ts';

/** A fixed date, so that the same files always give the same zip. */
const ZIP_DATE = new Date(2000, 0, 1);
const IS_COMPRESSED = /\.(png|jpe?g|gif|webp|ogg|mp3|m4a|mp4|webm|zip)$/i;

/** Hidden files, links and installed packages are left out. */
async function filesBelow(folder: string): Promise<URL[]> {
  const entries = (await readdir(folder, { withFileTypes: true })).filter(
    ({ name }) => !name.startsWith('.') && name !== 'node_modules',
  );
  const below = entries.map(async (entry) =>
    entry.isDirectory()
      ? filesBelow(join(folder, entry.name))
      : entry.isFile()
        ? [pathToFileURL(join(folder, entry.name))]
        : [],
  );
  return (await Promise.all(below)).flat();
}

function commonFolder(places: readonly URL[]): URL {
  let folder = new URL('.', places[0]);
  while (folder.pathname !== '/' && places.some((place) => relativePath(place, folder).startsWith('../')))
    folder = new URL('..', folder);
  return folder;
}

/** Paths that were absolute lead out of an archive, so each map is loaded from the zip before that is written. */
async function checkPacked(zip: Uint8Array, target: URL, maps: readonly string[]): Promise<void> {
  const assets = createAssets();
  assets.provide(target, zip);
  for (const map of maps) {
    await loadMapOrWorld(assets.urlOf(`${assets.keyOf(target)}/${map}`), { assets }).catch((cause: unknown) => {
      throw new CratonError(
        'file-malformed',
        `"${map}" would not load from the zip. ${messageOf(cause)} Make its paths relative.`,
        { cause },
      );
    });
  }
}

export async function pack(given: string[], options: { output?: string; project?: string }): Promise<void> {
  const endsInZip = options.output === undefined && given.length > 1 && /\.zip$/i.test(given[given.length - 1]);
  const inputs = (endsInZip ? given.slice(0, -1) : given).map((input) => resolve(input));
  const output =
    options.output ?? (endsInZip ? given[given.length - 1] : `${basename(inputs[0], extname(inputs[0]))}.zip`);
  if (!/\.zip$/i.test(output))
    throw new CratonError('invalid-option', `"${output}" must end in .zip, or it cannot be loaded.`);
  const target = pathToFileURL(output);

  const files: URL[] = [];
  const folders: URL[] = [];
  const maps: { url: URL; project: URL | undefined }[] = [];
  for (const input of inputs) {
    if ((await stat(input).catch(() => undefined))?.isDirectory()) {
      folders.push(pathToFileURL(`${input}/`));
      files.push(...(await filesBelow(input)).filter(({ href }) => href !== target.href));
      continue;
    }
    const { loaded, project } = await openMap(input, { project: options.project });
    loaded.warnings.forEach(warn);
    maps.push({ url: loaded.url, project });
    files.push(...loaded.files);
  }

  const root = commonFolder([...folders, ...files]);
  const assets = createAssets({ root });
  const entries: Zippable = Object.create(null);
  for (const path of [...new Set(files.map((file) => assets.keyOf(file)))].sort()) {
    entries[path] = [await assets.read(path), { level: IS_COMPRESSED.test(path) ? 0 : 6 }];
  }
  const count = Object.keys(entries).length;
  if (maps.length > 0) {
    const [{ url, project }] = maps;
    entries[PACK_MANIFEST] = strToU8(
      JSON.stringify({ main: assets.keyOf(url), project: project && assets.keyOf(project) }),
    );
  }
  const zip = zipSync(entries, { mtime: ZIP_DATE });
  await checkPacked(
    zip,
    target,
    maps.map(({ url }) => assets.keyOf(url)),
  );
  await writeFileAtomically(target, zip);
  console.log(`Packed ${count} file${count === 1 ? '' : 's'} into ${printable(output)} (${zip.length} bytes).`);
}
