import { check, CratonError, messageOf } from '@craton/timer';
import type { Archive } from './archive.ts';
import {
  defaultBase,
  describeLocation,
  relativePath,
  resolvePath,
  resolveSource,
  splitAtArchive,
} from './locations.ts';
import { listFolder, readBytes, readFromSource } from './read-bytes.ts';

/** A key, which is a path from the asset root, or an absolute URL. A path may lead into a zip: `art.zip/hero.png`. */
export type AssetSource = string | URL;

/** How one kind of file is decoded. The result is cached and shared, so it should not be changed. */
export interface AssetType<T> {
  /** What errors call it, such as "map". */
  readonly name: string;
  /** What it throws is reported under the file's name; a RangeError that says "limit", as `limit-exceeded`. */
  decode(bytes: Uint8Array, url: URL, assets: Assets): T | Promise<T>;
}

export interface LoadProgress {
  /** Reads that have ended, well or not, and reads that have begun. A file can lead to more. */
  readonly done: number;
  readonly total: number;
  readonly bytes: number;
}

export interface ReadOptions {
  /** What referred to the file, for errors. */
  readonly referrer?: string;
  /** What errors call the file; "file" by default. */
  readonly kind?: string;
}

export interface LoadAssetOptions extends Pick<ReadOptions, 'referrer'> {
  /** False decodes afresh and keeps nothing, for a result that the caller will own. */
  readonly cache?: boolean;
}

/** Files that are neither on disk nor on a server, such as those dropped on a page. */
export interface FileSource {
  /** Undefined if there is no such file. */
  read(url: URL): Promise<Uint8Array | undefined>;
  /** The names of the files in a folder. */
  list(folder: URL): Promise<string[]>;
}

export interface AssetsOptions {
  /** The folder that keys are relative to; by default the page's, or in Node the working directory. */
  readonly root?: string | URL;
  /** Takes the place of the disk and the network, so that neither is touched. */
  readonly files?: FileSource;
}

const MAX_FILE_BYTES = 500 * 1024 * 1024;
/** A tileset can be thousands of images, and a process may hold only so many files open. */
const MAX_OPEN_READS = 32;

const archiveAsset: AssetType<Archive> = {
  name: 'zip archive',
  decode: async (bytes) => new (await import('./archive.ts')).Archive(bytes),
};

/** Reading past the end of a damaged file throws a RangeError too, so the word is what marks a limit. */
const isOverLimit = (thrown: unknown): boolean =>
  (thrown as Error | null)?.name === 'RangeError' && messageOf(thrown).includes('limit');

function failure(verb: string, url: URL, { kind = 'file', referrer }: ReadOptions, cause: unknown): CratonError {
  const code = cause instanceof CratonError ? cause.code : isOverLimit(cause) ? 'limit-exceeded' : 'file-malformed';
  const from = referrer ? `, which ${referrer} refers to` : '';
  const reason = messageOf(cause).replace(/\.$/, '');
  return new CratonError(code, `Cannot ${verb} the ${kind} "${describeLocation(url)}"${from}: ${reason}.`, { cause });
}

/** Loads files by path or URL, and keeps what it has decoded. It holds no game state. */
export class Assets {
  readonly root: URL;
  readonly #files: FileSource | undefined;
  readonly #decoded = new Map<string, Map<AssetType<unknown>, Promise<unknown>>>();
  readonly #provided = new Map<string, Uint8Array>();
  readonly #listeners = new Set<(progress: LoadProgress) => void>();
  readonly #waiting: (() => void)[] = [];
  #openReads = 0;
  #progress: LoadProgress = { done: 0, total: 0, bytes: 0 };

  /** @internal */
  constructor(root: URL, files?: FileSource) {
    this.root = root;
    this.#files = files;
  }

  get progress(): LoadProgress {
    return this.#progress;
  }

  /** Returns the way to stop listening. */
  onProgress(listener: (progress: LoadProgress) => void): () => void {
    check.callback('assets.onProgress', 'listener', listener);
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  urlOf(source: AssetSource): URL {
    if (typeof source !== 'string' && typeof source?.href === 'string') return source;
    check.text('assets', 'the path or URL', source as string);
    return resolvePath(source as string, this.root);
  }

  keyOf(source: AssetSource): string {
    return relativePath(this.urlOf(source), this.root);
  }

  /** Reads and decodes a file once; later calls share the result. A failure is not kept, so it can be retried. */
  async load<T>(source: AssetSource, type: AssetType<T>, options: LoadAssetOptions = {}): Promise<T> {
    const { referrer, cache = true } = options;
    const url = this.urlOf(source);
    check.callback('assets.load', 'type.decode', type?.decode);
    if (!cache) return this.#decode(url, type, { kind: type.name, referrer });
    const key = this.keyOf(url);
    const byType = this.#decoded.get(key) ?? new Map<AssetType<unknown>, Promise<unknown>>();
    this.#decoded.set(key, byType);
    let result = byType.get(type) as Promise<T> | undefined;
    if (!result) {
      byType.set(type, (result = this.#decode(url, type, { kind: type.name, referrer })));
      result.catch(() => byType.delete(type));
    }
    return result;
  }

  /** A file's bytes, read afresh. */
  async read(source: AssetSource, options: ReadOptions = {}): Promise<Uint8Array> {
    const url = this.urlOf(source);
    const provided = this.#provided.get(this.keyOf(url));
    if (provided) return provided;
    this.#advance(0, 1, 0);
    try {
      return await this.#readFromAnywhere(url);
    } catch (cause) {
      throw failure('read', url, options, cause);
    } finally {
      this.#advance(1, 0, 0);
    }
  }

  /** The files in a folder on disk, or all below a folder of provided files or in an archive. HTTP cannot list. */
  async list(folder: AssetSource): Promise<string[]> {
    const url = this.urlOf(folder);
    const provided = [...this.#provided.keys()].map((key) => relativePath(this.urlOf(key), url));
    const below = provided.filter((path) => !/^(\.\.\/|\w+:)/.test(path));
    try {
      const inside = await this.#findArchive(url);
      if (!inside && below.length > 0)
        return [...new Set([...below, ...(await this.#listFolder(url).catch(() => []))])].sort();
      if (!inside) return (await this.#listFolder(url)).toSorted();
      const { archive, path } = inside;
      return archive.paths.flatMap((entry) => (entry.startsWith(path) ? [entry.slice(path.length)] : [])).sort();
    } catch (cause) {
      throw failure('list', url, { kind: 'folder' }, cause);
    }
  }

  /** Makes these bytes stand for a file, whether or not it exists. */
  provide(source: AssetSource, bytes: Uint8Array): void {
    if (!ArrayBuffer.isView(bytes)) check.fail('assets.provide', 'bytes', 'a Uint8Array', bytes);
    if (this.#provided.get(this.keyOf(source)) !== bytes) this.forget(source);
    this.#provided.set(this.keyOf(source), bytes);
  }

  isProvided(source: AssetSource): boolean {
    return this.#provided.has(this.keyOf(source));
  }

  /** Drops what is kept for a file, or with no argument for all, so that the next load reads it again. */
  forget(source?: AssetSource): void {
    for (const kept of [this.#decoded, this.#provided]) {
      if (source === undefined) kept.clear();
      else kept.delete(this.keyOf(source));
    }
  }

  async #decode<T>(url: URL, type: AssetType<T>, options: ReadOptions): Promise<T> {
    const bytes = await this.read(url, options);
    try {
      return await type.decode(bytes, url, this);
    } catch (cause) {
      // A decoder's own CratonError already names its file.
      throw cause instanceof CratonError ? cause : failure('decode', url, options, cause);
    }
  }

  #listFolder(url: URL): Promise<string[]> {
    return this.#files ? this.#files.list(url) : listFolder(url);
  }

  async #findArchive(url: URL): Promise<{ archive: Archive; path: string } | undefined> {
    const split = splitAtArchive(url);
    try {
      return split && { archive: await this.load(split.archive, archiveAsset), path: split.path };
    } catch (error) {
      // It may be a folder whose name ends in .zip.
      if ((error as CratonError).code === 'file-unreadable') return undefined;
      throw error;
    }
  }

  async #readFromAnywhere(url: URL): Promise<Uint8Array> {
    const inside = await this.#findArchive(url);
    if (inside) {
      const bytes = inside.archive.read(inside.path, MAX_FILE_BYTES);
      if (!bytes) throw new CratonError('file-unreadable', 'the archive has no such file');
      return bytes;
    }
    if (this.#openReads++ >= MAX_OPEN_READS) await new Promise<void>((resume) => this.#waiting.push(resume));
    try {
      const onBytes = (count: number): void => this.#advance(0, 0, count);
      if (this.#files && url.protocol !== 'data:')
        return await readFromSource(this.#files, url, MAX_FILE_BYTES, onBytes);
      return await readBytes(url, MAX_FILE_BYTES, onBytes);
    } finally {
      this.#openReads--;
      this.#waiting.shift()?.();
    }
  }

  #advance(done: number, total: number, bytes: number): void {
    const before = this.#progress;
    this.#progress = { done: before.done + done, total: before.total + total, bytes: before.bytes + bytes };
    for (const listener of this.#listeners) listener(this.#progress);
  }
}

/** A loader of its own, for use before or without a game. Each game has one, as `game.assets`. */
export function createAssets(options: AssetsOptions = {}): Assets {
  check.options('createAssets', options, ['root', 'files']);
  const { files } = options;
  if (files !== undefined) {
    check.callback('createAssets', 'files.read', files?.read);
    check.callback('createAssets', 'files.list', files.list);
  }
  if (options.root === undefined) return new Assets(new URL('.', defaultBase()), files);
  const root = resolveSource(options.root, defaultBase());
  if (!root.pathname.endsWith('/')) root.pathname += '/';
  return new Assets(root, files);
}
