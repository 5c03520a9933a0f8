import { CratonError } from '@craton/timer';
import { threadContext } from '../thread/context.ts';
import { isRunning, type Roster } from '../thread/roster.ts';

/**
 * The roster, for a thread that may use shared cells. One that has ended may not: a browser lets a terminated worker
 * run on for a while, and it must not take a lock or a count from the living.
 */
export function requireRoster(where: string): Roster {
  const { roster, id, name } = threadContext();
  if (!roster) {
    throw new CratonError(
      'unsupported-platform',
      `${where}: it needs shared memory, which only a cross-origin isolated page has. Serve the page with ` +
        '"Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp".',
    );
  }
  if (!isRunning(roster, id)) throw new CratonError('thread-failed', `${where}: thread "${name}" has ended.`);
  return roster;
}

export function createCells(where: string, length: number): Int32Array {
  requireRoster(where);
  return new Int32Array(new SharedArrayBuffer(length * 4));
}

export function disposedError(where: string, name: string): CratonError {
  return new CratonError('invalid-state', `${where}: "${name}" is disposed. Dispose of it only after its last use.`);
}
