import { bool, defineComponent, f32, json, string } from '@craton/ecs-core';

/** Every other bus plays through this one. */
export const MASTER = 'master';

/** The settings of one bus, on an entity of its own that `setBus` spawns. A bus without one has the defaults. */
export const SoundBus = defineComponent('SoundBus', {
  name: string(),
  gain: f32(1),
  /** Its sounds go on unheard. */
  muted: bool(),
  /** Its sounds keep their place, and new one-shots are dropped. */
  paused: bool(),
  /** Names from the `effects` option of `speakers`, in the order that sound passes through them. */
  effects: json<readonly string[]>([]),
});
