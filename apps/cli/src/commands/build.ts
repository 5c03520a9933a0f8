import { copyFile, mkdir, readdir, realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CratonError } from 'craton';
import { bundleRelease } from '../project/bundle-release.ts';
import { licenceNotice, NOTICE_FILE } from '../project/licences.ts';
import { type BuiltEntry, linkPage, readPages } from '../project/pages.ts';
import { publicFiles } from '../project/public-files.ts';
import { printable, warn } from '../terminal.ts';

/** Empties the folder, which must hold nothing but an earlier build. */
async function clearOutput(root: string, folder: string): Promise<void> {
  const refuse = (why: string): CratonError =>
    new CratonError('file-unwritable', `Cannot build into "${folder}": ${why}.`);
  if ((root + sep).startsWith(folder + sep) || (folder + sep).startsWith(join(root, 'public') + sep)) {
    throw refuse("it holds the project's own files. Choose another with --output");
  }
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException): string[] => {
    if (error.code === 'ENOENT') return [];
    throw refuse(error.message);
  });
  if (names.some((name) => !name.startsWith('.')) && !names.includes(NOTICE_FILE)) {
    throw refuse('it has files that `craton build` did not write. Move them, or choose another folder with --output');
  }
  // Hidden files, such as a host's settings or a repository, stay.
  for (const name of names) if (!name.startsWith('.')) await rm(join(folder, name), { recursive: true });
}

export async function build(project: string, { output }: { output?: string }): Promise<void> {
  const root = await realpath(project).catch(() => resolve(project));
  const folder = output === undefined ? join(root, 'dist') : resolve(output);
  const pages = await readPages(root);
  const { files, entries, shipped, warnings } = await bundleRelease(root, pages);
  for (const warning of warnings) warn(warning);
  const copies = await publicFiles(root, (address) =>
    warn(`public/${address} is left out: it leads outside the project.`),
  );
  const written = new Map<string, string | Uint8Array>([
    [NOTICE_FILE, await licenceNotice(shipped)],
    ...files,
    ...pages.map((page) => [page.name, linkPage(page, (path) => entries.get(path) as BuiltEntry)] as const),
  ]);
  const clash = [...written.keys()].find((name) => copies.has(name));
  if (clash)
    throw new CratonError('name-conflict', `public/${clash} has the name of a file that the build writes. Rename it.`);

  await clearOutput(root, folder);
  for (const name of [...written.keys(), ...copies.keys()]) {
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    await (copies.has(name)
      ? copyFile(copies.get(name) as string, path)
      : writeFile(path, written.get(name) as string));
  }
  const scripts = [...files].filter(([name]) => name.endsWith('.js'));
  const kilobytes = scripts.reduce((sum, [, contents]) => sum + gzipSync(contents).length, 0) / 1000;
  const place = printable(relative('', folder));
  console.log(
    `Wrote ${written.size + copies.size} files to ${place}. Its scripts are ${kilobytes.toFixed(1)} kB gzipped.`,
  );
}
