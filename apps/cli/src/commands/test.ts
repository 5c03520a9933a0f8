import { spawnSync } from 'node:child_process';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CratonError } from 'craton';
import { bundleForNode } from '../bench/bundle-game.ts';
import { checkIsFile } from '../host-game.ts';

async function findTests(folder: string): Promise<string[]> {
  const found = (await readdir(folder, { withFileTypes: true })).map((entry) => {
    if (/^(\.|node_modules$|dist$|public$)/.test(entry.name)) return [];
    if (entry.isDirectory()) return findTests(join(folder, entry.name));
    return /\.test\.m?[jt]s$/.test(entry.name) ? [join(folder, entry.name)] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Bundles each test, so that it can be TypeScript and import kernels, and hands them to Node's own runner. */
export async function test(given: string[]): Promise<void> {
  const paths = given.length > 0 ? given : await findTests('.');
  if (paths.length === 0)
    throw new CratonError('file-unreadable', 'There is no *.test.ts or *.test.js below this folder.');
  const folder = await mkdtemp(join(tmpdir(), 'craton-test-'));
  try {
    const outputs = new Map<string, string>();
    const bundle = async (path: string): Promise<string> => {
      if (outputs.has(path)) return outputs.get(path) as string;
      const outfile = join(folder, `${outputs.size}-${basename(path)}.mjs`);
      outputs.set(path, outfile);
      await writeFile(outfile, await bundleForNode(path, { sourcemap: 'inline', outfile }, bodyOf));
      return outfile;
    };
    const bodyOf = async (path: string): Promise<string | undefined> =>
      /\.m?[jt]s$/.test(path) ? pathToFileURL(await bundle(path)).href : undefined;
    const bundles = [];
    for (const path of paths) {
      await checkIsFile(path);
      bundles.push(await bundle(resolve(path)));
    }
    const flags = ['--enable-source-maps', '--test', '--test-reporter=spec'];
    process.exitCode = spawnSync(process.execPath, [...flags, ...bundles], { stdio: 'inherit' }).status === 0 ? 0 : 1;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
