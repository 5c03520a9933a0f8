import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CRATON_FOLDER, isCratonFile } from './own-craton.ts';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly repository?: string | { readonly url?: string };
}

function packageOf(path: string): string[] {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];
  return folder ? [folder] : isCratonFile(path) ? [CRATON_FOLDER] : [];
}

async function noticeOf(folder: string): Promise<string> {
  const { name, version, license, repository }: Manifest = JSON.parse(
    await readFile(join(folder, 'package.json'), 'utf8'),
  );
  const source = typeof repository === 'string' ? repository : repository?.url;
  const files = (await readdir(folder, { withFileTypes: true })).filter(
    (file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name),
  );
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file.name), 'utf8')));
  // The MPL asks that a game's players be told where the source is.
  const heading = `${name} ${version}\nLicence: ${license ?? 'not stated'}\nSource: ${source ?? `the npm package ${name}`}`;
  return [heading, ...texts.map((text) => text.trim())].join('\n\n');
}

/** The licence of each package that has code in a bundle. */
export async function licenceNotice(shipped: Iterable<string>): Promise<string> {
  const notices = await Promise.all([...new Set([...shipped].flatMap(packageOf))].map(noticeOf));
  return `${['This game includes the following software.', ...new Set(notices.sort())].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
