import { isAbsolute } from 'node:path';
import type { Plugin } from 'esbuild';
import { minifySync } from 'oxc-minify';
import { type Bundle, bundleProject } from './bundle-project.ts';
import { isGameFile } from './own-craton.ts';
import type { Page } from './pages.ts';

const RELEASE = {
  minify: true,
  legalComments: 'none',
  define: { CRATON_ASSERT_LEVEL: '1', 'process.env.NODE_ENV': '"production"' },
} as const;

/** When it splits, esbuild makes a chunk for every `import()`, even one in code that it then drops. */
function withoutDeadChunks(shipped: ReadonlySet<string>, inputs: ReadonlySet<string>): Plugin {
  return {
    name: 'dead-chunks',
    setup: (bundler) =>
      bundler.onResolve({ filter: /./ }, async ({ path: name, importer, kind, resolveDir, pluginData }) => {
        if (kind !== 'dynamic-import' || pluginData || isGameFile(importer)) return undefined;
        const { path } = await bundler.resolve(name, { kind, resolveDir, pluginData: true });
        return isAbsolute(path) && inputs.has(path) && !shipped.has(path) ? { path: name, external: true } : undefined;
      }),
  };
}

/** One file for each script, which is smallest, unless the game loads code lazily or has scripts that could share some. */
async function arrange(root: string, pages: readonly Page[]): Promise<Bundle> {
  const whole = await bundleProject(root, pages, RELEASE);
  const scripts = [...whole.entries.values()].filter(({ address }) => address.endsWith('.js'));
  if (!whole.isLazy && scripts.length <= 1) return whole;
  return bundleProject(root, pages, {
    ...RELEASE,
    splitting: true,
    plugins: [withoutDeadChunks(whole.shipped, whole.inputs)],
  });
}

export async function bundleRelease(root: string, pages: readonly Page[]): Promise<Bundle> {
  const bundle = await arrange(root, pages);
  // A second minifier takes about 3% more off the gzipped size.
  for (const [name, contents] of [...bundle.files].filter(([other]) => other.endsWith('.js'))) {
    const options = { module: true, compress: { target: 'es2022' } };
    const { code, errors } = minifySync(name, new TextDecoder().decode(contents), options);
    if (errors.length === 0) bundle.files.set(name, new TextEncoder().encode(code));
  }
  return bundle;
}
