// Loaded on demand, so that a game that changes no archive does not download a zip writer.
import { CratonError, messageOf } from '@craton/ecs-core';
import { unzipSync, zipSync } from 'fflate';

/** An archive is rewritten whole, in memory. */
const MAX_UNPACKED_BYTES = 500 * 1024 * 1024;

export function unpack(bytes: Uint8Array, label: string): Map<string, Uint8Array> {
  let total = 0;
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(bytes, { filter: ({ originalSize }) => (total += originalSize) <= MAX_UNPACKED_BYTES });
  } catch (cause) {
    throw new CratonError('file-malformed', `${label} is not a zip archive: ${messageOf(cause)}.`, { cause });
  }
  if (total <= MAX_UNPACKED_BYTES) return new Map(Object.entries(files));
  throw new CratonError('limit-exceeded', `${label} unpacks to more than ${MAX_UNPACKED_BYTES} bytes.`);
}

export function pack(files: Map<string, Uint8Array>): Uint8Array {
  return zipSync(Object.fromEntries([...files].map(([path, bytes]) => [path, new Uint8Array(bytes)])));
}
