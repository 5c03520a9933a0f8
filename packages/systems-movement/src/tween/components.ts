import { bool, defineComponent, defineEvent, entity, f64, string } from '@craton/ecs-core';

/** One field on its way to a value. Each tween is an entity, so a target can have many; despawn it to cancel it. */
export const Tween = defineComponent('Tween', {
  target: entity(),
  component: string(),
  field: string(),
  from: f64(),
  to: f64(),
  /** Until it is true, `from` will be taken from the field when the delay ends. */
  hasFrom: bool(),
  duration: f64(),
  /** Seconds into this leg; negative during the delay. */
  elapsed: f64(),
  easing: string('linear'),
  /** How many legs follow this one. */
  legsLeft: f64(),
  yoyo: bool(),
  isReturning: bool(),
  /** The tween that must end before this one begins. */
  after: entity(),
});

/** The tween is despawned by then, so this names what it moved. */
export const TweenFinished = defineEvent('TweenFinished', { entity: entity(), component: string(), field: string() });
