import { existsSync } from 'node:fs';
import { lstat, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { CratonError, messageOf } from 'craton';
import { createTar } from 'nanotar';
import { CRATON_FOLDER } from '../project/own-craton.ts';
import { printable, warn } from '../terminal.ts';

type Files = Map<string, string | Uint8Array>;

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

async function filesBelow(folder: string, from = folder): Promise<Files> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  const files: Files = new Map();
  for (const path of paths.sort()) files.set(relative(from, path).replaceAll(sep, '/'), await readFile(path));
  return files;
}

/** This very Craton as a tarball, so that the project installs anywhere, though Craton is on no registry. */
async function packCraton(): Promise<{ file: string; tarball: Uint8Array; tools: Record<string, string> }> {
  const { scripts: _, ...manifest } = JSON.parse(await readFile(join(CRATON_FOLDER, 'package.json'), 'utf8'));
  const files: Files = new Map([['package.json', json(manifest)]]);
  for (const name of ['README.md', 'LICENSE']) files.set(name, await readFile(join(CRATON_FOLDER, name)));
  for (const folder of manifest.files) {
    for (const [name, data] of await filesBelow(join(CRATON_FOLDER, folder), CRATON_FOLDER)) files.set(name, data);
  }
  const tar = createTar(
    [...files].map(([name, data]) => ({ name: `package/${name}`, data, attrs: { mode: '644', mtime: 0 } })),
  );
  const { devDependencies } = manifest;
  const tools = { '@types/node': devDependencies['@types/node'], typescript: devDependencies.typescript };
  return { file: `vendor/craton-${manifest.version}.tgz`, tarball: gzipSync(tar), tools };
}

async function projectFiles(title: string): Promise<Files> {
  const { file, tarball, tools } = await packCraton();
  const manifest = {
    name: title
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^(craton)?$/, 'game'),
    private: true,
    type: 'module',
    scripts: {
      dev: 'craton dev',
      build: 'craton build',
      test: 'craton test',
      check: 'tsc',
      types: 'craton types src/classes.ts -o public/game.tiled-project',
    },
    dependencies: { craton: `file:${file}` },
    devDependencies: tools,
  };
  const files = await filesBelow(join(CRATON_FOLDER, 'dist/starter'));
  const escaped = title.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return files
    .set(
      'index.html',
      String(files.get('index.html')).replace('<title>Game<', () => `<title>${escaped}<`),
    )
    .set('package.json', json(manifest))
    .set('.gitignore', 'node_modules/\ndist/\n*.tiled-session\n')
    .set(file, tarball);
}

export async function newProject(folder: string): Promise<void> {
  const files = await projectFiles(basename(resolve(folder)));
  const refuse = (why: string): CratonError =>
    new CratonError('file-unwritable', `Cannot make a project in "${folder}": ${why}.`);
  const taken: string[] = [];
  for (const name of files.keys()) {
    const found = await lstat(join(folder, name)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT')
        throw refuse(error.code === 'ENOTDIR' ? `a file is in the way of ${name}` : error.message);
    });
    if (found) taken.push(name);
  }
  if (taken.length > 0) throw refuse(`it already has ${taken.join(', ')}. Nothing was written; choose an empty folder`);

  try {
    for (const [name, contents] of files) {
      await mkdir(dirname(join(folder, name)), { recursive: true });
      await writeFile(join(folder, name), contents, { flag: 'wx' });
    }
  } catch (cause) {
    throw refuse(messageOf(cause));
  }
  if (!existsSync(join(CRATON_FOLDER, 'dist/ecs-core/index.d.ts'))) {
    warn('this Craton was built without types, so the game has none. Run `npm run build` in it, and start again.');
  }
  const place = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
  const steps = [...(relative('', folder) ? [`cd ${printable(place)}`] : []), 'npm install', 'npm run dev'];
  console.log(`Made a game in ${printable(folder)}. To play it:\n\n  ${steps.join('\n  ')}`);
}
