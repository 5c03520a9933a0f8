import { messageOf } from '@craton/ecs-core';
import { decodeText } from '@craton/ecs-core/internal';
import { malformed, MAP_LIMITS, overLimit } from './faults.ts';
import { readElement } from './from-xml.ts';
import { parseXml } from './xml.ts';

export type FileKind = 'map' | 'tileset' | 'template' | 'world' | 'project';

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
}

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAP_LIMITS.nesting) overLimit([], 'its values nest too deeply', MAP_LIMITS.nesting);
  for (const [key, inner] of Object.entries(value)) {
    // Cells are checked as they are decoded; a second walk over millions of them would double the load time.
    if (!(key === 'data' && Array.isArray(inner) && 'width' in value)) checkNesting(inner, depth + 1);
  }
}

function parseJson(text: string): Record<string, unknown> {
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    malformed([], `the JSON breaks off or is malformed: ${messageOf(cause)}`);
  }
  checkNesting(json, 1);
  return json;
}

function kindOfJson(json: Record<string, unknown>): unknown {
  if (json.type !== undefined) return json.type;
  if ('layers' in json || 'orientation' in json) return 'map';
  return 'maps' in json || 'patterns' in json ? 'world' : undefined;
}

/** Reads XML or JSON, told apart by content and never by extension. `kind` is what the file says that it is. */
export function parseFile(bytes: Uint8Array): { kind: unknown; root: Record<string, unknown> } {
  const text = decodeText(bytes, declaredEncoding(bytes)).trimStart();
  if (text.startsWith('<')) {
    const root = parseXml(text);
    return { kind: root.tag, root: readElement(root) };
  }
  if (!text.startsWith('{')) malformed([], text === '' ? 'it is empty' : 'it is neither XML nor a JSON object');
  const root = parseJson(text);
  return { kind: kindOfJson(root), root };
}

export function expectKind(found: unknown, kind: FileKind): void {
  if (found === undefined || found === kind) return;
  const hint = found === 'html' ? ' (a server may have sent a page in place of a missing file)' : '';
  malformed([], `it holds a ${JSON.stringify(found)}, not a Tiled ${kind}${hint}`);
}

export function parseAs(bytes: Uint8Array, kind: FileKind): Record<string, unknown> {
  const file = parseFile(bytes);
  expectKind(file.kind, kind);
  return file.root;
}
