import { existsSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { messageOf } from 'craton';
import { type Bundle, bundleProject } from '../project/bundle-project.ts';
import { isGameFile } from '../project/own-craton.ts';
import { type Page, readPages } from '../project/pages.ts';
import { devHooks } from './hooks-plugin.ts';

/** An editor saves in several steps, and often several files at once. */
const SETTLE_MILLISECONDS = 60;

export type Build = { readonly pages: readonly Page[]; readonly bundle: Bundle } | { readonly problem: string };

export interface ProjectListener {
  onBuild(build: Build): void;
  /** By address. */
  onPublicChange(files: string[]): void;
}

/** A project that is bundled again whenever a file of its changes. */
export class LiveProject {
  current: Promise<Build>;
  readonly #root: string;
  readonly #listener: ProjectListener;
  readonly #watcher: FSWatcher;
  readonly #changed = new Set<string>();
  #timer: NodeJS.Timeout | undefined;

  constructor(root: string, listener: ProjectListener) {
    this.#root = root;
    this.#listener = listener;
    const ignored = (path: string): boolean => {
      const steps = relative(root, path).split(sep);
      return steps[0] === 'dist' || steps.some((step) => step === 'node_modules' || /^\.[^.]/.test(step));
    };
    this.#watcher = watch(root, { ignored, ignoreInitial: true, followSymlinks: false });
    this.#watcher.on('error', (error) =>
      listener.onBuild({ problem: `Cannot watch for changes: ${messageOf(error)}` }),
    );
    this.#watcher.on('all', (_, path) => {
      this.#changed.add(path);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#react(), SETTLE_MILLISECONDS);
    });
    this.current = new Promise<void>((ready) => this.#watcher.once('ready', () => ready())).then(() => this.#build());
  }

  /** Where in the game's own source a place in a bundle came from, as `file:line:column`. Lines and columns count from 1. */
  async sourceOf(address: string, line: number, column: number): Promise<string | undefined> {
    const build = await this.current;
    const map = 'bundle' in build ? build.bundle.files.get(`${address}.map`) : undefined;
    const found = map && new SourceMap(JSON.parse(new TextDecoder().decode(map))).findEntry(line - 1, column - 1);
    if (!found || !('originalSource' in found)) return undefined;
    const path = resolve(this.#root, address, '..', decodeURIComponent(found.originalSource));
    // A library's own source map can name files that are not there.
    return isGameFile(path) && existsSync(path)
      ? `${relative(this.#root, path)}:${found.originalLine + 1}:${found.originalColumn + 1}`
      : undefined;
  }

  close(): Promise<void> {
    return this.#watcher.close();
  }

  #react(): void {
    const folder = join(this.#root, 'public') + sep;
    const changed = [...this.#changed];
    this.#changed.clear();
    const files = changed.flatMap((path) =>
      path.startsWith(folder) ? [path.slice(folder.length).replaceAll(sep, '/')] : [],
    );
    if (files.length > 0) this.#listener.onPublicChange(files);
    this.current = this.current.then((build) => {
      const isPublicOnly =
        'bundle' in build && changed.every((path) => path.startsWith(folder) && !build.bundle.inputs.has(path));
      return isPublicOnly ? build : this.#build();
    });
  }

  async #build(): Promise<Build> {
    let build: Build;
    try {
      const pages = await readPages(this.#root);
      const bundle = await bundleProject(this.#root, pages, {
        splitting: true,
        sourcemap: 'linked',
        plugins: [devHooks],
      });
      this.#watcher.add([...bundle.inputs].filter((path) => isGameFile(path) && !path.startsWith(this.#root + sep)));
      build = { pages, bundle };
    } catch (error) {
      build = { problem: messageOf(error) };
    }
    this.#listener.onBuild(build);
    return build;
  }
}
