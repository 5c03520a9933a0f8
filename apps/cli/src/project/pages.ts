import { existsSync, realpathSync, statSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { CratonError } from 'craton';
import { decodeText } from '@craton/ecs-core/internal';
import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';

/** A script or a style sheet of the project's that a page names. */
interface Entry {
  readonly path: string;
  readonly attribute: string;
  /** Where in the page's text the attribute lies, and where its tag starts. */
  readonly start: number;
  readonly end: number;
  readonly tagStart: number;
}

export interface Page {
  readonly name: string;
  readonly text: string;
  readonly entries: readonly Entry[];
  readonly warnings: readonly string[];
}

/** The address of an entry's bundle, and of the styles that it imports. */
export interface BuiltEntry {
  readonly address: string;
  readonly styles?: string;
}

const fileOf = (address: string): string => unescape(address.replace(/^\.?\/|[?#].*/g, ''));

function elementsIn(node: Tree.ParentNode): Tree.Element[] {
  return node.childNodes.flatMap((child) => ('tagName' in child ? [child, ...elementsIn(child)] : []));
}

function entryOf(root: string, page: string, { tagName, attrs, sourceCodeLocation: place }: Tree.Element): Entry[] {
  const valueOf = (wanted: string): string | undefined => attrs.find(({ name }) => name === wanted)?.value;
  const isScript = tagName === 'script' && valueOf('type') === 'module';
  if (!isScript && !(tagName === 'link' && valueOf('rel') === 'stylesheet')) return [];
  const attribute = isScript ? 'src' : 'href';
  const [address, span] = [valueOf(attribute), place?.attrs?.[attribute]];
  if (!address || !span || /^(\w+:|\/\/)/.test(address)) return [];
  const name = fileOf(address);
  const path = join(root, name);
  if (existsSync(path))
    return [
      {
        path: realpathSync.native(path),
        attribute,
        start: span.startOffset,
        end: span.endOffset,
        tagStart: place?.startOffset ?? 0,
      },
    ];
  if (existsSync(join(root, 'public', name))) return [];
  throw new CratonError('file-unreadable', `${page}:${span.startLine} names "${address}", but there is no such file.`);
}

/** Warns of a file that lies beside a page, where it is neither bundled nor served. */
function strayFiles(root: string, page: string, { attrs }: Tree.Element): string[] {
  const isStray = (name: string): boolean =>
    !/^[^/]*\.html$/.test(name) &&
    !existsSync(join(root, 'public', name)) &&
    existsSync(join(root, name)) &&
    statSync(join(root, name)).isFile();
  return attrs
    .filter(({ name, value }) => ['src', 'href', 'poster'].includes(name) && isStray(fileOf(value)))
    .map(({ value }) => `${page} names "${value}", which is not served. Move it to public/.`);
}

/** The HTML files at the top of a project. */
export async function readPages(root: string): Promise<Page[]> {
  const names = (await readdir(root).catch(() => [])).filter((name) => /^[^.].*\.html$/.test(name));
  if (!names.includes('index.html')) {
    throw new CratonError(
      'file-unreadable',
      `There is no index.html in "${root}". \`craton new DIR\` makes a project.`,
    );
  }
  return Promise.all(
    names.map(async (name) => {
      const text = decodeText(await readFile(join(root, name)));
      const elements = elementsIn(parse(text, { sourceCodeLocationInfo: true }));
      const entries = elements.map((element) => entryOf(root, name, element));
      const others = elements.filter((_, index) => entries[index].length === 0);
      return {
        name,
        text,
        entries: entries.flat(),
        warnings: others.flatMap((element) => strayFiles(root, name, element)),
      };
    }),
  );
}

const escaped = (address: string): string => encodeURI(address).replaceAll('&', '&amp;');

/** The page as it was written, but naming its bundles. `firstTag` goes before the first of them, or at the end. */
export function linkPage({ text, entries }: Page, builtOf: (path: string) => BuiltEntry, firstTag = ''): string {
  let [linked, at] = ['', 0];
  for (const { path, attribute, start, end, tagStart } of entries.toSorted((a, b) => a.start - b.start)) {
    const { address, styles } = builtOf(path);
    linked += text.slice(at, tagStart) + (at === 0 ? firstTag : '');
    if (styles) linked += `<link rel="stylesheet" href="${escaped(styles)}">`;
    linked += `${text.slice(tagStart, start)}${attribute}="${escaped(address)}"`;
    at = end;
  }
  return linked + text.slice(at) + (at === 0 ? firstTag : '');
}
