import { unwatchFile, watchFile } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { fileURLToPath } from 'node:url';
import { messageOf } from 'craton';
import { splitAtArchive } from '@craton/ecs-core/internal';
import { bundlePage, html, mapRoute } from '../map-server.ts';
import { type OpenedMap, openMap } from '../maps.ts';
import { VIEW_HTML } from '../pages/view-html.ts';
import { announce, openEvents, serveLocally } from '../server.ts';
import { printable, warn } from '../terminal.ts';

/** Polling sees a file that is replaced by a rename, as Tiled's are, on every platform. */
const POLL_MILLISECONDS = 250;
const RETRY_MILLISECONDS = 1000;

/** A map that is loaded again when any of its files changes. */
class WatchedMap {
  current: Promise<OpenedMap>;
  readonly #open: () => Promise<OpenedMap>;
  readonly #onChange: () => void;
  #watched: string[] = [];
  #problem: string | undefined;
  #retry: NodeJS.Timeout | undefined;

  constructor(opened: OpenedMap, open: () => Promise<OpenedMap>, onChange: () => void) {
    this.current = Promise.resolve(opened);
    this.#open = open;
    this.#onChange = onChange;
    this.#watch(opened);
  }

  readonly #reload = (): void => {
    clearTimeout(this.#retry);
    const attempt = (this.current = this.#open());
    attempt.then(
      (opened) => {
        if (attempt !== this.current) return;
        this.#problem = undefined;
        this.#watch(opened);
        this.#onChange();
      },
      (error: unknown) => {
        if (attempt !== this.current) return;
        // The fault may be in a file that is not watched yet, such as an image that has still to be copied in.
        this.#retry = setTimeout(this.#reload, RETRY_MILLISECONDS);
        if (this.#problem === messageOf(error)) return;
        warn((this.#problem = messageOf(error)));
        this.#onChange();
      },
    );
  };

  #watch({ loaded }: OpenedMap): void {
    const paths = [...new Set(loaded.files.map((file) => fileURLToPath(splitAtArchive(file)?.archive ?? file)))];
    for (const path of this.#watched) if (!paths.includes(path)) unwatchFile(path, this.#reload);
    for (const path of paths)
      if (!this.#watched.includes(path)) watchFile(path, { interval: POLL_MILLISECONDS }, this.#reload);
    this.#watched = paths;
    loaded.warnings.forEach(warn);
  }
}

export async function view(
  path: string,
  { port, open, project }: { port?: number; open: boolean; project?: string },
): Promise<void> {
  const load = (): Promise<OpenedMap> => openMap(path, { project });
  const opened = await load();
  const script = await bundlePage(new URL('../pages/view-page.js', import.meta.url));
  const listeners = new Set<ServerResponse>();
  const server = await serveLocally(async (route, response) => {
    if (route === '/') return html(VIEW_HTML);
    if (route === '/page.js') return script;
    if (route !== '/changes')
      return route === '/map.json' || route.startsWith('/files/') ? mapRoute(await map.current, route) : undefined;
    openEvents(response, listeners);
    return null;
  }, port);
  const map = new WatchedMap(opened, load, () => listeners.forEach((listener) => listener.write('data: changed\n\n')));

  await announce(`Showing ${printable(path)} at ${server.url}`, server.url, open);
}
