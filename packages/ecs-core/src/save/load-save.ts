import { check, CratonError, messageOf } from '@craton/timer';
import { restoreSnapshot, takeSnapshot } from '../state/snapshot.ts';
import type { WorldState } from '../world/state.ts';
import { SaveFitter } from './fit-save.ts';
import { readSave, type SavedData } from './read-save.ts';

export interface LoadSaveOptions {
  /** What to do with a component, field, resource or event that the game does not have. */
  readonly unknown?: 'error' | 'drop';
}

async function migrate({ migrations }: WorldState, data: SavedData, done: number): Promise<void> {
  if (done > migrations.length) {
    const message = `world.load: the save is from a newer game, with ${done} migrations to this one's ${migrations.length}.`;
    throw new CratonError('file-too-new', message);
  }
  for (let index = done; index < migrations.length; index++) {
    try {
      await migrations[index](data);
    } catch (cause) {
      throw new CratonError('save-mismatch', `world.load: migrations[${index}] threw: ${messageOf(cause)}`, { cause });
    }
  }
}

/** Returns what was dropped. If it throws, the world is as it was. */
export async function loadSave(
  state: WorldState,
  bytes: Uint8Array | ArrayBuffer,
  options: LoadSaveOptions,
): Promise<string[]> {
  check.options('world.load', options, ['unknown']);
  const { unknown = 'error' } = options;
  check.oneOf('world.load', 'unknown', unknown, ['error', 'drop']);
  const save = readSave(bytes, state.entities.capacity, state.maxMemory);
  // This wait also lets a system ask for a load: the swap comes after its tick.
  await migrate(state, save.data, save.directory.migrations);

  const fitter = new SaveFitter(state.registry, save);
  const image = fitter.fit();
  if (fitter.strays.length > 0 && unknown === 'error') {
    throw new CratonError(
      'save-mismatch',
      `world.load: the game has no place for ${fitter.strays.join(', ')}. List each in createGame, ` +
        "add a migration, or load with { unknown: 'drop' }.",
    );
  }
  const before = takeSnapshot(state.settled());
  try {
    restoreSnapshot(state, image);
  } catch (error) {
    restoreSnapshot(state, before);
    throw error;
  }
  state.firstNewTick = image.tick;
  state.loads++;
  return fitter.strays;
}
