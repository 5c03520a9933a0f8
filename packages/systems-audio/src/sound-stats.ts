import { bool, defineResource, u32 } from '@craton/ecs-core';

/** What the speakers did, as of the last frame. It differs from machine to machine, so logic must not read it. */
export const SoundStats = defineResource(
  'SoundStats',
  {
    /** False before the first gesture, during a suspension, and where there is no audio. */
    running: bool(),
    /** Voices in use. */
    voices: u32(),
    /** Totals: voices taken from one sound for another, and one-shots that were never started. */
    stolen: u32(),
    dropped: u32(),
  },
  { transient: true },
);
