import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { rewriteImports } from './emit-modules.mjs';
import { PACKAGES } from './packages.mjs';

/**
 * Writes a declaration for each module of the packages, in a folder for each package.
 * @param {string} root
 * @param {string} outDir
 * @param {Record<string, string>} entries
 */
export function emitTypes(root, outDir, entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = [
    ...PACKAGES.map(({ folder }) => join(root, 'packages', folder, 'src/index.ts')),
    join(root, 'tools/kernel-files.d.ts'),
  ];
  const emitting = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(root, 'packages'),
    outDir,
  };
  const { diagnostics } = ts.createProgram(sources, { ...options, ...emitting }).emit(undefined, (path, text) => {
    const [folder, , ...rest] = relative(outDir, path).split(sep);
    const outFile = join(outDir, folder, ...rest);
    mkdirSync(dirname(outFile), { recursive: true });
    writeFileSync(outFile, rewriteImports(text, outFile, entries));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
