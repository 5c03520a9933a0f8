// Loaded on demand, so that a game with no archives does not download a zip reader.
import crc32 from 'crc-32';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { checkSize } from './read-bytes.ts';

/** A zip file, whose entries are inflated one at a time and never past the size that they declare. */
export class Archive {
  readonly #bytes: Uint8Array;
  /** By path with forward slashes. */
  readonly #entries = new Map<string, { name: string; size: number; checksum: number | undefined }>();

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    const checksums = checksumsOf(bytes);
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        this.#entries.set(pathOf(name), { name, size: originalSize, checksum: checksums.next().value });
        return false;
      },
    });
  }

  get paths(): string[] {
    return [...this.#entries.keys()].filter((path) => !path.endsWith('/'));
  }

  read(path: string, limit: number): Uint8Array | undefined {
    const entry = this.#entries.get(path.normalize());
    if (!entry) return undefined;
    checkSize(entry.size, limit);
    const [bytes] = Object.values(unzipSync(this.#bytes, { filter: ({ name }) => name === entry.name }));
    if (entry.checksum !== undefined && entry.checksum !== crc32.buf(bytes))
      throw new Error('it is damaged in the archive: its checksum is wrong');
    return bytes;
  }
}

const DIRECTORY_END = 0x0605_4b50;
const DIRECTORY_ENTRY = 0x0201_4b50;

/** Each entry's CRC-32 in the directory's order, which fflate neither checks nor gives. A ZIP64 file may yield none. */
function* checksumsOf({ buffer, byteOffset, length }: Uint8Array): Generator<number, undefined> {
  const view = new DataView(buffer, byteOffset, length);
  let end = length - 22;
  while (view.getUint32(end, true) !== DIRECTORY_END) end--;
  for (let at = view.getUint32(end + 16, true); at < end && view.getUint32(at, true) === DIRECTORY_ENTRY;) {
    yield view.getInt32(at + 16, true);
    // The fixed part, then the name, the extra field and the comment.
    at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
}

/** Many tools write UTF-8 names without the flag that says so, and some write backslashes. */
function pathOf(name: string): string {
  const mended = /[\u0100-\uffff]/.test(name) ? name : strFromU8(strToU8(name, true));
  return (mended.includes('\ufffd') ? name : mended).replaceAll('\\', '/').replace(/^\.\//, '').normalize();
}
