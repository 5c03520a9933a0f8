import type { World } from 'craton';
import { playSound, type PlaySoundOptions } from 'craton/audio';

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

export function play(world: World, effect: (typeof EFFECTS)[number], options?: PlaySoundOptions): void {
  playSound(world, `game/${effect}.wav`, options);
}
