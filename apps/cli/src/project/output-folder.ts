import { copyFile, lstat, mkdir, readFile, realpath, rm, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { CratonError, messageOf } from 'craton';

/** Lists what the last build wrote, which is all that the next may replace or remove. */
const RECORD = '.craton-build';

/** A file's text or bytes, or the path of one to copy. */
export type Output = string | Uint8Array | { readonly copyOf: string };

/** With links followed, as far as the path exists. */
const realPlace = (path: string): Promise<string> =>
  realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await realPlace(dirname(path)), basename(path)),
  );

const isWithin = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep));

async function removeWithEmptyFolders(folder: string, name: string): Promise<void> {
  await rm(join(folder, name), { force: true });
  for (let above = dirname(name); above !== '.'; above = dirname(above))
    await rmdir(join(folder, above)).catch(() => undefined);
}

/** Replaces an earlier build. Files that no build wrote stay as they are. */
export async function writeOutput(root: string, given: string, files: ReadonlyMap<string, Output>): Promise<void> {
  const folder = await realPlace(given);
  const refuse = (why: string): CratonError =>
    new CratonError('file-unwritable', `Cannot build into "${given}": ${why}.`);
  if (isWithin(root, folder) || isWithin(folder, await realPlace(join(root, 'public')))) {
    throw refuse("it holds the project's own files. Choose another with --output");
  }
  const listed = (await readFile(join(folder, RECORD), 'utf8').catch(() => '')).split(/\r?\n/);
  const earlier = new Set(listed.filter((name) => name !== '' && isWithin(join(folder, name), folder)));
  for (const name of files.keys()) {
    if (earlier.has(name) || !(await lstat(join(folder, name)).catch(() => undefined))) continue;
    throw refuse(
      `it has a ${name} that \`craton build\` did not write. Move it, or choose another folder with --output`,
    );
  }
  try {
    for (const name of earlier) await removeWithEmptyFolders(folder, name);
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, RECORD), [...files.keys()].join('\n'));
    for (const [name, contents] of files) {
      const path = join(folder, name);
      await mkdir(dirname(path), { recursive: true });
      await (typeof contents === 'object' && 'copyOf' in contents
        ? copyFile(contents.copyOf, path)
        : writeFile(path, contents));
    }
  } catch (cause) {
    throw refuse(messageOf(cause));
  }
}
