import { bool, defineComponent, defineEvent, entity, f32, f64, oneOf, string } from '@craton/ecs-core';

const change = { from: f32(), to: f32(), duration: f64(), elapsed: f64(), easing: string('linear') };

/** A change of opacity that is under way. */
export const Fade = defineComponent('Fade', { ...change, hides: bool(true) });

export const REVEAL_SIDES = ['left', 'right', 'top', 'bottom'] as const;

/** Shows only a part of a sprite's or a drawing's box on the screen, or for a layer or an emitter a part of the view. */
export const Reveal = defineComponent('Reveal', { progress: f32(1), side: oneOf(REVEAL_SIDES) });

export const RevealChange = defineComponent('RevealChange', change);

export const FadeFinished = defineEvent('FadeFinished', { entity: entity() });
export const RevealFinished = defineEvent('RevealFinished', { entity: entity() });
