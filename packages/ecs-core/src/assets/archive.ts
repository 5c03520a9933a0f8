// Loaded on demand, so that a game with no archives does not download a zip reader.
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { checkSize } from './read-bytes.ts';

/** A zip file, whose entries are inflated one at a time and never past the size that they declare. */
export class Archive {
  readonly #bytes: Uint8Array;
  /** By path with forward slashes. */
  readonly #entries = new Map<string, { name: string; size: number }>();

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        this.#entries.set(pathOf(name), { name, size: originalSize });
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
    return Object.values(unzipSync(this.#bytes, { filter: ({ name }) => name === entry.name }))[0];
  }
}

/** Many tools write UTF-8 names without the flag that says so, and some write backslashes. */
function pathOf(name: string): string {
  const mended = /[\u0100-\uffff]/.test(name) ? name : strFromU8(strToU8(name, true));
  return (mended.includes('\ufffd') ? name : mended).replaceAll('\\', '/').replace(/^\.\//, '').normalize();
}
