import { CratonError, messageOf } from '@craton/timer';
import type { FileSource } from './assets.ts';
import { nodeModule } from './locations.ts';

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission was denied',
};

export function checkSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new CratonError('limit-exceeded', `it is larger than the limit of ${limit} bytes`);
}

async function readFile(url: URL, limit: number): Promise<Uint8Array> {
  const files = nodeModule<typeof import('node:fs/promises')>('node:fs/promises');
  if (!files) throw new Error('a page cannot read file: addresses; serve the game over HTTP');
  const stats = await files.stat(url);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  checkSize(stats.size, limit);
  const { buffer, byteOffset, length } = await files.readFile(url);
  return new Uint8Array(buffer, byteOffset, length);
}

async function download(url: URL, limit: number, onBytes: (count: number) => void): Promise<Uint8Array> {
  const response = await fetch(url);
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    checkSize(Number(response.headers.get('content-length')), limit);
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      checkSize((length += chunk.value.length), limit);
      chunks.push(chunk.value);
      onBytes(chunk.value.length);
    }
  } catch (error) {
    reader?.cancel().catch(() => undefined);
    throw error;
  }
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** Reads a file or a URL. What it throws says why, and leaves naming the file to the caller. */
export async function readBytes(url: URL, limit: number, onBytes: (count: number) => void): Promise<Uint8Array> {
  try {
    if (url.protocol !== 'file:') return await download(url, limit, onBytes);
    const bytes = await readFile(url, limit);
    onBytes(bytes.length);
    return bytes;
  } catch (cause) {
    if (cause instanceof CratonError) throw cause;
    const { code = '', cause: inner } = cause as { code?: string; cause?: unknown };
    throw new CratonError('file-unreadable', SYSTEM_ERRORS[code] ?? messageOf(inner ?? cause), { cause });
  }
}

/** As `readBytes`, from a source of the caller's. */
export async function readFromSource(
  files: FileSource,
  url: URL,
  limit: number,
  onBytes: (count: number) => void,
): Promise<Uint8Array> {
  const bytes = await files.read(url).catch((cause: unknown) => {
    throw new CratonError('file-unreadable', messageOf(cause), { cause });
  });
  if (!bytes) throw new CratonError('file-unreadable', SYSTEM_ERRORS.ENOENT);
  checkSize(bytes.length, limit);
  onBytes(bytes.length);
  return bytes;
}

export async function listFolder(url: URL): Promise<string[]> {
  const files =
    url.protocol === 'file:' ? nodeModule<typeof import('node:fs/promises')>('node:fs/promises') : undefined;
  if (!files)
    throw new CratonError('file-unreadable', 'a folder cannot be listed over HTTP; pack it with `craton pack`');
  return (await files.readdir(url, { withFileTypes: true }))
    .filter((entry) => !entry.isDirectory())
    .map(({ name }) => name);
}
