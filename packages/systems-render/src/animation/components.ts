import { bool, defineComponent, defineEvent, entity, f32, json, string, u32 } from '@craton/ecs-core';

/** Steps a `Sprite` through a clip of its image's sheet. It is removed when the last clip ends. */
export const Animation = defineComponent('Animation', {
  clip: string(),
  /** How far into the clip; past its last frame is a ping-pong's way back. */
  step: u32(),
  /** Seconds that this frame has left, at speed 1. */
  remaining: f32(),
  speed: f32(1),
  paused: bool(),
  /** The clips to play next. While there are any, a clip that repeats ends after its current round. */
  queue: json<readonly string[]>([]),
});

export const AnimationFinished = defineEvent('AnimationFinished', { entity: entity(), clip: string() });
export const AnimationCue = defineEvent('AnimationCue', { entity: entity(), clip: string(), cue: string() });
