import type { World } from 'craton';
import { playSound, type PlaySoundOptions } from 'craton/audio';
import { Place } from './components.ts';

const EFFECTS = [
  'jump',
  'land',
  'stomp',
  'bounce',
  'snuff',
  'drop',
  'crumble',
  'rewind',
  'spark',
  'lantern',
  'beacon',
] as const;

export const SOUND_FILES = [...EFFECTS, 'journey', 'lullaby'].map((name) => `game/${name}.wav`);

/** In the key of the place's music. */
export function play(world: World, effect: (typeof EFFECTS)[number], options?: PlaySoundOptions): void {
  const pitch = (options?.pitch ?? 1) * world.get(world.query(Place)[0], Place).pitch;
  playSound(world, `game/${effect}.wav`, { ...options, pitch });
}
