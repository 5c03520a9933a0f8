import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Loader, Plugin } from 'esbuild';
import { isGameFile } from './own-craton.ts';

const NEARBY = /new URL\(\s*(['"`])([^'"`\n:$]+)\1\s*,\s*import\.meta\.url\s*,?\s*\)/g;
const SCRIPT = /\.m?[jt]s$/;

/** Points each `new URL('file', import.meta.url)` of a module, if the file exists, at the address that is given for it. */
export async function replaceNearby(
  source: string,
  path: string,
  addressOf: (file: string) => Promise<string | undefined>,
): Promise<string> {
  let contents = source;
  for (const [whole, , name] of source.matchAll(NEARBY)) {
    const other = resolve(dirname(path), name);
    const address = other !== path && (await stat(other).catch(() => undefined))?.isFile() && (await addressOf(other));
    if (address) contents = contents.replace(whole, () => `new URL(${JSON.stringify(address)}, import.meta.url)`);
  }
  return contents;
}

export interface NearbyHost {
  /** A module with all that it imports. */
  bundle(path: string): Promise<Uint8Array>;
  /** Puts a file beside the bundles. */
  emit(name: string, contents: Uint8Array, source: string): void;
}

/** Ships each file that a game names as `new URL('file', import.meta.url)`: a module bundled, as a thread's body must be. */
export function nearbyFiles(host: NearbyHost): Plugin {
  async function ship(path: string): Promise<string> {
    const isScript = SCRIPT.test(path);
    const contents = await (isScript ? host.bundle(path) : readFile(path));
    const hash = createHash('sha256').update(contents).digest('hex').slice(0, 8);
    const name = `${basename(path, extname(path))}-${hash}${isScript ? '.js' : extname(path)}`;
    host.emit(name, contents, path);
    return name;
  }

  return {
    name: 'nearby-files',
    setup: (bundler) =>
      bundler.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, with: attributes }) => {
        if (attributes.type || !isGameFile(path)) return undefined;
        const source = await readFile(path, 'utf8');
        const contents = await replaceNearby(source, path, async (other) => encodeURIComponent(await ship(other)));
        const loader: Loader = path.endsWith('ts') ? 'ts' : 'js';
        return contents === source ? undefined : { contents, loader };
      }),
  };
}
