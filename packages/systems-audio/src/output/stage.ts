import { messageOf, type World } from '@craton/ecs-core';
import { noteOf, type Synth } from '../source/synth.ts';
import type { Buses } from './buses.ts';
import type { Clips } from './clips.ts';
import type { Engine } from './engine.ts';
import type { Playback } from './playback.ts';
import type { VoicePool } from './voice-pool.ts';

/** What sources and one-shots both play on. */
export interface Stage {
  readonly world: World;
  readonly engine: Engine;
  readonly clips: Clips;
  readonly buses: Buses;
  readonly pool: VoicePool;
}

/** A synth that was written straight into a component or an event has not been checked. A bad one is silent. */
export function assignSound({ world, clips }: Stage, playback: Playback, clip: string, synth: Synth | null): void {
  playback.clip = synth === null && clip !== '' ? clips.get(clip) : undefined;
  playback.note = undefined;
  try {
    if (synth !== null) playback.note = noteOf('A synth is silent', synth);
  } catch (error) {
    world.log.warn(messageOf(error));
  }
}
