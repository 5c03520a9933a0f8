import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { CratonError } from '@craton/timer';
import type { Parser, Program } from 'assemblyscript';
import asc from 'assemblyscript/asc';
import { type Layout, readLayouts } from './layouts.ts';
import { prepare, readSignatures } from './syntax.ts';
import { wrapperOf } from './wrappers.ts';

// Every kernel works in its world's shared memory, so it may have no heap, stack or static data.
const FLAGS = [
  ...['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--noColors'],
  ...['--enable', 'simd', '--enable', 'threads'],
  ...['--importMemory', '--sharedMemory', '--noExportMemory', '--maximumMemory', '65536'],
];

/** What the WebAssembly, as text, must not have, and why. */
const FORBIDDEN = [
  [
    /^ \(data /m,
    "static data, which would overwrite the world's columns. Remove its strings, arrays and Math functions",
  ],
  [/^ \(global .* \(mut /m, 'a variable outside its functions, or a `new`. Keep state in a column'],
  [/^ \(import (?!"env" "memory")/m, 'an import from JavaScript, such as Math.random or console, which no worker has'],
] as const;

/** The compiler wants `.ts` at the end of every name. */
const asName = (name: string): string => name.replace(/(\.as)?\.ts$/, '.as');

/** A JavaScript module that describes each function of the file, and the text of every file that was read, by path. */
export async function compile(path: string, text: string): Promise<{ code: string; sources: Record<string, string> }> {
  const file = basename(path);
  const entry = `${file}.ts`;
  const signatures = readSignatures(text);
  const sources = { [path]: text };
  const outputs: Record<string, string | Uint8Array | null> = {};
  const refuse = (problem: string): CratonError => new CratonError('file-malformed', `The kernel ${path} ${problem}`);

  let layouts: Record<string, Layout> = {};
  const transform = {
    afterParse: (parser: Parser) => prepare(parser, entry),
    afterInitialize(program: Program): void {
      layouts = readLayouts(program);
    },
  };

  const { error, stderr } = await asc.main([`./${entry}`, '-o', 'binary', '-t', 'text', ...FLAGS], {
    async readFile(name) {
      if (name === entry) return [text, ...signatures.map(wrapperOf)].join('\n');
      const other = join(dirname(path), asName(name));
      const contents = other.endsWith('.as') ? await readFile(other, 'utf8').catch(() => null) : null;
      if (contents !== null) sources[other] = contents;
      return contents;
    },
    writeFile: (name, contents) => void (outputs[name] = contents),
    listFiles: () => [],
    transforms: [transform as unknown as NonNullable<asc.APIOptions['transforms']>[0]],
  });
  if (error) {
    const report = stderr.toString().replaceAll('.as.ts', '.as') || error.message;
    const hint = /types? .*'v128'/.test(report)
      ? 'A v128 is Floats. To use a number with one, write splat(number).'
      : '';
    throw refuse(`does not compile:\n${report}${hint}`);
  }
  if (signatures.length === 0) throw refuse('exports no function. Write `export function` before one.');
  const takesVector = signatures.find(({ loop, parameters }) => !loop && Object.values(parameters).includes('Floats'));
  if (takesVector) throw refuse(`exports ${takesVector.name}, which is no loop, and so cannot take Floats. Use f32.`);
  for (const [pattern, problem] of FORBIDDEN) if (pattern.test(String(outputs.text))) throw refuse(`has ${problem}.`);

  const module = { file, wasm: Buffer.from(outputs.binary as Uint8Array).toString('hex') };
  const members = signatures.map(
    (signature) => `${signature.name}: { kind: 'kernel-function', module, ${JSON.stringify(signature).slice(1)}`,
  );
  const statements = [
    `const module = ${JSON.stringify(module)};`,
    `export const layouts = ${JSON.stringify(layouts)};`,
    `export default {\n${members.join(',\n')}\n};\n`,
  ];
  return { code: statements.join('\n'), sources };
}
