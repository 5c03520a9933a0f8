import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Loader, Plugin } from 'esbuild';
import { isGameFile } from './own-craton.ts';

const NEARBY = /new URL\(\s*(['"])([^'"\n:]+)\1\s*,\s*import\.meta\.url\s*\)/g;
const SCRIPT = /\.m?[jt]s$/;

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
        let contents = source;
        for (const [whole, , name] of source.matchAll(NEARBY)) {
          const other = resolve(dirname(path), name);
          if (other === path || !(await stat(other).catch(() => undefined))?.isFile()) continue;
          const address = JSON.stringify(encodeURIComponent(await ship(other)));
          contents = contents.replace(whole, () => `new URL(${address}, import.meta.url)`);
        }
        const loader: Loader = path.endsWith('ts') ? 'ts' : 'js';
        return contents === source ? undefined : { contents, loader };
      }),
  };
}
