import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';

// Every kernel works in its world's shared memory, so it may have no heap, stack or static data.
const FLAGS = [
  ...['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--use', 'abort='],
  ...['--enable', 'simd', '--enable', 'threads'],
  ...['--importMemory', '--sharedMemory', '--noExportMemory', '--maximumMemory', '65536'],
];

/**
 * Compiles one AssemblyScript file to a JavaScript module whose default export is the WebAssembly in base64.
 * @param {string} path
 * @returns {Promise<string>}
 */
export async function compileKernel(path) {
  // The compiler takes seconds to start, so its output is kept.
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const folder = join(import.meta.dirname, '../.cache/kernels');
  const kept = join(
    folder,
    createHash('sha256')
      .update(`${version} ${FLAGS} ${compile}`)
      .update(await readFile(path))
      .digest('hex'),
  );
  return readFile(kept, 'utf8').catch(async () => {
    const code = await compile(path);
    await mkdir(folder, { recursive: true });
    await writeFile(`${kept}.${process.pid}`, code);
    await rename(`${kept}.${process.pid}`, kept);
    return code;
  });
}

/** @param {string} path */
async function compile(path) {
  const { default: asc } = await import('assemblyscript/asc');
  // A call spills every vector register, so helpers are always inlined. The decorator is not valid TypeScript.
  const source = (await readFile(path, 'utf8')).replace(/^function /gm, '@inline function ');
  /** @type {Record<string, string | Uint8Array>} */
  const outputs = {};
  const { error, stderr } = await asc.main(['kernel.ts', '-o', 'binary', '-t', 'text', ...FLAGS], {
    readFile: (name) => (name === 'kernel.ts' ? source : null),
    writeFile: (name, contents) => void (outputs[name] = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`${path} does not compile:\n${stderr.toString()}`);
  if (/^ \(data /m.test(String(outputs.text))) {
    throw new Error(
      `${path} has static data, which would overwrite the world's columns. Remove its strings and arrays.`,
    );
  }
  return `export default ${JSON.stringify(Buffer.from(outputs.binary).toString('base64'))};`;
}
