import { createHash } from 'node:crypto';
import { readFile, realpath } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { type Build, LiveProject } from '../dev/live-project.ts';
import { bundlePage, html } from '../map-server.ts';
import type { DevMessage } from '../pages/dev/messages.ts';
import { type BuiltEntry, linkPage, readPages } from '../project/pages.ts';
import { publicPath } from '../project/public-files.ts';
import { announce, fileReply, openEvents, type Reply, type Route, serveLocally } from '../server.ts';
import { printableLines } from '../terminal.ts';

const USUAL_PORT = 8080;

function pagesOf(build: Build, firstTag = ''): Map<string, string> {
  if ('problem' in build) return new Map();
  const builtOf = (path: string): BuiltEntry => build.bundle.entries.get(path) as BuiltEntry;
  return new Map(build.pages.map((page) => [page.name, linkPage(page, builtOf, firstTag)]));
}

/** A page reloads when the version is no longer its own. Bundles have their hashes in their names. */
function stateOf(build: Build): DevMessage {
  if ('problem' in build) return { problem: build.problem };
  return {
    version: createHash('sha256')
      .update(JSON.stringify([...pagesOf(build)]))
      .digest('hex')
      .slice(0, 16),
  };
}

function pageReply(build: Build, name: string): Reply | undefined {
  const client = `<script src="/.craton/client.js" data-version="${stateOf(build).version ?? ''}"></script>`;
  if ('problem' in build) return html(`<!doctype html><title>Error</title><link rel="icon" href="data:,">${client}`);
  const page = pagesOf(build, client).get(name);
  return page === undefined ? undefined : html(page);
}

export async function dev(folder: string, { port, open }: { port?: number; open: boolean }): Promise<void> {
  const root = await realpath(folder).catch(() => resolve(folder));
  if (!(await readFile(resolve(root, 'index.html')).catch(() => undefined))) await readPages(root);
  const client = await bundlePage(new URL('../pages/dev/client.js', import.meta.url), 'iife');
  const listeners = new Set<ServerResponse>();
  const send = (message: DevMessage, to: Iterable<ServerResponse> = listeners): void => {
    for (const listener of to) listener.write(`data: ${JSON.stringify(message)}\n\n`);
  };
  /** A change to a file that no page has asked for, such as an editor's backup, is passed over. */
  const requested = new Set<string>();
  const project = new LiveProject(root, {
    onBuild(build) {
      const notes = 'problem' in build ? [build.problem] : build.bundle.warnings.map((text) => `warning: ${text}`);
      for (const note of notes) console.error(`craton: ${printableLines(note)}`);
      send(stateOf(build));
    },
    onPublicChange: (files) => send({ files: files.filter((file) => requested.has(file)) }),
  });

  const route: Route = async (path, response) => {
    const address = decodeURIComponent(path.slice(1)) || 'index.html';
    if (address === '.craton/client.js') return client;
    const build = await project.current;
    if (address === '.craton/events') {
      openEvents(response, listeners);
      send(stateOf(build), [response]);
      return null;
    }
    const [, script, line, column] = /^\.craton\/source\/(.+):(\d+):(\d+)$/.exec(address) ?? [];
    if (script)
      return {
        type: 'text/plain; charset=utf-8',
        body: (await project.sourceOf(script, Number(line), Number(column))) ?? '',
      };
    const built = 'bundle' in build ? build.bundle.files.get(address) : undefined;
    if (built) return fileReply(address, built);
    const page = /^[^/]+\.html$/.test(address) ? pageReply(build, address) : undefined;
    if (page) return page;
    requested.add(address);
    const file = await publicPath(root, address);
    const bytes = file === undefined ? undefined : await readFile(file).catch(() => undefined);
    return bytes && fileReply(address, bytes);
  };
  const serving =
    port === undefined ? serveLocally(route, USUAL_PORT).catch(() => serveLocally(route)) : serveLocally(route, port);
  const server = await serving.catch(async (error: unknown) => {
    await project.close();
    throw error;
  });
  await project.current;
  await announce(`The game is at ${server.url}`, server.url, open);
}
