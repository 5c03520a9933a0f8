// A key is a path, not a URL: "a b#1.png" names that file in Node and in a browser alike, so worlds hash the same.

const HAS_SCHEME = /^(https?|file|data|blob):/i;
const WINDOWS_DRIVE = /^[a-z]:\//i;

/** Node's modules, reached without an import that a browser's bundler would trip on. */
export function nodeModule<T>(name: string): T | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as T | undefined;
}

/** The page's address, or in Node the working directory. */
export function defaultBase(): URL {
  const url = nodeModule<typeof import('node:url')>('node:url');
  if (url) return url.pathToFileURL(`${process.cwd()}/`);
  return new URL(globalThis.document?.baseURI ?? globalThis.location.href);
}

/** Resolves a path, with either kind of slash and any characters, or an absolute URL. */
export function resolvePath(path: string, base: URL): URL {
  if (HAS_SCHEME.test(path)) return new URL(path);
  const slashed = path.replaceAll('\\', '/');
  const escaped = slashed.toWellFormed().split('/').map(encodeURIComponent).join('/');
  if (base.protocol === 'file:' && WINDOWS_DRIVE.test(slashed))
    return new URL(`file:///${escaped.replace('%3A', ':')}`);
  return new URL(escaped, base);
}

/** Resolves what a user passes to a loader: a URL in a browser, a path in Node. */
export function resolveSource(source: string | URL, base: URL): URL {
  if (typeof source !== 'string') return new URL(source.href);
  return base.protocol === 'file:' ? resolvePath(source, base) : new URL(source, base);
}

function unescape(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The path that leads from `base` to `url`, or the whole URL where no path does. */
export function relativePath(url: URL, base: URL): string {
  const sameSite = url.protocol === base.protocol && url.host === base.host;
  if (!sameSite || url.search !== '' || !url.pathname.startsWith('/')) return url.href;
  const from = base.pathname.split('/').slice(0, -1).map(unescape);
  const to = url.pathname.split('/').map(unescape);
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** A location as an error shows it. */
export function describeLocation(url: URL): string {
  if (url.protocol === 'data:') return 'embedded data';
  if (url.protocol !== 'file:') return url.href;
  const relative = relativePath(url, defaultBase());
  // No path leads from a page to a disk.
  const isFar = relative.startsWith('../') || relative.startsWith('file:///');
  return isFar ? unescape(url.pathname).replace(/^\/(?=[a-z]:)/i, '') : relative;
}

/** For a URL that leads into a zip file, the zip's own URL and the path inside it. */
export function splitAtArchive(url: URL): { archive: URL; path: string } | undefined {
  const [, outer, inner] = /^(\/.*?\.zip)\/(.*)$/i.exec(url.pathname) ?? [];
  if (outer === undefined || url.protocol === 'data:') return undefined;
  const archive = new URL(url);
  archive.pathname = outer;
  return { archive, path: unescape(inner) };
}
