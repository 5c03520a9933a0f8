import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { transform } from 'esbuild';
import { compileKernel } from './compile-kernel.mjs';

const SPECIFIER = /(\bfrom |\bimport ?\(\s*|\bimport )(['"])([^'"\n]+)\2/g;

/**
 * Points a module's imports at built files.
 * @param {string} code
 * @param {string} outFile
 * @param {Record<string, string>} entries The built entry point of each package name that is not a dependency.
 */
export function rewriteImports(code, outFile, entries) {
  return code.replace(SPECIFIER, (whole, lead, quote, name) => {
    if (name.startsWith('.')) return lead + quote + name.replace(/\.ts$/, '.js').replace(/\.as$/, '.as.js') + quote;
    if (!Object.hasOwn(entries, name)) return whole;
    const path = relative(dirname(outFile), entries[name]).replaceAll('\\', '/');
    return lead + quote + (path.startsWith('.') ? path : `./${path}`) + quote;
  });
}

/**
 * Builds each source file below `from` to a module of its own below `to`. A game's bundler can then drop whole files,
 * and every subpath shares one copy of each component and class.
 * @param {string} from
 * @param {string} to
 * @param {Record<string, string>} entries
 */
export async function emitModules(from, to, entries = {}) {
  const names = await readdir(from, { recursive: true });
  const sources = names.filter((name) => /\.ts$/.test(name) && !/\.test\.ts$|test-support/.test(name));
  /** @type {(name: string, code: string) => Promise<void>} */
  const emit = async (name, code) => {
    const outFile = join(to, name);
    await mkdir(dirname(outFile), { recursive: true });
    await writeFile(outFile, rewriteImports(code, outFile, entries));
  };
  // An `.as` file that only another one imports is no module of its own.
  const kernels = new Set();
  for (const name of sources) {
    const options = /** @type {const} */ ({ loader: 'ts', format: 'esm', target: 'es2022', sourcefile: name });
    const { code } = await transform(await readFile(join(from, name)), options);
    const imported = Array.from(code.matchAll(SPECIFIER), (match) => join(dirname(name), match[3]));
    for (const file of imported) if (file.endsWith('.as') && names.includes(file)) kernels.add(file);
    await emit(name.replace(/\.ts$/, '.js'), code);
  }
  for (const name of kernels) await emit(`${name}.js`, await compileKernel(join(from, name)));
}
