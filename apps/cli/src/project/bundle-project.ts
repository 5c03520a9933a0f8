import { basename, join, parse, resolve } from 'node:path';
import { CratonError, messageOf } from 'craton';
import { esbuildKernels } from 'craton/kernels';
import { build, type BuildFailure, type BuildOptions, type BuildResult, formatMessages, type Message } from 'esbuild';
import { leanPixi } from './lean-pixi.ts';
import { nearbyFiles } from './nearby-files.ts';
import { isGameFile, ownCraton } from './own-craton.ts';
import type { BuiltEntry, Page } from './pages.ts';
import { styleFiles } from './style-files.ts';

/** The folder, beside the pages, of all that is bundled. */
const SCRIPTS = 'scripts';

export interface Bundle {
  /** By address from the pages. */
  readonly files: Map<string, Uint8Array>;
  readonly entries: Map<string, BuiltEntry>;
  /** Every file that was read, and those of them that are in the output. */
  readonly inputs: Set<string>;
  readonly shipped: Set<string>;
  /** Whether the game's own code has an `import()`. */
  isLazy: boolean;
  readonly warnings: string[];
}

const describe = async (messages: Message[], kind: 'error' | 'warning'): Promise<string[]> =>
  (await formatMessages(messages, { kind, color: false })).map((text) => text.replace(/^\S+ \[\w+\] /, '').trimEnd());

/** Bundles the scripts and styles of a project's pages, in memory. `mode` has the options of `dev` or of `build`. */
export async function bundleProject(root: string, pages: readonly Page[], mode: BuildOptions): Promise<Bundle> {
  const bundle: Bundle = {
    files: new Map(),
    entries: new Map(),
    inputs: new Set(),
    shipped: new Set(),
    isLazy: false,
    warnings: pages.flatMap(({ warnings }) => warnings),
  };

  async function run(
    options: BuildOptions,
    within: readonly string[],
  ): Promise<BuildResult<{ write: false; metafile: true }>> {
    const nearby = nearbyFiles({
      async bundle(path) {
        if (within.includes(path)) throw new Error(`${path} and a module that it names by URL name each other.`);
        const { outputFiles } = await run(
          { entryPoints: [path], splitting: false, sourcemap: mode.sourcemap && 'inline' },
          [...within, path],
        );
        return outputFiles[0].contents;
      },
      emit(name, contents, source) {
        bundle.files.set(`${SCRIPTS}/${name}`, contents);
        bundle.inputs.add(source);
      },
    });
    const result = await build({
      ...{ absWorkingDir: root, outdir: SCRIPTS, bundle: true, format: 'esm', target: 'es2022', logLevel: 'silent' },
      ...{ entryNames: '[name]-[hash]', chunkNames: '[name]-[hash]', assetNames: '[name]-[hash]' },
      ...mode,
      ...options,
      plugins: [
        ...((within.length === 0 && mode.plugins) || []),
        ownCraton(false),
        leanPixi,
        styleFiles(root),
        esbuildKernels({ cacheFolder: join(root, 'node_modules/.cache/craton') }),
        nearby,
      ],
      write: false,
      metafile: true,
    });
    const pathOf = (input: string): string => resolve(root, input.replace(/ with \{.*/, ''));
    for (const [input, { imports }] of Object.entries(result.metafile.inputs)) {
      bundle.inputs.add(pathOf(input));
      bundle.isLazy ||= isGameFile(pathOf(input)) && imports.some(({ kind }) => kind === 'dynamic-import');
    }
    for (const [input, { bytesInOutput }] of Object.values(result.metafile.outputs).flatMap(({ inputs }) =>
      Object.entries(inputs),
    )) {
      if (bytesInOutput > 0) bundle.shipped.add(pathOf(input));
    }
    bundle.warnings.push(...(await describe(result.warnings, 'warning')));
    return result;
  }

  const paths = [...new Set(pages.flatMap(({ entries }) => entries.map(({ path }) => path)))];
  if (paths.length === 0) return bundle;
  const entryPoints = paths.map((path) => ({ in: path, out: parse(path).name }));
  const { outputFiles, metafile } = await run({ entryPoints }, []).catch(async (cause: BuildFailure) => {
    const message = cause.errors ? (await describe(cause.errors, 'error')).join('\n\n') : messageOf(cause);
    throw new CratonError('file-malformed', message, { cause });
  });
  for (const { path, contents } of outputFiles) bundle.files.set(`${SCRIPTS}/${basename(path)}`, contents);
  for (const [address, { entryPoint, cssBundle }] of Object.entries(metafile.outputs)) {
    if (entryPoint) bundle.entries.set(resolve(root, entryPoint), { address, styles: cssBundle });
  }
  return bundle;
}
