import { defineQuery, Position, type World } from '@craton/ecs-core';
import { MAX_GAIN, SoundListener } from '../source/components.ts';
import { clamp } from './clamp.ts';
import type { Playback } from './playback.ts';

const listeners = defineQuery(SoundListener, Position);

/** Sets the gain and pan that a sound is heard with. With no place or no listener, they are its own. */
export function hear(world: World, playback: Playback, placed: boolean): void {
  let reach = 1;
  let side = 0;
  if (placed) {
    const entities = world.query(listeners);
    const { x, y } = world.columns(Position);
    const { near, far, panDistance } = world.columns(SoundListener);
    for (let index = 0; index < entities.length; index++) {
      const e = entities[index];
      const dx = playback.x - x[e];
      const dy = playback.y - y[e];
      const distance = Math.sqrt(dx * dx + dy * dy);
      const share = distance <= near[e] ? 1 : distance < far[e] ? 1 - (distance - near[e]) / (far[e] - near[e]) : 0;
      if (index > 0 && share <= reach) continue;
      reach = share;
      side = panDistance[e] > 0 ? dx / panDistance[e] : 0;
    }
  }
  playback.heardGain = clamp(playback.gain * reach, 0, MAX_GAIN);
  playback.heardPan = clamp(playback.pan + side, -1, 1);
}
