import { fileURLToPath } from 'node:url';
import type { OpenedMap } from './maps.ts';
import type { MapListing } from './pages/fetch-map.ts';
import type { Reply } from './server.ts';

/** A page's script with the libraries that it imports, which are not part of the package's own bundle. */
export async function bundlePage(entry: URL, format: 'esm' | 'iife' = 'esm'): Promise<Reply> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    format,
    write: false,
    logLevel: 'silent',
  });
  return { type: 'text/javascript; charset=utf-8', body: outputFiles[0].contents };
}

export const html = (body: string): Reply => ({ type: 'text/html; charset=utf-8', body });

/** Serves a map's listing, and its files by their number in it: no request can name any other file. */
export async function mapRoute({ loaded, assets, project }: OpenedMap, path: string): Promise<Reply | undefined> {
  if (path === '/map.json') {
    const listing: MapListing = {
      main: loaded.url.href,
      project: project?.href,
      files: loaded.files.map(({ href }) => href),
    };
    return { type: 'application/json', body: JSON.stringify(listing) };
  }
  const file = loaded.files[Number(/^\/files\/(\d+)$/.exec(path)?.[1])];
  return file && { type: 'application/octet-stream', body: await assets.read(file) };
}
