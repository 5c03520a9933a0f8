import type { DBSchema } from 'idb';
import type { SlotInfo, SlotStore } from './store.ts';

/** The bytes are kept apart, so that a list does not load every save. */
interface Schema extends DBSchema {
  bytes: { key: string; value: Uint8Array };
  info: { key: string; value: SlotInfo };
}

/** One IndexedDB database. Each change is one transaction, which is on the disk before it counts as done. */
export async function openBrowserStore(name: string): Promise<SlotStore> {
  const { openDB } = await import('idb');
  const database = await openDB<Schema>(`craton-slots:${name}`, 1, {
    upgrade(created) {
      created.createObjectStore('bytes');
      created.createObjectStore('info');
    },
    // Another tab that deletes or upgrades the database would otherwise wait for this one to close.
    blocking: () => database.close(),
  });

  async function change(slot: string, bytes?: Uint8Array): Promise<void> {
    // eslint-disable-next-line no-restricted-properties -- a slot's date is no part of a tick
    const modified = Date.now();
    const transaction = database.transaction(['bytes', 'info'], 'readwrite', { durability: 'strict' });
    const [saves, infos] = [transaction.objectStore('bytes'), transaction.objectStore('info')];
    const requests = bytes
      ? [saves.put(bytes, slot), infos.put({ name: slot, size: bytes.length, modified }, slot)]
      : [saves.delete(slot), infos.delete(slot)];
    await Promise.all([...requests, transaction.done]);
  }

  return {
    write: change,
    read: (slot) => database.get('bytes', slot),
    list: () => database.getAll('info'),
    remove: change,
    close: () => database.close(),
  };
}
