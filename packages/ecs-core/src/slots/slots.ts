import { check, CratonError, type ErrorCode, messageOf } from '@craton/timer';
import { defaultBase, nodeModule, resolveSource } from '../assets/locations.ts';
import { openBrowserStore } from './browser-store.ts';
import { openFileStore } from './file-store.ts';
import type { SlotInfo, SlotStore } from './store.ts';

export type { SlotInfo };

export interface SlotsOptions {
  /** In Node, where each game's folder of slots goes; `saves` in the working directory by default. */
  readonly folder?: string | URL;
}

/** Named places for saves. Calls take effect in the order that they are made, awaited or not. */
export interface Slots {
  /** Copies the bytes at once. If it fails or the program dies, the slot holds a whole save, old or new. */
  write(slot: string, bytes: Uint8Array): Promise<void>;
  /** Undefined if nothing is saved there. */
  read(slot: string): Promise<Uint8Array | undefined>;
  /** Sorted by name. */
  list(): Promise<SlotInfo[]>;
  /** Removing an empty slot is harmless. */
  remove(slot: string): Promise<void>;
  /** Waits for the calls made so far, and refuses any more. */
  close(): Promise<void>;
}

const OUT_OF_ROOM = /^(QuotaExceededError|ENOSPC|EDQUOT|EFBIG)$/;

function failure(code: ErrorCode, action: string, cause: unknown): CratonError {
  const root = (cause instanceof CratonError ? (cause.cause ?? cause) : cause) as { name?: string; code?: unknown };
  const reason = [root?.name, root?.code].some((label) => OUT_OF_ROOM.test(String(label)))
    ? 'there is no room left. What was saved before is unchanged. Free some space or remove a slot, and try again.'
    : `${messageOf(root).replace(/\.$/, '')}. Check that the storage is there and may be used.`;
  return new CratonError(code, `Cannot ${action}: ${reason}`, { cause });
}

async function openStore(name: string, folder: string | URL): Promise<SlotStore> {
  const files = nodeModule<typeof import('node:fs/promises')>('node:fs/promises');
  return files ? openFileStore(files, resolveSource(folder, defaultBase()), name) : openBrowserStore(name);
}

/** Opens the slots of the game called `name`: in IndexedDB in a browser, and in files in Node. */
export async function openSlots(name: string, options: SlotsOptions = {}): Promise<Slots> {
  check.text('openSlots', 'name', name);
  check.options('openSlots', options, ['folder']);
  const { folder = 'saves' } = options;
  if (!(folder instanceof URL)) check.text('openSlots', 'folder', folder);
  const store = await openStore(name, folder).catch((cause: unknown) => {
    throw failure('file-unreadable', `open the slots of ${check.show(name)}`, cause);
  });
  let last: Promise<unknown> = Promise.resolve();
  let closed: Promise<void> | undefined;

  function enqueue<T>(code: ErrorCode, what: string, task: () => Promise<T>): Promise<T> {
    const action = `${what} of ${check.show(name)}`;
    if (closed) throw new CratonError('invalid-state', `Cannot ${action}: the slots are closed. Open them again.`);
    const result = last.then(task).catch((cause: unknown) => {
      throw failure(code, action, cause);
    });
    last = result.catch(() => undefined);
    return result;
  }

  function describe(verb: string, slot: string): string {
    if (typeof slot !== 'string') check.fail(`slots.${verb}`, 'slot', 'a string', slot);
    return `${verb} slot ${check.show(slot)}`;
  }

  return {
    async write(slot, bytes) {
      // Unlike `instanceof`, the tag also knows an array from another frame.
      if (bytes?.[Symbol.toStringTag] !== 'Uint8Array') check.fail('slots.write', 'bytes', 'a Uint8Array', bytes);
      const copy = new Uint8Array(bytes);
      return enqueue('file-unwritable', describe('write', slot), () => store.write(slot, copy));
    },
    read: async (slot) => enqueue('file-unreadable', describe('read', slot), () => store.read(slot)),
    async list() {
      const found = await enqueue('file-unreadable', 'list the slots', () => store.list());
      return found.sort((a, b) => (a.name < b.name ? -1 : 1));
    },
    remove: async (slot) => enqueue('file-unwritable', describe('remove', slot), () => store.remove(slot)),
    close: () => (closed ??= last.then(() => store.close?.())),
  };
}
