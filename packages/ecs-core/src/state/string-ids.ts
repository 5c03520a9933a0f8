import type { Store } from '../component/store.ts';
import { forEachBit } from '../memory/bits.ts';
import type { WorldState } from '../world/state.ts';

/** Replaces each string id that a store's members hold by what `visit` returns for it. */
export function mapStoreStrings(store: Store, words: number, visit: (id: number) => number): void {
  for (const slot of store.layout.slots) {
    if (!slot.holdsStrings) continue;
    const column = store.arrays[slot.index];
    forEachBit(store.members, Math.min(words, store.members.length), (row) => (column[row] = visit(column[row])));
  }
}

/** Forgets the strings that nothing holds, so that a text that changes every tick does not leak. */
export function sweepStrings(state: WorldState): void {
  const { strings, registry, entities } = state;
  const marks = new Uint8Array(strings.values.length);
  const mark = (id: number): number => {
    marks[id] = 1;
    return id;
  };
  const stores = [...registry.components, ...registry.resources];
  const eventRows = registry.events.flatMap((queue) => [queue.forTicks, queue.forFrames]);
  for (const store of stores) mapStoreStrings(store, Math.max(1, entities.words), mark);
  for (const rows of eventRows) rows.mapStrings(mark);
  for (const { layout } of [...stores, ...eventRows]) {
    for (const slot of layout.slots) if (slot.holdsStrings) mark(slot.initial);
  }
  // An id that a tracker last saw must not come to mean another string.
  for (const tracker of state.trackers) tracker.visitStrings(mark);
  strings.sweep(marks);
  state.recipeVersion++;
}
