import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CratonError, messageOf } from 'craton';
import { esbuildKernels } from 'craton/kernels';
import { build, type BuildFailure, type BuildOptions, type Plugin, transform } from 'esbuild';
import { replaceNearby } from '../project/nearby-files.ts';
import { ownCraton } from '../project/own-craton.ts';

/** Gives the URL of a bundle to stand for a module that is named by URL, as a thread's body is. */
type BodyBundler = (path: string) => Promise<string | undefined>;

/** In a bundle, `import.meta` would describe the bundle, and a game would look for its files in the wrong place. */
function ownLocations(urlOf: (path: string) => string, bodyOf?: BodyBundler): Plugin {
  return {
    name: 'locations',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
        const source = await readFile(path, 'utf8');
        if (!source.includes('import.meta.')) return undefined;
        const define = {
          'import.meta.url': JSON.stringify(urlOf(path)),
          'import.meta.filename': JSON.stringify(path),
          'import.meta.dirname': JSON.stringify(dirname(path)),
        };
        const loader = path.endsWith('ts') ? 'ts' : 'js';
        return {
          contents: (
            await transform(bodyOf ? await replaceNearby(source, path, bodyOf) : source, {
              loader,
              define,
              sourcefile: path,
              sourcemap: 'inline',
            })
          ).code,
        };
      }),
  };
}

async function bundle(options: BuildOptions): Promise<string> {
  try {
    const common = { bundle: true, format: 'esm', target: 'es2022', logLevel: 'silent' } as const;
    return (await build({ ...options, ...common, write: false })).outputFiles[0].text;
  } catch (cause) {
    const { text = messageOf(cause), location } = (cause as BuildFailure).errors?.[0] ?? {};
    const place = location ? ` (${location.file}:${location.line}:${location.column + 1})` : '';
    throw new CratonError('file-malformed', `${text}${place}`, { cause });
  }
}

export function bundleForNode(path: string, options: BuildOptions = {}, bodyOf?: BodyBundler): Promise<string> {
  // CommonJS packages that are bundled still call `require` for Node's own modules.
  const js = `import { createRequire as __createRequire } from 'node:module';
    const require = __createRequire(${JSON.stringify(path)});`;
  const plugins = [ownCraton(true), esbuildKernels(), ownLocations((file) => pathToFileURL(file).href, bodyOf)];
  return bundle({ ...options, entryPoints: [path], platform: 'node', banner: { js }, plugins });
}

/** `page` is a module whose `expose` takes the way to load the game. */
export function bundleForPage(path: string, page: string, urlOf: (path: string) => string): Promise<string> {
  const contents = `import { expose } from ${JSON.stringify(page)}; expose(() => import(${JSON.stringify(path)}));`;
  return bundle({
    stdin: { contents, resolveDir: process.cwd() },
    plugins: [ownCraton(false), esbuildKernels(), ownLocations(urlOf)],
  });
}
