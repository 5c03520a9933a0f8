import { realpath } from 'node:fs/promises';
import { join, relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CratonError, messageOf } from 'craton';
import { loadMap } from 'craton/tilemap';
import { bundleRelease } from '../project/bundle-release.ts';
import { licenceNotice } from '../project/licences.ts';
import { type Output, writeOutput } from '../project/output-folder.ts';
import { type BuiltEntry, linkPage, readPages } from '../project/pages.ts';
import { publicFiles } from '../project/public-files.ts';
import { printable, warn } from '../terminal.ts';

export async function build(project: string, { output }: { output?: string }): Promise<void> {
  const root = await realpath(project).catch(() => resolve(project));
  const folder = output === undefined ? join(root, 'dist') : resolve(output);
  const pages = await readPages(root);
  const { files, entries, shipped, warnings } = await bundleRelease(root, pages);
  for (const warning of warnings) warn(warning);
  const outputs = new Map<string, Output>([
    ['THIRD-PARTY-LICENSES.txt', await licenceNotice(shipped)],
    ...files,
    ...pages.map((page) => [page.name, linkPage(page, (path) => entries.get(path) as BuiltEntry)] as const),
  ]);
  const onRefused = (address: string): void => warn(`public/${address} is left out: it leads outside the project.`);
  for (const [name, copyOf] of await publicFiles(root, onRefused)) {
    if (outputs.has(name))
      throw new CratonError('name-conflict', `public/${name} has the name of a file that the build writes. Rename it.`);
    outputs.set(name, { copyOf });
    // A warning, since the game may never load it.
    if (/\.tm[xj]$/i.test(name)) await loadMap(join(root, 'public', name)).catch((error) => warn(messageOf(error)));
  }
  await writeOutput(root, folder, outputs);

  const scripts = [...files].filter(([name]) => name.endsWith('.js'));
  const kilobytes = scripts.reduce((sum, [, contents]) => sum + gzipSync(contents).length, 0) / 1000;
  console.log(
    `Wrote ${outputs.size} files to ${printable(relative('', folder))}. Its scripts are ${kilobytes.toFixed(1)} kB gzipped.`,
  );
}
