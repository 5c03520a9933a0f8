import { writeFileAtomically } from '../assets/write-file.ts';
import { isHashed, slotOf, stemOf } from './file-names.ts';
import type { SlotInfo, SlotStore } from './store.ts';

type Files = typeof import('node:fs/promises');

const SAVE = '.save';
/** Beside a slot whose file name is a hash, this file holds its name, as JSON. */
const NAME = '.name';
const TEMPORARY = /^(slot|long)-[\w-]*\.(save|name)\.[0-9a-f]{8}\.tmp$/;
/** In milliseconds. A younger temporary file may be one that another process is still writing. */
const ABANDONED_AFTER = 3_600_000;

function ifMissing(error: { code?: string }): undefined {
  if (error.code !== 'ENOENT') throw error;
}

/** One file a slot, holding just its bytes, in a folder of `parent` that the first write makes. */
export async function openFileStore(files: Files, parent: URL, name: string): Promise<SlotStore> {
  const folder = new URL(parent);
  folder.pathname = `${parent.pathname.replace(/\/$/, '')}/${await stemOf(name, 'game-')}/`;
  const at = (file: string): URL => new URL(file, folder);
  const contents = async (): Promise<string[]> => (await files.readdir(folder).catch(ifMissing)) ?? [];

  /** Makes a rename outlast a power cut. Windows cannot open a folder, and the slot is whole either way. */
  async function syncFolder(): Promise<void> {
    const handle = await files.open(folder).catch(() => undefined);
    await handle?.sync().catch(() => undefined);
    await handle?.close();
  }

  async function removeIfAbandoned(file: URL): Promise<void> {
    // eslint-disable-next-line no-restricted-properties -- a file's age is no part of a tick
    if (Date.now() - (await files.stat(file)).mtimeMs > ABANDONED_AFTER) await files.rm(file);
  }

  async function nameOf(stem: string): Promise<string | undefined> {
    if (!isHashed(stem)) return slotOf(stem);
    const text = /^long-\w+$/.test(stem) && (await files.readFile(at(stem + NAME), 'utf8').catch(ifMissing));
    return text ? String(JSON.parse(text)) : undefined;
  }

  // Tidying after a crash is optional: a folder that is read-only can still be read.
  for (const file of await contents()) {
    if (TEMPORARY.test(file)) await removeIfAbandoned(at(file)).catch(() => undefined);
  }

  return {
    async write(slot, bytes) {
      const stem = await stemOf(slot);
      // The name goes first, so that no crash leaves a save without one.
      if (isHashed(stem)) await writeFileAtomically(at(stem + NAME), new TextEncoder().encode(JSON.stringify(slot)));
      await writeFileAtomically(at(stem + SAVE), bytes);
      await syncFolder();
    },
    async read(slot) {
      const bytes = await files.readFile(at((await stemOf(slot)) + SAVE)).catch(ifMissing);
      return bytes && new Uint8Array(bytes);
    },
    async list() {
      const found: SlotInfo[] = [];
      for (const file of await contents()) {
        const slot = file.endsWith(SAVE) ? await nameOf(file.slice(0, -SAVE.length)) : undefined;
        if (slot === undefined) continue;
        const stats = await files.stat(at(file)).catch(ifMissing);
        if (stats?.isFile()) found.push({ name: slot, size: stats.size, modified: Math.floor(stats.mtimeMs) });
      }
      return found;
    },
    async remove(slot) {
      const stem = await stemOf(slot);
      for (const extension of [SAVE, NAME]) await files.rm(at(stem + extension), { force: true });
      await syncFolder();
    },
  };
}
