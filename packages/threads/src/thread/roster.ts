import { CratonError } from '@craton/timer';

/**
 * Shared memory that says which threads are running: one table for a main thread and all that descend from it.
 * Cell 0 is the last id given out. Then each thread has a row, found from its id.
 */
export type Roster = Int32Array;

export const MAIN_ID = 1;
const MAX_THREADS = 1024;

const ID = 0;
const PARENT = 1;
/** Counts the times that the thread released a mutex or ended, so that one wait covers both. */
const SIGNAL = 2;
const ROW_LENGTH = 3;

const VACANT = 0;
const RESERVED = -1;

const rowOf = (id: number): number => 1 + (id % MAX_THREADS) * ROW_LENGTH;

export function createRoster(): Roster {
  const roster = new Int32Array(new SharedArrayBuffer((1 + MAX_THREADS * ROW_LENGTH) * 4));
  roster[0] = roster[rowOf(MAIN_ID) + ID] = MAIN_ID;
  return roster;
}

export function isRunning(roster: Roster, id: number): boolean {
  return Atomics.load(roster, rowOf(id) + ID) === id;
}

export function signalIndex(id: number): number {
  return rowOf(id) + SIGNAL;
}

/** Wakes all that wait for this thread. */
export function raiseSignal(roster: Roster, id: number): void {
  Atomics.add(roster, signalIndex(id), 1);
  Atomics.notify(roster, signalIndex(id));
}

/** Gives a new thread an id that no other has had. */
export function enrol(where: string, roster: Roster, parent: number): number {
  for (let tries = 0; tries < MAX_THREADS; tries++) {
    const id = Atomics.add(roster, 0, 1) + 1;
    const row = rowOf(id);
    if (Atomics.compareExchange(roster, row + ID, VACANT, RESERVED) !== VACANT) continue;
    Atomics.store(roster, row + PARENT, parent);
    Atomics.store(roster, row + ID, id);
    // A parent that was terminated meanwhile has already had its children looked for.
    if (!isRunning(roster, parent)) retire(roster, id);
    return id;
  }
  throw new CratonError(
    'limit-exceeded',
    `${where}: ${MAX_THREADS} threads are already running. Let some end, or run the work as jobs of a pool.`,
  );
}

/** Records the end of a thread and of its descendants, which the platform ends with it. Twice is harmless. */
export function retire(roster: Roster, id: number): void {
  Atomics.compareExchange(roster, rowOf(id) + ID, id, VACANT);
  raiseSignal(roster, id);
  for (let row = 1; row < roster.length; row += ROW_LENGTH) {
    const other = Atomics.load(roster, row + ID);
    const isChild = other > 0 && Atomics.load(roster, row + PARENT) === id;
    // The second look rules out a row that changed hands between the two reads.
    if (isChild && isRunning(roster, other)) retire(roster, other);
  }
}
