import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { CratonError, messageOf } from '@craton/timer';
import { LIBRARY } from './library.ts';

export interface KernelCompilerOptions {
  /** Where compiled kernels are kept, since the compiler takes a second to start; `node_modules/.cache/craton`. */
  readonly cacheFolder?: string;
}

export interface CompiledKernel {
  /**
   * A JavaScript module. Its default export has a `KernelFunction` for each function that the file exports, and
   * `layouts` has a `StructLayout` for each unmanaged class.
   */
  readonly code: string;
  /** The file and those that it imports, for a watcher. */
  readonly files: string[];
}

interface Kept {
  readonly code: string;
  /** By path from the kernel's folder. */
  readonly sources: Record<string, string>;
}

/** Raise it when the same source would compile to something else. */
const OUTPUT_VERSION = 3;

async function readKept(keptPath: string, folder: string): Promise<Kept | undefined> {
  try {
    const kept = JSON.parse(await readFile(keptPath, 'utf8')) as Kept;
    for (const [name, text] of Object.entries(kept.sources)) {
      if ((await readFile(join(folder, name), 'utf8')) !== text) return undefined;
    }
    return kept;
  } catch {
    return undefined;
  }
}

async function keep(keptPath: string, kept: Kept): Promise<void> {
  await mkdir(dirname(keptPath), { recursive: true });
  await writeFile(`${keptPath}.${process.pid}`, JSON.stringify(kept));
  await rename(`${keptPath}.${process.pid}`, keptPath);
}

/** Compiles one AssemblyScript file, and the `.as` files that it imports, to WebAssembly inside a module. */
export async function compileKernel(file: string, options: KernelCompilerOptions = {}): Promise<CompiledKernel> {
  const { cacheFolder = 'node_modules/.cache/craton' } = options;
  const path = resolve(file);
  const folder = dirname(path);
  const text = await readFile(path, 'utf8').catch((cause: unknown) => {
    throw new CratonError('file-unreadable', `Cannot read the kernel ${path}: ${messageOf(cause)}`, { cause });
  });
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const key = JSON.stringify([OUTPUT_VERSION, version, LIBRARY, basename(path), text]);
  const keptPath = resolve(cacheFolder, createHash('sha256').update(key).digest('hex'));

  let kept = await readKept(keptPath, folder);
  if (!kept) {
    const { code, sources } = await (await import('./to-wasm.ts')).compile(path, text);
    const byName = Object.entries(sources).map(([source, contents]) => [relative(folder, source), contents]);
    kept = { code, sources: Object.fromEntries(byName) };
    // A folder that cannot be written only makes the next build slower.
    await keep(keptPath, kept).catch(() => undefined);
  }
  return { code: kept.code, files: Object.keys(kept.sources).map((name) => join(folder, name)) };
}
