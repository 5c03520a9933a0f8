import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, scratchFolder } from '../support/files.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const folder = scratchFolder();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A block that follows `<!-- from PATH -->` quotes that file. */
function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^(?:<!-- from (\S+) -->\n\n)?```(\S*)\n([^]*?)^```$/gm)].map(
    ({ 1: from, 2: language, 3: code, index }) => ({
      ...{ page, from, language, code },
      line: text.slice(0, index).split('\n').length + (from ? 2 : 0),
    }),
  );
}
const BLOCKS = PAGES.flatMap(blocksOf);

/** A page as one module, line for line: each snippet sees those above it, and may declare their names again. */
function moduleOf(page) {
  const lines = read(page)
    .split('\n')
    .map(() => '');
  const imports = new Set();
  const blocks = BLOCKS.filter((block) => block.page === page && block.language === 'ts' && !block.from);
  for (const { code, line } of blocks) {
    const body = code.replace(/^import (type )?(\{[^}]*\}|\w+) from (\S+);/gm, (whole, type = '', names, source) => {
      for (const name of names
        .match(/[\w ]+/g)
        .map((found) => found.trim())
        .filter(Boolean)) {
        imports.add(
          names.startsWith('{') ? `import { ${type}${name} } from ${source};` : `import ${name} from ${source};`,
        );
      }
      return whole.replace(/./g, '');
    });
    lines[line - 1] = '{';
    body
      .replace(/^export (default )?/gm, '')
      .split('\n')
      .forEach((text, index) => (lines[line + index] = text));
  }
  return `${lines.join('\n')}\n${'}'.repeat(blocks.length)}\n${[...imports].join('\n')}\nexport {};\n`;
}

test('every block says what language it is in, and code is TypeScript or a kernel', () => {
  expect(BLOCKS.length).toBeGreaterThan(50);
  expect(BLOCKS.filter(({ language }) => !['ts', 'as', 'sh', 'text', 'html', 'json'].includes(language))).toEqual([]);
});

test('every snippet compiles against the built package', () => {
  for (const page of PAGES) folder.write(`${page}.ts`, moduleOf(page));
  folder.write('docs/classes.ts', read('apps/cli/starter/src/classes.ts'));
  const { exports } = JSON.parse(read('package.json'));
  const paths = Object.entries(exports).flatMap(([name, { types }]) =>
    types ? [[`craton${name.slice(1)}`, [join(ROOT, types)]]] : [],
  );
  const others = {
    tone: [join(ROOT, 'node_modules/tone')],
    vite: [join(ROOT, 'tests/node_modules/vite/dist/node/index.d.ts')],
  };
  folder.write('tsconfig.json', {
    compilerOptions: {
      ...{
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        target: 'es2023',
        module: 'preserve',
        allowImportingTsExtensions: true,
      },
      ...{
        types: ['node'],
        typeRoots: [join(ROOT, 'node_modules/@types')],
        paths: { ...Object.fromEntries(paths), ...others },
      },
    },
    files: [
      ...PAGES.map((page) => `${page}.ts`),
      join(ROOT, 'tests/docs/given.d.ts'),
      join(ROOT, 'dist/kernel-files.d.ts'),
    ],
  });
  let errors = '';
  try {
    execFileSync(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd: folder.path });
  } catch ({ stdout }) {
    errors = String(stdout).replaceAll('.md.ts', '.md');
  }
  expect(errors).toBe('');
});

test('every kernel compiles', () => {
  const files = BLOCKS.filter(({ language, from }) => language === 'as' && !from).map(({ code }, index) =>
    folder.write(`${index}.as`, code),
  );
  const script = `import { compileKernel } from 'craton/kernels'; for (const file of process.argv.slice(1)) console.log((await compileKernel(file)).code);`;
  expect(
    String(execFileSync(process.execPath, ['--input-type=module', '-e', script, ...files], { cwd: ROOT })),
  ).toContain('kernel-function');
});

test('every quotation is in its file', () => {
  const quotations = BLOCKS.filter(({ from }) => from);
  const bare = (text) => text.replace(/^ +/gm, '');
  expect(quotations.length).toBeGreaterThan(0);
  expect(quotations.filter(({ from, code }) => !bare(read(from)).includes(bare(code)))).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    (read(page).match(/^#+ .*/gm) ?? []).map((line) =>
      line
        .replace(/^#+ |[^\w -]/g, '')
        .toLowerCase()
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```[^]*?^```$|`[^`\n]*`/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
