import { defineComponent, defineEvent, entity, f32, f64, oneOf, string } from '@craton/ecs-core';

/** A change under way in the gain of its entity's source or bus. It waits while that is paused. */
export const SoundFade = defineComponent('SoundFade', {
  from: f32(),
  to: f32(),
  /** Seconds. */
  duration: f64(),
  elapsed: f64(),
  easing: string('linear'),
  /** What becomes of the source at the end. */
  after: oneOf(['keep', 'stop', 'despawn']),
});

/** A fade reached its end. The entity is undefined if the fade despawned it. */
export const SoundFadeFinished = defineEvent('SoundFadeFinished', { entity: entity() });
