import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/**
 * Writes declarations under `dist/types`, with workspace imports turned into relative ones.
 * @param {string} root
 * @param {string[]} entryPoints
 */
export function emitTypes(root, entryPoints) {
  const outDir = join(root, 'dist/types');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([...entryPoints, join(root, 'tools/kernels.d.ts')], {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, 'packages'),
    outDir,
  });
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const toTypes = relative(dirname(path), outDir).replaceAll('\\', '/');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      text
        .replace(/(['"])@craton\/([\w-]+)\1/g, `$1${toTypes}/$2/src/index.js$1`)
        .replace(/(['"])(\.\.?\/[^'"]+)\.ts\1/g, '$1$2.js$1'),
    );
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
