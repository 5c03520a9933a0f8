// Serves the demo on loopback. PORT chooses the port; by default it is 8080, or any free one if that is taken.
import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { build } from 'esbuild';

/** @type {typeof import('../cli/src/server.ts')} */
const { serveLocally } = await import(new URL('../../dist/cli/server.js', import.meta.url).href);

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.png': 'image/png' };
const folder = join(import.meta.dirname, 'public');
const { outputFiles } = await build({
  entryPoints: [join(import.meta.dirname, 'src/main.ts')],
  bundle: true,
  format: 'esm',
  sourcemap: 'inline',
  write: false,
  tsconfigRaw: {},
});

/** @type {import('../cli/src/server.ts').Route} */
async function route(path) {
  if (path === '/main.js') return { type: TYPES['.js'], body: outputFiles[0].contents };
  const name = path === '/' ? 'index.html' : path.slice(1);
  const names = (await readdir(folder, { recursive: true })).map((found) => found.replaceAll('\\', '/'));
  if (!names.includes(name) || !extname(name)) return undefined;
  return { type: TYPES[extname(name)] ?? 'application/octet-stream', body: await readFile(join(folder, name)) };
}

const { PORT } = process.env;
const { url } = await (PORT
  ? serveLocally(route, Number(PORT))
  : serveLocally(route, 8080).catch(() => serveLocally(route)));
console.log(`The demo is at ${url}`);
